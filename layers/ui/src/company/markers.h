/* A layer over the 3D view, whose widgets keep to points of the model. Between them, it lets the
 * mouse through. */

#pragma once

#include "viewport.h"

#define UI_TYPE_MARKERS (ui_markers_get_type ())
G_DECLARE_FINAL_TYPE (UiMarkers, ui_markers, UI, MARKERS, GtkWidget)

/* It belongs to @viewport. */
UiMarkers *ui_markers_new (UiViewport *viewport);

/* @x and @y say which spot of @marker lies on its point, from 0 at its top left to 1. Until it is
 * moved to one, it is listed at the top of the view. gtk_widget_unparent() takes it away. */
void ui_markers_add (UiMarkers *self, GtkWidget *marker, double x, double y);
void ui_marker_move (GtkWidget *marker, Vec3 point);
