/* What the tools that change a sketch share. */

#pragma once

#include "item.h"
#include "messages/sketch-tools.h"

#define JOINED_MM (10 * SKETCH_TOLERANCE_MM)

/* Gives @sketch the items of @changed, which gets the old ones. Returns TRUE. */
gboolean tool_commit (Sketch *sketch, Sketch *changed);

/* Fails with what @id is, and then @problem. */
gboolean tool_fail (const Sketch *sketch, Id id, const char *problem, GError **error);

/* Borrowed from @curves, or NULL. */
const SketchCurve *tool_find_curve (const GArray *curves, SketchRef ref);

/* A free line, circle, arc, ellipse or spline along @curve between two parameters. */
SketchItem *tool_add_curve (Sketch *sketch, const SketchCurve *curve, double from, double to);
void tool_reshape (SketchItem *item, const SketchCurve *curve, double from, double to);

/* Adds an optional constraint between two things. */
SketchItem *tool_relate (Sketch *sketch, OperationCode kind, SketchRef a, SketchRef b);

/* The start, as 0, or the end, as 1, of a curve that is not closed. */
SketchRef tool_get_end (const Sketch *sketch, SketchRef curve, guint end);

/* Keeps the free entity @piece on the line or conic that @curve is part of. */
void tool_keep_on (Sketch *sketch, const SketchItem *piece, const SketchCurve *curve);

/* A driven entity, or one of several curves, cannot be cut. It becomes a guide, and free curves are
 * drawn over it and held to it. Returns what stands for @curve from now on. */
SketchRef tool_loosen (Sketch *sketch, SketchRef curve);

/* Whether @constraint depends on where the curve that is its ref @index ends. */
gboolean tool_is_about_extent (const Sketch *sketch, const SketchItem *constraint, guint index);

static inline SketchRef
whole (const SketchItem *item)
{
  return sketch_ref (item->id, SKETCH_WHOLE);
}

static inline Vec2
curve_end (const SketchCurve *curve, guint end)
{
  return sketch_curve_at (curve, end == 0 ? curve->from : curve->to);
}

/* The whole line or circle that lies @distance to the left of one. A line reaches @reach further
 * each way. FALSE if a circle would have no radius left. */
gboolean curve_shift (const SketchCurve *curve, double distance, double reach,
                      SketchCurve *shifted);

/* Where two curves meet that is nearest to @near. */
gboolean curves_meet_near (const SketchCurve *a, const SketchCurve *b, Vec2 near, Vec2 *meeting);
