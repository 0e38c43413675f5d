/* Folds logged commands into features and variables. Undo can take away what a later command acts
 * on, so a command whose subject is missing does nothing. */

#include "history.h"

#include "settings.h"

#include "messages/sketch.h"

#include <string.h>

static void
entry_clear (gpointer data)
{
  mtpd_unref (((Entry *)data)->command);
}

Entry *
entry_ref (const Entry *entry)
{
  return g_atomic_rc_box_acquire ((Entry *)entry);
}

void
entry_unref (Entry *entry)
{
  g_atomic_rc_box_release_full (entry, entry_clear);
}

/* What @cause makes of @old, which may be NULL. Takes over @command. */
static Entry *
entry_new (const Entry *old, const Mtpd *cause, Mtpd *command)
{
  Entry *entry = g_atomic_rc_box_new0 (Entry);

  if (old != NULL)
    *entry = *old;
  entry->id = cause->feature;
  entry->command = command;
  entry->stamp = hash_extend (entry->stamp, &cause->id, sizeof cause->id);
  if (command->name != NULL)
    entry->stamp = hash_extend (entry->stamp, command->name, strlen (command->name));
  return entry;
}

int
entries_find_index (const GPtrArray *entries, Id id)
{
  for (guint i = 0; i < entries->len; i++)
    if (((const Entry *)entries->pdata[i])->id == id)
      return (int)i;
  return -1;
}

const Entry *
entries_find (const GPtrArray *entries, Id id)
{
  int index = entries_find_index (entries, id);

  return index >= 0 ? entries->pdata[index] : NULL;
}

const Entry *
entries_find_name (const GPtrArray *entries, const char *name)
{
  for (guint i = 0; i < entries->len; i++)
    if (g_strcmp0 (((const Entry *)entries->pdata[i])->command->name, name) == 0)
      return entries->pdata[i];
  return NULL;
}

gboolean
value_is_blank (const Value *value)
{
  return value->kind == VALUE_TEXT && (value->text == NULL || *value->text == '\0');
}

char *
command_describe (const Mtpd *command)
{
  const Operation *operation = operation_get (command->operation);

  if (command->name == NULL)
    return g_strdup (operation->name);
  return g_strdup_printf ("%s \"%s\"", operation->name, command->name);
}

Mtpd *
command_merge_edit (const Mtpd *feature, const Mtpd *edit)
{
  Mtpd *merged = mtpd_copy (feature);
  gboolean changes_items = FALSE;

  for (guint i = 0; i < edit->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (edit, i);
      gboolean blank = value_is_blank (argument->value);

      if (feature->operation == OP_SKETCH && sketch_is_edit_key (argument->key))
        changes_items = TRUE;
      else if (strcmp (argument->key, "name") != 0)
        mtpd_set (merged, argument->key, blank ? NULL : value_ref (argument->value));
      else if (!blank && argument->value->kind == VALUE_TEXT)
        {
          g_free (merged->name);
          merged->name = g_strdup (argument->value->text);
        }
    }
  if (changes_items)
    mtpd_set (merged, "entities", sketch_merge_edit (merged, edit));
  if (edit->part != 0)
    merged->part = edit->part;
  return merged;
}

/* Undoing a deletion can bring back a name that has been taken since. */
static void
make_name_unique (const GPtrArray *features, Mtpd *command)
{
  g_autofree char *stem = g_strdup (command->name != NULL ? command->name : "feature");

  for (guint n = 2; command->name == NULL || entries_find_name (features, command->name); n++)
    {
      g_free (command->name);
      command->name = g_strdup_printf ("%s %u", stem, n);
    }
}

/* Where a `before` key points: at a feature, or if it is blank at the end; otherwise -1. */
static int
find_place (const GPtrArray *features, const Value *before)
{
  if (before == NULL)
    return -1;
  return value_is_blank (before) ? (int)features->len : entries_find_index (features, before->id);
}

/* Adds the feature that @cause makes, or changes the one that it edits. What is put at the rollback
 * bar goes above it. */
static void
fold_feature (History *history, const Mtpd *cause)
{
  GPtrArray *features = history->features;
  int index = entries_find_index (features, cause->feature);
  gboolean is_built = index < (int)history->built;
  int place;
  Entry *old;
  Mtpd *command;

  if ((index >= 0) != (cause->operation == OP_EDIT))
    return;
  old = index >= 0 ? g_ptr_array_steal_index (features, index) : NULL;
  command = old != NULL ? command_merge_edit (old->command, cause) : mtpd_copy (cause);
  mtpd_set (command, "before", NULL);
  make_name_unique (features, command);
  history->built -= old != NULL && is_built;
  place = find_place (features, mtpd_get (cause, "before"));
  if (place >= 0)
    is_built = place <= (int)history->built;
  else
    place = old != NULL ? index : (int)history->built;
  history->built += is_built;
  g_ptr_array_insert (features, place, entry_new (old, cause, command));
  g_clear_pointer (&old, entry_unref);
}

static void
replace_entry (GPtrArray *entries, int index, Entry *entry)
{
  entry_unref (entries->pdata[index]);
  entries->pdata[index] = entry;
}

static void
fold_variable (GPtrArray *variables, const Mtpd *cause)
{
  const Entry *old = entries_find_name (variables, cause->name);
  Entry *entry = entry_new (old, cause, mtpd_ref (cause));

  if (old != NULL)
    replace_entry (variables, entries_find_index (variables, old->id), entry);
  else
    g_ptr_array_add (variables, entry);
}

static void
fold_suppression (GPtrArray *features, const Mtpd *cause)
{
  int index = entries_find_index (features, cause->feature);
  const Entry *old = index >= 0 ? features->pdata[index] : NULL;
  Entry *entry;

  if (old == NULL)
    return;
  entry = entry_new (old, cause, mtpd_ref (old->command));
  entry->suppressed = cause->operation == OP_SUPPRESS;
  replace_entry (features, index, entry);
}

static void
fold_deletion (History *history, Id id)
{
  int feature = entries_find_index (history->features, id);
  int variable = entries_find_index (history->variables, id);

  if (feature >= 0)
    {
      history->built -= feature < (int)history->built;
      g_ptr_array_remove_index (history->features, feature);
    }
  if (variable >= 0)
    g_ptr_array_remove_index (history->variables, variable);
}

static void
fold_rollback (History *history, const Value *before)
{
  int place = before != NULL ? find_place (history->features, before) : (int)history->features->len;

  if (place >= 0)
    history->built = place;
}

static void
fold (History *history, const Mtpd *command)
{
  OperationCode code = command->operation;

  if (g_hash_table_contains (history->undone, &command->id))
    return;
  if (code == OP_EDIT || operation_get (code)->kind == OPERATION_FEATURE)
    fold_feature (history, command);
  else if (code == OP_VAR)
    fold_variable (history->variables, command);
  else if (code == OP_SUPPRESS || code == OP_UNSUPPRESS)
    fold_suppression (history->features, command);
  else if (code == OP_DELETE)
    fold_deletion (history, command->feature);
  else if (code == OP_ROLLBACK)
    fold_rollback (history, mtpd_get (command, "before"));
  else if (operation_is_setting (code))
    g_ptr_array_add (history->settings, (Mtpd *)command);
}

History *
history_new (void)
{
  History *history = g_new0 (History, 1);

  history->log = g_ptr_array_new_with_free_func ((GDestroyNotify)mtpd_unref);
  history->undone = g_hash_table_new (g_int64_hash, g_int64_equal);
  history->features = g_ptr_array_new_with_free_func ((GDestroyNotify)entry_unref);
  history->variables = g_ptr_array_new_with_free_func ((GDestroyNotify)entry_unref);
  history->settings = g_ptr_array_new ();
  return history;
}

static void
append_to_log (History *history, const Mtpd *command)
{
  g_ptr_array_add (history->log, mtpd_ref (command));
  if (command->operation == OP_UNDO)
    g_hash_table_add (history->undone, (gpointer)&command->feature);
  else if (command->operation == OP_REDO)
    g_hash_table_remove (history->undone, &command->feature);
}

static void
share_entries (GPtrArray *to, const GPtrArray *from)
{
  for (guint i = 0; i < from->len; i++)
    g_ptr_array_add (to, entry_ref (from->pdata[i]));
}

History *
history_extend (const History *history, Mtpd *const *commands, guint count)
{
  History *next = history_new ();
  guint folded = history->log->len;

  for (guint i = 0; i < history->log->len; i++)
    append_to_log (next, history->log->pdata[i]);
  for (guint i = 0; i < count; i++)
    {
      append_to_log (next, commands[i]);
      if (commands[i]->operation == OP_UNDO || commands[i]->operation == OP_REDO)
        folded = 0;
    }
  if (folded > 0)
    {
      share_entries (next->features, history->features);
      share_entries (next->variables, history->variables);
      g_ptr_array_extend (next->settings, history->settings, NULL, NULL);
      next->built = history->built;
    }
  for (guint i = folded; i < next->log->len; i++)
    fold (next, next->log->pdata[i]);
  return next;
}

void
history_free (History *history)
{
  g_hash_table_unref (history->undone);
  g_ptr_array_unref (history->log);
  g_ptr_array_unref (history->features);
  g_ptr_array_unref (history->variables);
  g_ptr_array_unref (history->settings);
  g_free (history);
}
