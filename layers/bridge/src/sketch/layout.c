/* A layout, and the size and the inside of its loops. */

#include "layout.h"

#include "messages/sketch-solution.h"

#define AREA_INTERVALS 32

static void
region_clear (gpointer data)
{
  g_ptr_array_unref (((Region *)data)->loops);
}

Layout *
layout_new (const Sketch *sketch)
{
  Layout *layout = g_new (Layout, 1);

  layout->curves = sketch_list_curves (sketch);
  layout->vertices = g_array_new (FALSE, FALSE, sizeof (Vec2));
  layout->sides = g_array_new (FALSE, FALSE, sizeof (Side));
  layout->regions = g_array_new (FALSE, FALSE, sizeof (Region));
  g_array_set_clear_func (layout->regions, region_clear);
  layout_cut_curves (layout);
  layout_find_regions (layout);
  return layout;
}

void
layout_free (Layout *layout)
{
  g_array_unref (layout->curves);
  g_array_unref (layout->vertices);
  g_array_unref (layout->sides);
  g_array_unref (layout->regions);
  g_free (layout);
}

static const Side *
get_side (const Layout *layout, const GArray *loop, guint index)
{
  return layout_side (layout, g_array_index (loop, guint, index));
}

/* The area that a ray from @pole sweeps along @side; for a spline, by Simpson's rule. */
static double
measure_side (const Side *side, Vec2 pole)
{
  const SketchCurve *curve = side->curve;
  Vec2 start = vec2_subtract (sketch_curve_at (curve, side->from), pole);
  Vec2 end = vec2_subtract (sketch_curve_at (curve, side->to), pole);
  double span = side->to - side->from;
  guint steps = AREA_INTERVALS * (guint)ceil (fabs (span));
  double sum = 0;

  if (curve->type != CURVE_FREEFORM)
    return (vec2_cross (start, end) + vec2_cross (curve->u, curve->v) * (span - sin (span))) / 2;
  for (guint i = 0; i <= steps; i++)
    {
      double t = side->from + span * i / steps;

      sum += (i % steps == 0 ? 1 : 2 + 2 * (i % 2))
             * vec2_cross (vec2_subtract (sketch_curve_at (curve, t), pole),
                           sketch_curve_derivative (curve, t));
    }
  return sum * span / steps / 6;
}

double
layout_measure_loop (const Layout *layout, const GArray *loop)
{
  double area = 0;

  for (guint i = 0; i < loop->len; i++)
    area += measure_side (get_side (layout, loop, i),
                          layout_vertex (layout, get_side (layout, loop, 0)->start));
  return area;
}

GArray *
layout_flatten_loop (const Layout *layout, const GArray *loop)
{
  GArray *points = g_array_new (FALSE, FALSE, sizeof (Vec2));

  for (guint i = 0; i < loop->len; i++)
    {
      const Side *side = get_side (layout, loop, i);

      sketch_curve_flatten (side->curve, side->from, side->to, points);
      g_array_set_size (points, points->len - 1);
    }
  return points;
}

/* Each curve is flattened with a corner where it is nearest to @point, so that the chords do not
 * pass on the wrong side of a point that is close to it. */
gboolean
layout_loop_contains (const Layout *layout, const GArray *loop, Vec2 point)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (Vec2));

  for (guint i = 0; i < loop->len; i++)
    {
      const Side *side = get_side (layout, loop, i);
      SketchCurve piece = *side->curve;
      double nearest;

      piece.from = MIN (side->from, side->to);
      piece.to = MAX (side->from, side->to);
      nearest = sketch_curve_nearest (&piece, point);
      sketch_curve_flatten (&piece, side->from, nearest, points);
      sketch_curve_flatten (&piece, nearest, side->to, points);
    }
  return sketch_outline_contains (points, point);
}

guint
layout_find_region_at (const Layout *layout, Vec2 point)
{
  for (guint i = 0; i < layout->regions->len; i++)
    {
      const GPtrArray *loops = layout_region (layout, i)->loops;
      gboolean inside = layout_loop_contains (layout, loops->pdata[0], point);

      for (guint j = 1; inside && j < loops->len; j++)
        inside = !layout_loop_contains (layout, loops->pdata[j], point);
      if (inside)
        return i;
    }
  return NO_REGION;
}
