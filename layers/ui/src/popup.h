/* Context menus. */

#pragma once

#include <gtk/gtk.h>

/* Opens @menu with its corner at a point of @widget. */
void ui_popup_at (GtkPopover *menu, GtkWidget *widget, double x, double y);
