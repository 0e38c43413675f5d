/* The header bar: the document's name, where it is kept, and what undo and redo would do. */

#include "window-private.h"

#include "command.h"

static char *
describe_place (UiWindow *self, const Status *status)
{
  g_autofree char *folder = NULL;
  g_autofree char *name = NULL;

  if (!status->is_open)
    return g_strdup ("");
  if (!status->is_host)
    return status->right == RIGHT_EDIT
               ? g_strdup ("Shared with you")
               : g_strdup_printf ("Shared with you, to %s", right_name (status->right));
  if (status->path == NULL)
    return g_strdup (ui_window_has_unsaved_work (self) ? "Not saved to a file yet" : "");
  folder = g_path_get_dirname (status->path);
  name = g_filename_display_name (folder);
  return g_strdup_printf ("Saved in %s", name);
}

static void
describe_step (GtkWidget *button, const char *verb, const char *step, const char *shortcut)
{
  g_autofree char *label = g_strjoin (" ", verb, step, NULL);
  g_autofree char *tooltip = ui_dup_label_with_shortcut (label, shortcut);

  gtk_widget_set_tooltip_text (button, tooltip);
}

void
ui_window_refresh_header (UiWindow *self)
{
  const Status *status = control_get_status (self->control);
  const NtdUndo *undo = ui_command_get_undo (self);
  g_autofree char *place = describe_place (self, status);
  g_autofree char *title
      = status->is_open ? g_strdup_printf ("%s – Septet", status->title) : g_strdup ("Septet");

  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_title (self->title, status->is_open ? status->title : "Septet");
  adw_window_title_set_subtitle (self->title, place);

  describe_step (self->undo_button, "Undo", undo->undo, ui_command_find (self, "undo")->shortcut);
  describe_step (self->redo_button, "Redo", undo->redo, ui_command_find (self, "redo")->shortcut);
  gtk_widget_set_visible (self->document_buttons, status->is_open);
  gtk_widget_set_visible (self->session_buttons, status->is_open);
  gtk_widget_set_visible (self->share_button, status->is_host);
}
