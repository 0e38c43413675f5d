/* The document's variables as a table, to add to, change in place and delete from. */

#pragma once

#include "control/control.h"

#include <adwaita.h>

#define UI_TYPE_VARIABLES_PANEL (ui_variables_panel_get_type ())
G_DECLARE_FINAL_TYPE (UiVariablesPanel, ui_variables_panel, UI, VARIABLES_PANEL, AdwBin)

void ui_variables_panel_attach (UiVariablesPanel *self, Control *control);
