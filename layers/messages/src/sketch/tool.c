/* What the tools that change a sketch share. */

#include "tool.h"

gboolean
tool_commit (Sketch *sketch, Sketch *changed)
{
  GPtrArray *old = sketch->items;

  sketch->items = changed->items;
  changed->items = old;
  return TRUE;
}

gboolean
tool_fail (const Sketch *sketch, Id id, const char *problem, GError **error)
{
  g_autofree char *what = sketch_describe (sketch, id);

  return septet_fail (error, SEPTET_ERROR_INVALID, "%s %s", what, problem);
}

const SketchCurve *
tool_find_curve (const GArray *curves, SketchRef ref)
{
  for (guint i = 0; i < curves->len; i++)
    if (sketch_ref_equal (g_array_index (curves, SketchCurve, i).ref, ref))
      return &g_array_index (curves, SketchCurve, i);
  return NULL;
}

void
tool_reshape (SketchItem *item, const SketchCurve *curve, double from, double to)
{
  OperationCode kind = curve->type == CURVE_LINE ? OP_LINE : OP_SPLINE;
  SketchCurve piece = *curve;

  piece.from = from;
  piece.to = to;
  g_array_set_size (item->points, 0);
  if (curve->type == CURVE_LINE)
    sketch_curve_flatten (curve, from, to, item->points);
  else if (curve->type != CURVE_FREEFORM)
    kind = sketch_conic_to_points (&piece, item->points, &item->radius);
  else
    sketch_curve_cut_poles (curve, from, MIN (to, curve->to), item->points);
  if (curve->type == CURVE_FREEFORM && to > curve->to)
    {
      g_array_set_size (item->points, item->points->len - 1);
      sketch_curve_cut_poles (curve, curve->from, to - curve->to, item->points);
    }
  if (curve->type == CURVE_ELLIPSE && kind == OP_ELLIPSE)
    {
      g_array_index (item->points, Vec2, 1) = vec2_add (curve->origin, curve->u);
      g_array_index (item->points, Vec2, 2) = vec2_add (curve->origin, curve->v);
    }
  if (kind != item->kind)
    {
      mtpd_unref (item->source);
      item->source = mtpd_new (kind, NULL);
      g_array_set_size (item->written, 0);
    }
  item->kind = item->shape = kind;
  item->radius = kind == OP_CIRCLE ? item->radius : 0;
  item->bezier = kind == OP_SPLINE;
  item->closed = FALSE;
}

SketchItem *
tool_add_curve (Sketch *sketch, const SketchCurve *curve, double from, double to)
{
  SketchItem *item = sketch_add_entity (sketch, OP_LINE, NULL, 0);

  tool_reshape (item, curve, from, to);
  item->construction = curve->construction;
  return item;
}

SketchItem *
tool_relate (Sketch *sketch, OperationCode kind, SketchRef a, SketchRef b)
{
  SketchItem *constraint = sketch_add_constraint (sketch, kind, (SketchRef[]){ a, b }, 2);

  constraint->optional = TRUE;
  return constraint;
}

SketchRef
tool_get_end (const Sketch *sketch, SketchRef curve, guint end)
{
  const SketchItem *item = sketch_find (sketch, curve.item);
  guint count = item->points->len;
  guint skipped = item->shape == OP_SLOT ? 2 : item->shape == OP_NGON;

  if (curve.part < 0)
    return sketch_ref (
        item->id, SKETCH_POINT (skipped + ((guint)(-1 - curve.part) + end) % (count - skipped)));
  if (item->shape == OP_SPLINE && end == 0)
    return sketch_ref (item->id, SKETCH_POINT (0));
  return sketch_ref (item->id, SKETCH_POINT (count - 2 + end));
}

void
tool_keep_on (Sketch *sketch, const SketchItem *piece, const SketchCurve *curve)
{
  if (curve->type == CURVE_LINE)
    tool_relate (sketch, OP_COINCIDENT, curve->ref, whole (piece));
  if (curve->type == CURVE_CIRCLE)
    tool_relate (sketch, OP_CONCENTRIC, curve->ref, whole (piece));
  if (curve->type == CURVE_CIRCLE && sketch_find (sketch, curve->ref.item)->shape != OP_ELLIPSE)
    tool_relate (sketch, OP_EQUAL, curve->ref, whole (piece));
  for (guint i = 0; curve->type == CURVE_ELLIPSE && i < 3; i++)
    tool_relate (sketch, OP_COINCIDENT, sketch_ref (curve->ref.item, SKETCH_POINT (i)),
                 sketch_ref (piece->id, SKETCH_POINT (i)));
}

SketchRef
tool_loosen (Sketch *sketch, SketchRef curve)
{
  SketchItem *item = sketch_find (sketch, curve.item);
  g_autoptr (GArray) curves = sketch_item_list_curves (item);
  SketchRef loose = curve;

  if (!item->driven && curve.part == SKETCH_WHOLE)
    return curve;
  for (guint i = 0; i < curves->len; i++)
    {
      const SketchCurve *old = &g_array_index (curves, SketchCurve, i);
      const SketchItem *piece = tool_add_curve (sketch, old, old->from, old->to);

      tool_keep_on (sketch, piece, old);
      for (guint end = 0; !sketch_curve_is_closed (old) && end < 2; end++)
        tool_relate (sketch, OP_COINCIDENT, tool_get_end (sketch, old->ref, end),
                     tool_get_end (sketch, whole (piece), end));
      loose = sketch_ref_equal (old->ref, curve) ? whole (piece) : loose;
    }
  item->construction = TRUE;
  return loose;
}

gboolean
tool_is_about_extent (const Sketch *sketch, const SketchItem *constraint, guint index)
{
  const SketchItem *item = sketch_find (sketch, sketch_item_ref (constraint, index).item);

  if (item == NULL || sketch_item_ref (constraint, index).part != SKETCH_WHOLE)
    return FALSE;
  if (constraint->kind == OP_SYMMETRIC)
    return index < 2;
  return item->shape == OP_LINE
         && (constraint->kind == OP_EQUAL || constraint->kind == OP_MIDPOINT
             || (constraint->kind == OP_DISTANCE && constraint->refs->len == 1));
}

gboolean
curve_shift (const SketchCurve *curve, double distance, double reach, SketchCurve *shifted)
{
  double size = vec2_length (curve->u);

  *shifted = *curve;
  if (curve->type == CURVE_LINE)
    {
      shifted->origin = vec2_advance (curve->origin, vec2_left (curve->u), distance / size);
      shifted->from -= reach / size;
      shifted->to += reach / size;
      return TRUE;
    }
  shifted->u = vec2_scale (curve->u, 1 - distance / size);
  shifted->v = vec2_left (shifted->u);
  shifted->to = curve->from + FULL_TURN;
  return size - distance > JOINED_MM;
}

gboolean
curves_meet_near (const SketchCurve *a, const SketchCurve *b, Vec2 near, Vec2 *meeting)
{
  g_autoptr (GArray) points = points_new ();

  sketch_curve_intersect (a, b, points);
  for (guint i = 0; i < points->len; i++)
    if (i == 0
        || vec2_distance (g_array_index (points, Vec2, i), near) < vec2_distance (*meeting, near))
      *meeting = g_array_index (points, Vec2, i);
  return points->len > 0;
}
