/* Finds the variables that a group of steps uses, and which of them are its parameters. */

#include "capture.h"

#include "history/variables.h"
#include "messages/expression.h"

typedef struct
{
  const Variables *variables;
  GHashTable *units; /* By the name of each variable that is used. */
  char **names;
  guint lookups;
  Unit unit; /* Of the parameter that is being read. */
} Search;

static void search_command (Search *search, const Mtpd *command);

static gboolean
note_variable (const char *name, double *value, gpointer data, GError **error)
{
  Search *search = data;

  search->lookups++;
  if (!g_hash_table_contains (search->units, name))
    g_hash_table_insert (search->units, g_strdup (name), GINT_TO_POINTER (UNIT_NONE));
  return variables_get (search->variables, name, value, error);
}

/* A variable has the unit of a key whose whole value it is. */
static void
search_value (Search *search, const Value *value, gboolean is_expression)
{
  double number;

  if (value->command != NULL)
    search_command (search, value->command);
  for (guint i = 0; i < value->items->len; i++)
    search_value (search, value_get_item (value, i), value->kind == VALUE_POINT);
  if (value->kind != VALUE_TEXT || !is_expression)
    return;
  expression_evaluate (value->text, note_variable, search, &number, NULL);
  if (search->unit != UNIT_NONE && g_hash_table_contains (search->units, value->text))
    g_hash_table_insert (search->units, g_strdup (value->text), GINT_TO_POINTER (search->unit));
}

static void
search_command (Search *search, const Mtpd *command)
{
  g_autoptr (Definition) definition = NULL;
  const Operation *operation = command_get_operation (command, &definition, NULL);

  for (guint i = 0; operation != NULL && i < command->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (command, i);
      const Parameter *parameter = operation_find_parameter (operation, argument->key);

      if (parameter == NULL)
        continue;
      search->unit = parameter->unit;
      search_value (search, argument->value, parameter->type == PARAMETER_NUMBER);
    }
}

/* Says whether it is a parameter. The variables of a formula that stays one are used too. */
static gboolean
follow_variable (Search *search, const Mtpd *variable)
{
  guint before = search->lookups;

  if (search->names != NULL && g_strv_contains ((const char *const *)search->names, variable->name))
    return TRUE;
  search->unit = UNIT_NONE;
  search_value (search, mtpd_get (variable, "value"), TRUE);
  return search->names == NULL && search->lookups == before;
}

static Value *
copy_variable (Search *search, const Mtpd *variable)
{
  static const char *const units[] = { "none", "length", "angle" };
  Mtpd *copy = mtpd_new (OP_VAR, variable->name);
  double number = 0;

  copy->id = copy->feature = variable->feature;
  mtpd_set (copy, "value", value_ref (mtpd_get (variable, "value")));
  if (follow_variable (search, variable)
      && variables_get (search->variables, variable->name, &number, NULL))
    {
      int unit = GPOINTER_TO_INT (g_hash_table_lookup (search->units, variable->name));

      mtpd_set (copy, "value", value_new_number (number));
      mtpd_set (copy, "unit", value_new_text (units[unit]));
    }
  return value_new_command (copy);
}

Value *
capture_variables (const History *history, const Value *steps, char **names, GError **error)
{
  g_autoptr (Variables) variables = variables_new (history);
  g_autoptr (GHashTable) units = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (Value) list = NULL;
  Search search = { variables, units, names, 0, UNIT_NONE };
  guint known;

  search_value (&search, steps, FALSE);

  /* Formulas bring in more variables, until a round finds none. */
  do
    {
      known = g_hash_table_size (units);
      g_clear_pointer (&list, value_unref);
      list = value_new (VALUE_LIST);
      for (guint i = 0; i < history->variables->len; i++)
        {
          const Mtpd *variable = ((const Entry *)history->variables->pdata[i])->command;

          if (g_hash_table_contains (units, variable->name))
            value_append (list, copy_variable (&search, variable));
        }
    }
  while (g_hash_table_size (units) > known);

  for (; names != NULL && *names != NULL; names++)
    if (!g_hash_table_contains (units, *names))
      {
        septet_fail (error, SEPTET_ERROR_INVALID, "its steps use no variable \"%s\"", *names);
        return NULL;
      }
  return g_steal_pointer (&list);
}
