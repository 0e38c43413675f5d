/* The curves of a solved sketch, for drawing, snapping and hit-testing. */

#pragma once

#include "messages/sketch.h"

G_BEGIN_DECLS

/* Points that are nearer to each other than this are one. */
#define SKETCH_TOLERANCE_MM 1e-6

/* Its parameter rises from @from to @to. A line is origin + t u. A circle or an ellipse is
 * origin + cos t u + sin t v, anticlockwise. A freeform curve has a cubic Bezier piece for each
 * whole t. */
typedef struct
{
  CurveType type;
  SketchRef ref;
  Id tag; /* Lasting: it goes into the names of the faces that are made from it. */
  gboolean construction;
  Vec2 origin, u, v;
  double from, to;
  GArray *poles; /* Of Vec2: three for each piece, and the end. NULL unless it is freeform. */
} SketchCurve;

/* A GArray of SketchCurve, which frees them: those of every entity, or of @item alone. */
GArray *sketch_list_curves (const Sketch *sketch);
GArray *sketch_item_list_curves (const SketchItem *item);

Vec2 sketch_curve_at (const SketchCurve *curve, double t);
Vec2 sketch_curve_derivative (const SketchCurve *curve, double t);
gboolean sketch_curve_is_closed (const SketchCurve *curve);

/* The parameter of its point that is nearest to @point. */
double sketch_curve_nearest (const SketchCurve *curve, Vec2 point);

/* Appends Vec2s along it to @points, with both ends; @from may be the greater. */
void sketch_curve_flatten (const SketchCurve *curve, double from, double to, GArray *points);

/* Appends the Vec2s where they cross or touch, or where one ends on the other. */
void sketch_curve_intersect (const SketchCurve *a, const SketchCurve *b, GArray *points);

/* Appends the Bezier poles of a freeform curve between two parameters, as in SketchCurve.poles. */
void sketch_curve_cut_poles (const SketchCurve *curve, double from, double to, GArray *poles);

/* The entity that origin + cos t u + sin t v is, for any @u and @v: a circle, an arc, an ellipse,
 * or seen edge-on a line. Appends its points. */
OperationCode sketch_conic_to_points (const SketchCurve *conic, GArray *points, double *radius);

G_END_DECLS
