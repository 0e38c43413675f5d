/* The things that an OP_INSPECT asks about, each where it stands in the world. */

#pragma once

#include "kernel/distance.h"
#include "model.h"

typedef struct
{
  Body *body;
  PlacedEntity placed;
  gboolean is_repeated; /* A body of a part with several instances, of which this is the first. */
} Subject;

/* A GArray of Subject, which holds their bodies. With no "of" in @query, every placed body. */
GArray *subjects_find (const Model *model, const Mtpd *query, const KernelJob *job, GError **error);

/* What a face, edge or vertex looks like in the world. A whole body has none of this. */
typedef struct
{
  double area, length, radius; /* 0 where it has none. */
  gboolean has_centre;         /* A vertex, a circle or a sphere is at @origin. */
  gboolean has_axis;           /* It is straight, or round about a line through @origin. */
  gboolean is_flat;            /* @direction is its normal. */
  Vec3 origin, direction;
} Figure;

gboolean subject_get_figure (const Subject *subject, const KernelJob *job, Figure *figure,
                             GError **error);
