/* Copies a command, changing what it refers to. */

#include "capture.h"

static Value *
map_value (const Value *value, ValueChange change, gpointer data, GError **error)
{
  g_autoptr (Value) list = NULL;

  if (value->reference != NULL || value->kind == VALUE_FEATURE)
    return change (value, data, error);
  if (value->command != NULL)
    {
      Mtpd *command = command_map (value->command, change, data, error);

      return command != NULL ? value_new_command (command) : NULL;
    }
  if (value->kind != VALUE_LIST)
    return value_ref (value);
  list = value_new (VALUE_LIST);
  for (guint i = 0; i < value->items->len; i++)
    {
      Value *item = map_value (value_get_item (value, i), change, data, error);

      if (item == NULL)
        return NULL;
      value_append (list, item);
    }
  return g_steal_pointer (&list);
}

Mtpd *
command_map (const Mtpd *command, ValueChange change, gpointer data, GError **error)
{
  g_autoptr (Mtpd) copy = mtpd_copy (command);

  /* Who made a step, and when, is no part of a file that is handed on. */
  g_clear_pointer (&copy->author_name, g_free);
  copy->author = 0;
  copy->time = 0;
  copy->revision = copy->base_revision = 0;
  for (guint i = 0; i < command->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (command, i);
      Value *value = map_value (argument->value, change, data, error);

      if (value == NULL)
        return NULL;
      mtpd_set (copy, argument->key, value);
    }
  return g_steal_pointer (&copy);
}
