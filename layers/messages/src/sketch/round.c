/* Rounds a corner. If anything was measured from it, a construction point stays in its place. */

#include "tool.h"

#include "messages/geometry.h"

#define SHARP_SINE 1e-4
#define FIT_BISECTIONS 40

typedef struct
{
  Vec2 point;
  SketchCurve curves[2];
  guint ends[2]; /* Of each curve, the one that is in the corner. */
} Corner;

typedef struct
{
  Vec2 centre;
  double touches[2]; /* Parameters of the curves. */
} Fillet;

/* Guides count only if the corner was named by one. */
static gboolean
find_corner (const Sketch *sketch, gboolean with_guides, Corner *corner)
{
  g_autoptr (GArray) curves = sketch_list_curves (sketch);
  guint count = 0;

  for (guint i = 0; i < 2 * curves->len; i++)
    {
      const SketchCurve *curve = &g_array_index (curves, SketchCurve, i / 2);

      if ((curve->construction && !with_guides) || sketch_curve_is_closed (curve)
          || vec2_distance (curve_end (curve, i % 2), corner->point) > JOINED_MM)
        continue;
      if (count == 2 || curve->type > CURVE_CIRCLE)
        return FALSE;
      corner->curves[count] = *curve;
      corner->ends[count++] = i % 2;
    }
  return count == 2;
}

static Vec2
get_way_out (const Corner *corner, guint i)
{
  const SketchCurve *curve = &corner->curves[i];
  Vec2 way = sketch_curve_derivative (curve, corner->ends[i] ? curve->to : curve->from);

  return vec2_scale (vec2_normalize (way), corner->ends[i] ? -1 : 1);
}

static double
measure_turn (const Corner *corner)
{
  return vec2_cross (get_way_out (corner, 0), get_way_out (corner, 1));
}

static gboolean
fit (const Corner *corner, double radius, Fillet *fillet)
{
  SketchCurve shifted[2];

  for (guint i = 0; i < 2; i++)
    {
      gboolean is_left = ((measure_turn (corner) > 0) == (i == 0)) == (corner->ends[i] == 0);

      if (!curve_shift (&corner->curves[i], is_left ? radius : -radius, 0, &shifted[i]))
        return FALSE;
    }
  if (!curves_meet_near (&shifted[0], &shifted[1], corner->point, &fillet->centre))
    return FALSE;
  for (guint i = 0; i < 2; i++)
    {
      const SketchCurve *curve = &corner->curves[i];
      Vec2 touch;

      fillet->touches[i] = sketch_curve_nearest (curve, fillet->centre);
      touch = sketch_curve_at (curve, fillet->touches[i]);
      if (fabs (vec2_distance (touch, fillet->centre) - radius) > JOINED_MM
          || vec2_distance (touch, curve_end (curve, !corner->ends[i])) < 100 * JOINED_MM)
        return FALSE;
    }
  return TRUE;
}

static gboolean
fail_to_fit (const Corner *corner, double radius, GError **error)
{
  g_autofree char *wanted = number_to_string (radius);
  g_autofree char *x = number_to_string (corner->point.x);
  g_autofree char *y = number_to_string (corner->point.y);
  g_autofree char *largest = NULL;
  double good = 0, bad = radius;
  Fillet fillet;

  for (guint i = 0; i < FIT_BISECTIONS; i++)
    *(fit (corner, (good + bad) / 2, &fillet) ? &good : &bad) = (good + bad) / 2;
  largest = number_to_string (floor (good * 100) / 100);
  return septet_fail (error, SEPTET_ERROR_FAILED,
                      "%s mm does not fit the corner at (%s, %s); %s mm does", wanted, x, y,
                      largest);
}

/* A guide as long as the curve was, for the constraints that were about its length. */
static SketchRef
add_ghost (Sketch *sketch, const Corner *corner, guint i, SketchRef sharp)
{
  const SketchCurve *curve = &corner->curves[i];
  SketchItem *ghost = tool_add_curve (sketch, curve, curve->from, curve->to);

  ghost->construction = TRUE;
  tool_relate (sketch, OP_COINCIDENT, sharp, tool_get_end (sketch, whole (ghost), corner->ends[i]));
  tool_relate (sketch, OP_COINCIDENT, tool_get_end (sketch, curve->ref, !corner->ends[i]),
               tool_get_end (sketch, whole (ghost), !corner->ends[i]));
  if (curve->type == CURVE_CIRCLE)
    tool_relate (sketch, OP_CONCENTRIC, curve->ref, whole (ghost));
  return whole (ghost);
}

/* Points the first @count constraints at @sharp, in place of the end of curve @i. */
static void
keep_constraints (Sketch *sketch, guint count, const Corner *corner, guint i, SketchRef sharp)
{
  SketchRef curve = corner->curves[i].ref;
  SketchRef end = tool_get_end (sketch, curve, corner->ends[i]);
  SketchRef ghost = { 0 };

  for (guint j = 0; j < count; j++)
    for (guint k = 0; k < sketch_get_item (sketch, j)->refs->len; k++)
      {
        SketchItem *constraint = sketch_get_item (sketch, j);
        SketchRef *ref = &g_array_index (constraint->refs, SketchRef, k);

        if (sketch_ref_equal (*ref, end))
          {
            *ref = sharp;
            constraint->optional |= constraint->kind == OP_COINCIDENT;
          }
        if (!sketch_ref_equal (*ref, curve)
            || !(tool_is_about_extent (sketch, constraint, k) || constraint->kind == OP_FIXED))
          continue;
        if (constraint->kind == OP_DISTANCE)
          {
            *ref = tool_get_end (sketch, curve, !corner->ends[i]);
            g_array_append_val (constraint->refs, sharp);
            continue;
          }
        ghost = ghost.item != 0 ? ghost : add_ghost (sketch, corner, i, sharp);
        *ref = ghost;
      }
}

static void
keep_corner (Sketch *sketch, const Corner *corner)
{
  guint count = sketch->items->len;
  SketchItem *point = sketch_add_entity (sketch, OP_POINT, &corner->point, 1);
  gboolean is_needed = FALSE;

  point->construction = TRUE;
  keep_constraints (sketch, count, corner, 0, whole (point));
  keep_constraints (sketch, count, corner, 1, whole (point));
  for (guint i = sketch->items->len; i-- > 0;)
    {
      const SketchItem *item = sketch_get_item (sketch, i);
      guint uses = 0;

      for (guint j = 0; j < item->refs->len; j++)
        uses += sketch_item_ref (item, j).item == point->id;
      is_needed |= uses == 1;
      if (uses > 1)
        g_ptr_array_remove_index (sketch->items, i);
    }
  for (guint i = 0; is_needed && i < 2; i++)
    tool_relate (sketch, OP_COINCIDENT, whole (point), corner->curves[i].ref);
  if (!is_needed)
    sketch_remove (sketch, point->id);
}

static void
add_fillet (Sketch *sketch, const Corner *corner, const Fillet *fillet, const char *expression)
{
  guint first = measure_turn (corner) > 0;
  Vec2 points[3] = { fillet->centre };
  SketchItem *arc, *dimension;

  for (guint i = 0; i < 2; i++)
    {
      SketchRef end = tool_get_end (sketch, corner->curves[i].ref, corner->ends[i]);
      Vec2 touch = sketch_curve_at (&corner->curves[i], fillet->touches[i]);

      points[i == first ? 1 : 2] = touch;
      g_array_index (sketch_find (sketch, end.item)->points, Vec2, end.part - 1) = touch;
    }
  arc = sketch_add_entity (sketch, OP_ARC, points, G_N_ELEMENTS (points));
  arc->construction = corner->curves[0].construction && corner->curves[1].construction;
  for (guint i = 0; i < 2; i++)
    {
      tool_relate (sketch, OP_COINCIDENT,
                   tool_get_end (sketch, corner->curves[i].ref, corner->ends[i]),
                   tool_get_end (sketch, whole (arc), i != first));
      tool_relate (sketch, OP_TANGENT, corner->curves[i].ref, whole (arc));
    }
  dimension = sketch_add_constraint (sketch, OP_RADIUS, (SketchRef[]){ whole (arc) }, 1);
  dimension->expression = g_strdup (expression);
  dimension->value = vec2_distance (points[0], points[1]);
}

gboolean
sketch_round (Sketch *sketch, SketchRef end, const char *expression, double radius, GError **error)
{
  g_autoptr (Sketch) changed = sketch_copy (sketch);
  gboolean with_guides;
  Corner corner;
  Fillet fillet;

  if (!sketch_get_point (sketch, end, &corner.point))
    return tool_fail (sketch, end.item, "is not a corner; name the end of a line or an arc", error);
  with_guides = !find_corner (sketch, FALSE, &corner);
  if (!find_corner (sketch, with_guides, &corner))
    return tool_fail (sketch, end.item, "has no corner there in which just two lines or arcs end",
                      error);
  if (fabs (measure_turn (&corner)) < SHARP_SINE)
    return tool_fail (sketch, end.item, "has no corner there: the curves are tangent", error);
  if (!(radius > 0))
    return septet_fail (error, SEPTET_ERROR_INVALID, "the radius must be above zero");
  if (!fit (&corner, radius, &fillet))
    return fail_to_fit (&corner, radius, error);
  for (guint i = 0; i < 2; i++)
    {
      SketchRef loose = tool_loosen (changed, corner.curves[0].ref);

      if (sketch_ref_equal (loose, corner.curves[0].ref))
        tool_loosen (changed, corner.curves[1].ref);
      if (!find_corner (changed, with_guides, &corner) || !fit (&corner, radius, &fillet))
        return tool_fail (sketch, end.item, "is a guide whose corners cannot be rounded", error);
    }
  keep_corner (changed, &corner);
  add_fillet (changed, &corner, &fillet, expression);
  return tool_commit (sketch, changed);
}
