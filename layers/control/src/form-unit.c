/* A form's lengths in the document's display unit. */

#include "form-private.h"

const LengthUnit *
form_field_get_unit (const FormField *field)
{
  return field->parameter->unit == UNIT_LENGTH ? field->form->unit : NULL;
}

char *
form_field_dup_expression (const FormField *field, guint index)
{
  g_autofree char *expression
      = form_number_to_expression (form_field_get_cell (field, index), field->form->decimal_comma);

  return form_number_add_unit (expression, form_field_get_unit (field));
}

gboolean
form_field_evaluate (const FormField *field, guint index, const Ntd *ntd, double *value,
                     GError **error)
{
  gboolean comma = field->form->decimal_comma;
  g_autofree char *expression = form_field_dup_expression (field, index);
  g_autofree char *typed = form_number_to_typed (expression, comma);

  return form_number_evaluate (typed, comma, ntd, value, error);
}

/* Only what the table has suggested may be rounded. */
static void
convert_cells (FormField *field)
{
  const Form *form = field->form;
  gboolean is_suggested = field->parameter->suggestion != NULL
                          && (form->original_name == NULL || !form_field_is_shown (field));

  for (guint i = 0; i < field->cells->len; i++)
    {
      g_autofree char *held
          = form_number_to_expression (form_field_get_cell (field, i), form->decimal_comma);
      g_autofree char *shown = is_suggested ? form_number_round_suggestion (held, form->unit)
                                            : form_number_drop_unit (held, form->unit);
      g_autofree char *typed = form_number_to_typed (shown, form->decimal_comma);

      form_field_set_cell (field, i, typed);
    }
}

void
form_set_unit (Form *form, const LengthUnit *unit)
{
  form->unit = unit != length_unit_get_all () ? unit : NULL;
  for (guint i = 0; form->unit != NULL && i < form->fields->len; i++)
    {
      FormField *field = form_get_field (form, i);

      if (form_field_get_unit (field) != NULL)
        convert_cells (field);
      if (field->original != NULL && field->cells->len > 0)
        {
          value_unref (field->original);
          field->original = form_field_dup_value (field);
        }
    }
}
