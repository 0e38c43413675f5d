/* Sets the colour and the material of the selected bodies, or of all. */

#pragma once

#include "viewport.h"

#define UI_TYPE_FINISH_PANEL (ui_finish_panel_get_type ())
G_DECLARE_FINAL_TYPE (UiFinishPanel, ui_finish_panel, UI, FINISH_PANEL, AdwBin)

void ui_finish_panel_attach (UiFinishPanel *self, Control *control, UiViewport *viewport);
