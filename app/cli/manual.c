/* Describes the operations of scripts, as text and as Markdown. */

#include "manual.h"

#include "messages/geometry.h"

#include <stdio.h>

static const struct
{
  OperationKind kind;
  const char *title;
} sections[] = {
  { OPERATION_FEATURE, "Features" },
  { OPERATION_ENTITY, "In a sketch" },
  { OPERATION_CHANGE, "Changes" },
};

static const char *const placeholders[] = {
  [PARAMETER_NUMBER] = "NUMBER",
  [PARAMETER_POINT] = "(x,y,z)",
  [PARAMETER_POINT2] = "(x,y)",
  [PARAMETER_POINTS2] = "[(x,y), ...]",
  [PARAMETER_AXIS] = "X|Y|Z|-X|-Y|-Z|(x,y,z)",
  [PARAMETER_TEXT] = "\"TEXT\"",
  [PARAMETER_FEATURE] = "FEATURE",
  [PARAMETER_PLANE] = "PLANE",
  [PARAMETER_FEATURES] = "[NAME,...]",
  [PARAMETER_FILE] = "\"FILE\"",
  [PARAMETER_COMMAND] = "COMMAND",
};

static void
append_picks (GString *form, const Parameter *parameter)
{
  static const char *const words[] = {
    [ENTITY_FACE] = "face",
    [ENTITY_EDGE] = "edge",
    [ENTITY_VERTEX] = "vertex",
  };
  const gboolean is_list = parameter->type == PARAMETER_PICKS;
  const char *separator = is_list ? "[" : "";

  for (guint kind = 0; kind < G_N_ELEMENTS (words); kind++)
    if ((parameter->picks & PICKS (kind)) != 0)
      {
        g_string_append_printf (form, "%s%s(x,y,z)", separator, words[kind]);
        separator = is_list ? ", " : "|";
      }
  if (is_list)
    g_string_append (form, ", ...]");
}

/* What may follow `key=`. */
static GString *
describe_form (const Parameter *parameter)
{
  GString *form = g_string_new (NULL);

  if (parameter->type == PARAMETER_ITEMS)
    g_string_append (form, "[NAME, NAME.part, ...]");
  else if (parameter->type == PARAMETER_PICKS && parameter->accepts == OFFERS_PROFILE)
    g_string_append (form, "[(x,y), ...]");
  else if (parameter->picks != 0)
    append_picks (form, parameter);
  if (parameter->type == PARAMETER_NUMBER && parameter->unit != UNIT_NONE)
    g_string_append (form, parameter->unit == UNIT_LENGTH ? "LENGTH" : "ANGLE");
  else if (parameter->type < G_N_ELEMENTS (placeholders) && placeholders[parameter->type] != NULL)
    g_string_append_printf (form, "%s%s", form->len > 0 ? "|" : "", placeholders[parameter->type]);
  for (const char *const *choice = parameter->choices; choice != NULL && *choice != NULL; choice++)
    g_string_append_printf (form, "%s%s", form->len > 0 ? "|" : "", *choice);
  return form;
}

static GString *
describe_meaning (const Parameter *parameter)
{
  GString *meaning = g_string_new (parameter->help);

  if ((parameter->flags & PARAMETER_WHOLE) != 0)
    g_string_append (meaning, " A whole number.");
  if ((parameter->flags & PARAMETER_POSITIVE) != 0)
    g_string_append (meaning, " Above zero.");
  if ((parameter->flags & PARAMETER_NONZERO) != 0)
    g_string_append (meaning, " Not zero.");
  if (parameter->excludes != NULL)
    g_string_append_printf (meaning, " Not together with `%s`.", parameter->excludes);
  if (parameter->fallback != NULL)
    g_string_append_printf (meaning, " Default: `%s`.", parameter->fallback);
  return meaning;
}

/* Whether a script gives it as `key=value`. */
static gboolean
is_keyed (const Operation *operation, const Parameter *parameter)
{
  return operation->code != OP_VAR && parameter->type != PARAMETER_ENTITIES
         && !(parameter->flags & PARAMETER_INTERNAL);
}

static void
print_synopsis (const Operation *operation)
{
  const Parameter *block = NULL;

  printf ("    %s%s", operation->name, operation->named ? " NAME" : "");
  if (operation->code == OP_VAR)
    printf (" = EXPRESSION");
  if (operation->code == OP_EDIT)
    printf (" key=value ...");
  for (const Parameter *parameter = operation->parameters; parameter->key != NULL; parameter++)
    if (parameter->type == PARAMETER_ENTITIES)
      block = parameter;
    else if (is_keyed (operation, parameter))
      printf ((parameter->flags & PARAMETER_REQUIRED) != 0 ? " %s=" : " [%s=]", parameter->key);
  if (block != NULL)
    printf ("\n      # One a line. %s\n    end", block->help);
  putchar ('\n');
}

void
manual_print_list (void)
{
  guint count;
  const Operation *operations = operation_get_all (&count);

  puts ("A script has one command a line: OPERATION NAME key=value ...");
  for (guint section = 0; section < G_N_ELEMENTS (sections); section++)
    {
      printf ("\n%s\n", sections[section].title);
      for (guint i = 0; i < count; i++)
        if (operations[i].kind == sections[section].kind)
          printf ("  %-15s%s\n", operations[i].name, operations[i].help);
    }
  puts ("\n`septet help OPERATION` gives its keys, and `septet --help` the program's commands.");
}

void
manual_print_operation (const Operation *operation)
{
  printf ("%s\n\n", operation->help);
  print_synopsis (operation);
  for (const Parameter *parameter = operation->parameters; parameter->key != NULL; parameter++)
    {
      g_autoptr (GString) form = describe_form (parameter);
      g_autoptr (GString) meaning = describe_meaning (parameter);

      if (is_keyed (operation, parameter))
        printf ("\n  %s=%s\n      %s\n", parameter->key, form->str, meaning->str);
    }
}

static void
print_operation_as_markdown (const Operation *operation)
{
  const char *heading = "\n| Key | Value | Meaning |\n|---|---|---|\n";

  printf ("\n### %s\n\n%s\n\n", operation->name, operation->help);
  print_synopsis (operation);
  for (const Parameter *parameter = operation->parameters; parameter->key != NULL; parameter++)
    {
      g_autoptr (GString) form = describe_form (parameter);
      g_autoptr (GString) meaning = describe_meaning (parameter);

      if (!is_keyed (operation, parameter))
        continue;
      g_string_replace (form, "|", "`, `", 0);
      printf ("%s| `%s` | `%s` | %s |\n", heading, parameter->key, form->str, meaning->str);
      heading = "";
    }
}

void
manual_print_markdown (void)
{
  guint count;
  const Operation *operations = operation_get_all (&count);

  puts ("# Operations\n\n"
        "<!-- Made by `build/septet help --markdown > docs/operations.md`. -->\n\n"
        "The operations of a [script](scripting.md). A key in square brackets may be left out.\n"
        "Every number is an expression, in millimetres or degrees unless it has a unit.\n"
        "`septet help OPERATION` prints the same in a terminal.");
  for (guint section = 0; section < G_N_ELEMENTS (sections); section++)
    {
      printf ("\n## %s\n", sections[section].title);
      for (guint i = 0; i < count; i++)
        if (operations[i].kind == sections[section].kind)
          print_operation_as_markdown (&operations[i]);
    }
}
