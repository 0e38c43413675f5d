/* Finds the points of what constraints and drags refer to. */

#include "operand.h"

static gboolean
read_side (const SketchItem *item, const SystemItem *entry, guint side, Operand *operand)
{
  guint skipped = item->shape == OP_SLOT ? 2 : item->shape == OP_NGON;
  guint count = item->points->len - skipped;

  if ((skipped == 0 && item->shape != OP_RECT && item->shape != OP_POLYGON) || side >= count)
    return FALSE;
  operand->ends[0] = entry->first + skipped + side;
  operand->ends[1] = entry->first + skipped + (side + 1) % count;
  operand->kinds = HAS_ENDS | (item->shape == OP_SLOT && side % 2 == 1 ? IS_ROUND : IS_LINE);
  operand->point = entry->first + (side == 1);
  return TRUE;
}

static void
read_whole (const SketchItem *item, const SystemItem *entry, Operand *operand)
{
  operand->ends[0] = entry->first + entry->count - 2;
  operand->ends[1] = entry->first + entry->count - 1;
  if (item->shape == OP_POINT)
    operand->kinds = IS_POINT;
  else if (item->shape == OP_CIRCLE || item->shape == OP_NGON || item->shape == OP_ARC)
    operand->kinds = IS_ROUND | (item->shape == OP_ARC ? HAS_ENDS : 0);
  else if (item->shape == OP_ELLIPSE)
    operand->kinds = IS_ELLIPSE;
  else if (item->shape == OP_LINE || item->shape == OP_SLOT || item->shape == OP_SPLINE)
    {
      operand->kinds = HAS_ENDS | (item->shape == OP_SPLINE ? IS_SPLINE : IS_LINE);
      operand->ends[0] = entry->first;
      operand->ends[1] = item->shape == OP_SPLINE ? operand->ends[1] : entry->first + 1;
    }
}

gboolean
operand_read (const System *system, SketchRef ref, Operand *operand)
{
  const SystemItem *entry = g_hash_table_lookup (system->indices, &ref.item);
  const SketchItem *item;

  *operand = (Operand){ .ref = ref, .item = G_MAXUINT };
  if (ref.item >= SKETCH_ORIGIN && ref.item <= SKETCH_Y_AXIS)
    {
      operand->kinds = ref.item == SKETCH_ORIGIN ? IS_POINT : IS_LINE;
      operand->ends[1] = ref.item == SKETCH_X_AXIS ? POINT_UNIT_X : POINT_UNIT_Y;
      return TRUE;
    }
  if (entry == NULL || entry->count == 0)
    return FALSE;
  operand->item = entry - system->items;
  item = sketch_get_item (system->sketch, operand->item);
  operand->point = entry->first;
  operand->radius[1] = entry->first + entry->count - 1;
  if (item->shape == OP_ARC || item->shape == OP_NGON)
    {
      operand->radius[0] = entry->first;
      operand->radius[1] = entry->first + 1;
    }
  if (ref.part < 0)
    return read_side (item, entry, -1 - ref.part, operand);
  if (ref.part == SKETCH_WHOLE)
    read_whole (item, entry, operand);
  else
    {
      operand->kinds = IS_POINT;
      operand->point += ref.part - 1;
    }
  return (guint)ref.part <= item->points->len;
}

gboolean
operands_are (Operand *operands, guint count, OperandKinds first, OperandKinds second)
{
  Operand swapped = operands[0];

  if (count != 2)
    return FALSE;
  if ((operands[0].kinds & first) && (operands[1].kinds & second))
    return TRUE;
  if (!(operands[1].kinds & first) || !(operands[0].kinds & second))
    return FALSE;
  operands[0] = operands[1];
  operands[1] = swapped;
  return TRUE;
}

static void
drag_point (System *system, guint index, Vec2 goal)
{
  SystemPoint *point = system_point (system, index);

  for (guint axis = 0; axis < 2; axis++)
    if (point->role[axis] == VARIABLE_FREE)
      {
        point->role[axis] = VARIABLE_DRAGGED;
        point->goal[axis] = axis == 0 ? goal.x : goal.y;
      }
}

static void
drag_by (System *system, guint first, guint count, Vec2 shift)
{
  for (guint i = first; i < first + count; i++)
    drag_point (system, i, vec2_add (system_get_point (system, i), shift));
}

static void
drag_radius (System *system, const Operand *operand, double radius)
{
  Vec2 centre = system_get_point (system, operand->point);

  if (operand->radius[0] == POINT_ORIGIN)
    drag_point (system, operand->radius[1], vec2 (radius, 0));
  for (guint i = 0; operand->radius[0] != POINT_ORIGIN && i < 2; i++)
    {
      Vec2 arm = vec2_subtract (system_get_point (system, operand->ends[i]), centre);

      drag_point (system, operand->ends[i], vec2_advance (centre, vec2_normalize (arm), radius));
    }
}

void
system_drag (System *system, const SketchDrag *drag)
{
  const SketchItem *item = sketch_find (system->sketch, drag->ref.item);
  Vec2 shift = vec2_subtract (drag->to, drag->from);
  gboolean is_centre;
  Operand operand;

  if (item == NULL || !operand_read (system, drag->ref, &operand))
    return;
  is_centre = drag->ref.part == SKETCH_POINT (0)
              && (item->shape == OP_ARC || item->shape == OP_ELLIPSE || item->shape == OP_NGON);
  if (is_centre)
    shift = vec2_subtract (drag->to, system_get_point (system, operand.point));
  if ((operand.kinds & IS_POINT) && !is_centre)
    drag_point (system, operand.point, drag->to);
  else if ((operand.kinds & IS_ROUND) && item->shape != OP_NGON)
    drag_radius (system, &operand,
                 vec2_distance (drag->to, system_get_point (system, operand.point)));
  else
    drag_by (system, system->items[operand.item].first, item->points->len, shift);
}
