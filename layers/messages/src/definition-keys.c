/* Makes a row like those of the table of operations from a definition's picks and parameters. */

#include "definition-keys.h"

#include "messages/error.h"
#include "messages/expression.h"
#include "messages/script.h"

#include <string.h>

static gboolean
is_taken (const Definition *definition, const char *key)
{
  for (guint i = 0; i < definition->parameters->len; i++)
    if (strcmp (g_array_index (definition->parameters, Parameter, i).key, key) == 0)
      return TRUE;
  return strcmp (key, "name") == 0 || operation_find_parameter (operation_get (OP_CUSTOM), key);
}

/* The name wall_height gives the label "Wall height". */
static gboolean
add_key (Definition *definition, const char *name, Parameter parameter, GError **error)
{
  g_autofree char *key = g_ascii_strdown (name, -1);
  char *label;

  if (!expression_check_name (name, error))
    return FALSE;
  if (is_taken (definition, key))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "\"%s\" is a key of the feature already; give it another name", name);
  label = g_strdelimit (g_string_chunk_insert (definition->texts, name), "_", ' ');
  label[0] = g_ascii_toupper (label[0]);
  parameter.key = g_string_chunk_insert (definition->texts, key);
  parameter.label = label;
  g_array_append_val (definition->parameters, parameter);
  return TRUE;
}

static gboolean
add_picks (Definition *definition, GError **error)
{
  gboolean has_face = FALSE;

  for (guint i = 0; i < definition->picks->items->len; i++)
    {
      const Value *pick = value_get_item (definition->picks, i);
      gboolean is_seat = !has_face && pick->reference->kind == ENTITY_FACE;
      Parameter parameter = {
        .type = PARAMETER_PICK,
        .flags = PARAMETER_REQUIRED,
        .picks = PICKS (pick->reference->kind),
        .help = is_seat ? "The face that it stands on, picked where it goes."
                        : "Something else that its steps use.",
      };

      has_face |= is_seat;
      if (!add_key (definition, pick->text, parameter, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
add_numbers (Definition *definition, GError **error)
{
  for (guint i = 0; i < definition->variables->items->len; i++)
    {
      const Mtpd *variable = value_get_item (definition->variables, i)->command;
      const Value *unit = mtpd_get (variable, "unit");
      g_autofree char *fallback = script_format_value (mtpd_get (variable, "value"));
      Parameter parameter = { .type = PARAMETER_NUMBER, .help = "A parameter of this feature." };

      if (unit == NULL)
        continue;
      if (g_strcmp0 (unit->text, "length") == 0)
        parameter.unit = UNIT_LENGTH;
      else if (g_strcmp0 (unit->text, "angle") == 0)
        parameter.unit = UNIT_ANGLE;
      parameter.fallback = g_string_chunk_insert (definition->texts, fallback);
      if (!add_key (definition, variable->name, parameter, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
definition_make_operation (Definition *definition, GError **error)
{
  const Operation *custom = operation_get (OP_CUSTOM);

  /* The file comes first, and the table's other keys last. */
  g_array_append_vals (definition->parameters, custom->parameters, 1);
  if (!add_picks (definition, error) || !add_numbers (definition, error))
    return FALSE;
  for (const Parameter *parameter = custom->parameters + 1; parameter->key != NULL; parameter++)
    g_array_append_vals (definition->parameters, parameter, 1);
  definition->operation = *custom;
  definition->operation.parameters = &g_array_index (definition->parameters, Parameter, 0);
  return TRUE;
}
