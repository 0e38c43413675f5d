/* The document's warnings, such as geometry that an import lost. It hides when there are none. */

#pragma once

#include "control/control.h"

#include <adwaita.h>

#define UI_TYPE_WARNINGS_PANEL (ui_warnings_panel_get_type ())
G_DECLARE_FINAL_TYPE (UiWarningsPanel, ui_warnings_panel, UI, WARNINGS_PANEL, AdwBin)

void ui_warnings_panel_attach (UiWarningsPanel *self, Control *control);
