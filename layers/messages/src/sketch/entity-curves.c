/* The curves that each kind of entity is drawn with. */

#include "item.h"

/* Lower tags are those of a sweep's two ends. */
#define LOWEST_TAG 2

static void
curve_clear (gpointer data)
{
  g_clear_pointer (&((SketchCurve *)data)->poles, g_array_unref);
}

/* A side's tag holds the number of corners: once a corner is added, no side passes for another. */
static void
add (GArray *curves, const SketchItem *item, int side, guint sides, SketchCurve curve)
{
  curve.ref = sketch_ref (item->id, side < 0 ? SKETCH_WHOLE : SKETCH_SIDE (side));
  curve.tag = side < 0 ? id_derive (item->id, 0) : id_derive (id_derive (item->id, sides), side);
  curve.tag = MAX (curve.tag, LOWEST_TAG);
  curve.construction = item->construction;
  if (curve.poles != NULL || vec2_length (curve.u) >= SKETCH_TOLERANCE_MM)
    g_array_append_val (curves, curve);
}

static SketchCurve
make_line (Vec2 from, Vec2 to)
{
  return (SketchCurve){ CURVE_LINE, .origin = from, .u = vec2_subtract (to, from), .to = 1 };
}

static SketchCurve
make_circle (Vec2 centre, double radius)
{
  return (SketchCurve){ CURVE_CIRCLE, .origin = centre, .u = { radius, 0 }, .v = { 0, radius },
                        .to = FULL_TURN };
}

static SketchCurve
limit (SketchCurve conic, Vec2 start, Vec2 end)
{
  double from = sketch_curve_nearest (&conic, start);
  double sweep = wrap_angle (sketch_curve_nearest (&conic, end) - from);

  conic.from = from;
  conic.to = from + (vec2_distance (start, end) < SKETCH_TOLERANCE_MM ? FULL_TURN : sweep);
  return conic;
}

static SketchCurve
make_arc (Vec2 centre, Vec2 start, Vec2 end)
{
  return limit (make_circle (centre, vec2_distance (centre, start)), start, end);
}

static void
add_ellipse (GArray *curves, const SketchItem *item, const Vec2 *points)
{
  Vec2 u = vec2_subtract (points[1], points[0]);
  Vec2 left = vec2_left (vec2_normalize (u));
  double minor = fabs (vec2_dot (vec2_subtract (points[2], points[0]), left));
  SketchCurve ellipse = { CURVE_ELLIPSE, .origin = points[0], .u = u, .v = vec2_scale (left, minor),
                          .to = FULL_TURN };

  if (!(minor >= SKETCH_TOLERANCE_MM))
    return;
  if (fabs (minor - vec2_length (u)) < SKETCH_TOLERANCE_MM)
    ellipse = make_circle (points[0], minor);
  add (curves, item, -1, 0,
       item->points->len > 4 ? limit (ellipse, points[3], points[4]) : ellipse);
}

static void
add_spline (GArray *curves, const SketchItem *item)
{
  GArray *poles = spline_dup_poles (item);
  guint pieces = poles != NULL ? poles->len / 3 : 0;

  if (poles != NULL)
    add (curves, item, -1, 0, (SketchCurve){ CURVE_FREEFORM, .to = pieces, .poles = poles });
}

static void
add_sides (GArray *curves, const SketchItem *item, const Vec2 *corners, guint count)
{
  for (guint i = 0; i < count; i++)
    {
      Vec2 next = corners[(i + 1) % count];

      if (item->shape == OP_SLOT && i % 2 == 1)
        add (curves, item, (int)i, count,
             make_arc (sketch_item_point (item, i == 1 ? 1 : 0), corners[i], next));
      else
        add (curves, item, (int)i, count, make_line (corners[i], next));
    }
}

static void
add_entity (GArray *curves, const SketchItem *item)
{
  const Vec2 *points = (const Vec2 *)item->points->data;
  guint count = item->points->len;

  for (guint i = 0; i < count; i++)
    if (!isfinite (vec2_length (points[i])))
      return;
  if (item->shape == OP_LINE && count == 2)
    add (curves, item, -1, 0, make_line (points[0], points[1]));
  else if (item->shape == OP_CIRCLE && count == 1)
    add (curves, item, -1, 0, make_circle (points[0], item->radius));
  else if (item->shape == OP_ARC && count == 3)
    add (curves, item, -1, 0, make_arc (points[0], points[1], points[2]));
  else if (item->shape == OP_ELLIPSE && count >= 3)
    add_ellipse (curves, item, points);
  else if (item->shape == OP_SPLINE)
    add_spline (curves, item);
  else if (item->shape == OP_RECT || item->shape == OP_POLYGON)
    add_sides (curves, item, points, count);
  else if (item->shape == OP_NGON && count > 2)
    add_sides (curves, item, points + 1, count - 1);
  else if (item->shape == OP_SLOT && count > 2)
    add_sides (curves, item, points + 2, count - 2);
}

static GArray *
curves_new (void)
{
  GArray *curves = g_array_new (FALSE, FALSE, sizeof (SketchCurve));

  g_array_set_clear_func (curves, curve_clear);
  return curves;
}

GArray *
sketch_item_list_curves (const SketchItem *item)
{
  GArray *curves = curves_new ();

  add_entity (curves, item);
  return curves;
}

GArray *
sketch_list_curves (const Sketch *sketch)
{
  GArray *curves = curves_new ();

  for (guint i = 0; i < sketch->items->len; i++)
    add_entity (curves, sketch_get_item (sketch, i));
  return curves;
}
