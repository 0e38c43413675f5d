/* Files that reach the window without a dialog: recent ones, and those that are dropped on it. */

#include "window-private.h"

#include "command.h"
#include "recent.h"

static void
on_imported (GObject *control, GAsyncResult *result, gpointer window)
{
  ui_window_finish (window, result, "Could Not Import");
}

static gboolean
is_for_importing (const char *path)
{
  SourceKind kind;

  return source_is_drawing (path) || (source_identify (path, &kind, NULL) && kind == SOURCE_IMPORT);
}

/* Models and drawings join the open document. Anything else, of which there must be one, opens. */
static gboolean
on_drop (UiWindow *self, const GValue *value)
{
  g_autoptr (GSList) files = gdk_file_list_get_files (g_value_get_boxed (value));
  gboolean imports = ui_command_can_edit (self);

  for (const GSList *link = files; link != NULL; link = link->next)
    {
      if (g_file_peek_path (link->data) == NULL)
        {
          ui_window_tell (self, "Only files on this machine can be opened.");
          return FALSE;
        }
      imports = imports && is_for_importing (g_file_peek_path (link->data));
    }
  if (files == NULL)
    return FALSE;
  if (imports)
    for (const GSList *link = files; link != NULL; link = link->next)
      control_import (self->control, g_file_peek_path (link->data), on_imported, self);
  else if (files->next != NULL)
    ui_window_tell (self, "A window opens one file. Drop several models on an open document.");
  else if (source_is_drawing (g_file_peek_path (files->data)))
    ui_window_tell (self, "A drawing becomes a sketch. Drop it on a document that you can edit.");
  else
    ui_window_open (self, g_file_peek_path (files->data));
  return TRUE;
}

static void
on_open_recent (UiWindow *self, GVariant *path)
{
  ui_window_open (self, g_variant_get_bytestring (path));
}

void
ui_window_accept_files (UiWindow *self)
{
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
  g_autoptr (GSimpleAction) action = g_simple_action_new ("open-recent", G_VARIANT_TYPE_BYTESTRING);

  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self->toasts), GTK_EVENT_CONTROLLER (target));
  g_signal_connect_swapped (action, "activate", G_CALLBACK (on_open_recent), self);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
  ui_recent_follow (self->recent_menu);
}
