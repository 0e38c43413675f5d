/* Shows long work, with a button to cancel it. */

#pragma once

#include "control/control.h"

#include <adwaita.h>

#define UI_TYPE_PROGRESS_PANEL (ui_progress_panel_get_type ())
G_DECLARE_FINAL_TYPE (UiProgressPanel, ui_progress_panel, UI, PROGRESS_PANEL, AdwBin)

void ui_progress_panel_attach (UiProgressPanel *self, Control *control);
gboolean ui_progress_panel_is_shown (UiProgressPanel *self);
