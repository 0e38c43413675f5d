/* Measures the selection for as long as it is on the screen. */

#pragma once

#include "viewport.h"

#define UI_TYPE_MEASURE_PANEL (ui_measure_panel_get_type ())
G_DECLARE_FINAL_TYPE (UiMeasurePanel, ui_measure_panel, UI, MEASURE_PANEL, AdwBin)

void ui_measure_panel_attach (UiMeasurePanel *self, Control *control, UiViewport *viewport);
