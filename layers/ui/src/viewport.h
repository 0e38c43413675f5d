/* The 3D view. It shows a Control's NGD and selection, and moves the camera with the mouse. A click
 * changes the selection, except while a dialog is picking. Signals:
 *
 *   picked (const Pick *)          a click while a dialog is picking
 *   activated (const Pick *)       a double click on the model otherwise
 *   menu (double x, double y)      a right click without a drag
 */

#pragma once

#include "control/control.h"

#include <adwaita.h>

#define UI_TYPE_VIEWPORT (ui_viewport_get_type ())
G_DECLARE_FINAL_TYPE (UiViewport, ui_viewport, UI, VIEWPORT, AdwBin)

void ui_viewport_set_control (UiViewport *self, Control *control);
void ui_viewport_fit (UiViewport *self);

/* "front", "back", "left", "right", "top", "bottom" or "iso". */
void ui_viewport_set_view (UiViewport *self, const char *name);

/* Between these two calls, a dialog has the view: its own picks are lit in place of the selection,
 * and clicks go to it. Ending also clears what the three setters below have set. */
void ui_viewport_begin_dialog (UiViewport *self);
void ui_viewport_end_dialog (UiViewport *self);

/* What can be hovered and picked, as PICKS (ENTITY_EDGE) | ..., and the GArray of Pick to light. */
void ui_viewport_set_picking (UiViewport *self, guint kinds, const GArray *picks);

/* The model to pick on in place of the Control's, as when editing an earlier step; or NULL. */
void ui_viewport_set_base (UiViewport *self, const Ngd *ngd);

/* What to draw in place of the model that is picked on; or NULL. Faces that @feature made are
 * tinted. Hovered and lit entities are still those of the model that is picked on. */
void ui_viewport_set_preview (UiViewport *self, const Ngd *ngd, Id feature);
