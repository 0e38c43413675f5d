/* Saving, and asking before work is lost. A document that has a file needs neither, as each command
 * goes straight into it. */

#include "window-private.h"

#include "chooser.h"
#include "recent.h"

gboolean
ui_window_has_unsaved_work (UiWindow *self)
{
  const Status *status = control_get_status (self->control);
  const Ntd *ntd = control_get_ntd (self->control);

  return status->is_host && status->path == NULL && ntd != NULL
         && ntd->revision > self->source_revision;
}

static void
end_question (UiWindow *self, gboolean go_on)
{
  g_autofree char *argument = g_steal_pointer (&self->next_argument);
  UiNextFunc next = self->next;

  self->next = NULL;
  if (go_on && next != NULL && !self->quitting)
    next (self, argument);
}

static void
on_saved (GObject *control, GAsyncResult *result, gpointer data)
{
  UiWindow *self = data;
  gboolean saved = ui_window_finish (self, result, "Could Not Save");

  if (saved && control_get_status (self->control)->path != NULL)
    ui_recent_add (control_get_status (self->control)->path);
  if (saved && control_get_status (self->control)->is_host)
    ui_window_tell (self, "Saved. From now on, each change is saved as you make it.");
  else if (saved)
    ui_window_tell (self, "A copy has been saved.");
  end_question (self, saved);
}

static void
on_path_chosen (const char *path, gpointer data)
{
  UiWindow *self = data;

  if (path != NULL)
    control_save (self->control, path, on_saved, self);
  else
    end_question (self, FALSE);
}

void
ui_window_save_as (UiWindow *self)
{
  static const ExportFormat formats[] = { { "septet", "Septet document" }, { NULL, NULL } };
  const Status *status = control_get_status (self->control);

  ui_choose_target (GTK_WINDOW (self), status->is_host ? "Save As" : "Save a Copy", status, formats,
                    on_path_chosen, self);
}

static void
on_answer (UiWindow *self, const char *response)
{
  if (g_str_equal (response, "save"))
    ui_window_save_as (self);
  else
    end_question (self, g_str_equal (response, "discard"));
}

static void
ask (UiWindow *self, gboolean unsaved, gboolean has_guests)
{
  const char *title = control_get_status (self->control)->title;
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (
      GTK_WINDOW (self), unsaved ? "Save Changes?" : "End the Session?", NULL));

  adw_message_dialog_format_body (
      dialog, "“%s” %s%s", title,
      unsaved ? "has changes that are in no file. If you discard them, they are lost."
              : "is being shared.",
      has_guests ? " Closing it ends the session for everyone." : "");
  adw_message_dialog_add_responses (dialog, "close", "_Cancel", "discard",
                                    unsaved ? "_Discard" : "_End Session", NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  if (unsaved)
    {
      adw_message_dialog_add_response (dialog, "save", "_Save…");
      adw_message_dialog_set_response_appearance (dialog, "save", ADW_RESPONSE_SUGGESTED);
    }
  adw_message_dialog_set_default_response (dialog, unsaved ? "save" : "close");
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_answer), self, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_sketch_answered (gboolean closed, gpointer data)
{
  UiWindow *self = data;
  const Status *status = control_get_status (self->control);
  gboolean unsaved = ui_window_has_unsaved_work (self);
  gboolean has_guests = status->is_host && status->members->len > 1;

  if (closed && (unsaved || has_guests))
    ask (self, unsaved, has_guests);
  else
    end_question (self, closed);
}

void
ui_window_confirm_closing (UiWindow *self, UiNextFunc next, const char *argument)
{
  if (self->next != NULL)
    return;
  self->next = next;
  self->next_argument = g_strdup (argument);
  ui_sketch_panel_cancel (self->sketch_panel, on_sketch_answered, self);
}
