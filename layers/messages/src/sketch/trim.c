/* Takes a stretch out of a curve. What is left keeps the curve's id, and so its faces' names. */

#include "tool.h"

typedef struct
{
  gboolean found;
  double t;
  Vec2 point;
  const SketchCurve *cutter;
} Cut;

/* The nearest cuts before and after @t; on a closed curve they may lie beyond its start or end. */
static void
find_cuts (const GArray *curves, const SketchCurve *curve, double t, Cut cuts[2])
{
  g_autoptr (GArray) points = points_new ();
  gboolean is_closed = sketch_curve_is_closed (curve);

  for (guint i = 0; i < curves->len; i++)
    {
      const SketchCurve *other = &g_array_index (curves, SketchCurve, i);

      g_array_set_size (points, 0);
      if (other != curve)
        sketch_curve_intersect (curve, other, points);
      for (guint j = 0; j < 2 * points->len; j++)
        {
          Vec2 point = g_array_index (points, Vec2, j / 2);
          Cut cut = { TRUE, sketch_curve_nearest (curve, point), point, other };
          Cut *best = &cuts[j % 2];
          double way = j % 2 == 0 ? -1 : 1;

          if (is_closed && way * (cut.t - t) < 0)
            cut.t += way * (curve->to - curve->from);
          if (way * (cut.t - t) >= 0 && (!best->found || way * (cut.t - best->t) < -JOINED_MM)
              && (is_closed || vec2_distance (point, curve_end (curve, j % 2)) > JOINED_MM))
            *best = cut;
        }
    }
}

static void
hold_at_cut (Sketch *sketch, const SketchItem *item, guint end, const Cut *cut)
{
  SketchRef point = tool_get_end (sketch, whole (item), end);

  for (guint i = 0; i < 2 && !sketch_curve_is_closed (cut->cutter); i++)
    if (vec2_distance (curve_end (cut->cutter, i), cut->point) < JOINED_MM)
      {
        tool_relate (sketch, OP_COINCIDENT, tool_get_end (sketch, cut->cutter->ref, i), point);
        return;
      }
  if (cut->cutter->type != CURVE_FREEFORM)
    tool_relate (sketch, OP_COINCIDENT, point, cut->cutter->ref);
}

/* Whether a tangent needs the ends of a spline and of its other curve to meet, and they do not. */
static gboolean
has_come_apart (const Sketch *sketch, const SketchItem *tangent)
{
  g_autoptr (GArray) curves = sketch_list_curves (sketch);
  const SketchCurve *a = tool_find_curve (curves, sketch_item_ref (tangent, 0));
  const SketchCurve *b = tool_find_curve (curves, sketch_item_ref (tangent, 1));

  if (a == NULL || b == NULL || (a->type != CURVE_FREEFORM && b->type != CURVE_FREEFORM))
    return FALSE;
  for (guint i = 0; i < 4; i++)
    if (vec2_distance (curve_end (a, i / 2), curve_end (b, i % 2)) < JOINED_MM)
      return FALSE;
  return TRUE;
}

/* Hands the constraints on the old ends of @item to @heirs; where one is 0, they go. */
static gboolean
pass_on (const Sketch *sketch, SketchItem *constraint, const SketchItem *item,
         const SketchRef old[2], const SketchRef heirs[2])
{
  for (guint i = 0; i < constraint->refs->len; i++)
    {
      SketchRef *ref = &g_array_index (constraint->refs, SketchRef, i);
      gboolean is_end = sketch_ref_equal (*ref, old[0]) || sketch_ref_equal (*ref, old[1]);

      if (ref->item != item->id)
        continue;
      if (is_end)
        *ref = heirs[sketch_ref_equal (*ref, old[1])];
      if (ref->item == 0 || tool_is_about_extent (sketch, constraint, i)
          || (!is_end && ref->part != SKETCH_WHOLE && item->shape == OP_SPLINE)
          || (constraint->kind == OP_TANGENT && has_come_apart (sketch, constraint)))
        return FALSE;
      constraint->optional |= constraint->kind == OP_COINCIDENT;
    }
  return TRUE;
}

static void
pass_all_on (Sketch *sketch, const SketchItem *item, const SketchRef old[2],
             const SketchRef heirs[2])
{
  for (guint i = sketch->items->len; i-- > 0;)
    if (!pass_on (sketch, sketch_get_item (sketch, i), item, old, heirs))
      g_ptr_array_remove_index (sketch->items, i);
}

static void
trim_closed (Sketch *sketch, SketchItem *item, const SketchCurve *curve, const Cut cuts[2])
{
  double period = curve->to - curve->from;
  double shift = cuts[1].t >= curve->to ? -period : 0;
  SketchRef old[2] = { 0 };

  tool_reshape (item, curve, cuts[1].t + shift, cuts[0].t + period + shift);
  pass_all_on (sketch, item, old, old);
  hold_at_cut (sketch, item, 0, &cuts[1]);
  hold_at_cut (sketch, item, 1, &cuts[0]);
}

static void
trim_open (Sketch *sketch, SketchItem *item, const SketchCurve *curve, const Cut cuts[2])
{
  SketchRef old[2] = { tool_get_end (sketch, curve->ref, 0), tool_get_end (sketch, curve->ref, 1) };
  SketchRef heirs[2] = { 0 };
  SketchItem *tail = item;

  if (cuts[0].found && cuts[1].found)
    tail = tool_add_curve (sketch, curve, cuts[1].t, curve->to);
  tool_reshape (item, curve, cuts[0].found ? curve->from : cuts[1].t,
                cuts[0].found ? cuts[0].t : curve->to);
  if (cuts[0].found)
    heirs[0] = tool_get_end (sketch, whole (item), 0);
  if (cuts[1].found)
    heirs[1] = tool_get_end (sketch, whole (tail), 1);
  pass_all_on (sketch, item, old, heirs);
  if (tail != item)
    tool_keep_on (sketch, tail, curve);
  if (cuts[0].found)
    hold_at_cut (sketch, item, 1, &cuts[0]);
  if (cuts[1].found)
    hold_at_cut (sketch, tail, 0, &cuts[1]);
}

/* A whole entity of several curves stands for the one that is nearest. */
static const SketchCurve *
choose_curve (const GArray *curves, SketchRef ref, Vec2 at)
{
  const SketchCurve *best = NULL;
  double least = INFINITY;

  for (guint i = 0; i < curves->len; i++)
    {
      const SketchCurve *curve = &g_array_index (curves, SketchCurve, i);
      double distance
          = vec2_distance (sketch_curve_at (curve, sketch_curve_nearest (curve, at)), at);

      if (curve->ref.item == ref.item && (ref.part == SKETCH_WHOLE || ref.part == curve->ref.part)
          && distance < least)
        {
          best = curve;
          least = distance;
        }
    }
  return best;
}

gboolean
sketch_trim (Sketch *sketch, SketchRef ref, Vec2 at, GError **error)
{
  g_autoptr (GArray) given = sketch_list_curves (sketch);
  const SketchCurve *curve = choose_curve (given, ref, at);
  g_autoptr (GArray) curves = NULL;
  Cut cuts[2] = { 0 };
  gboolean is_closed;

  if (curve == NULL)
    return tool_fail (sketch, ref.item, "has no such curve to trim", error);
  if (curve->type == CURVE_FREEFORM && sketch_find (sketch, ref.item)->driven)
    return tool_fail (sketch, ref.item, "is a freeform edge, which cannot be trimmed", error);
  ref = tool_loosen (sketch, curve->ref);
  curves = sketch_list_curves (sketch);
  curve = tool_find_curve (curves, ref);
  is_closed = sketch_curve_is_closed (curve);
  find_cuts (curves, curve, sketch_curve_nearest (curve, at), cuts);
  if ((!cuts[0].found && !cuts[1].found)
      || (is_closed && vec2_distance (cuts[0].point, cuts[1].point) < JOINED_MM))
    sketch_remove (sketch, ref.item);
  else if (is_closed)
    trim_closed (sketch, sketch_find (sketch, ref.item), curve, cuts);
  else
    trim_open (sketch, sketch_find (sketch, ref.item), curve, cuts);
  return TRUE;
}
