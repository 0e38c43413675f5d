/* Between a field and the value of its key. */

#include "form-private.h"

#include "messages/script.h"

static guint
count_cells (ParameterType type)
{
  if (type == PARAMETER_POINT || type == PARAMETER_AXIS)
    return SPACE_COORDINATES;
  if (type == PARAMETER_POINT2)
    return PLANE_COORDINATES;
  return type == PARAMETER_NUMBER || type == PARAMETER_TEXT;
}

/* Spelt as in the table, as scripts may use any letter case. */
static char *
dup_word (const Parameter *parameter, const char *text)
{
  for (guint i = 0; parameter->choices != NULL && parameter->choices[i] != NULL; i++)
    if (g_ascii_strcasecmp (parameter->choices[i], text) == 0)
      return g_strdup (parameter->choices[i]);
  if (parameter->type == PARAMETER_AXIS)
    return g_ascii_strup (text + (*text == '+'), -1);
  return g_strdup (text);
}

static void
load_scalar (FormField *field, const Value *value, gboolean is_whole)
{
  ParameterType type = field->parameter->type;
  g_autofree char *text
      = value->kind == VALUE_TEXT ? g_strdup (value->text) : script_format_value (value);

  if (type == PARAMETER_TEXT)
    g_ptr_array_add (field->cells, g_steal_pointer (&text));
  else if (is_whole && type != PARAMETER_NUMBER)
    field->word = dup_word (field->parameter, text);
  else
    g_ptr_array_add (field->cells, form_number_to_typed (text, field->form->decimal_comma));
}

static void
load_part (FormField *field, const Value *value, gboolean is_whole)
{
  if (value->kind == VALUE_TEXT || value->kind == VALUE_NUMBER)
    load_scalar (field, value, is_whole);
  else if (value->kind == VALUE_POINT || value->kind == VALUE_LIST)
    for (guint i = 0; i < value->items->len; i++)
      load_part (field, value_get_item (value, i), FALSE);
  else if (value->kind == VALUE_FEATURE && field->parameter->type != PARAMETER_FEATURES)
    field->feature = value->id;
  else
    g_ptr_array_add (field->items, value_ref (value));
}

void
form_field_load (FormField *field, const Value *value)
{
  g_ptr_array_set_size (field->cells, 0);
  form_field_clear_choice (field);

  if (value != NULL)
    load_part (field, value, TRUE);
  while (field->cells->len < count_cells (field->parameter->type))
    g_ptr_array_add (field->cells, g_strdup (""));
}

static Value *
dup_number (const FormField *field, guint cell)
{
  g_autofree char *text = form_field_dup_expression (field, cell);

  return value_new_text (text);
}

static Value *
dup_point (const FormField *field, guint first, guint count)
{
  Value *point = value_new (VALUE_POINT);

  for (guint i = 0; i < count; i++)
    value_append (point, dup_number (field, first + i));
  return point;
}

/* A feature's name and the picks of a reference belong to the answer, and are not sent back. */
static Value *
dup_item (const FormField *field, guint index)
{
  const Value *item = g_ptr_array_index (field->items, index);

  if (item->kind == VALUE_REFERENCE)
    return value_new_reference (reference_copy (item->reference));
  return item->kind == VALUE_FEATURE ? value_new_feature (item->id) : value_ref (item);
}

static Value *
dup_list (const FormField *field)
{
  Value *list = value_new (VALUE_LIST);

  for (guint i = 0; i < field->items->len; i++)
    value_append (list, dup_item (field, i));
  return list;
}

static Value *
dup_content (const FormField *field)
{
  if (field->word != NULL)
    return value_new_text (field->word);
  if (field->feature != 0)
    return value_new_feature (field->feature);
  if (field->items->len > 0 && !form_field_is_list (field))
    return dup_item (field, 0);

  switch (field->parameter->type)
    {
    case PARAMETER_NUMBER:
      return dup_number (field, 0);
    case PARAMETER_TEXT:
      return value_new_text (form_field_get_cell (field, 0));
    case PARAMETER_POINT:
    case PARAMETER_POINT2:
    case PARAMETER_AXIS:
      return dup_point (field, 0, field->cells->len);
    default:
      return dup_list (field);
    }
}

/* A field's references can be taken out but not made, so that in a list of the same length they
 * are the same ones. */
static gboolean
are_equal (const Value *a, const Value *b)
{
  if (a == NULL || b == NULL)
    return a == b;
  if (a->kind != b->kind || g_strcmp0 (a->text, b->text) != 0 || a->id != b->id
      || !hash_equal (&a->hash, &b->hash) || a->items->len != b->items->len)
    return FALSE;
  for (guint i = 0; i < a->items->len; i++)
    if (!are_equal (value_get_item (a, i), value_get_item (b, i)))
      return FALSE;
  return a->kind != VALUE_PICK || a == b;
}

Value *
form_field_dup_value (const FormField *field)
{
  g_autoptr (Value) value = NULL;
  g_autoptr (Value) fallback = NULL;

  if (!form_field_is_shown (field) || form_field_is_empty (field))
    return NULL;
  value = dup_content (field);
  if (field->parameter->fallback != NULL)
    fallback = script_parse_value (field->parameter->fallback, NULL);
  return are_equal (value, fallback) ? NULL : g_steal_pointer (&value);
}

gboolean
form_field_is_given (const FormField *field)
{
  g_autoptr (Value) value = form_field_dup_value (field);

  return value != NULL;
}

gboolean
form_field_is_changed (const FormField *field)
{
  g_autoptr (Value) value = form_field_dup_value (field);

  return !are_equal (value, field->original);
}
