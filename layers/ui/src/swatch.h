/* A round patch of colour. */

#pragma once

#include "messages/ngd.h"

#include <gtk/gtk.h>

/* COLOUR_NONE shows as an empty ring. */
GtkWidget *ui_swatch_new (Colour colour, int pixels);
void ui_swatch_set_colour (GtkWidget *swatch, Colour colour);

GdkRGBA ui_colour_to_rgba (Colour colour);
Colour ui_colour_from_rgba (const GdkRGBA *rgba);
