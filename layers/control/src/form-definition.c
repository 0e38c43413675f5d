/* The form of a user-defined feature, whose fields come from its file. */

#include "form-private.h"

Form *
form_new_for_file (const Form *old, const Mtpd *described, const Value *file, GError **error)
{
  g_autoptr (Definition) definition = definition_read (file->bytes, error);
  g_autoptr (Mtpd) command = NULL;
  FormField *field;
  Form *form;

  if (definition == NULL)
    return NULL;
  command = described != NULL ? mtpd_copy (described) : mtpd_new (OP_CUSTOM, NULL);
  mtpd_set (command, "file", value_ref (file));
  form = form_new_for_edit (command, old->id, old->decimal_comma);

  /* It goes on from where the old one started. */
  g_free (form->name);
  g_free (form->original_name);
  form->name = g_strdup (old->name);
  form->original_name = g_strdup (old->original_name);
  field = form_find_field (form, "file");
  g_clear_pointer (&field->original, value_unref);
  if (form_find_field (old, "file")->original != NULL)
    field->original = value_ref (form_find_field (old, "file")->original);
  return form;
}
