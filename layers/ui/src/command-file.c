/* The commands for documents and files. */

#include "command.h"

#include "chooser.h"
#include "window-private.h"

static gboolean
is_not_opening (UiWindow *window)
{
  return window->source == NULL;
}

static void
run_new (UiWindow *window, const UiCommand *command)
{
  ui_window_create (window);
}

static void
on_source_chosen (const char *path, gpointer window)
{
  if (path != NULL)
    ui_window_open (window, path);
}

static void
run_open (UiWindow *window, const UiCommand *command)
{
  ui_choose_source (GTK_WINDOW (window), on_source_chosen, window);
}

static void
run_save (UiWindow *window, const UiCommand *command)
{
  if (control_get_status (window->control)->path != NULL)
    ui_window_tell (window, "Already saved: each change is saved as you make it.");
  else
    ui_window_save_as (window);
}

static void
run_save_as (UiWindow *window, const UiCommand *command)
{
  ui_window_save_as (window);
}

static void
on_exported (GObject *control, GAsyncResult *result, gpointer window)
{
  const Ntd *ntd = control_get_ntd (SEPTET_CONTROL (control));

  if (ui_window_finish (window, result, "Could Not Export"))
    ui_window_tell (window, "Exported%s.",
                    ntd != NULL && ntd->rolled_back > 0 ? ", without the steps that are rolled back"
                                                        : "");
}

/* The selected sketch, or else the selected face, or else the model as it is now seen. */
static Mtpd *
choose_drawing (UiWindow *window)
{
  const Selection *selection = control_get_selection (window->control);
  Placement eye = camera_get_frame (ui_viewport_get_camera (window->viewport));
  Mtpd *drawing = mtpd_new (OP_DRAWING, NULL);

  for (guint i = 0; i < selection->nodes->len; i++)
    {
      const NtdNode *node
          = ntd_find (control_get_ntd (window->control), g_array_index (selection->nodes, Id, i));

      if (node != NULL && node->kind == NTD_FEATURE && node->operation == OP_SKETCH)
        mtpd_set (drawing, "sketch", value_new_feature (node->id));
    }
  for (guint i = 0; drawing->arguments->len == 0 && i < selection->picks->len; i++)
    if (g_array_index (selection->picks, Pick, i).kind == ENTITY_FACE)
      mtpd_set (drawing, "face", value_new_pick (&g_array_index (selection->picks, Pick, i)));
  mtpd_set (drawing, "from", value_new_vec3 (eye.z));
  mtpd_set (drawing, "right", value_new_vec3 (eye.x));
  return drawing;
}

static void
on_export_chosen (const char *path, gpointer window)
{
  if (path != NULL && export_is_drawing (path))
    {
      g_autoptr (Mtpd) drawing = choose_drawing (window);

      control_export_drawing (UI_WINDOW (window)->control, path, drawing, on_exported, window);
    }
  else if (path != NULL)
    control_export (UI_WINDOW (window)->control, path, on_exported, window);
}

static void
run_export (UiWindow *window, const UiCommand *command)
{
  ui_choose_target (GTK_WINDOW (window), "Export", control_get_status (window->control),
                    export_get_formats (), on_export_chosen, window);
}

static void
run_export_drawing (UiWindow *window, const UiCommand *command)
{
  static const ExportFormat formats[]
      = { { "dxf", "DXF drawing" }, { "svg", "SVG drawing" }, { NULL, NULL } };
  g_autoptr (Mtpd) drawing = choose_drawing (window);
  const char *title
      = mtpd_get (drawing, "face") != NULL ? "Export the Selected Face" : "Export This View";

  ui_choose_target (GTK_WINDOW (window),
                    mtpd_get (drawing, "sketch") != NULL ? "Export the Selected Sketch" : title,
                    control_get_status (window->control), formats, on_export_chosen, window);
}

static void
run_close (UiWindow *window, const UiCommand *command)
{
  ui_window_close_document (window);
}

static void
run_quit (UiWindow *window, const UiCommand *command)
{
  ui_window_close (window);
}

const UiCommand ui_file_commands[] = {
  { "new", "New", "<Control>n", run_new, .is_available = is_not_opening },
  { "open", "Open", "<Control>o", run_open, .is_available = is_not_opening },
  { "save", "Save", "<Control>s", run_save, .is_available = ui_command_has_document },
  { "save-as", "Save as", "<Control><Shift>s", run_save_as,
    .is_available = ui_command_has_document },
  { "export", "Export", "<Control>e", run_export, .is_available = ui_command_has_document },
  { "export-drawing", "Export a drawing (DXF, SVG)", NULL, run_export_drawing,
    .is_available = ui_command_has_document },
  { "close", "Close the document", "<Control>w", run_close,
    .is_available = ui_command_has_document },
  { "quit", "Quit", "<Control>q", .run = run_quit },
  { .name = NULL },
};
