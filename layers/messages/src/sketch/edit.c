/* A sketch as a command, and the edits that lead from one state of it to another. An edit names
 * only what it changes, so that edits by different people can follow one another. */

#include "item.h"

#include "messages/wire.h"

#include <string.h>

gboolean
sketch_is_edit_key (const char *key)
{
  return strcmp (key, "add") == 0 || strcmp (key, "change") == 0 || strcmp (key, "remove") == 0;
}

Mtpd *
sketch_to_command (const Sketch *sketch)
{
  Mtpd *command = mtpd_new (OP_SKETCH, sketch->command->name);
  Value *entities = value_new (VALUE_LIST);

  command->part = sketch->command->part;
  for (guint i = 0; i < sketch->command->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (sketch->command, i);

      mtpd_set (command, argument->key, value_ref (argument->value));
    }
  for (guint i = 0; i < sketch->items->len; i++)
    value_append (entities,
                  value_new_command (sketch_item_to_command (sketch_get_item (sketch, i))));
  mtpd_set (command, "entities", entities);
  return command;
}

static GBytes *
encode (const Value *value)
{
  g_autoptr (Mtpd) holder = mtpd_new (OP_NONE, NULL);

  holder->id = 0;
  mtpd_set (holder, "value", value != NULL ? value_ref (value) : NULL);
  return mtpd_to_wire (holder);
}

/* Gives @change the keys in which @after differs from @before; one that has gone is blank. */
static void
note_differences (Mtpd *change, const Mtpd *before, const Mtpd *after)
{
  for (guint i = 0; i < after->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (after, i);
      g_autoptr (GBytes) old = encode (mtpd_get (before, argument->key));
      g_autoptr (GBytes) new = encode (argument->value);

      if (!g_bytes_equal (old, new))
        mtpd_set (change, argument->key, value_ref (argument->value));
    }
  for (guint i = 0; i < before->arguments->len; i++)
    if (mtpd_get (after, mtpd_get_argument (before, i)->key) == NULL)
      mtpd_set (change, mtpd_get_argument (before, i)->key, value_new_text (""));
}

static void
append_under (Mtpd *edit, const char *key, Value *item)
{
  if (mtpd_get (edit, key) == NULL)
    mtpd_set (edit, key, value_new (VALUE_LIST));
  value_append (mtpd_get (edit, key), item);
}

static void
note_item (Mtpd *edit, const SketchItem *old, const SketchItem *item)
{
  g_autoptr (Mtpd) before = old != NULL ? sketch_item_to_command (old) : NULL;
  g_autoptr (Mtpd) after = sketch_item_to_command (item);
  g_autoptr (Mtpd) change = mtpd_new (item->kind, item->name);

  if (old == NULL)
    {
      append_under (edit, "add", value_new_command (g_steal_pointer (&after)));
      return;
    }
  change->feature = item->id;
  note_differences (change, before, after);
  if (change->arguments->len > 0 || old->kind != item->kind || g_strcmp0 (old->name, item->name))
    append_under (edit, "change", value_new_command (g_steal_pointer (&change)));
}

Mtpd *
sketch_to_edit (const Sketch *before, const Sketch *after)
{
  g_autoptr (Mtpd) edit = mtpd_new (OP_EDIT, before->command->name);

  edit->feature = before->command->feature;
  note_differences (edit, before->command, after->command);
  for (guint i = 0; i < after->items->len; i++)
    note_item (edit, sketch_find (before, sketch_get_item (after, i)->id),
               sketch_get_item (after, i));
  for (guint i = 0; i < before->items->len; i++)
    if (sketch_find (after, sketch_get_item (before, i)->id) == NULL)
      append_under (edit, "remove",
                    sketch_ref_to_value (sketch_ref (sketch_get_item (before, i)->id, 0)));
  return edit->arguments->len > 0 ? g_steal_pointer (&edit) : NULL;
}

/* The commands under @key, borrowed, added to @commands. */
static void
list_commands (const Mtpd *holder, const char *key, GPtrArray *commands)
{
  const Value *list = mtpd_get (holder, key);

  for (guint i = 0; list != NULL && i < list->items->len; i++)
    if (value_get_item (list, i)->command != NULL)
      g_ptr_array_add (commands, value_get_item (list, i)->command);
}

static Mtpd *
apply_changes (const Mtpd *item, const GPtrArray *changes)
{
  Mtpd *merged = mtpd_copy (item);

  for (guint i = 0; i < changes->len; i++)
    {
      const Mtpd *change = changes->pdata[i];

      if (change->feature != item->feature)
        continue;
      merged->operation = change->operation;
      if (change->name != NULL)
        {
          g_free (merged->name);
          merged->name = g_strdup (change->name);
        }
      for (guint j = 0; j < change->arguments->len; j++)
        {
          const MtpdArgument *argument = mtpd_get_argument (change, j);
          gboolean blank = g_strcmp0 (argument->value->text, "") == 0;

          mtpd_set (merged, argument->key, blank ? NULL : value_ref (argument->value));
        }
    }
  return merged;
}

static gboolean
is_dangling (const Mtpd *item, GHashTable *present)
{
  const Value *of = mtpd_get (item, "of");
  SketchRef ref;

  for (guint i = 0; of != NULL && i < of->items->len; i++)
    if (sketch_ref_read (value_get_item (of, i)->text, &ref) && ref.item > SKETCH_Y_AXIS
        && !g_hash_table_contains (present, &ref.item))
      return TRUE;
  return FALSE;
}

Value *
sketch_merge_edit (const Mtpd *sketch, const Mtpd *edit)
{
  g_autoptr (GPtrArray) items = g_ptr_array_new ();
  g_autoptr (GPtrArray) changes = g_ptr_array_new ();
  g_autoptr (GHashTable) present = g_hash_table_new (g_int64_hash, g_int64_equal);
  const Value *removed = mtpd_get (edit, "remove");
  Value *entities = value_new (VALUE_LIST);
  SketchRef ref;

  list_commands (sketch, "entities", items);
  list_commands (edit, "add", items);
  list_commands (edit, "change", changes);
  for (guint i = 0; i < items->len; i++)
    g_hash_table_insert (present, &((Mtpd *)items->pdata[i])->feature, items->pdata[i]);
  for (guint i = 0; removed != NULL && i < removed->items->len; i++)
    if (sketch_ref_read (value_get_item (removed, i)->text, &ref))
      g_hash_table_remove (present, &ref.item);
  for (guint i = 0; i < items->len; i++)
    {
      g_autoptr (Mtpd) item = apply_changes (items->pdata[i], changes);

      if (g_hash_table_lookup (present, &item->feature) == items->pdata[i]
          && !is_dangling (item, present))
        value_append (entities, value_new_command (g_steal_pointer (&item)));
    }
  return entities;
}
