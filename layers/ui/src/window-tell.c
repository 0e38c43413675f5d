/* How the window tells the user what happened: a passing note, or an error that waits. */

#include "window-private.h"

#include "text.h"

void
ui_window_tell (UiWindow *self, const char *format, ...)
{
  g_autofree char *text = NULL;
  g_autofree char *markup = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  markup = g_markup_escape_text (text, -1);

  /* A note replaces the last one, so that none comes late. */
  if (self->toast != NULL)
    adw_toast_dismiss (self->toast);
  g_set_weak_pointer (&self->toast, adw_toast_new (markup));
  adw_toast_overlay_add_toast (self->toasts, self->toast);
}

void
ui_window_show_error (UiWindow *self, const char *heading, const GError *error)
{
  g_autofree char *body = ui_dup_sentence (error->message);
  GtkWidget *dialog;

  if (self->quitting || g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;
  dialog = adw_message_dialog_new (GTK_WINDOW (self), heading, body);
  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", "_OK");
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "close");
  gtk_window_present (GTK_WINDOW (dialog));
}

gboolean
ui_window_finish (UiWindow *self, GAsyncResult *result, const char *heading)
{
  g_autoptr (GError) error = NULL;

  if (control_finish (self->control, result, &error))
    return TRUE;
  ui_window_show_error (self, heading, error);
  return FALSE;
}
