/* A sketch's regions, or its one chain of curves, as the kernel takes them. */

#include "drawing.h"
#include "sets.h"
#include "zeros.h"

#define JOINED_MM (2 * SKETCH_TOLERANCE_MM)

static GArray *
profile_curves_new (void)
{
  return g_array_new (FALSE, TRUE, sizeof (ProfileCurve));
}

static void
add_stretch (GArray *curves, const Side *side, Vec2 start, Vec2 end, guint loop, guint face)
{
  const SketchCurve *curve = side->curve;
  g_autoptr (GArray) poles = g_array_new (FALSE, FALSE, sizeof (Vec2));
  ProfileCurve made
      = { curve->type, loop, curve->tag, start.x, start.y, end.x, end.y, .face = face };

  if (curve->type == CURVE_CIRCLE || curve->type == CURVE_ELLIPSE)
    {
      made.centre = curve->origin;
      made.u = curve->u;
      made.v = curve->v;
      made.from = side->from;
      made.to = side->to;
    }
  if (curve->type != CURVE_FREEFORM)
    g_array_append_val (curves, made);
  else
    sketch_curve_cut_poles (curve, side->from, side->to, poles);
  for (guint i = 0; i + 3 < poles->len; i += 3)
    {
      const Vec2 *p = &g_array_index (poles, Vec2, i);

      made = (ProfileCurve){ curve->type, loop,   curve->tag, p[0].x,    p[0].y,
                             p[3].x,      p[3].y, .u = p[1],  .v = p[2], .face = face };
      g_array_append_val (curves, made);
    }
}

/* Whether @next goes on along the same curve, perhaps across the start of a whole conic. */
static gboolean
continues (const Side *side, const Side *next)
{
  return side->curve == next->curve && (side->to > side->from) == (next->to > next->from)
         && (side->to == next->from || side->curve->type != CURVE_FREEFORM);
}

static void
add_loop (GArray *curves, const Layout *layout, const GArray *loop, guint number, guint face)
{
  const guint *sides = (const guint *)loop->data;
  guint count = loop->len;
  guint shift = 0;

  while (shift < count
         && continues (layout_side (layout, sides[(shift + count - 1) % count]),
                       layout_side (layout, sides[shift])))
    shift++;
  for (guint i = 0, next = 1; i < count; i = next++)
    {
      Side stretch = *layout_side (layout, sides[(shift + i) % count]);

      for (; next < count; next++)
        {
          const Side *more = layout_side (layout, sides[(shift + next) % count]);

          if (!continues (layout_side (layout, sides[(shift + next - 1) % count]), more))
            break;
          stretch.to += more->to - more->from;
        }
      add_stretch (
          curves, &stretch, layout_vertex (layout, stretch.start),
          layout_vertex (layout, layout_side (layout, sides[(shift + next) % count])->start),
          number, face);
    }
}

static gboolean
is_in (const Layout *layout, const gboolean *chosen, guint side)
{
  guint region = layout_side (layout, side)->region;

  return region != NO_REGION && (chosen ? chosen[region] : layout_region (layout, region)->filled);
}

/* Chosen regions that lie side by side make one face. */
static GArray *
outline (const Layout *layout, const gboolean *chosen)
{
  g_autofree guint *faces = sets_new (layout->regions->len);
  g_autofree gboolean *is_done = zeros_new (gboolean, layout->sides->len);
  GArray *curves = profile_curves_new ();

  for (guint i = 0; i < layout->sides->len; i += 2)
    if (is_in (layout, chosen, i) && is_in (layout, chosen, i + 1))
      sets_join (faces, layout_side (layout, i)->region, layout_side (layout, i + 1)->region);
  for (guint i = 0; i < layout->sides->len; i++)
    {
      g_autoptr (GArray) loop = NULL;

      if (is_done[i] || !is_in (layout, chosen, i) || is_in (layout, chosen, i ^ 1))
        continue;
      loop = g_array_new (FALSE, FALSE, sizeof (guint));
      for (guint at = i; !is_done[at];)
        {
          is_done[at] = TRUE;
          g_array_append_val (loop, at);
          for (at = layout_side (layout, at)->next; is_in (layout, chosen, at ^ 1);)
            at = layout_side (layout, at ^ 1)->next;
        }
      add_loop (curves, layout, loop,
                layout_measure_loop (layout, loop) > 0 ? i : layout->sides->len + i,
                sets_find (faces, layout_side (layout, i)->region) + 1);
    }
  return curves;
}

/* A sketch of nothing but rect, circle and polygon goes by whole outlines; see Profile. */
static GArray *
list_whole_outlines (const Sketch *sketch)
{
  g_autoptr (GArray) curves = profile_curves_new ();

  for (guint i = 0; i < sketch->items->len; i++)
    {
      const SketchItem *item = sketch_get_item (sketch, i);
      g_autoptr (GArray) own = sketch_item_list_curves (item);

      for (guint j = 0; !item->construction && j < own->len; j++)
        {
          const SketchCurve *curve = &g_array_index (own, SketchCurve, j);
          ProfileCurve made = { curve->type, i, curve->tag, curve->origin.x, .y = curve->origin.y };

          if (!item->driven || item->kind == OP_PROJECT)
            return NULL;
          made.radius = item->radius;
          if (curve->type == CURVE_LINE)
            {
              Vec2 end = sketch_item_point (item, (guint)-curve->ref.part % item->points->len);

              made.end_x = end.x;
              made.end_y = end.y;
            }
          g_array_append_val (curves, made);
        }
    }
  return curves->len > 0 ? g_steal_pointer (&curves) : NULL;
}

static Vec2
get_end (const SketchCurve *curve, guint end)
{
  return sketch_curve_at (curve, end == 0 ? curve->from : curve->to);
}

/* Ends are numbered 2 i and 2 i + 1. Counts those that meet @end, and gives the last in @other. */
static guint
count_neighbours (const GArray *curves, guint end, guint *other)
{
  Vec2 point = get_end (&g_array_index (curves, SketchCurve, end / 2), end % 2);
  guint count = 0;

  for (guint i = 0; i < 2 * curves->len; i++)
    {
      const SketchCurve *curve = &g_array_index (curves, SketchCurve, i / 2);

      if (i != end && !curve->construction
          && vec2_distance (get_end (curve, i % 2), point) < JOINED_MM)
        {
          *other = i;
          count++;
        }
    }
  return count;
}

/* The first end that no other meets, or else the first end; G_MAXUINT if there is no curve. */
static guint
find_loose_end (const GArray *curves, gboolean *is_loose)
{
  guint first = G_MAXUINT;
  guint other;

  for (guint end = 0; end < 2 * curves->len; end++)
    if (!g_array_index (curves, SketchCurve, end / 2).construction)
      {
        *is_loose = count_neighbours (curves, end, &other) == 0;
        if (*is_loose)
          return end;
        first = MIN (first, end);
      }
  return first;
}

static GArray *
fail_at (const GArray *curves, guint end, const char *problem, GError **error)
{
  Vec2 point = get_end (&g_array_index (curves, SketchCurve, end / 2), end % 2);
  g_autofree char *x = number_to_string (point.x);
  g_autofree char *y = number_to_string (point.y);

  septet_fail (error, SEPTET_ERROR_FAILED, "%s at (%s, %s)", problem, x, y);
  return NULL;
}

GArray *
drawing_outline_regions (const Drawing *drawing, const gboolean *chosen, GError **error)
{
  GArray *whole = chosen == NULL ? list_whole_outlines (drawing->sketch) : NULL;
  gboolean is_loose = FALSE;
  guint end;

  if (whole != NULL || drawing->layout->regions->len > 0)
    return whole != NULL ? whole : outline (drawing->layout, chosen);
  end = find_loose_end (drawing->layout->curves, &is_loose);
  if (is_loose)
    return fail_at (drawing->layout->curves, end,
                    "the sketch has no closed region; its outline is open", error);
  septet_fail (error, SEPTET_ERROR_FAILED, "the sketch has no closed region");
  return NULL;
}

GArray *
drawing_trace_path (const Drawing *drawing, GError **error)
{
  const GArray *all = drawing->layout->curves;
  g_autoptr (GArray) curves = profile_curves_new ();
  g_autofree gboolean *is_done = zeros_new (gboolean, all->len);
  gboolean is_loose;
  guint start = find_loose_end (all, &is_loose);

  if (start == G_MAXUINT)
    {
      septet_fail (error, SEPTET_ERROR_FAILED, "the sketch has no curve to follow");
      return NULL;
    }
  while (!is_done[start / 2])
    {
      const SketchCurve *curve = &g_array_index (all, SketchCurve, start / 2);
      Side side = { curve, start % 2 ? curve->to : curve->from,
                    .to = start % 2 ? curve->from : curve->to };

      is_done[start / 2] = TRUE;
      add_stretch (curves, &side, get_end (curve, start % 2), get_end (curve, 1 - start % 2), 0, 0);
      if (count_neighbours (all, start ^ 1, &start) > 1)
        return fail_at (all, start, "the sketch must be one chain of curves, but it branches",
                        error);
    }
  for (guint i = 0; i < all->len; i++)
    if (!is_done[i] && !g_array_index (all, SketchCurve, i).construction)
      return fail_at (all, 2 * i, "the sketch must be one chain of curves, but another starts",
                      error);
  return g_steal_pointer (&curves);
}
