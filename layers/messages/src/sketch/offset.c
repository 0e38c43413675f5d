/* Draws chains of lines and arcs beside others. Corners stay sharp. A curve that follows a smooth
 * joint takes its place from the tangent there, and any other has a dimension. */

#include "tool.h"

#define SMOOTH_MM 1e-4

/* Against the distance: how far a line may be lengthened to reach a corner. */
#define LONGEST_MITRE 100

typedef struct
{
  const SketchCurve *curve;
  guint entry; /* The end at which the chain enters it. */
  SketchCurve shifted;
  Vec2 ends[2]; /* Of the new curve, in the order of the old one's. */
  gboolean follows_smoothly;
  SketchItem *made;
} Link;

static Link *
get_link (const GArray *chain, guint index)
{
  return &g_array_index (chain, Link, index % chain->len);
}

static gboolean
is_closed (const GArray *chain)
{
  const Link *last = get_link (chain, chain->len - 1);

  return vec2_distance (curve_end (get_link (chain, 0)->curve, get_link (chain, 0)->entry),
                        curve_end (last->curve, !last->entry))
         < JOINED_MM;
}

/* Moves to the chain a curve that joins it at its start, as 0, or at its end. */
static gboolean
extend (GArray *chain, guint at, GPtrArray *curves)
{
  const Link *outer = get_link (chain, at == 0 ? 0 : chain->len - 1);
  Vec2 tip = curve_end (outer->curve, outer->entry ^ at);

  for (guint i = 0; !is_closed (chain) && i < 2 * curves->len; i++)
    {
      Link link = { curves->pdata[i / 2], .entry = (i % 2) ^ !at };

      if (sketch_curve_is_closed (link.curve)
          || vec2_distance (curve_end (link.curve, i % 2), tip) > JOINED_MM)
        continue;
      g_array_insert_val (chain, at == 0 ? 0 : chain->len, link);
      g_ptr_array_remove_index (curves, i / 2);
      return TRUE;
    }
  return FALSE;
}

static gboolean
is_clockwise (const GArray *chain)
{
  g_autoptr (GArray) points = points_new ();
  double area = 0;

  for (guint i = 0; i < chain->len; i++)
    {
      const Link *link = get_link (chain, i);

      sketch_curve_flatten (link->curve, link->entry ? link->curve->to : link->curve->from,
                            link->entry ? link->curve->from : link->curve->to, points);
    }
  for (guint i = 1; i < points->len; i++)
    area += vec2_cross (g_array_index (points, Vec2, i - 1), g_array_index (points, Vec2, i));
  return area < 0;
}

static gboolean
join (Link *before, Link *link)
{
  Vec2 *exit = &before->ends[!before->entry];
  Vec2 *entry = &link->ends[link->entry];

  link->follows_smoothly = vec2_distance (*exit, *entry) < SMOOTH_MM;
  if (!link->follows_smoothly
      && !curves_meet_near (&before->shifted, &link->shifted, vec2_mix (*exit, *entry, 0.5), exit))
    return FALSE;
  *entry = *exit;
  return TRUE;
}

/* FALSE if the corners have passed each other. */
static gboolean
add_curve (Sketch *sketch, Link *link)
{
  const SketchCurve *old = link->curve;
  double from = sketch_curve_nearest (&link->shifted, link->ends[0]);
  double span = sketch_curve_nearest (&link->shifted, link->ends[1]) - from;

  if (old->type == CURVE_CIRCLE)
    span = old->to - old->from + remainder (span - (old->to - old->from), FULL_TURN);
  if (span * vec2_length (link->shifted.u) < SMOOTH_MM)
    return FALSE;
  link->made = tool_add_curve (sketch, &link->shifted, from, from + span);
  link->made->construction = FALSE;
  return TRUE;
}

static const Link *
find_misfit (Sketch *sketch, const GArray *chain, double to_right)
{
  for (guint i = 0; i < chain->len; i++)
    {
      Link *link = get_link (chain, i);

      if (!curve_shift (link->curve, link->entry ? to_right : -to_right,
                        LONGEST_MITRE * fabs (to_right), &link->shifted))
        return link;
      link->ends[0] = sketch_curve_at (&link->shifted, link->curve->from);
      link->ends[1] = sketch_curve_at (&link->shifted, link->curve->to);
    }
  for (guint i = 1; chain->len > 1 && i < chain->len + is_closed (chain); i++)
    if (!join (get_link (chain, i - 1), get_link (chain, i)))
      return get_link (chain, i);
  for (guint i = 0; i < chain->len; i++)
    if (!add_curve (sketch, get_link (chain, i)))
      return get_link (chain, i);
  return NULL;
}

static gboolean
is_tangent_joint (const GArray *chain, guint i)
{
  return get_link (chain, i)->follows_smoothly
         && (get_link (chain, i)->curve->type == CURVE_CIRCLE
             || get_link (chain, i + chain->len - 1)->curve->type == CURVE_CIRCLE);
}

static void
constrain (Sketch *sketch, const GArray *chain, const char *expression, double distance)
{
  gboolean is_all_smooth = TRUE;

  for (guint i = 0; i < chain->len; i++)
    is_all_smooth &= is_tangent_joint (chain, i);
  for (guint i = 0; i < chain->len; i++)
    {
      const Link *link = get_link (chain, i);
      SketchRef pair[] = { link->curve->ref, whole (link->made) };
      gboolean is_measured = !is_tangent_joint (chain, i) || (is_all_smooth && i == 0);
      SketchItem *dimension;

      if (link->curve->type == CURVE_CIRCLE || !is_measured)
        tool_relate (sketch, link->curve->type == CURVE_CIRCLE ? OP_CONCENTRIC : OP_PARALLEL,
                     pair[0], pair[1]);
      if (!is_measured)
        continue;
      dimension = sketch_add_constraint (sketch, OP_DISTANCE, pair, 2);
      dimension->expression = g_strdup (expression);
      dimension->value = fabs (distance);
    }
  for (guint i = 1; chain->len > 1 && i < chain->len + is_closed (chain); i++)
    {
      const Link *before = get_link (chain, i - 1);
      const Link *link = get_link (chain, i);

      tool_relate (sketch, OP_COINCIDENT,
                   tool_get_end (sketch, whole (before->made), !before->entry),
                   tool_get_end (sketch, whole (link->made), link->entry));
      if (is_tangent_joint (chain, i))
        tool_relate (sketch, OP_TANGENT, whole (before->made), whole (link->made));
    }
}

static gboolean
choose_curves (const Sketch *sketch, const GArray *all, SketchRef ref, GPtrArray *chosen,
               GError **error)
{
  gboolean found = FALSE;

  for (guint i = 0; i < all->len; i++)
    {
      SketchCurve *curve = &g_array_index (all, SketchCurve, i);

      if (curve->ref.item != ref.item || (ref.part != SKETCH_WHOLE && ref.part != curve->ref.part))
        continue;
      found = curve->type <= CURVE_CIRCLE && sketch_find (sketch, ref.item)->shape != OP_ELLIPSE;
      if (found && !g_ptr_array_find (chosen, curve, NULL))
        g_ptr_array_add (chosen, curve);
    }
  return found
         || tool_fail (sketch, ref.item, "cannot be offset: only lines, arcs and circles can",
                       error);
}

static char *
dup_size (const char *expression, double distance)
{
  char *end = NULL;

  if (distance > 0)
    return g_strdup (expression);
  if (g_ascii_strtod (expression, &end) == distance && *end == '\0' && *expression == '-')
    return g_strdup (expression + 1);
  return g_strdup_printf ("-(%s)", expression);
}

gboolean
sketch_offset (Sketch *sketch, const SketchRef *curves, guint count, const char *expression,
               double distance, GError **error)
{
  g_autoptr (Sketch) changed = sketch_copy (sketch);
  g_autoptr (GArray) all = sketch_list_curves (sketch);
  g_autoptr (GPtrArray) chosen = g_ptr_array_new ();
  g_autofree char *size = dup_size (expression, distance);

  if (!(fabs (distance) >= SMOOTH_MM))
    return septet_fail (error, SEPTET_ERROR_INVALID, "the distance cannot be zero");
  for (guint i = 0; i < count; i++)
    if (!choose_curves (sketch, all, curves[i], chosen, error))
      return FALSE;
  while (chosen->len > 0)
    {
      g_autoptr (GArray) chain = g_array_new (FALSE, FALSE, sizeof (Link));
      Link first = { .curve = g_ptr_array_remove_index (chosen, 0) };
      const Link *misfit;

      g_array_append_val (chain, first);
      while (extend (chain, 1, chosen) || extend (chain, 0, chosen))
        continue;
      misfit = find_misfit (changed, chain,
                            is_closed (chain) && is_clockwise (chain) ? -distance : distance);
      if (misfit != NULL)
        return tool_fail (sketch, misfit->curve->ref.item,
                          "would vanish or come apart at that distance; try a smaller one", error);
      constrain (changed, chain, size, distance);
    }
  return tool_commit (sketch, changed);
}
