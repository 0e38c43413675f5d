/* The panel to the right of the 3D view. It shows one page: "measure", "variables" or "finish". */

#pragma once

#include "viewport.h"

#define UI_TYPE_SIDE_PANEL (ui_side_panel_get_type ())
G_DECLARE_FINAL_TYPE (UiSidePanel, ui_side_panel, UI, SIDE_PANEL, AdwBin)

void ui_side_panel_attach (UiSidePanel *self, Control *control, UiViewport *viewport);

/* NULL closes it. */
void ui_side_panel_show (UiSidePanel *self, const char *page);

/* Adds to @box a button for each page, which opens and closes it. */
void ui_side_panel_add_buttons (UiSidePanel *self, GtkBox *box);
