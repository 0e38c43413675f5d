/* The rules that each kind of constraint stands for. */

#include "operand.h"

#define MAX_OPERANDS 3

void
rules_join (System *system, guint p, guint q)
{
  system_add_rule (system, RULE_SAME_X, POINTS (p, q, p, q), 0);
  system_add_rule (system, RULE_SAME_Y, POINTS (p, q, p, q), 0);
}

void
rules_put_on (System *system, guint point, const Operand *curve)
{
  if (curve->kinds & IS_LINE)
    system_add_rule (system, RULE_OFFSET, POINTS (point, point, curve->ends[0], curve->ends[1]), 0);
  else if (curve->kinds & IS_ROUND)
    system_add_rule (system, RULE_DIFFERENCE,
                     POINTS (curve->point, point, curve->radius[0], curve->radius[1]), 0);
  else
    system_put_on_ellipse (system, point, curve->point);
}

void
rules_put_in_middle (System *system, guint point, guint a, guint b)
{
  system_add_rule (system, RULE_MIDDLE_X, POINTS (point, point, a, b), 0);
  system_add_rule (system, RULE_MIDDLE_Y, POINTS (point, point, a, b), 0);
}

void
rules_turn (System *system, const guint points[4], double radians)
{
  Vec2 at[4];

  for (guint i = 0; i < G_N_ELEMENTS (at); i++)
    at[i] = system_get_point (system, points[i]);
  if (fabs (rule_miss (RULE_ANGLE, at, radians)) > G_PI_2)
    radians -= G_PI;
  system_add_rule (system, RULE_ANGLE, points, radians);
}

static const char *
add_coincident (System *system, Operand *o, guint count)
{
  if (operands_are (o, count, IS_POINT, IS_POINT))
    rules_join (system, o[0].point, o[1].point);
  else if (operands_are (o, count, IS_POINT, IS_LINE | IS_ROUND | IS_ELLIPSE))
    rules_put_on (system, o[0].point, &o[1]);
  else if (operands_are (o, count, IS_LINE, IS_LINE))
    for (guint end = 0, moved = o[1].item != G_MAXUINT; end < 2; end++)
      rules_put_on (system, o[moved].ends[end], &o[!moved]);
  else
    return "two points; a point and a line, circle, arc or ellipse; or two lines";
  return NULL;
}

static const char *
add_level (System *system, RuleType type, Operand *o, guint count)
{
  if (count == 1 && (o->kinds & IS_LINE))
    system_add_rule (system, type, POINTS (o->ends[0], o->ends[1], o->ends[0], o->ends[1]), 0);
  else if (operands_are (o, count, IS_POINT, IS_POINT))
    system_add_rule (system, type, POINTS (o[0].point, o[1].point, o[0].point, o[1].point), 0);
  else
    return "a line, or two points";
  return NULL;
}

static const char *
add_turn (System *system, double radians, Operand *o, guint count)
{
  if (!operands_are (o, count, IS_LINE, IS_LINE))
    return "two lines";
  rules_turn (system, POINTS (o[0].ends[0], o[0].ends[1], o[1].ends[0], o[1].ends[1]), radians);
  return NULL;
}

static const char *
add_equal (System *system, Operand *o, guint count)
{
  if (operands_are (o, count, IS_LINE, IS_LINE) && (o[0].kinds & o[1].kinds & HAS_ENDS))
    system_add_rule (system, RULE_DIFFERENCE,
                     POINTS (o[0].ends[0], o[0].ends[1], o[1].ends[0], o[1].ends[1]), 0);
  else if (operands_are (o, count, IS_ROUND, IS_ROUND))
    system_add_rule (system, RULE_DIFFERENCE,
                     POINTS (o[0].radius[0], o[0].radius[1], o[1].radius[0], o[1].radius[1]), 0);
  else
    return "two lines, or two circles or arcs";
  return NULL;
}

static const char *
add_concentric (System *system, Operand *o, guint count)
{
  if (!operands_are (o, count, IS_ROUND | IS_ELLIPSE, IS_ROUND | IS_ELLIPSE | IS_POINT))
    return "two of circle, arc, ellipse and point";
  rules_join (system, o[0].point, o[1].point);
  return NULL;
}

static const char *
add_midpoint (System *system, Operand *o, guint count)
{
  if (operands_are (o, count, IS_POINT, IS_LINE) && (o[1].kinds & HAS_ENDS))
    rules_put_in_middle (system, o[0].point, o[1].ends[0], o[1].ends[1]);
  else if (count == 3 && (o[0].kinds & o[1].kinds & o[2].kinds & IS_POINT))
    rules_put_in_middle (system, o[0].point, o[1].point, o[2].point);
  else
    return "a point and a line, or three points";
  return NULL;
}

static void
mirror_points (System *system, guint p, guint q, const Operand *line)
{
  guint middle = system_add_point (
      system, vec2_mix (system_get_point (system, p), system_get_point (system, q), 0.5), 0);

  rules_put_in_middle (system, middle, p, q);
  rules_put_on (system, middle, line);
  system_add_rule (system, RULE_ALONG, POINTS (p, q, line->ends[0], line->ends[1]), 0);
}

/* How far @q is from the mirror image of @p. */
static double
measure_mismatch (const System *system, guint p, guint q, const Operand *line)
{
  Vec2 a = system_get_point (system, line->ends[0]);
  Vec2 left
      = vec2_left (vec2_normalize (vec2_subtract (system_get_point (system, line->ends[1]), a)));
  Vec2 point = system_get_point (system, p);

  return vec2_distance (vec2_advance (point, left, -2 * vec2_dot (vec2_subtract (point, a), left)),
                        system_get_point (system, q));
}

static const char *
add_symmetric (System *system, Operand *o, guint count)
{
  OperandKinds both = o[0].kinds & o[1].kinds;
  gboolean crossed = TRUE;

  if (count != 3 || !(o[2].kinds & IS_LINE)
      || !((both & (IS_POINT | IS_ROUND)) || both == (IS_LINE | HAS_ENDS)))
    return "two points, lines, circles or arcs, and then a line";
  if (both & IS_LINE)
    crossed = measure_mismatch (system, o[0].ends[0], o[1].ends[1], &o[2])
                  + measure_mismatch (system, o[0].ends[1], o[1].ends[0], &o[2])
              < measure_mismatch (system, o[0].ends[0], o[1].ends[0], &o[2])
                    + measure_mismatch (system, o[0].ends[1], o[1].ends[1], &o[2]);
  else
    mirror_points (system, o[0].point, o[1].point, &o[2]);
  for (guint end = 0; (both & HAS_ENDS) && end < 2; end++)
    mirror_points (system, o[0].ends[end], o[1].ends[end ^ crossed], &o[2]);
  return both == IS_ROUND ? add_equal (system, o, 2) : NULL;
}

static void
pin (System *system, guint point)
{
  const double *goal = system_point (system, point)->goal;

  rules_join (system, point, system_add_point (system, vec2 (goal[0], goal[1]), VARIABLE_HELD));
}

static const char *
add_fixed (System *system, const Operand *o, guint count)
{
  if (count != 1 || o->item == G_MAXUINT)
    return "one point or entity";
  if (o->kinds & IS_POINT)
    pin (system, o->point);
  for (guint end = 0; o->ref.part < 0 && end < 2; end++)
    pin (system, o->ends[end]);
  for (guint i = 0; o->ref.part == 0 && !(o->kinds & IS_POINT) && i < system->items[o->item].count;
       i++)
    pin (system, system->items[o->item].first + i);
  return NULL;
}

static const char *
add_constraint (System *system, OperationCode kind, Operand *o, guint count, const gboolean *active)
{
  switch (kind)
    {
    case OP_COINCIDENT:
      return add_coincident (system, o, count);
    case OP_HORIZONTAL:
    case OP_VERTICAL:
      return add_level (system, kind == OP_HORIZONTAL ? RULE_SAME_Y : RULE_SAME_X, o, count);
    case OP_PARALLEL:
    case OP_PERPENDICULAR:
      return add_turn (system, kind == OP_PARALLEL ? 0 : G_PI_2, o, count);
    case OP_TANGENT:
      return count == 2 ? rules_add_tangent (system, &o[0], &o[1], active) : "two curves";
    case OP_EQUAL:
      return add_equal (system, o, count);
    case OP_CONCENTRIC:
      return add_concentric (system, o, count);
    case OP_MIDPOINT:
      return add_midpoint (system, o, count);
    case OP_SYMMETRIC:
      return add_symmetric (system, o, count);
    default:
      return add_fixed (system, o, count);
    }
}

static void
add_item (System *system, const SketchItem *item, const gboolean *active)
{
  Operand operands[MAX_OPERANDS] = { 0 };
  g_autofree char *reason = NULL;
  const char *needs = NULL;

  for (guint i = 0; i < MIN (item->refs->len, MAX_OPERANDS); i++)
    if (!operand_read (system, sketch_item_ref (item, i), &operands[i]))
      {
        system_blame (system, "refers to something that is no longer there");
        return;
      }
  if (sketch_kind_is_dimension (item->kind))
    needs = rules_add_dimension (system, item, operands,
                                 active[system->owner] && item->expression != NULL);
  else if (active[system->owner])
    needs = add_constraint (system, item->kind, operands, item->refs->len, active);
  if (needs == NULL)
    return;
  reason = g_strconcat ("needs ", needs, NULL);
  system_blame (system, reason);
}

void
system_add_constraints (System *system, const gboolean *active)
{
  for (system->owner = 0; system->owner < system->sketch->items->len; system->owner++)
    if (sketch_kind_is_constraint (sketch_get_item (system->sketch, system->owner)->kind))
      add_item (system, sketch_get_item (system->sketch, system->owner), active);
}
