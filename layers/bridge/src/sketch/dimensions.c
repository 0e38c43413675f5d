/* The rules of dimensions. A value has no sign: which side is meant shows in the drawing. */

#include "operand.h"

#define DEGREES_PER_RADIAN (180 / G_PI)
#define CONCENTRIC_MM 1e-4

static void
set_gauge (SystemItem *entry, RuleType type, const guint points[4], double factor)
{
  entry->gauge = (Rule){ type, .points = { points[0], points[1], points[2], points[3] } };
  entry->factor = factor;
}

static double
read_gauge (const System *system, const SystemItem *entry)
{
  Vec2 points[4];

  system_get_rule_points (system, &entry->gauge, points);
  return rule_measure (entry->gauge.type, points);
}

static void
gauge_points (SystemItem *entry, SketchAlong along, guint p, guint q)
{
  if (along == SKETCH_DIRECT)
    set_gauge (entry, RULE_DISTANCE, POINTS (p, q, p, q), 1);
  else
    set_gauge (entry, RULE_ALONG,
               POINTS (p, q, POINT_ORIGIN, along == SKETCH_ALONG_X ? POINT_UNIT_X : POINT_UNIT_Y),
               1);
}

static gboolean
are_concentric (const System *system, Operand *o, guint count)
{
  return operands_are (o, count, IS_ROUND, IS_ROUND)
         && vec2_distance (system_get_point (system, o[0].point),
                           system_get_point (system, o[1].point))
                < CONCENTRIC_MM;
}

static const char *
gauge_distance (System *system, const SketchItem *item, Operand *o, gboolean drives)
{
  const OperandKinds centred = IS_POINT | IS_ROUND | IS_ELLIPSE;
  SystemItem *entry = &system->items[system->owner];
  guint count = item->refs->len;

  if (count == 1 && o->kinds == (IS_LINE | HAS_ENDS))
    gauge_points (entry, item->along, o->ends[0], o->ends[1]);
  else if (item->along == SKETCH_DIRECT && are_concentric (system, o, count))
    set_gauge (entry, RULE_DIFFERENCE,
               POINTS (o[0].radius[0], o[0].radius[1], o[1].radius[0], o[1].radius[1]), 1);
  else if (operands_are (o, count, centred, centred))
    gauge_points (entry, item->along, o[0].point, o[1].point);
  else if (item->along != SKETCH_DIRECT)
    return "a line or two points, to be measured along X or Y";
  else if (operands_are (o, count, centred, IS_LINE))
    set_gauge (entry, RULE_OFFSET, POINTS (o[0].point, o[0].point, o[1].ends[0], o[1].ends[1]), 1);
  else if (operands_are (o, count, IS_LINE, IS_LINE) && operands_are (o, 2, IS_LINE, HAS_ENDS))
    {
      set_gauge (entry, RULE_OFFSET,
                 POINTS (o[1].ends[0], o[1].ends[0], o[0].ends[0], o[0].ends[1]), 1);
      if (drives)
        rules_turn (system, POINTS (o[0].ends[0], o[0].ends[1], o[1].ends[0], o[1].ends[1]), 0);
    }
  else
    return "a line, or two of point, line, circle and arc";
  return NULL;
}

/* At right angles either reading fits, and the one inside a chain's corner is taken. */
static const char *
gauge_angle (System *system, const SketchItem *item, Operand *o)
{
  SystemItem *entry = &system->items[system->owner];
  double degrees;

  if (!operands_are (o, item->refs->len, IS_LINE, IS_LINE))
    return "two lines";
  if (item->expression != NULL && item->value > 180)
    return "a value from 0 to 180 degrees";
  set_gauge (entry, RULE_ANGLE, POINTS (o[0].ends[0], o[0].ends[1], o[1].ends[0], o[1].ends[1]),
             DEGREES_PER_RADIAN);
  degrees = fabs (read_gauge (system, entry)) * DEGREES_PER_RADIAN;
  entry->sector = item->sector;
  if (item->sector == SKETCH_NEAREST_ANGLE)
    entry->sector = (degrees - 90) * (item->value - 90) > RULE_TOLERANCE ? SKETCH_DIRECT_ANGLE
                                                                         : SKETCH_SUPPLEMENT;
  if (entry->sector == SKETCH_SUPPLEMENT)
    set_gauge (entry, RULE_ANGLE, POINTS (o[0].ends[0], o[0].ends[1], o[1].ends[1], o[1].ends[0]),
               DEGREES_PER_RADIAN);
  return NULL;
}

static const char *
gauge_radius (System *system, const SketchItem *item, const Operand *o)
{
  gboolean is_slot = o->item < system->sketch->items->len
                     && sketch_get_item (system->sketch, o->item)->shape == OP_SLOT;

  if (item->refs->len != 1 || !((o->kinds & IS_ROUND) || is_slot))
    return "one circle, arc, slot or regular polygon";
  set_gauge (&system->items[system->owner], RULE_DISTANCE,
             POINTS (o->radius[0], o->radius[1], o->radius[0], o->radius[1]),
             item->kind == OP_DIAMETER ? 2 : 1);
  return NULL;
}

const char *
rules_add_dimension (System *system, const SketchItem *item, Operand *operands, gboolean drives)
{
  const SystemItem *entry = &system->items[system->owner];
  const char *needs;

  if (item->expression != NULL && item->value < 0)
    return "a value that is not negative";
  if (item->kind == OP_DISTANCE)
    needs = gauge_distance (system, item, operands, drives);
  else if (item->kind == OP_ANGLE)
    needs = gauge_angle (system, item, operands);
  else
    needs = gauge_radius (system, item, operands);
  if (needs != NULL || !drives)
    return needs;
  if (entry->gauge.type == RULE_DISTANCE && item->value < RULE_TOLERANCE)
    rules_join (system, entry->gauge.points[0], entry->gauge.points[1]);
  else
    system_add_rule (system, entry->gauge.type, entry->gauge.points,
                     (read_gauge (system, entry) < -RULE_TOLERANCE ? -1 : 1) * item->value
                         / entry->factor);
  return NULL;
}
