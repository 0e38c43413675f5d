/* What patterns, mirrors and the features that act on whole bodies share. */

#pragma once

#include "step.h"

#define MAX_COPIES 10000

typedef struct
{
  Id id; /* From 1. It goes into the names of the copy's faces. */
  Placement placement;
  gboolean mirrored; /* In the plane of @placement, instead of moved by it. */
} Copy;

/* A GArray of Material, which holds references to their tools. */
GArray *materials_new (void);

/* Adds what @outcome offers, but for the tools that are there already. FALSE if it offers none. */
gboolean materials_add_outcome (GArray *materials, const Outcome *outcome);

/* Makes a GArray of Copy of the features that `of` names, or of the `bodies`. The step offers the
 * copies and the originals to later patterns. */
gboolean step_repeat (Step *step, const GArray *copies, GError **error);

/* As step_bodies(), and fails unless they are all in the step's part. */
GPtrArray *step_own_bodies (const Step *step, const char *key, GError **error);

/* @body as @shape, whose entities have the same numbers, with the same names and colours. */
Body *body_new_alike (const Body *body, Shape *shape);
