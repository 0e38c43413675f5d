/* The OP_SOLVE query and its answer, as MTPD. The answer has:
 *
 *   origin, x, y, z   the plane
 *   freedom           a number
 *   items             a list, whose id is the item's, for each: the numbers of the enumeration
 *                     below; its points; its points as the draft gives them; its `drawn`
 *   areas             a list, whose id is the region's and whose number is 1 if it is filled, for
 *                     each: its outlines
 *   fault             if there is one: text whose id is the culprit's, with the rivals as items
 *
 * Points go as flat lists of x, y, x, y, ... */

#include "messages/sketch-solution.h"

#include "item.h"
#include "messages/wire.h"

enum
{
  FACT_SHAPE,
  FACT_FREEDOM,
  FACT_LOOSE_POINTS,
  FACT_VALUE,
  FACT_SECTOR,
  FACT_RADIUS,
  FACT_SIDES,
  FACT_BEZIER,
  FACT_LEAVE_X,
  FACT_LEAVE_Y,
  FACT_ARRIVE_X,
  FACT_ARRIVE_Y,
  FACT_LABEL_X,
  FACT_LABEL_Y,
  N_FACTS,
};

#define LISTS_PER_ITEM 4

Mtpd *
sketch_query_new (const Sketch *draft, const SketchDrag *drag)
{
  Mtpd *query = mtpd_new (OP_SOLVE, NULL);
  Mtpd *command = sketch_to_command (draft);

  command->feature = draft->command->feature;
  mtpd_set (query, "command", value_new_command (command));
  if (drag != NULL)
    {
      mtpd_set (query, "drag", sketch_ref_to_value (drag->ref));
      mtpd_set (query, "from", value_new_vec2 (drag->from));
      mtpd_set (query, "to", value_new_vec2 (drag->to));
    }
  return query;
}

static void
area_free (gpointer data)
{
  g_ptr_array_unref (((SketchArea *)data)->outlines);
  g_free (data);
}

SketchSolution *
sketch_solution_new (Sketch *sketch)
{
  SketchSolution *solution = g_new0 (SketchSolution, 1);

  solution->sketch = sketch;
  solution->areas = g_ptr_array_new_with_free_func (area_free);
  solution->rivals = g_array_new (FALSE, FALSE, sizeof (Id));
  return solution;
}

void
sketch_solution_free (SketchSolution *solution)
{
  g_clear_pointer (&solution->sketch, sketch_free);
  g_ptr_array_unref (solution->areas);
  g_array_unref (solution->rivals);
  g_free (solution->fault);
  g_free (solution);
}

SketchArea *
sketch_solution_add_area (SketchSolution *solution, Id id, gboolean filled)
{
  SketchArea *area = g_new (SketchArea, 1);

  *area
      = (SketchArea){ id, filled, g_ptr_array_new_with_free_func ((GDestroyNotify)g_array_unref) };
  g_ptr_array_add (solution->areas, area);
  return area;
}

gboolean
sketch_outline_contains (const GArray *outline, Vec2 point)
{
  gboolean inside = FALSE;

  for (guint i = 0; i < outline->len; i++)
    {
      Vec2 a = g_array_index (outline, Vec2, i);
      Vec2 b = g_array_index (outline, Vec2, (i + 1) % outline->len);

      if ((a.y > point.y) != (b.y > point.y)
          && (vec2_cross (vec2_subtract (b, a), vec2_subtract (point, a)) > 0) == (b.y > a.y))
        inside = !inside;
    }
  return inside;
}

gboolean
sketch_area_contains (const SketchArea *area, Vec2 point)
{
  gboolean inside = FALSE;

  for (guint i = 0; i < area->outlines->len; i++)
    inside ^= sketch_outline_contains (area->outlines->pdata[i], point);
  return inside;
}

static Value *
write_numbers (const double *numbers, guint count)
{
  Value *list = value_new (VALUE_LIST);

  for (guint i = 0; i < count; i++)
    value_append (list, value_new_number (isfinite (numbers[i]) ? numbers[i] : 0));
  return list;
}

static Value *
write_points (const GArray *points)
{
  return write_numbers ((const double *)points->data, 2 * points->len);
}

static void
read_points (const Value *list, GArray *points)
{
  g_array_set_size (points, 0);
  for (guint i = 0; i + 1 < list->items->len; i += 2)
    points_append (points,
                   vec2 (value_get_item (list, i)->number, value_get_item (list, i + 1)->number));
}

static Value *
write_item (const SketchItem *item)
{
  const double facts[N_FACTS]
      = { item->shape,    item->freedom,  item->loose_points, item->value,   item->sector,
          item->radius,   item->sides,    item->bezier,       item->leave.x, item->leave.y,
          item->arrive.x, item->arrive.y, item->label.x,      item->label.y };
  Value *value = value_new (VALUE_LIST);

  value->id = item->id;
  value_append (value, write_numbers (facts, N_FACTS));
  value_append (value, write_points (item->points));
  value_append (value, write_points (item->written));
  value_append (value, write_points (item->drawn));
  return value;
}

static guint32
to_whole (double number)
{
  return number >= 0 && number <= G_MAXUINT32 ? (guint32)number : 0;
}

static void
read_item (SketchItem *item, const Value *value)
{
  const Value *list = value_get_item (value, 0);
  Mtpd *sent = sketch_item_to_command (item);
  double facts[N_FACTS] = { 0 };

  for (guint i = 0; i < MIN (N_FACTS, list->items->len); i++)
    facts[i] = value_get_item (list, i)->number;
  mtpd_unref (item->source);
  item->source = sent;
  item->shape = to_whole (facts[FACT_SHAPE]);
  item->freedom = to_whole (facts[FACT_FREEDOM]);
  item->loose_points = to_whole (facts[FACT_LOOSE_POINTS]);
  item->value = facts[FACT_VALUE];
  item->sector = to_whole (facts[FACT_SECTOR]);
  item->radius = facts[FACT_RADIUS];
  item->sides = to_whole (facts[FACT_SIDES]);
  item->bezier = facts[FACT_BEZIER] != 0;
  item->leave = vec2 (facts[FACT_LEAVE_X], facts[FACT_LEAVE_Y]);
  item->arrive = vec2 (facts[FACT_ARRIVE_X], facts[FACT_ARRIVE_Y]);
  item->label = vec2 (facts[FACT_LABEL_X], facts[FACT_LABEL_Y]);
  read_points (value_get_item (value, 1), item->points);
  read_points (value_get_item (value, 2), item->written);
  read_points (value_get_item (value, 3), item->drawn);
}

static Value *
write_area (const SketchArea *area)
{
  Value *value = value_new (VALUE_LIST);

  value->id = area->id;
  value->number = area->filled;
  for (guint i = 0; i < area->outlines->len; i++)
    value_append (value, write_points (area->outlines->pdata[i]));
  return value;
}

static void
read_area (SketchSolution *solution, const Value *value)
{
  SketchArea *area = sketch_solution_add_area (solution, value->id, value->number != 0);

  for (guint i = 0; i < value->items->len; i++)
    {
      g_ptr_array_add (area->outlines, points_new ());
      read_points (value_get_item (value, i), area->outlines->pdata[i]);
    }
}

Mtpd *
sketch_solution_to_answer (const SketchSolution *solution)
{
  Mtpd *answer = mtpd_new (OP_SOLVE, NULL);

  mtpd_set (answer, "origin", value_new_vec3 (solution->plane.origin));
  mtpd_set (answer, "x", value_new_vec3 (solution->plane.x));
  mtpd_set (answer, "y", value_new_vec3 (solution->plane.y));
  mtpd_set (answer, "z", value_new_vec3 (solution->plane.z));
  mtpd_set (answer, "freedom", value_new_number (solution->freedom));
  mtpd_set (answer, "items", value_new (VALUE_LIST));
  mtpd_set (answer, "areas", value_new (VALUE_LIST));
  for (guint i = 0; i < solution->sketch->items->len; i++)
    value_append (mtpd_get (answer, "items"), write_item (sketch_get_item (solution->sketch, i)));
  for (guint i = 0; i < solution->areas->len; i++)
    value_append (mtpd_get (answer, "areas"), write_area (solution->areas->pdata[i]));
  if (solution->fault != NULL)
    {
      Value *fault = value_new_text (solution->fault);

      fault->id = solution->culprit;
      for (guint i = 0; i < solution->rivals->len; i++)
        value_append (fault, value_new_feature (g_array_index (solution->rivals, Id, i)));
      mtpd_set (answer, "fault", fault);
    }
  return answer;
}

/* The answer lists the items in the draft's order, less those that were dropped. */
static gboolean
read_items (Sketch *sketch, const Value *items)
{
  for (guint i = 0; i < items->items->len; i++)
    {
      const Value *item = value_get_item (items, i);

      while (i < sketch->items->len && sketch_get_item (sketch, i)->id != item->id)
        g_ptr_array_remove_index (sketch->items, i);
      if (i == sketch->items->len || item->items->len < LISTS_PER_ITEM)
        return FALSE;
      read_item (sketch_get_item (sketch, i), item);
    }
  g_ptr_array_set_size (sketch->items, (int)items->items->len);
  return TRUE;
}

SketchSolution *
sketch_solution_read (const Sketch *draft, const Mtpd *answer, GError **error)
{
  static const char *const keys[] = { "origin", "x", "y", "z", "freedom", "items", "areas" };
  g_autoptr (Sketch) sketch = sketch_copy (draft);
  SketchSolution *solution;
  const Value *fault;

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    if (answer == NULL || mtpd_get (answer, keys[i]) == NULL)
      return wire_fail_damaged (error, "a solved sketch");
  if (!read_items (sketch, mtpd_get (answer, "items")))
    return wire_fail_damaged (error, "a solved sketch");
  solution = sketch_solution_new (g_steal_pointer (&sketch));
  solution->plane = (Placement){ value_get_vec3 (mtpd_get (answer, "x")),
                                 value_get_vec3 (mtpd_get (answer, "y")),
                                 value_get_vec3 (mtpd_get (answer, "z")),
                                 value_get_vec3 (mtpd_get (answer, "origin")) };
  solution->freedom = to_whole (mtpd_get (answer, "freedom")->number);
  for (guint i = 0; i < mtpd_get (answer, "areas")->items->len; i++)
    read_area (solution, value_get_item (mtpd_get (answer, "areas"), i));
  fault = mtpd_get (answer, "fault");
  solution->fault = fault != NULL ? g_strdup (fault->text) : NULL;
  solution->culprit = fault != NULL ? fault->id : 0;
  for (guint i = 0; fault != NULL && i < fault->items->len; i++)
    g_array_append_val (solution->rivals, value_get_item (fault, i)->id);
  return solution;
}
