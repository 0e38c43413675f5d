/* A built sketch, and what later steps and the view take from it. */

#pragma once

#include "build/step.h"
#include "layout.h"
#include "solve.h"

struct Drawing
{
  Id feature;
  Placement plane;
  Sketch *sketch;
  Layout *layout;
};

/* Takes over @sketch, which is solved. */
Drawing *drawing_new (Id feature, const Placement *plane, Sketch *sketch);

/* Its regions are the faces, and its curves the edges, with their indices as ids. */
NgdBody *drawing_dup_graphics (const Drawing *drawing, Id part);

/* Adds a region to a mesh as a face. */
void drawing_add_face (const Drawing *drawing, guint region, NgdMesh *mesh);

/* A GArray of ProfileCurve around the regions that are @chosen, which has one for each; or around
 * the filled ones, if it is NULL. */
GArray *drawing_outline_regions (const Drawing *drawing, const gboolean *chosen, GError **error);

/* A GArray of ProfileCurve: all its curves, which must form one chain. */
GArray *drawing_trace_path (const Drawing *drawing, GError **error);

/* A lasting reference to a region, as ENTITY_FACE, or to a curve, as ENTITY_EDGE; and back. */
Reference *drawing_refer (const Drawing *drawing, EntityKind kind, guint index, Vec3 point);
gboolean drawing_resolve (const Drawing *drawing, const Reference *reference, guint *index,
                          GError **error);

/* The same for regions of one name. */
Id drawing_get_region_id (const Drawing *drawing, guint region);

/* The outcome of the built sketch that @reference points into, or NULL. */
const Outcome *outcomes_find_drawing (const GPtrArray *outcomes, const Reference *reference);

/* The line, or the axis of the arc, that @reference names in @sketch. */
gboolean step_sketch_axis (Step *step, const Outcome *sketch, const Reference *reference,
                           Placement *axis, GError **error);

/* The plane that a sketch's `on` and `offset` give. */
gboolean step_sketch_plane (Step *step, Placement *plane, GError **error);

/* Gives a projection its shape and points. */
gboolean step_place_projection (const Step *step, const Placement *plane, SketchItem *item,
                                GError **error);

/* Places the projections of solution->sketch, and solves it. One that is gone is the fault, or with
 * SOLVE_BUILD an error. */
gboolean step_solve_sketch (const Step *step, SketchSolution *solution, SolveDepth depth,
                            const SketchDrag *drag, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Drawing, drawing_free)
