/* Writes a drawing as SVG, with a group for each layer. SVG's y runs downwards. */

#include "strokes-file.h"

#define MARGIN_MM 2

/* Writes @before, and then the numbers with spaces between them. */
static void
put (GString *file, const char *before, const double *numbers, guint count)
{
  for (guint i = 0; i < count; i++)
    {
      g_string_append (file, i == 0 ? before : " ");
      append_decimal (file, numbers[i]);
    }
}

static void
put_number (GString *file, const char *before, double number)
{
  put (file, before, &number, 1);
}

static void
put_point (GString *file, const char *before, Vec2 point)
{
  put (file, before, (double[]){ point.x, -point.y }, 2);
}

static void
put_stroke (GString *file, const Strokes *strokes, const Stroke *stroke)
{
  if (stroke_is_circle (stroke))
    {
      put_number (file, "<circle cx=\"", stroke->centre.x);
      put_number (file, "\" cy=\"", -stroke->centre.y);
      put_number (file, "\" r=\"", stroke->radius);
    }
  else if (stroke->radius > 0)
    {
      put_point (file, "<path d=\"M ", stroke_arc_at (stroke, stroke->start));
      put (file, " A ", (double[]){ stroke->radius, stroke->radius }, 2);
      put_point (file, stroke->sweep > G_PI ? " 0 1 0 " : " 0 0 0 ",
                 stroke_arc_at (stroke, stroke->start + stroke->sweep));
    }
  for (guint i = 0; i < stroke->n_points; i++)
    put_point (file, i == 0 ? "<path d=\"M " : " L ",
               g_array_index (strokes->points, Vec2, stroke->first_point + i));
  g_string_append (file, "\"/>\n");
}

static void
put_layer (GString *file, const Strokes *strokes, StrokeLayer layer)
{
  const LayerStyle *style = stroke_layer_get_style (layer);

  g_string_append_printf (file, "<g id=\"%s\" stroke=\"%s", style->name, style->svg_colour);
  put_number (file, "\" stroke-width=\"", style->width_mm);
  if (style->dash_mm > 0)
    put (file, "\" stroke-dasharray=\"", (double[]){ style->dash_mm, style->gap_mm }, 2);
  g_string_append (file, "\">\n");
  for (guint i = 0; i < strokes->strokes->len; i++)
    if (g_array_index (strokes->strokes, Stroke, i).layer == layer)
      put_stroke (file, strokes, &g_array_index (strokes->strokes, Stroke, i));
  g_string_append (file, "</g>\n");
}

GBytes *
strokes_to_svg (const Strokes *strokes)
{
  GString *file = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                                "<svg xmlns=\"http://www.w3.org/2000/svg\"");
  Box box = strokes_get_box (strokes);
  double width = box.max.x - box.min.x + 2 * MARGIN_MM;
  double height = box.max.y - box.min.y + 2 * MARGIN_MM;
  const double view[] = { box.min.x - MARGIN_MM, -box.max.y - MARGIN_MM, width, height };

  put_number (file, " width=\"", width);
  put_number (file, "mm\" height=\"", height);
  put (file, "mm\" viewBox=\"", view, G_N_ELEMENTS (view));
  g_string_append (file, "\" fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
  for (guint layer = N_STROKE_LAYERS; layer-- > 0;)
    put_layer (file, strokes, layer);
  g_string_append (file, "</svg>\n");
  return g_string_free_to_bytes (file);
}
