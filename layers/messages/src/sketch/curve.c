/* Points along one curve. */

#include "item.h"

#define SEGMENTS_PER_TURN 96
#define SEGMENTS_PER_PIECE 16
#define MIN_CURVED_SEGMENTS 2
#define BISECTIONS 52

static guint
find_piece (const SketchCurve *curve, double t)
{
  guint pieces = curve->poles->len / 3;

  return (guint)CLAMP (floor (t), 0, pieces - 1.0);
}

/* The polar form of a piece: at (t, t, t) its point, and at (a, a, b) a pole of its part a..b. */
static Vec2
blossom (const SketchCurve *curve, guint piece, double a, double b, double c)
{
  const Vec2 *p = &g_array_index (curve->poles, Vec2, (gsize)3 * piece);
  Vec2 middle = vec2_mix (p[1], p[2], a - piece);

  return vec2_mix (vec2_mix (vec2_mix (p[0], p[1], a - piece), middle, b - piece),
                   vec2_mix (middle, vec2_mix (p[2], p[3], a - piece), b - piece), c - piece);
}

Vec2
sketch_curve_at (const SketchCurve *curve, double t)
{
  if (curve->type == CURVE_LINE)
    return vec2_advance (curve->origin, curve->u, t);
  if (curve->type == CURVE_FREEFORM)
    return blossom (curve, find_piece (curve, t), t, t, t);
  return vec2_advance (vec2_advance (curve->origin, curve->u, cos (t)), curve->v, sin (t));
}

Vec2
sketch_curve_derivative (const SketchCurve *curve, double t)
{
  guint piece;

  if (curve->type == CURVE_LINE)
    return curve->u;
  if (curve->type != CURVE_FREEFORM)
    return vec2_advance (vec2_scale (curve->u, -sin (t)), curve->v, cos (t));
  piece = find_piece (curve, t);
  return vec2_scale (
      vec2_subtract (blossom (curve, piece, t, t, piece + 1), blossom (curve, piece, t, t, piece)),
      3);
}

gboolean
sketch_curve_is_closed (const SketchCurve *curve)
{
  return curve->type != CURVE_LINE
         && vec2_distance (sketch_curve_at (curve, curve->from), sketch_curve_at (curve, curve->to))
                < SKETCH_TOLERANCE_MM;
}

void
curve_sample (const SketchCurve *curve, double from, double to, GArray *parameters)
{
  double density
      = curve->type == CURVE_FREEFORM ? SEGMENTS_PER_PIECE : SEGMENTS_PER_TURN / FULL_TURN;
  guint count = curve->type == CURVE_LINE
                    ? 1
                    : (guint)MAX (ceil (fabs (to - from) * density - 1e-6), MIN_CURVED_SEGMENTS);

  for (guint i = 0; i <= count; i++)
    {
      double t = from + (to - from) * i / count;

      g_array_append_val (parameters, t);
    }
}

void
sketch_curve_flatten (const SketchCurve *curve, double from, double to, GArray *points)
{
  g_autoptr (GArray) parameters = g_array_new (FALSE, FALSE, sizeof (double));

  curve_sample (curve, from, to, parameters);
  for (guint i = 0; i < parameters->len; i++)
    points_append (points, sketch_curve_at (curve, g_array_index (parameters, double, i)));
}

static double
choose_nearer (const SketchCurve *curve, Vec2 point, double a, double b)
{
  return vec2_distance (sketch_curve_at (curve, b), point)
                 < vec2_distance (sketch_curve_at (curve, a), point)
             ? b
             : a;
}

static gboolean
approaches (const SketchCurve *curve, double t, Vec2 point)
{
  return vec2_dot (vec2_subtract (point, sketch_curve_at (curve, t)),
                   sketch_curve_derivative (curve, t))
         >= 0;
}

static double
search_nearest (const SketchCurve *curve, Vec2 point)
{
  g_autoptr (GArray) samples = g_array_new (FALSE, FALSE, sizeof (double));
  double best = choose_nearer (curve, point, curve->from, curve->to);

  curve_sample (curve, curve->from, curve->to, samples);
  for (guint i = 0; i + 1 < samples->len; i++)
    {
      double low = g_array_index (samples, double, i);
      double high = g_array_index (samples, double, i + 1);

      if (!approaches (curve, low, point) || approaches (curve, high, point))
        continue;
      for (guint j = 0; j < BISECTIONS; j++)
        *(approaches (curve, (low + high) / 2, point) ? &low : &high) = (low + high) / 2;
      best = choose_nearer (curve, point, best, low);
    }
  return best;
}

double
sketch_curve_nearest (const SketchCurve *curve, Vec2 point)
{
  Vec2 offset = vec2_subtract (point, curve->origin);
  double t;

  if (curve->type == CURVE_LINE)
    return CLAMP (vec2_dot (offset, curve->u) / vec2_dot (curve->u, curve->u), curve->from,
                  curve->to);
  if (curve->type != CURVE_CIRCLE)
    return search_nearest (curve, point);
  t = curve->from + wrap_angle (vec2_angle (curve->u, offset) - curve->from);
  return t <= curve->to ? t : choose_nearer (curve, point, curve->from, curve->to);
}

void
sketch_curve_cut_poles (const SketchCurve *curve, double from, double to, GArray *poles)
{
  guint first = find_piece (curve, MIN (from, to) + SKETCH_TOLERANCE_MM);
  guint last = MAX (first, find_piece (curve, MAX (from, to) - SKETCH_TOLERANCE_MM));

  points_append (poles, sketch_curve_at (curve, from));
  for (guint i = 0; i <= last - first; i++)
    {
      guint piece = from < to ? first + i : last - i;
      double a = i == 0 ? from : piece + (from > to);
      double b = i == last - first ? to : piece + (from < to);

      points_append (poles, blossom (curve, piece, a, a, b));
      points_append (poles, blossom (curve, piece, a, b, b));
      points_append (poles, blossom (curve, piece, b, b, b));
    }
}
