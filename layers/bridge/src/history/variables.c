/* The values of a history's variables. */

#include "variables.h"

#include "messages/error.h"
#include "messages/expression.h"
#include "messages/script.h"

#define MAX_CHAIN 200 /* Variables that wait for each other; it bounds the stack. */

typedef enum
{
  SLOT_WAITING,
  SLOT_EVALUATING,
  SLOT_DONE,
} SlotState;

typedef struct
{
  const Mtpd *command;
  SlotState state;
  double value;
  GError *error;
} Slot;

struct Variables
{
  GHashTable *slots; /* By name. */
  GPtrArray *chain;  /* The names being evaluated, outermost first. */
};

static void
slot_free (gpointer data)
{
  g_clear_error (&((Slot *)data)->error);
  g_free (data);
}

static gboolean
fail_unknown (const Variables *variables, const char *name, GError **error)
{
  g_autofree gpointer *names = g_hash_table_get_keys_as_array (variables->slots, NULL);
  const char *meant = script_suggest (name, (const char *const *)names);

  if (meant == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "there is no variable \"%s\"", name);
  return septet_fail (error, SEPTET_ERROR_INVALID,
                      "there is no variable \"%s\"; did you mean \"%s\"?", name, meant);
}

static gboolean
fail_cycle (const Variables *variables, const char *name, GError **error)
{
  g_autoptr (GString) path = g_string_new (NULL);
  guint start = 0;

  g_ptr_array_find_with_equal_func (variables->chain, name, g_str_equal, &start);
  for (guint i = start; i < variables->chain->len; i++)
    g_string_append_printf (path, "%s uses ", (const char *)variables->chain->pdata[i]);
  return septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" depends on itself in a cycle: %s%s",
                      name, path->str, name);
}

gboolean
variables_get (const Variables *variables, const char *name, double *value, GError **error)
{
  Slot *slot = g_hash_table_lookup (variables->slots, name);

  if (slot == NULL)
    return fail_unknown (variables, name, error);
  if (slot->state == SLOT_EVALUATING)
    return fail_cycle (variables, name, error);
  if (slot->state == SLOT_WAITING)
    {
      if (variables->chain->len >= MAX_CHAIN)
        return septet_fail (error, SEPTET_ERROR_INVALID,
                            "more than %d variables depend on each other in a row", MAX_CHAIN);
      slot->state = SLOT_EVALUATING;
      g_ptr_array_add (variables->chain, slot->command->name);
      variables_evaluate (variables, mtpd_get (slot->command, "value"), &slot->value, &slot->error);
      g_ptr_array_remove_index (variables->chain, variables->chain->len - 1);
      slot->state = SLOT_DONE;
    }
  *value = slot->value;
  if (slot->error != NULL)
    g_propagate_error (error, g_error_copy (slot->error));
  return slot->error == NULL;
}

static gboolean
look_up (const char *name, double *value, gpointer variables, GError **error)
{
  return variables_get (variables, name, value, error);
}

gboolean
variables_evaluate (const Variables *variables, const Value *expression, double *value,
                    GError **error)
{
  if (expression != NULL && expression->kind == VALUE_NUMBER && isfinite (expression->number))
    {
      *value = expression->number;
      return TRUE;
    }
  if (expression == NULL || expression->kind != VALUE_TEXT || expression->text == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "a number is needed");
  return expression_evaluate (expression->text, look_up, (gpointer)variables, value, error);
}

Variables *
variables_new (const History *history)
{
  Variables *variables = g_new (Variables, 1);

  variables->slots = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, slot_free);
  variables->chain = g_ptr_array_new ();
  for (guint i = 0; i < history->variables->len; i++)
    {
      Slot *slot = g_new0 (Slot, 1);

      slot->command = ((const Entry *)history->variables->pdata[i])->command;
      g_hash_table_insert (variables->slots, slot->command->name, slot);
    }
  for (guint i = 0; i < history->variables->len; i++)
    {
      const Entry *entry = history->variables->pdata[i];
      double value;

      variables_get (variables, entry->command->name, &value, NULL);
    }
  return variables;
}

void
variables_free (Variables *variables)
{
  g_hash_table_unref (variables->slots);
  g_ptr_array_unref (variables->chain);
  g_free (variables);
}
