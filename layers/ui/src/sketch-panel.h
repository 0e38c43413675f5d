/* Sketching in the window. The panel is the card that floats over the 3D view while a sketch is
 * open, and it shows and hides itself. Meanwhile it has the view's left button, the single keys,
 * and the actions "sketch.NAME" of the sketcher's tools. Signal: changed. */

#pragma once

#include "control/sketcher.h"
#include "viewport.h"

#define UI_TYPE_SKETCH_PANEL (ui_sketch_panel_get_type ())
G_DECLARE_FINAL_TYPE (UiSketchPanel, ui_sketch_panel, UI, SKETCH_PANEL, AdwBin)

/* It fills @toolbar with the tools. */
void ui_sketch_panel_attach (UiSketchPanel *self, Control *control, UiViewport *viewport,
                             GtkBox *toolbar);

/* For a new sketch if @feature is 0. */
void ui_sketch_panel_open (UiSketchPanel *self, Id feature);

/* NULL while it is closed. */
Sketcher *ui_sketch_panel_get_sketcher (UiSketchPanel *self);

/* Logs the sketch and then, unless that is refused, runs the window's @command, which may be NULL.
 */
void ui_sketch_panel_finish (UiSketchPanel *self, const char *command);

/* Closes it, after asking if that would lose work; and then calls @answered, which may be NULL. */
void ui_sketch_panel_cancel (UiSketchPanel *self, void (*answered) (gboolean closed, gpointer data),
                             gpointer data);

/* Without a question. */
void ui_sketch_panel_close (UiSketchPanel *self);
