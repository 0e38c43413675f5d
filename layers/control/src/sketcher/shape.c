/* Reads points, lines and rounds out of a sketch. */

#include "shape.h"

#define PARALLEL_SINE 1e-4

static Shape
read_curve (const SketchCurve *curve)
{
  gboolean is_closed = sketch_curve_is_closed (curve);
  double middle = is_closed && curve->poles == NULL ? 3 * G_PI_4 : (curve->from + curve->to) / 2;
  Vec2 along = vec2_normalize (sketch_curve_derivative (curve, middle));

  return (Shape){
    .kind = curve->type == CURVE_LINE     ? SHAPE_LINE
            : curve->type == CURVE_CIRCLE ? SHAPE_ROUND
                                          : SHAPE_OTHER,
    .start = sketch_curve_at (curve, curve->from),
    .end = sketch_curve_at (curve, curve->to),
    .centre = curve->origin,
    .middle = sketch_curve_at (curve, middle),
    .outward = vec2_scale (vec2_left (along), -1),
    .radius = vec2_length (curve->u),
    .has_ends = !is_closed,
  };
}

/* As a whole, a slot is its centre line and a regular polygon the circle through its corners. */
static Shape
read_whole (const SketchItem *item)
{
  Vec2 first = sketch_item_point (item, 0);
  Vec2 arm = vec2_subtract (sketch_item_point (item, 1), first);
  SketchCurve line = { CURVE_LINE, .origin = first, .u = arm, .to = 1 };
  SketchCurve circle
      = { CURVE_CIRCLE, .origin = first, .u = arm, .v = vec2_left (arm), .to = 2 * G_PI };
  Shape shape = read_curve (item->shape == OP_SLOT ? &line : &circle);

  shape.radius = item->shape == OP_SLOT ? item->radius : shape.radius;
  return shape;
}

Shape
shape_read (const Sketch *sketch, SketchRef ref)
{
  const SketchItem *item = sketch_find (sketch, ref.item);
  g_autoptr (GArray) curves = NULL;
  Vec2 at;

  if (sketch_get_point (sketch, ref, &at))
    return (Shape){ SHAPE_POINT, at, at, at, at, .outward = { G_SQRT2 / 2, G_SQRT2 / 2 } };
  if (ref.item == SKETCH_X_AXIS || ref.item == SKETCH_Y_AXIS)
    return (Shape){ SHAPE_LINE, .end = ref.item == SKETCH_X_AXIS ? vec2 (1, 0) : vec2 (0, 1) };
  if (item == NULL)
    return (Shape){ .kind = SHAPE_NONE };
  if (ref.part == SKETCH_WHOLE && (item->shape == OP_SLOT || item->shape == OP_NGON)
      && item->points->len > 1)
    return read_whole (item);
  curves = sketch_item_list_curves (item);
  for (guint i = 0; i < curves->len; i++)
    if (sketch_ref_equal (g_array_index (curves, SketchCurve, i).ref, ref))
      return read_curve (&g_array_index (curves, SketchCurve, i));
  return (Shape){ .kind = SHAPE_NONE };
}

Vec2
shape_get_direction (const Shape *line)
{
  return vec2_normalize (vec2_subtract (line->end, line->start));
}

Vec2
shape_drop_onto (const Shape *line, Vec2 point)
{
  Vec2 direction = shape_get_direction (line);

  return vec2_advance (line->start, direction,
                       vec2_dot (vec2_subtract (point, line->start), direction));
}

Vec2
shape_clamp (const Shape *shape, Vec2 point, Vec2 fallback)
{
  Vec2 direction = shape_get_direction (shape);
  double along = vec2_dot (vec2_subtract (point, shape->start), direction);

  if (shape->kind != SHAPE_LINE || !shape->has_ends)
    return fallback;
  return vec2_advance (shape->start, direction,
                       CLAMP (along, 0, vec2_distance (shape->start, shape->end)));
}

gboolean
shapes_are_parallel (const Shape *a, const Shape *b)
{
  return fabs (vec2_cross (shape_get_direction (a), shape_get_direction (b))) < PARALLEL_SINE;
}

gboolean
circle_through (Vec2 a, Vec2 b, Vec2 c, Vec2 *centre)
{
  Vec2 u = vec2_subtract (b, a), v = vec2_subtract (c, a);
  double twice = 2 * vec2_cross (u, v);

  if (fabs (twice) <= SKETCH_TOLERANCE_MM * vec2_length (u) * vec2_length (v))
    return FALSE;
  *centre = vec2_advance (
      a,
      vec2_left (vec2_subtract (vec2_scale (u, vec2_dot (v, v)), vec2_scale (v, vec2_dot (u, u)))),
      1 / twice);
  return TRUE;
}
