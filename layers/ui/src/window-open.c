/* Changing the window's document for another, or for none, and closing the window. */

#include "window-private.h"

#include "examples.h"
#include "recent.h"

static void
mark_as_source (UiWindow *self)
{
  const Ntd *ntd = control_get_ntd (self->control);

  self->source_revision = ntd != NULL ? ntd->revision : 0;
}

/* A recovered document is untitled too, but all of it is the user's work. */
static gboolean
is_made_from_source (UiWindow *self, const char *source)
{
  const Status *status = control_get_status (self->control);
  SourceKind kind;

  return status->is_host && status->path == NULL && source_identify (source, &kind, NULL)
         && kind != SOURCE_DOCUMENT;
}

static void
on_opened (GObject *control, GAsyncResult *result, gpointer data)
{
  UiWindow *self = data;
  g_autofree char *source = g_steal_pointer (&self->source);
  g_autoptr (GError) error = NULL;

  if (control_finish (self->control, result, &error) && is_made_from_source (self, source))
    mark_as_source (self);
  if (error == NULL
      && (control_get_status (self->control)->path != NULL || is_made_from_source (self, source)))
    ui_recent_add (source);
  g_signal_emit_by_name (self, "opened", error);
  ui_window_refresh (self);
  if (error != NULL)
    ui_window_show_error (self, "Could Not Open", error);
}

static void
open_source (UiWindow *self, const char *source)
{
  self->source = g_strdup (source);
  control_open (self->control, source, on_opened, self);
  ui_window_refresh (self);
}

void
ui_window_open (UiWindow *self, const char *source)
{
  if (self->source == NULL)
    ui_window_confirm_closing (self, open_source, source);
}

static void
on_created (GObject *control, GAsyncResult *result, gpointer data)
{
  UiWindow *self = data;

  g_clear_pointer (&self->source, g_free);
  if (ui_window_finish (self, result, "Could Not Start the Document"))
    mark_as_source (self);
  ui_window_refresh (self);
}

/* Empty, or from the example with that name. */
static void
create (UiWindow *self, const char *example_name)
{
  g_autoptr (Example) example = example_name != NULL ? example_load (example_name) : NULL;

  self->source = g_strdup (example != NULL ? example->title : "");
  if (example != NULL)
    control_open_script (self->control, example->title, example->script, on_created, self);
  else
    control_create (self->control, on_created, self);
  ui_window_refresh (self);
}

void
ui_window_create (UiWindow *self)
{
  ui_window_open_example (self, NULL);
}

void
ui_window_open_example (UiWindow *self, const char *name)
{
  if (self->source == NULL)
    ui_window_confirm_closing (self, create, name);
}

static void
on_closed (GObject *control, GAsyncResult *result, gpointer data)
{
  ui_window_finish (data, result, "Could Not Close the Document");
}

static void
close_document (UiWindow *self, const char *unused)
{
  control_cancel (self->control);
  control_close (self->control, TRUE, on_closed, self);
}

void
ui_window_close_document (UiWindow *self)
{
  ui_window_confirm_closing (self, close_document, NULL);
}

static void
on_last_closed (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (GtkApplication) application = g_object_ref (gtk_window_get_application (data));

  gtk_window_destroy (data);
  g_application_quit (G_APPLICATION (application));
}

/* Calls end in order, so the window outlives the callbacks of all that came before. */
static void
quit (UiWindow *self, gboolean discard)
{
  if (self->quitting)
    return;
  self->quitting = TRUE;
  gtk_widget_hide (GTK_WIDGET (self));
  control_cancel (self->control);
  control_close (self->control, discard, on_last_closed, self);
}

static void
discard_and_quit (UiWindow *self, const char *unused)
{
  /* The answer was not about a document that is still opening, which may be a recovered one. */
  quit (self, self->source == NULL);
}

void
ui_window_close (UiWindow *self)
{
  ui_window_confirm_closing (self, discard_and_quit, NULL);
}

void
ui_window_quit (UiWindow *self)
{
  /* Work in progress may yet be logged, or be a recovered document that is opening. */
  quit (self,
        !ui_window_has_unsaved_work (self) && control_get_progress (self->control, NULL) == NULL);
}
