/* Checks a command's values against the table of operations, and works out their numbers. */

#include "evaluate.h"

#include "messages/definition.h"
#include "messages/error.h"
#include "messages/script.h"

#include <string.h>

#define MAX_LENGTH_MM 1e7
#define MIN_LENGTH_MM 1e-5 /* A hundred times the kernel's own tolerance. */
#define WHOLE_TOLERANCE 1e-9

typedef struct
{
  const Parameter *parameter;
  const Variables *variables;
  GError **error;
} Reading;

static Value *
refuse (const Reading *reading, const char *expected)
{
  septet_fail (reading->error, SEPTET_ERROR_INVALID, "%s must be %s", reading->parameter->key,
               expected);
  return NULL;
}

/* What @number should have been, or NULL if it will do. */
static const char *
find_fault (const Parameter *parameter, double number)
{
  gboolean sized = (parameter->flags & (PARAMETER_POSITIVE | PARAMETER_NONZERO)) != 0;

  if ((parameter->flags & PARAMETER_POSITIVE) && number <= 0)
    return "above zero";
  if ((parameter->flags & PARAMETER_NONZERO) && number == 0)
    return "above or below zero";
  if ((parameter->flags & PARAMETER_WHOLE) && fabs (number - round (number)) > WHOLE_TOLERANCE)
    return "a whole number";
  if (parameter->unit == UNIT_LENGTH && fabs (number) > MAX_LENGTH_MM)
    return "within 10 km";
  if (parameter->unit == UNIT_LENGTH && sized && fabs (number) < MIN_LENGTH_MM)
    return "at least 0.00001 mm";
  return NULL;
}

static Value *
read_number (const Reading *reading, const Value *value)
{
  g_autofree char *expected = NULL;
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  const char *fault;
  double number;

  if (value->kind != VALUE_TEXT && value->kind != VALUE_NUMBER)
    return refuse (reading, "a number");
  if (!variables_evaluate (reading->variables, value, &number, reading->error))
    {
      g_prefix_error (reading->error, "%s: ", reading->parameter->key);
      return NULL;
    }
  fault = find_fault (reading->parameter, number);
  if (fault == NULL)
    return value_new_number (reading->parameter->flags & PARAMETER_WHOLE ? round (number)
                                                                         : number + 0.0);
  expected = g_strdup_printf ("%s, not %s", fault,
                              g_ascii_formatd (digits, sizeof digits, "%g", number + 0.0));
  return refuse (reading, expected);
}

static Value *
read_items (const Reading *reading, const Value *value,
            Value *(*read) (const Reading *, const Value *))
{
  g_autoptr (Value) result = value_new (value->kind);

  for (guint i = 0; i < value->items->len; i++)
    {
      Value *item = read (reading, value_get_item (value, i));

      if (item == NULL)
        return NULL;
      value_append (result, item);
    }
  return g_steal_pointer (&result);
}

static Value *
read_point (const Reading *reading, const Value *value)
{
  if (value->kind != VALUE_POINT || value->items->len != 3)
    return refuse (reading, "three numbers, as in (x,y,z)");
  return read_items (reading, value, read_number);
}

static Value *
read_point2 (const Reading *reading, const Value *value)
{
  if (value->kind != VALUE_POINT || value->items->len != 2)
    return refuse (reading, "two numbers, as in (x,y)");
  return read_items (reading, value, read_number);
}

static Value *
read_points2 (const Reading *reading, const Value *value)
{
  if (value->kind != VALUE_LIST)
    return refuse (reading, "a list of points, as in [(0,0),(10,0),(0,10)]");
  return read_items (reading, value, read_point2);
}

static Value *
read_axis (const Reading *reading, const Value *value)
{
  static const char *const names[] = { "X", "Y", "Z", "-X", "-Y", "-Z", "+X", "+Y", "+Z" };
  g_autoptr (Value) point = NULL;

  for (guint i = 0; value->kind == VALUE_TEXT && i < G_N_ELEMENTS (names); i++)
    if (g_ascii_strcasecmp (value->text, names[i]) == 0)
      {
        double sign = names[i][0] == '-' ? -1 : 1;

        return value_new_vec3 (
            vec3 (i % 3 == 0 ? sign : 0, i % 3 == 1 ? sign : 0, i % 3 == 2 ? sign : 0));
      }
  if (value->kind != VALUE_POINT)
    return refuse (reading, "X, Y, Z or a direction (x,y,z)");
  point = read_point (reading, value);
  if (point == NULL)
    return NULL;
  if (!isnormal (vec3_length (value_get_vec3 (point))))
    return refuse (reading, "a direction, which (0,0,0) is not");
  return value_new_vec3 (vec3_normalize (value_get_vec3 (point)));
}

gboolean
parameter_is_datum (const Parameter *parameter)
{
  return parameter->type == PARAMETER_PLANE
         || (parameter->type == PARAMETER_AXIS && parameter->accepts != 0);
}

const char *
parameter_match_choice (const Parameter *parameter, const Value *value)
{
  if (value->kind != VALUE_TEXT || value->text == NULL || parameter->choices == NULL)
    return NULL;
  for (const char *const *choice = parameter->choices; *choice != NULL; choice++)
    if (g_ascii_strcasecmp (*choice, value->text) == 0)
      return *choice;
  return NULL;
}

static Value *
read_choice (const Reading *reading, const Value *value)
{
  g_autofree char *choices = g_strjoinv (", ", (char **)reading->parameter->choices);
  g_autofree char *expected = NULL;

  if (value->kind == VALUE_TEXT)
    expected = g_strdup_printf ("one of %s, not \"%s\"", choices, value->text);
  else
    expected = g_strdup_printf ("one of %s", choices);
  return refuse (reading, expected);
}

static Value *
read_text (const Reading *reading, const Value *value)
{
  return value->kind == VALUE_TEXT ? value_ref (value) : refuse (reading, "text");
}

static Value *
read_feature (const Reading *reading, const Value *value)
{
  return value->kind == VALUE_FEATURE ? value_ref (value) : refuse (reading, "a feature's name");
}

static Value *
read_file (const Reading *reading, const Value *value)
{
  if (value->kind != VALUE_FILE || value->bytes == NULL)
    return refuse (reading, "a file, with its content");
  return value_ref (value);
}

static Value *
read_pick (const Reading *reading, const Value *value)
{
  g_autoptr (GString) expected = g_string_new (NULL);

  if (value->kind == VALUE_REFERENCE && value->reference != NULL
      && (reading->parameter->picks & PICKS (value->reference->kind)))
    return value_ref (value);
  for (EntityKind kind = ENTITY_FACE; kind <= ENTITY_VERTEX; kind++)
    if (reading->parameter->picks & PICKS (kind))
      g_string_append_printf (expected, "%s%s(x,y,z)", expected->len > 0 ? " or " : "picked with ",
                              entity_kind_name (kind));
  return refuse (reading, expected->str);
}

/* One item stands for a list of one. */
static Value *
read_list (const Reading *reading, const Value *value,
           Value *(*read) (const Reading *, const Value *))
{
  g_autoptr (Value) list = NULL;

  if (value->kind == VALUE_LIST && value->items->len == 0)
    return refuse (reading, "a list of at least one");
  if (value->kind == VALUE_LIST)
    return read_items (reading, value, read);
  list = value_new (VALUE_LIST);
  value_append (list, value_ref (value));
  return read_items (reading, list, read);
}

static Value *
read_picks (const Reading *reading, const Value *value)
{
  return read_list (reading, value, read_pick);
}

static Value *
read_features (const Reading *reading, const Value *value)
{
  return read_list (reading, value, read_feature);
}

static Value *
read_sketch_items (const Reading *reading, const Value *value)
{
  return read_list (reading, value, read_text);
}

static Value *
read_plane (const Reading *reading, const Value *value)
{
  return refuse (reading, "XY, XZ, YZ, a plane's name or a flat face(x,y,z)");
}

static Value *
read_entity (const Reading *reading, const Value *value)
{
  const Operation *operation
      = value->command != NULL ? operation_get (value->command->operation) : NULL;
  Mtpd *entity;

  if (operation == NULL || operation->kind != OPERATION_ENTITY)
    return refuse (reading, "the lines of a block");
  entity = command_evaluate (value->command, reading->variables, reading->error);
  if (entity == NULL)
    {
      g_autofree char *what = command_describe (value->command);

      g_prefix_error (reading->error, "%s: ", what);
    }
  return entity != NULL ? value_new_command (entity) : NULL;
}

static Value *
read_entities (const Reading *reading, const Value *value)
{
  if (value->kind != VALUE_LIST)
    return refuse (reading, "the lines of a block");
  return read_items (reading, value, read_entity);
}

static Value *
read_command (const Reading *reading, const Value *value)
{
  return value->command != NULL ? value_ref (value) : refuse (reading, "a command");
}

static Value *
read_value (const Reading *reading, const Value *value)
{
  static Value *(*const readers[]) (const Reading *, const Value *) = {
    [PARAMETER_NUMBER] = read_number,     [PARAMETER_POINT] = read_point,
    [PARAMETER_POINT2] = read_point2,     [PARAMETER_POINTS2] = read_points2,
    [PARAMETER_AXIS] = read_axis,         [PARAMETER_CHOICE] = read_choice,
    [PARAMETER_TEXT] = read_text,         [PARAMETER_FEATURE] = read_feature,
    [PARAMETER_PICK] = read_pick,         [PARAMETER_PICKS] = read_picks,
    [PARAMETER_FILE] = read_file,         [PARAMETER_ENTITIES] = read_entities,
    [PARAMETER_COMMAND] = read_command,   [PARAMETER_PLANE] = read_plane,
    [PARAMETER_FEATURES] = read_features, [PARAMETER_ITEMS] = read_sketch_items,
  };
  const char *choice = parameter_match_choice (reading->parameter, value);

  if (choice != NULL)
    return value_new_text (choice);
  if (parameter_is_datum (reading->parameter) && value->kind == VALUE_REFERENCE)
    return read_pick (reading, value);
  if (parameter_is_datum (reading->parameter) && value->kind == VALUE_FEATURE)
    return value_ref (value);
  return readers[reading->parameter->type](reading, value);
}

gboolean
operation_fail_unknown_key (const Operation *operation, const char *key, GError **error)
{
  g_autoptr (GPtrArray) keys = g_ptr_array_new ();
  g_autofree char *list = NULL;
  const char *meant;

  for (const Parameter *parameter = operation->parameters; parameter->key != NULL; parameter++)
    g_ptr_array_add (keys, (char *)parameter->key);
  g_ptr_array_add (keys, NULL);
  meant = script_suggest (key, (const char *const *)keys->pdata);
  list = g_strjoinv (", ", (char **)keys->pdata);
  if (meant != NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "there is no key \"%s\"; did you mean \"%s\"?",
                        key, meant);
  return septet_fail (error, SEPTET_ERROR_INVALID, "there is no key \"%s\"; %s takes %s", key,
                      operation->name, *list != '\0' ? list : "none");
}

gboolean
parameter_applies (const Parameter *parameter, const Mtpd *values)
{
  const Value *choice = parameter->when_is != NULL ? mtpd_get (values, parameter->when) : NULL;

  return parameter->when_is == NULL
         || (choice != NULL && choice->kind == VALUE_TEXT
             && g_strv_contains (parameter->when_is, choice->text));
}

static gboolean
evaluate_parameter (const Reading *reading, const Mtpd *command, Mtpd *result)
{
  const Parameter *parameter = reading->parameter;
  const Value *given = mtpd_get (command, parameter->key);
  g_autoptr (Value) fallback = NULL;
  Value *value;

  if (given != NULL && parameter->excludes != NULL && mtpd_get (command, parameter->excludes))
    return septet_fail (reading->error, SEPTET_ERROR_INVALID, "give %s or %s, not both",
                        parameter->key, parameter->excludes);
  if (given == NULL && parameter->fallback != NULL)
    given = fallback = script_parse_value (parameter->fallback, NULL);
  if (given == NULL && !parameter_applies (parameter, result))
    return TRUE;
  if (given == NULL && (parameter->flags & PARAMETER_REQUIRED) && parameter->when_is != NULL)
    return septet_fail (reading->error, SEPTET_ERROR_INVALID, "%s is missing, which %s=%s needs",
                        parameter->key, parameter->when, mtpd_get (result, parameter->when)->text);
  if (given == NULL && (parameter->flags & PARAMETER_REQUIRED)
      && (parameter->excludes == NULL || mtpd_get (command, parameter->excludes) == NULL))
    return septet_fail (reading->error, SEPTET_ERROR_INVALID, "%s is missing", parameter->key);
  if (given == NULL)
    return TRUE;
  value = read_value (reading, given);
  mtpd_set (result, parameter->key, value);
  return value != NULL;
}

Mtpd *
command_evaluate (const Mtpd *command, const Variables *variables, GError **error)
{
  g_autoptr (Definition) definition = NULL;
  const Operation *operation = command_get_operation (command, &definition, error);
  g_autoptr (Mtpd) result = mtpd_copy (command);

  if (operation == NULL)
    return NULL;
  for (guint i = 0; i < command->arguments->len; i++)
    if (operation_find_parameter (operation, mtpd_get_argument (command, i)->key) == NULL)
      {
        operation_fail_unknown_key (operation, mtpd_get_argument (command, i)->key, error);
        return NULL;
      }
  for (const Parameter *parameter = operation->parameters; parameter->key != NULL; parameter++)
    if (!evaluate_parameter (&(Reading){ parameter, variables, error }, command, result))
      return NULL;
  return g_steal_pointer (&result);
}
