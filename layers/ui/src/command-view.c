/* The commands for the camera and the look. */

#include "command.h"

#include "appearance.h"
#include "window-private.h"

#include <string.h>

#define VIEW_PREFIX "view-"
#define VIEW(name, label, shortcut)                                                                \
  {                                                                                                \
    VIEW_PREFIX name, label, shortcut, run_view, .is_available = ui_command_has_document           \
  }

static void
run_fit (UiWindow *window, const UiCommand *command)
{
  ui_viewport_fit (window->viewport);
}

static void
run_view (UiWindow *window, const UiCommand *command)
{
  ui_viewport_set_view (window->viewport, command->name + strlen (VIEW_PREFIX));
}

/* Flips the 3D view's property that has the command's name. */
static void
run_toggle (UiWindow *window, const UiCommand *command)
{
  gboolean is_on;

  g_object_get (window->viewport, command->name, &is_on, NULL);
  g_object_set (window->viewport, command->name, !is_on, NULL);
}

static void
run_dark (UiWindow *window, const UiCommand *command)
{
  g_autoptr (GError) error = NULL;

  if (!ui_appearance_toggle_dark (&error))
    ui_window_tell (window, "This look will not be remembered. %s", error->message);
}

const UiCommand ui_view_commands[] = {
  { "fit", "Zoom to fit", "f", run_fit, .is_available = ui_command_has_document },
  VIEW ("iso", "Isometric", "0"),
  VIEW ("front", "Front", "1"),
  VIEW ("back", "Back", "2"),
  VIEW ("left", "Left", "3"),
  VIEW ("right", "Right", "4"),
  VIEW ("top", "Top", "5"),
  VIEW ("bottom", "Bottom", "6"),
  { "perspective", "Perspective", "p", run_toggle, .is_available = ui_command_has_document },
  { "section", "Section view", "x", run_toggle, .is_available = ui_command_has_document },
  { "dark", "Light or dark", "<Control><Shift>d", .run = run_dark },
  { .name = NULL },
};
