/* The splines of a DXF file, as cubic Bezier pieces. A cubic one without weights is kept exactly.
 */

#include "dxf.h"

#define MAX_DEGREE 25
#define MAX_HALVINGS 6
#define FOLLOWED_MM 1e-4
#define SLOPE_STEP 1e-4
#define SPLINE_CLOSED 1

typedef struct
{
  guint degree;
  const double *knots, *weights;
  const Vec2 *poles;
  guint span; /* Its polynomial is used beyond the span's ends too. */
} Nurbs;

/* De Boor's algorithm. */
static Vec2
evaluate (const Nurbs *nurbs, double t)
{
  guint first = nurbs->span - nurbs->degree;
  Vec2 points[MAX_DEGREE + 1];
  double weights[MAX_DEGREE + 1];

  for (guint i = 0; i <= nurbs->degree; i++)
    {
      weights[i] = nurbs->weights != NULL ? nurbs->weights[first + i] : 1;
      points[i] = vec2_scale (nurbs->poles[first + i], weights[i]);
    }
  for (guint round = 1; round <= nurbs->degree; round++)
    for (guint i = nurbs->degree; i >= round; i--)
      {
        double low = nurbs->knots[first + i];
        double share = (t - low) / (nurbs->knots[nurbs->span + 1 + i - round] - low);

        points[i] = vec2_mix (points[i - 1], points[i], share);
        weights[i] = weights[i - 1] + share * (weights[i] - weights[i - 1]);
      }
  return vec2_scale (points[nurbs->degree], 1 / weights[nurbs->degree]);
}

/* The derivative at @t, times @length. Central differences over two widths, exact for a cubic. */
static Vec2
find_slope (const Nurbs *nurbs, double t, double length)
{
  double step = SLOPE_STEP * length;
  Vec2 near = vec2_subtract (evaluate (nurbs, t + step), evaluate (nurbs, t - step));
  Vec2 far = vec2_subtract (evaluate (nurbs, t + 2 * step), evaluate (nurbs, t - 2 * step));

  return vec2_scale (vec2_subtract (vec2_scale (near, 8), far), 1 / (12 * SLOPE_STEP));
}

static void
follow (const Nurbs *nurbs, double from, double to, guint halvings, GArray *poles)
{
  Vec2 p[4] = { evaluate (nurbs, from), [3] = evaluate (nurbs, to) };
  g_autoptr (GArray) own = points_new ();
  SketchCurve piece = { CURVE_FREEFORM, .to = 1, .poles = own };
  double miss = 0;

  p[1] = vec2_advance (p[0], find_slope (nurbs, from, to - from), 1.0 / 3);
  p[2] = vec2_advance (p[3], find_slope (nurbs, to, to - from), -1.0 / 3);
  g_array_append_vals (own, p, 4);
  for (guint i = 1; i < 4; i++)
    miss = MAX (miss, vec2_distance (sketch_curve_at (&piece, i / 4.0),
                                     evaluate (nurbs, from + (to - from) * i / 4)));
  if (miss > FOLLOWED_MM && halvings < MAX_HALVINGS)
    {
      follow (nurbs, from, (from + to) / 2, halvings + 1, poles);
      follow (nurbs, (from + to) / 2, to, halvings + 1, poles);
    }
  else
    g_array_append_vals (poles, poles->len > 0 ? p + 1 : p, poles->len > 0 ? 3 : 4);
}

static GArray *
read_points (const DxfRecord *record, int code, const DxfFrame *frame)
{
  g_autoptr (GArray) x = dxf_list_numbers (record, code);
  g_autoptr (GArray) y = dxf_list_numbers (record, code + 10);
  GArray *points = points_new ();

  for (guint i = 0; i < MIN (x->len, y->len); i++)
    points_append (
        points, dxf_map (frame, vec2 (g_array_index (x, double, i), g_array_index (y, double, i))));
  return points;
}

static gboolean
is_sound (const GArray *knots, const GArray *weights, guint n_poles, double degree)
{
  if (degree < 1 || degree > MAX_DEGREE || n_poles <= degree || knots->len != n_poles + degree + 1
      || (weights->len > 0 && weights->len != n_poles))
    return FALSE;
  for (guint i = 1; i < knots->len; i++)
    if (g_array_index (knots, double, i) < g_array_index (knots, double, i - 1))
      return FALSE;
  for (guint i = 0; i < weights->len; i++)
    if (g_array_index (weights, double, i) <= 0)
      return FALSE;
  return TRUE;
}

static gboolean
add_through_points (Sketch *sketch, const DxfRecord *record, const DxfFrame *frame, GError **error)
{
  g_autoptr (GArray) points = read_points (record, 11, frame);

  if (points->len < 2)
    return dxf_fail (record, "has too few points", error);
  sketch_add_entity (sketch, OP_SPLINE, (Vec2 *)points->data, points->len)->closed
      = fmod (dxf_get_number (record, 70, 0), 2) == SPLINE_CLOSED;
  return TRUE;
}

gboolean
dxf_add_spline (Sketch *sketch, const DxfRecord *record, const DxfFrame *frame, GError **error)
{
  g_autoptr (GArray) given = read_points (record, 10, frame);
  g_autoptr (GArray) knots = dxf_list_numbers (record, 40);
  g_autoptr (GArray) weights = dxf_list_numbers (record, 41);
  g_autoptr (GArray) poles = points_new ();
  double degree = dxf_get_number (record, 71, 3);
  Nurbs nurbs;

  if (given->len == 0)
    return add_through_points (sketch, record, frame, error);
  if (!is_sound (knots, weights, given->len, degree))
    return dxf_fail (record, "is damaged: its degree, knots, weights and points do not agree",
                     error);
  nurbs = (Nurbs){ (guint)degree, (double *)knots->data,
                   weights->len > 0 ? (double *)weights->data : NULL, (Vec2 *)given->data, 0 };
  for (nurbs.span = nurbs.degree; nurbs.span < given->len; nurbs.span++)
    if (nurbs.degree == 1)
      dxf_add_line (sketch, nurbs.poles[nurbs.span - 1], nurbs.poles[nurbs.span]);
    else if (nurbs.knots[nurbs.span + 1] > nurbs.knots[nurbs.span])
      follow (&nurbs, nurbs.knots[nurbs.span], nurbs.knots[nurbs.span + 1], 0, poles);
  if (poles->len > 0)
    sketch_add_entity (sketch, OP_SPLINE, (Vec2 *)poles->data, poles->len)->bezier = TRUE;
  return TRUE;
}
