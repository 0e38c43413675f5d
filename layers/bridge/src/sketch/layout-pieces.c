/* Cuts a sketch's curves where they meet. Of pieces that lie on each other, the first is kept. */

#include "layout.h"

#include "messages/geometry.h"
#include "zeros.h"

#define JOINED_MM (2 * SKETCH_TOLERANCE_MM)
#define SAME_PIECE_MM 1e-5

/* Of a box's diagonal: more than a curve bulges beyond its flattened form. */
#define BULGE_SHARE 0.01

typedef struct
{
  double t;
  guint vertex;
} Cut;

static guint
find_vertex (Layout *layout, Vec2 point)
{
  for (guint i = layout->vertices->len; i-- > 0;)
    if (fabs (layout_vertex (layout, i).x - point.x) < JOINED_MM
        && vec2_distance (layout_vertex (layout, i), point) < JOINED_MM)
      return i;
  return g_array_append_val (layout->vertices, point)->len - 1;
}

static Box
find_box (const SketchCurve *curve)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (Vec2));
  Box box = box_empty ();
  double margin;

  sketch_curve_flatten (curve, curve->from, curve->to, points);
  for (guint i = 0; i < points->len; i++)
    box = box_add_point (
        box, vec3 (g_array_index (points, Vec2, i).x, g_array_index (points, Vec2, i).y, 0));
  margin = JOINED_MM + (curve->type != CURVE_LINE ? BULGE_SHARE * box_diagonal (box) : 0);
  return (Box){ vec3_subtract (box.min, vec3 (margin, margin, 0)),
                vec3_add (box.max, vec3 (margin, margin, 0)) };
}

static void
add_cut (GArray *cuts, const SketchCurve *curve, guint vertex, Vec2 point)
{
  for (guint i = 0; i < cuts->len; i++)
    if (g_array_index (cuts, Cut, i).vertex == vertex)
      return;
  g_array_append_vals (cuts, &(Cut){ sketch_curve_nearest (curve, point), vertex }, 1);
}

static int
compare_cuts (gconstpointer a, gconstpointer b)
{
  return (((const Cut *)a)->t > ((const Cut *)b)->t) - (((const Cut *)a)->t < ((const Cut *)b)->t);
}

static gboolean
has_piece (const Layout *layout, guint start, guint end, Vec2 middle)
{
  for (guint i = 0; i < layout->sides->len; i++)
    {
      const Side *side = layout_side (layout, i);
      SketchCurve piece;

      if (side->start != start || layout_side (layout, i ^ 1)->start != end)
        continue;
      piece = *side->curve;
      piece.from = MIN (side->from, side->to);
      piece.to = MAX (side->from, side->to);
      if (vec2_distance (sketch_curve_at (&piece, sketch_curve_nearest (&piece, middle)), middle)
          < SAME_PIECE_MM)
        return TRUE;
    }
  return FALSE;
}

static void
add_pieces (Layout *layout, const SketchCurve *curve, GArray *cuts)
{
  g_array_sort (cuts, compare_cuts);
  for (guint i = 0; i + 1 < cuts->len; i++)
    {
      const Cut *cut = &g_array_index (cuts, Cut, i);
      Vec2 middle = sketch_curve_at (curve, (cut[0].t + cut[1].t) / 2);
      Side sides[] = { { curve, cut[0].t, cut[1].t, cut[0].vertex, 0, NO_REGION },
                       { curve, cut[1].t, cut[0].t, cut[1].vertex, 0, NO_REGION } };

      if (vec2_distance (middle, layout_vertex (layout, cut[0].vertex)) > JOINED_MM
          && !has_piece (layout, cut[0].vertex, cut[1].vertex, middle))
        g_array_append_vals (layout->sides, sides, 2);
    }
}

static GArray *
cut_at_ends (Layout *layout, const SketchCurve *curve)
{
  Cut ends[] = { { curve->from, find_vertex (layout, sketch_curve_at (curve, curve->from)) },
                 { curve->to, 0 } };

  ends[1].vertex = find_vertex (layout, sketch_curve_at (curve, curve->to));
  return g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (Cut)), ends, 2);
}

void
layout_cut_curves (Layout *layout)
{
  const SketchCurve *curves = (const SketchCurve *)layout->curves->data;
  g_autoptr (GPtrArray) cuts = g_ptr_array_new_with_free_func ((GDestroyNotify)g_array_unref);
  g_autoptr (GArray) meetings = g_array_new (FALSE, FALSE, sizeof (Vec2));
  g_autofree Box *boxes = zeros_new (Box, layout->curves->len);

  for (guint i = 0; i < layout->curves->len; i++)
    {
      boxes[i] = find_box (&curves[i]);
      g_ptr_array_add (cuts, cut_at_ends (layout, &curves[i]));
    }
  for (guint i = 0; i < layout->curves->len; i++)
    for (guint j = 0; !curves[i].construction && j < i; j++)
      {
        if (curves[j].construction || !box_overlaps (boxes[i], boxes[j], 0))
          continue;
        g_array_set_size (meetings, 0);
        sketch_curve_intersect (&curves[j], &curves[i], meetings);
        for (guint k = 0; k < meetings->len; k++)
          {
            Vec2 point = g_array_index (meetings, Vec2, k);
            guint vertex = find_vertex (layout, point);

            add_cut (cuts->pdata[i], &curves[i], vertex, point);
            add_cut (cuts->pdata[j], &curves[j], vertex, point);
          }
      }
  for (guint i = 0; i < layout->curves->len; i++)
    if (!curves[i].construction)
      add_pieces (layout, &curves[i], cuts->pdata[i]);
}
