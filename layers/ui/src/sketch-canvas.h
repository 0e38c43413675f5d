/* Paints a Sketcher's marks over the 3D view, and keeps it told of how its plane is seen. */

#pragma once

#include "control/sketcher.h"
#include "viewport.h"

#define UI_TYPE_SKETCH_CANVAS (ui_sketch_canvas_get_type ())
G_DECLARE_FINAL_TYPE (UiSketchCanvas, ui_sketch_canvas, UI, SKETCH_CANVAS, GtkWidget)

/* To be an overlay of @viewport. */
UiSketchCanvas *ui_sketch_canvas_new (Sketcher *sketcher, UiViewport *viewport);

/* Between the sketch's plane and the view's pixels. FALSE where the plane is not seen. */
gboolean ui_sketch_canvas_project (UiSketchCanvas *self, Vec2 point, Vec2 *pixel);
gboolean ui_sketch_canvas_unproject (UiSketchCanvas *self, Vec2 pixel, Vec2 *point);
