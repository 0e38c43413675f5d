/* Renames a feature, which is an `edit` of its name. */

#include "command.h"

#include "prompt.h"
#include "window-private.h"

#define EDIT "edit"

static void
on_reply (GObject *control, GAsyncResult *result, gpointer prompt)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = control_request_finish (SEPTET_CONTROL (control), result, &error);

  ui_prompt_end (prompt, error);
}

static void
on_name_entered (UiPrompt *prompt, const char *name, Control *control)
{
  g_autoptr (Mtpd) edit = NULL;
  const Mtpd *subject = g_object_get_data (G_OBJECT (prompt), EDIT);

  if (g_str_equal (name, subject->name))
    {
      ui_prompt_end (prompt, NULL);
      return;
    }
  edit = mtpd_copy (subject);
  edit->id = id_new_random ();
  mtpd_set (edit, "name", value_new_text (name));
  control_request (control, edit, NULL, on_reply, prompt);
}

void
ui_command_rename (UiWindow *window, const NtdNode *feature)
{
  UiPromptWording wording = { "Rename", "Steps that use this feature will follow.", "Rename", NULL,
                              .text = feature->name };
  UiPrompt *prompt = ui_prompt_show (GTK_WINDOW (window), &wording);
  Mtpd *edit = mtpd_new (OP_EDIT, feature->name);

  edit->feature = feature->id;
  g_object_set_data_full (G_OBJECT (prompt), EDIT, edit, (GDestroyNotify)mtpd_unref);
  g_signal_connect (prompt, "entered", G_CALLBACK (on_name_entered), window->control);
}
