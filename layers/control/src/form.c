/* A form and its fields: making them, and what the user types. */

#include "form-private.h"

#include "messages/script.h"

static void
field_free (gpointer data)
{
  FormField *field = data;

  g_ptr_array_unref (field->cells);
  g_ptr_array_unref (field->items);
  g_clear_pointer (&field->original, value_unref);
  g_free (field->word);
  g_free (field);
}

static void
load_text (FormField *field, const char *text)
{
  g_autoptr (Value) value = text != NULL ? script_parse_value (text, NULL) : NULL;

  form_field_load (field, value);
}

static FormField *
field_new (Form *form, const Parameter *parameter)
{
  FormField *field = g_new0 (FormField, 1);

  field->form = form;
  field->parameter = parameter;
  field->cells = g_ptr_array_new_with_free_func (g_free);
  field->items = g_ptr_array_new_with_free_func ((GDestroyNotify)value_unref);
  field->excluded
      = parameter->excludes != NULL && form_find_field (form, parameter->excludes) != NULL;
  load_text (field, parameter->suggestion != NULL ? parameter->suggestion : parameter->fallback);
  return field;
}

Form *
form_new (const Operation *operation, gboolean decimal_comma)
{
  Form *form = g_rc_box_new0 (Form);

  form->operation = operation;
  form->name = g_strdup ("");
  form->decimal_comma = decimal_comma;
  form->fields = g_ptr_array_new_with_free_func (field_free);
  for (const Parameter *parameter = operation->parameters; parameter->key != NULL; parameter++)
    g_ptr_array_add (form->fields, field_new (form, parameter));
  return form;
}

static void
load_argument (FormField *field, const Value *value)
{
  if (value != NULL)
    {
      form_field_load (field, value);
      form_field_choose (field);
    }
  else if (field->parameter->excludes == NULL && field->parameter->when == NULL)
    load_text (field, field->parameter->fallback);
}

Form *
form_new_for_edit (const Mtpd *command, Id id, gboolean decimal_comma)
{
  Definition *definition = NULL;
  const Operation *operation = command_get_operation (command, &definition, NULL);
  Form *form = form_new (operation != NULL ? operation : operation_get (command->operation),
                         decimal_comma);

  form->definition = definition;
  form->id = id;
  form->original_name = g_strdup (command->name != NULL ? command->name : "");
  g_free (form->name);
  form->name = g_strdup (form->original_name);
  for (guint i = 0; i < form->fields->len; i++)
    {
      FormField *field = form_get_field (form, i);

      load_argument (field, mtpd_get (command, field->parameter->key));
    }
  for (guint i = 0; i < form->fields->len; i++)
    {
      FormField *field = form_get_field (form, i);

      /* A suggestion is for a field that has yet to be shown, and is no part of the feature. */
      if (form_field_is_shown (field) && mtpd_get (command, field->parameter->key) == NULL)
        load_text (field, field->parameter->fallback);
      field->original = form_field_dup_value (field);
    }
  return form;
}

Form *
form_ref (Form *form)
{
  return g_rc_box_acquire (form);
}

static void
form_clear (gpointer data)
{
  Form *form = data;

  g_free (form->name);
  g_free (form->original_name);
  g_ptr_array_unref (form->fields);
  g_clear_pointer (&form->definition, definition_unref);
}

void
form_unref (Form *form)
{
  g_rc_box_release_full (form, form_clear);
}

FormField *
form_find_field (const Form *form, const char *key)
{
  for (guint i = 0; i < form->fields->len; i++)
    if (g_str_equal (form_get_field (form, i)->parameter->key, key))
      return form_get_field (form, i);
  return NULL;
}

gboolean
form_field_is_shown (const FormField *field)
{
  const Parameter *parameter = field->parameter;
  const FormField *other;

  /* A step is placed in the history once, when it is made. */
  if (field->excluded || (field->form->id != 0 && g_str_equal (parameter->key, "before")))
    return FALSE;
  if (parameter->when == NULL)
    return TRUE;

  other = form_find_field (field->form, parameter->when);
  if (!form_field_is_shown (other))
    return FALSE;
  if (parameter->when_is == NULL)
    return !form_field_is_empty (other);
  return other->word != NULL && g_strv_contains (parameter->when_is, other->word);
}

gboolean
form_field_is_empty (const FormField *field)
{
  for (guint i = 0; i < field->cells->len; i++)
    {
      const char *cell = form_field_get_cell (field, i);

      if (cell[strspn (cell, " \t")] != '\0')
        return FALSE;
    }
  return !form_field_has_choice (field);
}

gboolean
form_field_has_choice (const FormField *field)
{
  return field->word != NULL || field->feature != 0 || field->items->len > 0;
}

void
form_field_clear_choice (FormField *field)
{
  g_clear_pointer (&field->word, g_free);
  field->feature = 0;
  g_ptr_array_set_size (field->items, 0);
}

const char *
form_field_get_cell (const FormField *field, guint index)
{
  return index < field->cells->len ? g_ptr_array_index (field->cells, index) : "";
}

void
form_field_set_cell (FormField *field, guint index, const char *text)
{
  char *copy = g_strdup (text);

  while (field->cells->len <= index)
    g_ptr_array_add (field->cells, g_strdup (""));
  g_free (field->cells->pdata[index]);
  field->cells->pdata[index] = copy;
}

void
form_field_set_word (FormField *field, const char *word)
{
  char *copy = g_strdup (word);

  g_free (field->word);
  field->word = copy;
}

void
form_field_choose (FormField *field)
{
  field->excluded = FALSE;
  if (field->parameter->excludes != NULL)
    form_find_field (field->form, field->parameter->excludes)->excluded = TRUE;
}
