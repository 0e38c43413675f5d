/* A shape whose faces have names and colours: a body of a part, or the tool that a feature adds or
 * cuts. It is counted by reference, and does not change once it is in a design. */

#pragma once

#include "kernel/modelling.h"
#include "names.h"

typedef struct
{
  Id id;
  Id part;
  Id feature; /* That made it. */
  char *name;
  Colour colour;
  Placement motion; /* All that `move` steps have done to it. */
  Shape *shape;
  GPtrArray *face_names; /* For each face a set of names, never empty. */
  GArray *face_colours;  /* Of Colour, for each face. */

  /* Its mesh as last made; see output/graphics.c, which guards them. */
  NgdBody *graphics;
  double deflection;
  Colour paint;
} Body;

/* With an empty set of names, and no colour, for each face. */
Body *body_new (Shape *shape);
Body *body_ref (const Body *body);
void body_unref (Body *body);

/* A GPtrArray that holds references to bodies. */
GPtrArray *bodies_new (void);

/* Gives @body the id, part, name, motion and colour of @old, which it is to replace. */
void body_succeed (Body *body, const Body *old);

/* What a Pick on its mesh carries. */
Id body_get_version (const Body *body);

/* Names the faces of what @feature has built from @inputs, in the order that the kernel call
 * numbers them. Faces that it made are named by their tags. */
Body *body_new_built (const KernelJob *job, const Built *built, Id feature, Body *const *inputs,
                      GError **error);

/* A copy of @body as @shape, whose entities have the same numbers. Its faces are @feature's, and
 * differ from those of its other copies by @copy. */
Body *body_new_copy (const Body *body, Shape *shape, Id feature, Id copy);

static inline const GArray *
body_get_names (const Body *body, guint32 face)
{
  return body->face_names->pdata[face];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Body, body_unref)
