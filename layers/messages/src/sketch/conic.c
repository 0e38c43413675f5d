/* The entity that a conic is, after it has been projected or stretched. */

#include "item.h"

#define FLAT_MM 1e-5

/* The extremes of @conic along @major, which is its point at @turn. */
static void
add_extremes (const SketchCurve *conic, double turn, Vec2 major, GArray *points)
{
  double sweep = conic->to - conic->from;
  double at_from = cos (conic->from - turn);
  double at_to = cos (conic->to - turn);
  double low = wrap_angle (turn + G_PI - conic->from) <= sweep ? -1 : MIN (at_from, at_to);
  double high = wrap_angle (turn - conic->from) <= sweep ? 1 : MAX (at_from, at_to);

  points_append (points, vec2_advance (conic->origin, major, low));
  points_append (points, vec2_advance (conic->origin, major, high));
}

OperationCode
sketch_conic_to_points (const SketchCurve *conic, GArray *points, double *radius)
{
  double turn = atan2 (2 * vec2_dot (conic->u, conic->v),
                       vec2_dot (conic->u, conic->u) - vec2_dot (conic->v, conic->v))
                / 2;
  Vec2 major = vec2_subtract (sketch_curve_at (conic, turn), conic->origin);
  Vec2 axis = vec2_scale (major, major.x + FLAT_MM * major.y < 0 ? -1 : 1);
  gboolean backwards = vec2_cross (conic->u, conic->v) < 0;
  gboolean is_whole = conic->to - conic->from > FULL_TURN - FLAT_MM;
  gboolean is_round;

  *radius = vec2_length (sketch_curve_derivative (conic, turn));
  is_round = vec2_length (major) - *radius < SKETCH_TOLERANCE_MM;
  if (*radius < FLAT_MM)
    {
      add_extremes (conic, turn, major, points);
      return OP_LINE;
    }
  points_append (points, conic->origin);
  if (!is_round)
    {
      points_append (points, vec2_add (conic->origin, axis));
      points_append (points,
                     vec2_advance (conic->origin, vec2_left (vec2_normalize (axis)), *radius));
    }
  if (!is_whole)
    {
      points_append (points, sketch_curve_at (conic, backwards ? conic->to : conic->from));
      points_append (points, sketch_curve_at (conic, backwards ? conic->from : conic->to));
    }
  if (!is_round)
    return OP_ELLIPSE;
  return is_whole ? OP_CIRCLE : OP_ARC;
}
