/* Binds a new sketch, or an edit of one: the sketch is brought to its new state and checked, and
 * what is logged is that state's items, or their differences from the old ones. */

#include "history/evaluate.h"
#include "messages/script.h"
#include "sketch/bench.h"

#include <string.h>

/* Moves what is about items from @command to a new command. */
static Mtpd *
take_item_values (Mtpd *command)
{
  Mtpd *taken = mtpd_new (OP_EDIT, NULL);

  for (guint i = 0; i < command->arguments->len;)
    {
      const MtpdArgument *argument = mtpd_get_argument (command, i);
      g_autofree char *key = g_strdup (argument->key);

      if (strcmp (key, "entities") != 0
          && (command->operation != OP_EDIT
              || operation_find_parameter (operation_get (OP_SKETCH), key) != NULL))
        {
          i++;
          continue;
        }
      mtpd_set (taken, key, value_ref (argument->value));
      mtpd_set (command, key, NULL);
    }
  return taken;
}

static gboolean
take_lines (const Bench *bench, Sketch **sketch, const Value *lines, GError **error)
{
  if (lines != NULL && lines->kind != VALUE_LIST)
    return septet_fail (error, SEPTET_ERROR_INVALID, "entities must be the lines of a block");
  for (guint i = 0; lines != NULL && i < lines->items->len; i++)
    if (!bench_take_line (bench, sketch, value_get_item (lines, i)->command, error))
      {
        script_blame_line (value_get_item (lines, i)->command, error);
        return FALSE;
      }
  return TRUE;
}

/* The change that `NAME=value` or `NAME.key=value` stands for. */
static Mtpd *
read_named_change (const Sketch *sketch, const MtpdArgument *argument, GError **error)
{
  g_auto (GStrv) words = g_strsplit (argument->key, ".", 2);
  const SketchItem *item = words[0] != NULL ? sketch_find_name (sketch, words[0]) : NULL;
  Mtpd *change;

  if (item == NULL)
    {
      septet_fail (error, SEPTET_ERROR_INVALID,
                   "there is no key \"%s\": a sketch takes on, offset, before and the names in it",
                   argument->key);
      return NULL;
    }
  change = mtpd_new (item->kind, NULL);
  change->feature = item->id;
  mtpd_set (change, words[1] != NULL ? words[1] : "value", value_ref (argument->value));
  return change;
}

/* A key that is taken away may belong to the kind that the item had before. */
static Mtpd *
dup_without_blanks (const Mtpd *change)
{
  Mtpd *copy = mtpd_copy (change);

  for (guint i = 0; i < change->arguments->len; i++)
    if (value_is_blank (mtpd_get_argument (change, i)->value))
      mtpd_set (copy, mtpd_get_argument (change, i)->key, NULL);
  return copy;
}

static gboolean
bind_change (const Bench *bench, Sketch *sketch, const Mtpd *change, Value *changes, GError **error)
{
  g_autoptr (GArray) joins = g_array_new (FALSE, FALSE, sizeof (SketchRef));
  g_autoptr (Mtpd) given = change != NULL ? dup_without_blanks (change) : NULL;
  Mtpd *bound = bench_bind_line (bench, sketch, given, joins, error);
  const SketchItem *item = bound != NULL ? sketch_find (sketch, bound->feature) : NULL;

  if (change == NULL || bound == NULL)
    return FALSE;
  for (guint i = 0; i < change->arguments->len; i++)
    if (value_is_blank (mtpd_get_argument (change, i)->value))
      mtpd_set (bound, mtpd_get_argument (change, i)->key, value_new_text (""));
  value_append (changes, value_new_command (bound));
  for (guint i = 0; i < joins->len; i += 2)
    sketch_add_constraint (sketch, OP_COINCIDENT, &g_array_index (joins, SketchRef, i), 2);
  return item == NULL || g_strcmp0 (item->name, bound->name) == 0
         || sketch_check_name (sketch, bound->name, error);
}

/* An edit with the `change` and `remove` that @taken gives, in whichever form. */
static Mtpd *
bind_changes (const Bench *bench, Sketch *sketch, const Mtpd *taken, GError **error)
{
  g_autoptr (Mtpd) edit = mtpd_new (OP_EDIT, NULL);
  const Value *listed = mtpd_get (taken, "change");
  const Value *removed = mtpd_get (taken, "remove");
  Value *changes = value_new (VALUE_LIST);

  mtpd_set (edit, "change", changes);
  mtpd_set (edit, "remove", value_new (VALUE_LIST));
  for (guint i = 0; listed != NULL && i < listed->items->len; i++)
    if (!bind_change (bench, sketch, value_get_item (listed, i)->command, changes, error))
      return NULL;
  for (guint i = 0; i < taken->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (taken, i);
      g_autoptr (Mtpd) change = NULL;

      if (sketch_is_edit_key (argument->key) || strcmp (argument->key, "entities") == 0)
        continue;
      change = read_named_change (sketch, argument, error);
      if (change == NULL || !bind_change (bench, sketch, change, changes, error))
        return NULL;
    }
  for (guint i = 0; removed != NULL && i < MAX (removed->items->len, removed->text != NULL); i++)
    {
      const char *name = removed->text != NULL ? removed->text : value_get_item (removed, i)->text;
      SketchRef ref;

      if (!sketch_parse_ref (sketch, name != NULL ? name : "", &ref, error))
        return NULL;
      value_append (mtpd_get (edit, "remove"), sketch_ref_to_value (ref));
    }
  return g_steal_pointer (&edit);
}

static Sketch *
apply_changes (const Bench *bench, Sketch *sketch, const Mtpd *taken, GError **error)
{
  g_autoptr (Mtpd) edit = bind_changes (bench, sketch, taken, error);
  g_autoptr (Mtpd) command = sketch_to_command (sketch);
  g_autoptr (Sketch) changed = NULL;

  if (edit == NULL)
    return NULL;
  mtpd_set (command, "entities", sketch_merge_edit (command, edit));
  changed = sketch_new (command);
  for (guint i = 0; i < changed->items->len; i++)
    if (!bench_evaluate (bench, sketch_get_item (changed, i), error))
      return NULL;
  return g_steal_pointer (&changed);
}

/* The places stay as they were given. What solving has decided from them is logged with them. */
static gboolean
check (const Bench *bench, Sketch *sketch, GError **error)
{
  g_autoptr (Sketch) solved = bench_solve (bench, sketch, SOLVE_CHECK, error);
  gboolean is_constrained = FALSE;

  for (guint i = 0; i < sketch->items->len; i++)
    is_constrained |= sketch_kind_is_constraint (sketch_get_item (sketch, i)->kind);
  for (guint i = sketch->items->len; solved != NULL && i-- > 0;)
    {
      SketchItem *item = sketch_get_item (sketch, i);
      const SketchItem *placed = sketch_find (solved, item->id);

      if (placed == NULL)
        {
          g_ptr_array_remove_index (sketch->items, i);
          continue;
        }
      item->sector = placed->sector;
      if (is_constrained && item->drawn->len == 0)
        g_array_append_vals (item->drawn, placed->drawn->data, placed->drawn->len);
    }
  return solved != NULL;
}

/* What new lines say is about the sketch as it lies now, so those start from its solution. Anything
 * that is wrong with it may be what the edit mends. */
static Sketch *
dup_start (const Bench *bench, const Sketch *old, const Mtpd *taken)
{
  g_autoptr (Sketch) start = sketch_copy (old);
  gboolean is_sound = TRUE;
  Sketch *solved = NULL;

  if (mtpd_get (taken, "entities") != NULL)
    g_ptr_array_set_size (start->items, 0);
  for (guint i = 0; i < start->items->len; i++)
    is_sound &= bench_evaluate (bench, sketch_get_item (start, i), NULL);
  if (is_sound && mtpd_get (taken, "add") != NULL && mtpd_get (taken, "change") == NULL)
    solved = bench_solve (bench, start, SOLVE_BUILD, NULL);
  return solved != NULL ? solved : g_steal_pointer (&start);
}

static void
log_items (Mtpd *command, const Sketch *old, Sketch *sketch)
{
  g_autoptr (Mtpd) result = NULL;

  mtpd_unref (sketch->command);
  sketch->command = mtpd_ref (old->command);
  result
      = command->operation == OP_EDIT ? sketch_to_edit (old, sketch) : sketch_to_command (sketch);
  for (guint i = 0; result != NULL && i < result->arguments->len; i++)
    mtpd_set (command, mtpd_get_argument (result, i)->key,
              value_ref (mtpd_get_argument (result, i)->value));
}

gboolean
binder_bind_sketch (Binder *binder, const Entry *entry, Mtpd *command, GError **error)
{
  g_autoptr (Mtpd) taken = take_item_values (command);
  g_autoptr (Mtpd) whole = NULL;
  g_autoptr (Bench) bench = NULL;
  g_autoptr (Sketch) old = NULL;
  g_autoptr (Sketch) grown = NULL;
  g_autoptr (Sketch) changed = NULL;

  if (!binder_bind_values (binder, operation_get (OP_SKETCH), command, error))
    return FALSE;
  if (taken->arguments->len == 0)
    return TRUE;
  whole = entry != NULL ? command_merge_edit (entry->command, command) : mtpd_copy (command);
  bench = bench_new (binder, whole, error);
  if (bench == NULL)
    return FALSE;
  old = sketch_new (whole);
  grown = dup_start (bench, old, taken);
  if (!take_lines (bench, &grown, mtpd_get (taken, "entities"), error)
      || !take_lines (bench, &grown, mtpd_get (taken, "add"), error))
    return FALSE;
  changed = apply_changes (bench, grown, taken, error);
  if (changed == NULL || !check (bench, changed, error))
    return FALSE;
  log_items (command, old, changed);
  if (bench->omitted->len > 0)
    mtpd_set (command, "omitted", value_new_text (bench->omitted->str));
  return TRUE;
}
