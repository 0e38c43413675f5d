/* Asks for the file of a feature that has just been defined, and writes it. */

#include "definition-save.h"

#include "chooser.h"
#include "messages/definition.h"
#include "window-private.h"

static const ExportFormat formats[]
    = { { DEFINITION_EXTENSION, "Septet feature" }, { NULL, NULL } };

static void
on_saved (GObject *control, GAsyncResult *result, gpointer window)
{
  if (ui_window_finish (window, result, "Could Not Save the Feature"))
    ui_window_tell (window, "Saved. Place it with Insert, Custom Feature.");
}

static void
on_chosen (const char *path, gpointer window)
{
  if (path != NULL)
    control_export (UI_WINDOW (window)->control, path, on_saved, window);
}

void
ui_save_definition (GtkWindow *window, const char *name)
{
  Control *control = UI_WINDOW (window)->control;
  const GPtrArray *features = control_get_ntd (control)->features;
  Status status = *control_get_status (control);

  status.title = (char *)name;
  for (guint i = 0; *name == '\0' && i < features->len; i++)
    if (((const NtdNode *)features->pdata[i])->operation == OP_DEFINE)
      status.title = ((const NtdNode *)features->pdata[i])->name;
  ui_choose_target (window, "Save Feature", &status, formats, on_chosen, window);
}
