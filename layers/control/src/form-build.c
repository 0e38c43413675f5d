/* Checks what a form holds, and turns it into a command. */

#include "form-private.h"

#include "messages/error.h"
#include "messages/expression.h"
#include "messages/script.h"

static gboolean check_fields (const Form *form, const Ntd *ntd, const FormField **culprit,
                              GError **error);

static gboolean
fail_as_missing (const FormField *field, GError **error)
{
  g_autofree char *label = g_utf8_strdown (field->parameter->label, -1);

  switch (field->parameter->type)
    {
    case PARAMETER_PICK:
    case PARAMETER_PICKS:
      return septet_fail (error, SEPTET_ERROR_INVALID, "click the %s in the view", label);
    case PARAMETER_FEATURE:
    case PARAMETER_FEATURES:
    case PARAMETER_PLANE:
    case PARAMETER_CHOICE:
    case PARAMETER_FILE:
      return septet_fail (error, SEPTET_ERROR_INVALID, "choose the %s", label);
    default:
      return septet_fail (error, SEPTET_ERROR_INVALID, "enter the %s", label);
    }
}

static gboolean
check_number (const FormField *field, guint cell, const Ntd *ntd, GError **error)
{
  const char *typed = form_field_get_cell (field, cell);
  const Parameter *parameter = field->parameter;
  const char *fault = NULL;
  double value = 0;

  if (typed[strspn (typed, " \t")] == '\0')
    fault = "needs a number in each box";
  else if (!form_field_evaluate (field, cell, ntd, &value, error))
    {
      g_prefix_error (error, "%s: ", parameter->label);
      return FALSE;
    }
  else if ((parameter->flags & PARAMETER_POSITIVE) && value <= 0)
    fault = "must be above zero";
  else if ((parameter->flags & PARAMETER_NONZERO) && value == 0)
    fault = "cannot be zero";

  return fault == NULL
         || septet_fail (error, SEPTET_ERROR_INVALID, "%s %s", parameter->label, fault);
}

static gboolean
check_field (const FormField *field, const Ntd *ntd, GError **error)
{
  const Parameter *parameter = field->parameter;

  if (form_field_is_empty (field))
    return (!(parameter->flags & PARAMETER_REQUIRED) && parameter->excludes == NULL)
           || fail_as_missing (field, error);
  if (form_field_has_choice (field) || parameter->type == PARAMETER_TEXT)
    return TRUE;
  for (guint i = 0; i < field->cells->len; i++)
    if (!check_number (field, i, ntd, error))
      return FALSE;
  return TRUE;
}

static gboolean
check_fields (const Form *form, const Ntd *ntd, const FormField **culprit, GError **error)
{
  for (guint i = 0; i < form->fields->len; i++)
    {
      const FormField *field = form_get_field (form, i);

      if (!form_field_is_shown (field))
        continue;
      if (!check_field (field, ntd, error))
        {
          *culprit = field;
          return FALSE;
        }
    }
  return TRUE;
}

static char *
dup_name (const Form *form)
{
  char *name = g_strstrip (g_strdup (form->name));

  if (*name == '\0')
    g_clear_pointer (&name, g_free);
  return name;
}

/* A `var` with a name that is taken would change that variable without a word. */
static gboolean
check_new_variable (const Form *form, const Ntd *ntd, GError **error)
{
  g_autofree char *name = dup_name (form);

  if (name == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "enter a name, such as width");
  for (guint i = 0; ntd != NULL && i < ntd->variables->len; i++)
    if (g_str_equal (((NtdNode *)g_ptr_array_index (ntd->variables, i))->name, name))
      return septet_fail (error, SEPTET_ERROR_INVALID, "there is a variable \"%s\" already", name);
  return expression_check_name (name, error);
}

Mtpd *
form_dup_command (const Form *form)
{
  g_autofree char *name = dup_name (form);
  Mtpd *command = mtpd_new (form->operation->code, name);

  for (guint i = 0; i < form->fields->len; i++)
    {
      const FormField *field = form_get_field (form, i);

      mtpd_set (command, field->parameter->key, form_field_dup_value (field));
    }
  return command;
}

static Mtpd *
dup_edit (const Form *form)
{
  g_autofree char *name = dup_name (form);
  Mtpd *edit = mtpd_new (OP_EDIT, form->original_name);

  edit->feature = form->id;
  if (name != NULL && !g_str_equal (form->name, form->original_name))
    mtpd_set (edit, "name", value_new_text (name));
  for (guint i = 0; i < form->fields->len; i++)
    {
      const FormField *field = form_get_field (form, i);
      Value *value;

      if (!form_field_is_changed (field))
        continue;
      value = form_field_dup_value (field);
      mtpd_set (edit, field->parameter->key, value != NULL ? value : value_new_text (""));
    }
  return edit;
}

void
form_restate_value (const Form *form, Mtpd *edit)
{
  guint renames = mtpd_get (edit, "name") != NULL;

  for (guint i = 0; i < form->fields->len && edit->arguments->len == renames; i++)
    {
      const FormField *field = form_get_field (form, i);
      const Parameter *parameter = field->parameter;

      if (parameter->type != PARAMETER_FILE && field->original != NULL)
        mtpd_set (edit, parameter->key, value_ref (field->original));
      else if (parameter->fallback != NULL)
        mtpd_set (edit, parameter->key, script_parse_value (parameter->fallback, NULL));
    }
}

gboolean
form_is_changed (const Form *form)
{
  g_autoptr (Mtpd) edit = form->original_name != NULL ? dup_edit (form) : NULL;

  return edit == NULL || edit->arguments->len > 0;
}

Mtpd *
form_build (const Form *form, const Ntd *ntd, const FormField **culprit, GError **error)
{
  gboolean is_variable = form->operation->code == OP_VAR;
  gboolean is_new = form->original_name == NULL;

  *culprit = NULL;
  if (is_variable && is_new && !check_new_variable (form, ntd, error))
    return NULL;
  if (!check_fields (form, ntd, culprit, error))
    return NULL;
  return is_new || is_variable ? form_dup_command (form) : dup_edit (form);
}
