/* Sends a command, and shows a refusal. */

#include "request.h"

#include "window-private.h"

static void
on_reply (GObject *control, GAsyncResult *result, gpointer window)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = control_request_finish (SEPTET_CONTROL (control), result, &error);

  if (reply == NULL)
    ui_window_show_error (window, "Could Not Make the Change", error);
}

void
ui_send (GtkWidget *widget, const Mtpd *command)
{
  UiWindow *window = UI_WINDOW (gtk_widget_get_ancestor (widget, UI_TYPE_WINDOW));

  control_request (window->control, command, NULL, on_reply, window);
}
