/* Where two curves meet: exactly for lines and circles, and by Newton's method for the others. */

#include "item.h"

#define PARALLEL_SINE 1e-9

/* Newton's method cannot place a crossing that is flatter than this. */
#define GRAZING_SINE 1e-4
#define NEWTON_STEPS 12
#define CONVERGED_MM 1e-9

/* A chord is taken to be this much longer at each end, as its curve bulges. */
#define CHORD_MARGIN 0.5

typedef struct
{
  const SketchCurve *a, *b;
  GArray *points;
  guint first; /* Of those that this pair has added. */
} Pair;

static gboolean
holds (const SketchCurve *curve, Vec2 point)
{
  return vec2_distance (sketch_curve_at (curve, sketch_curve_nearest (curve, point)), point)
         < SKETCH_TOLERANCE_MM;
}

static void
offer (const Pair *pair, Vec2 point)
{
  for (guint i = pair->first; i < pair->points->len; i++)
    if (vec2_distance (g_array_index (pair->points, Vec2, i), point) < SKETCH_TOLERANCE_MM)
      return;
  if (holds (pair->a, point) && holds (pair->b, point))
    points_append (pair->points, point);
}

static void
cross_lines (const Pair *pair, const SketchCurve *a, const SketchCurve *b)
{
  double cross = vec2_cross (a->u, b->u);

  if (fabs (cross) > PARALLEL_SINE * vec2_length (a->u) * vec2_length (b->u))
    offer (pair,
           sketch_curve_at (a, vec2_cross (vec2_subtract (b->origin, a->origin), b->u) / cross));
}

/* Offers the ends of the chord of @circle whose middle is @foot; or @foot, if it is too short. */
static void
offer_chord (const Pair *pair, const SketchCurve *circle, Vec2 foot, Vec2 along, gboolean touches)
{
  double half_squared
      = vec2_dot (circle->u, circle->u) - pow (vec2_distance (foot, circle->origin), 2);

  if (touches)
    offer (pair, foot);
  else if (half_squared > 0)
    {
      offer (pair, vec2_advance (foot, along, -sqrt (half_squared)));
      offer (pair, vec2_advance (foot, along, sqrt (half_squared)));
    }
}

static void
cross_line_and_circle (const Pair *pair, const SketchCurve *line, const SketchCurve *circle)
{
  Vec2 along = vec2_normalize (line->u);
  Vec2 foot = vec2_advance (line->origin, along,
                            vec2_dot (vec2_subtract (circle->origin, line->origin), along));
  double gap = vec2_distance (foot, circle->origin) - vec2_length (circle->u);

  offer_chord (pair, circle, foot, along, fabs (gap) < SKETCH_TOLERANCE_MM);
}

static void
cross_circles (const Pair *pair, const SketchCurve *a, const SketchCurve *b)
{
  Vec2 towards = vec2_normalize (vec2_subtract (b->origin, a->origin));
  double apart = vec2_distance (a->origin, b->origin);
  double r = vec2_length (a->u);
  double s = vec2_length (b->u);
  double gap = MIN (fabs (apart - r - s), fabs (apart - fabs (r - s)));

  if (apart >= SKETCH_TOLERANCE_MM)
    offer_chord (pair, a,
                 vec2_advance (a->origin, towards, (apart * apart + r * r - s * s) / (2 * apart)),
                 vec2_left (towards), gap < SKETCH_TOLERANCE_MM);
}

static void
refine (const Pair *pair, double s, double t)
{
  for (guint i = 0; i < NEWTON_STEPS; i++)
    {
      Vec2 da = sketch_curve_derivative (pair->a, s);
      Vec2 db = sketch_curve_derivative (pair->b, t);
      Vec2 gap = vec2_subtract (sketch_curve_at (pair->b, t), sketch_curve_at (pair->a, s));
      double cross = vec2_cross (da, db);

      if (!(fabs (cross) > GRAZING_SINE * vec2_length (da) * vec2_length (db)))
        return;
      s += vec2_cross (gap, db) / cross;
      t += vec2_cross (gap, da) / cross;
    }
  if (vec2_distance (sketch_curve_at (pair->b, t), sketch_curve_at (pair->a, s)) < CONVERGED_MM)
    offer (pair, sketch_curve_at (pair->a, s));
}

static void
cross_chords (const Pair *pair)
{
  g_autoptr (GArray) on_a = points_new ();
  g_autoptr (GArray) on_b = points_new ();

  sketch_curve_flatten (pair->a, pair->a->from, pair->a->to, on_a);
  sketch_curve_flatten (pair->b, pair->b->from, pair->b->to, on_b);
  for (guint i = 0; i + 1 < on_a->len; i++)
    for (guint j = 0; j + 1 < on_b->len; j++)
      {
        const Vec2 *p = &g_array_index (on_a, Vec2, i);
        const Vec2 *q = &g_array_index (on_b, Vec2, j);
        Vec2 u = vec2_subtract (p[1], p[0]);
        Vec2 v = vec2_subtract (q[1], q[0]);
        double s = vec2_cross (vec2_subtract (q[0], p[0]), v) / vec2_cross (u, v);
        double t = vec2_cross (vec2_subtract (q[0], p[0]), u) / vec2_cross (u, v);

        if (fabs (s - 0.5) < 0.5 + CHORD_MARGIN && fabs (t - 0.5) < 0.5 + CHORD_MARGIN)
          refine (pair, pair->a->from + (pair->a->to - pair->a->from) * (i + s) / (on_a->len - 1),
                  pair->b->from + (pair->b->to - pair->b->from) * (j + t) / (on_b->len - 1));
      }
}

static void
offer_ends (const Pair *pair, const SketchCurve *curve)
{
  if (sketch_curve_is_closed (curve))
    return;
  offer (pair, sketch_curve_at (curve, curve->from));
  offer (pair, sketch_curve_at (curve, curve->to));
}

void
sketch_curve_intersect (const SketchCurve *a, const SketchCurve *b, GArray *points)
{
  Pair pair = { a, b, points, points->len };

  offer_ends (&pair, a);
  offer_ends (&pair, b);
  if (a->type > CURVE_CIRCLE || b->type > CURVE_CIRCLE)
    cross_chords (&pair);
  else if (a->type != b->type)
    cross_line_and_circle (&pair, a->type == CURVE_LINE ? a : b, a->type == CURVE_LINE ? b : a);
  else if (a->type == CURVE_LINE)
    cross_lines (&pair, a, b);
  else
    cross_circles (&pair, a, b);
}
