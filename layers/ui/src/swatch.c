/* Draws a patch of colour, and converts between the model's colours and the toolkit's. */

#include "swatch.h"

#define COLOUR "colour"
#define RING_GREY 0.5
#define RING_OPACITY 0.6

GdkRGBA
ui_colour_to_rgba (Colour colour)
{
  return (GdkRGBA){ (float)(colour >> 24) / G_MAXUINT8, (float)(guint8)(colour >> 16) / G_MAXUINT8,
                    (float)(guint8)(colour >> 8) / G_MAXUINT8, (float)(guint8)colour / G_MAXUINT8 };
}

Colour
ui_colour_from_rgba (const GdkRGBA *rgba)
{
  const float channels[] = { rgba->red, rgba->green, rgba->blue, rgba->alpha };
  Colour colour = 0;

  for (guint i = 0; i < G_N_ELEMENTS (channels); i++)
    colour = colour << 8 | (Colour)lroundf (CLAMP (channels[i], 0, 1) * G_MAXUINT8);
  return colour;
}

static void
draw (GtkDrawingArea *area, cairo_t *cairo, int width, int height, gpointer data)
{
  GdkRGBA rgba = ui_colour_to_rgba (GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (area), COLOUR)));

  cairo_arc (cairo, width / 2.0, height / 2.0, (MIN (width, height) - 1) / 2.0, 0, 2 * G_PI);
  gdk_cairo_set_source_rgba (cairo, &rgba);
  cairo_fill_preserve (cairo);
  cairo_set_source_rgba (cairo, RING_GREY, RING_GREY, RING_GREY, RING_OPACITY);
  cairo_set_line_width (cairo, 1);
  cairo_stroke (cairo);
}

void
ui_swatch_set_colour (GtkWidget *swatch, Colour colour)
{
  g_object_set_data (G_OBJECT (swatch), COLOUR, GUINT_TO_POINTER (colour));
  gtk_widget_queue_draw (swatch);
}

GtkWidget *
ui_swatch_new (Colour colour, int pixels)
{
  GtkWidget *swatch = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", pixels,
                                    "content-height", pixels, "valign", GTK_ALIGN_CENTER, NULL);

  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (swatch), draw, NULL, NULL);
  ui_swatch_set_colour (swatch, colour);
  return swatch;
}
