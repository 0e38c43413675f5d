/* Starts the toolkit, opens the window and does what the command line asked for. */

#include "ui/ui.h"

#include "appearance.h"
#include "messages/error.h"
#include "resources.h"
#include "window.h"

#include <glib-unix.h>

typedef struct
{
  Control *control;
  const UiStart *start;
  UiWindow *window; /* Weak. */
  GError *error;
} Run;

static void
give_up (Run *run, const GError *error)
{
  if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    run->error = g_error_copy (error);
  ui_window_quit (run->window);
}

static void
on_shared (GObject *control, GAsyncResult *result, gpointer data)
{
  Run *run = data;
  g_autoptr (GError) error = NULL;

  if (!control_finish (run->control, result, &error))
    give_up (run, error);
  else if (run->start->shared != NULL)
    run->start->shared (control_get_status (run->control));
}

static void
share_once_open (Run *run, const GError *error)
{
  g_signal_handlers_disconnect_by_data (run->window, run);
  if (error != NULL)
    give_up (run, error);
  else
    control_share (run->control, run->start->mode, run->start->address, on_shared, run);
}

static void
on_activate (GtkApplication *application, Run *run)
{
  gtk_window_set_default_icon_name (APPLICATION_ID);
  g_object_set (gtk_settings_get_default (), "gtk-dialogs-use-header", TRUE, NULL);
  ui_appearance_load ();
  g_set_weak_pointer (&run->window, ui_window_new (application, run->control));
  if (run->start->mode != MODE_STANDALONE)
    g_signal_connect_swapped (run->window, "opened", G_CALLBACK (share_once_open), run);
  if (run->start->source != NULL)
    ui_window_open (run->window, run->start->source);
  gtk_window_present (GTK_WINDOW (run->window));
}

static gboolean
on_signal (gpointer data)
{
  Run *run = data;

  if (run->window != NULL)
    ui_window_quit (run->window);
  return G_SOURCE_CONTINUE;
}

gboolean
ui_run (Control *control, const UiStart *start, GError **error)
{
  g_autoptr (AdwApplication) application = NULL;
  Run run = { .control = control, .start = start };

  g_set_application_name ("Septet");
  if (!gtk_init_check ())
    return septet_fail (error, SEPTET_ERROR_INVALID, "the display cannot be opened");

  guint interrupt = g_unix_signal_add (SIGINT, on_signal, &run);
  guint terminate = g_unix_signal_add (SIGTERM, on_signal, &run);

  application = adw_application_new (APPLICATION_ID, G_APPLICATION_NON_UNIQUE);
  g_signal_connect (application, "activate", G_CALLBACK (on_activate), &run);
  g_application_run (G_APPLICATION (application), 0, NULL);
  g_source_remove (interrupt);
  g_source_remove (terminate);
  g_clear_weak_pointer (&run.window);

  if (run.error == NULL)
    return TRUE;
  g_propagate_error (error, run.error);
  return FALSE;
}
