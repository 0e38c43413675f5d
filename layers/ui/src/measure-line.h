/* The line between the two nearest points of a measurement, drawn over the 3D view. */

#pragma once

#include "viewport.h"

/* Adds it to @viewport, which owns it, and hides it. */
GtkWidget *ui_measure_line_new (UiViewport *viewport);
void ui_measure_line_show (GtkWidget *line, Vec3 from, Vec3 to, const char *label);
