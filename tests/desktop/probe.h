/* What the two files of the probe share. */

#pragma once

#include <gtk/gtk.h>
#include <json-glib/json-glib.h>

/* The screen pixel, as [x, y], of a point of @widget. */
JsonArray *probe_locate (GtkWidget *widget, double x, double y);

/* Each window that is on the screen, with the widgets that it shows nested in it. */
JsonArray *probe_describe_windows (void);
