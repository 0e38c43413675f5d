/* A sketch's items, and finding, adding and removing them. */

#include "item.h"

gboolean
sketch_kind_is_entity (OperationCode kind)
{
  return kind >= OP_RECT && kind < OP_COINCIDENT;
}

gboolean
sketch_kind_is_constraint (OperationCode kind)
{
  return kind >= OP_COINCIDENT && kind < OP_TRIM;
}

gboolean
sketch_kind_is_dimension (OperationCode kind)
{
  return kind >= OP_DISTANCE && kind < OP_TRIM;
}

GArray *
points_new (void)
{
  return g_array_new (FALSE, TRUE, sizeof (Vec2));
}

void
points_append (GArray *points, Vec2 point)
{
  g_array_append_val (points, point);
}

SketchItem *
sketch_item_new (OperationCode kind, Id id)
{
  SketchItem *item = g_new0 (SketchItem, 1);

  item->id = id;
  item->kind = kind;
  item->shape = kind;
  item->driven = kind == OP_RECT || kind == OP_POLYGON || kind == OP_PROJECT;
  item->points = points_new ();
  item->refs = g_array_new (FALSE, FALSE, sizeof (SketchRef));
  item->written = points_new ();
  item->drawn = points_new ();
  item->source = mtpd_new (kind, NULL);
  return item;
}

static SketchItem *
item_copy (const SketchItem *item)
{
  SketchItem *copy = g_memdup2 (item, sizeof *item);

  copy->name = g_strdup (item->name);
  copy->expression = g_strdup (item->expression);
  copy->points = g_array_copy (item->points);
  copy->refs = g_array_copy (item->refs);
  copy->written = g_array_copy (item->written);
  copy->drawn = g_array_copy (item->drawn);
  copy->source = mtpd_ref (item->source);
  return copy;
}

void
sketch_item_free (SketchItem *item)
{
  g_free (item->name);
  g_free (item->expression);
  g_array_unref (item->points);
  g_array_unref (item->refs);
  g_array_unref (item->written);
  g_array_unref (item->drawn);
  mtpd_unref (item->source);
  g_free (item);
}

void
sketch_item_complete (SketchItem *item)
{
  Vec2 first, second;

  if ((item->shape != OP_SLOT && item->shape != OP_NGON) || item->points->len < 2)
    return;
  g_array_set_size (item->points, 2);
  first = sketch_item_point (item, 0);
  second = sketch_item_point (item, 1);
  if (item->shape == OP_SLOT)
    {
      Vec2 left = vec2_left (vec2_normalize (vec2_subtract (second, first)));

      points_append (item->points, vec2_advance (first, left, -item->radius));
      points_append (item->points, vec2_advance (second, left, -item->radius));
      points_append (item->points, vec2_advance (second, left, item->radius));
      points_append (item->points, vec2_advance (first, left, item->radius));
    }
  for (guint i = 1; item->shape == OP_NGON && i < item->sides; i++)
    points_append (item->points, vec2_add (first, vec2_rotate (vec2_subtract (second, first),
                                                               FULL_TURN * i / item->sides)));
}

GArray *
sketch_item_dup_place (const SketchItem *item)
{
  GArray *place = g_array_copy (item->points);

  points_append (place, vec2 (item->radius, 0));
  return place;
}

Sketch *
sketch_new (const Mtpd *command)
{
  const Value *entities = mtpd_get (command, "entities");
  Sketch *sketch = g_new (Sketch, 1);

  sketch->command = mtpd_copy (command);
  sketch->items = g_ptr_array_new_with_free_func ((GDestroyNotify)sketch_item_free);
  mtpd_set (sketch->command, "entities", NULL);
  for (guint i = 0; entities != NULL && i < entities->items->len; i++)
    if (value_get_item (entities, i)->command != NULL)
      sketch_add_command (sketch, value_get_item (entities, i)->command);
  return sketch;
}

Sketch *
sketch_copy (const Sketch *sketch)
{
  Sketch *copy = sketch_new (sketch->command);

  for (guint i = 0; i < sketch->items->len; i++)
    g_ptr_array_add (copy->items, item_copy (sketch_get_item (sketch, i)));
  return copy;
}

void
sketch_free (Sketch *sketch)
{
  mtpd_unref (sketch->command);
  g_ptr_array_unref (sketch->items);
  g_free (sketch);
}

SketchItem *
sketch_find (const Sketch *sketch, Id id)
{
  for (guint i = 0; i < sketch->items->len; i++)
    if (sketch_get_item (sketch, i)->id == id)
      return sketch_get_item (sketch, i);
  return NULL;
}

SketchItem *
sketch_find_name (const Sketch *sketch, const char *name)
{
  for (guint i = 0; i < sketch->items->len; i++)
    if (sketch_get_item (sketch, i)->name != NULL
        && g_ascii_strcasecmp (sketch_get_item (sketch, i)->name, name) == 0)
      return sketch_get_item (sketch, i);
  return NULL;
}

static SketchItem *
add (Sketch *sketch, SketchItem *item)
{
  g_ptr_array_add (sketch->items, item);
  return item;
}

SketchItem *
sketch_add_command (Sketch *sketch, const Mtpd *command)
{
  return add (sketch, sketch_item_read (command));
}

SketchItem *
sketch_add_entity (Sketch *sketch, OperationCode kind, const Vec2 *points, guint count)
{
  SketchItem *item = sketch_item_new (kind, id_new_random ());

  g_array_append_vals (item->points, points, count);
  return add (sketch, item);
}

SketchItem *
sketch_add_constraint (Sketch *sketch, OperationCode kind, const SketchRef *refs, guint count)
{
  SketchItem *item = sketch_item_new (kind, id_new_random ());

  g_array_append_vals (item->refs, refs, count);
  return add (sketch, item);
}

SketchItem *
sketch_add_projection (Sketch *sketch, Value *edge)
{
  SketchItem *item = sketch_item_new (OP_PROJECT, id_new_random ());

  mtpd_set (item->source, "edge", edge);
  return add (sketch, item);
}

static gboolean
refers_to (const SketchItem *item, Id id)
{
  for (guint i = 0; i < item->refs->len; i++)
    if (sketch_item_ref (item, i).item == id)
      return TRUE;
  return FALSE;
}

void
sketch_remove (Sketch *sketch, Id id)
{
  for (guint i = sketch->items->len; i-- > 0;)
    if (sketch_get_item (sketch, i)->id == id || refers_to (sketch_get_item (sketch, i), id))
      g_ptr_array_remove_index (sketch->items, i);
}

gboolean
sketch_get_point (const Sketch *sketch, SketchRef ref, Vec2 *point)
{
  const SketchItem *item = sketch_find (sketch, ref.item);
  int part = item != NULL && item->shape == OP_POINT && ref.part == 0 ? 1 : ref.part;

  *point = vec2 (0, 0);
  if (item == NULL || part < 1 || (guint)part > item->points->len)
    return ref.item == SKETCH_ORIGIN;
  *point = sketch_item_point (item, part - 1);
  return TRUE;
}
