/* The toolbar of features. */

#pragma once

#include <gtk/gtk.h>

void ui_toolbar_fill (GtkBox *toolbar);
