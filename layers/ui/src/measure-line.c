/* Draws a measured distance: a line with a dot at each end, and the figure beside its middle. */

#include "measure-line.h"

#define LINE "line"
#define INK 0.11, 0.44, 0.85
#define PAPER 1, 1, 1
#define LINE_PIXELS 2
#define HALO_PIXELS 4
#define DOT_PIXELS 3.5
#define PADDING_PIXELS 6
#define LABEL_GAP_PIXELS 12

typedef struct
{
  UiViewport *viewport;
  Vec3 ends[2];
  char *label;
} Line;

static void
line_free (gpointer data)
{
  g_free (((Line *)data)->label);
  g_free (data);
}

/* Beside the point (x, y), in the direction (dx, dy), so that it never covers the line. */
static void
draw_label (GtkWidget *area, cairo_t *cairo, const char *text, const double at[2],
            const double away[2])
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (area, text);
  double radius, reach, x, y;
  int width, height;

  pango_layout_get_pixel_size (layout, &width, &height);
  radius = (height + PADDING_PIXELS) / 2.0;
  reach = LABEL_GAP_PIXELS + radius + fabs (away[0]) * width / 2;
  x = round (at[0] + away[0] * reach - width / 2.0);
  y = round (at[1] + away[1] * reach);
  cairo_arc (cairo, x, y, radius, G_PI_2, -G_PI_2);
  cairo_arc (cairo, x + width, y, radius, -G_PI_2, G_PI_2);
  cairo_fill (cairo);
  cairo_set_source_rgb (cairo, PAPER);
  cairo_move_to (cairo, x, round (y - height / 2.0));
  pango_cairo_show_layout (cairo, layout);
}

static void
draw (GtkDrawingArea *area, cairo_t *cairo, int width, int height, gpointer data)
{
  const Line *line = data;
  const Camera *camera = ui_viewport_get_camera (line->viewport);
  double x[2], y[2], across;

  if (!camera_project (camera, line->ends[0], &x[0], &y[0])
      || !camera_project (camera, line->ends[1], &x[1], &y[1]))
    return;
  for (guint i = 0; i < G_N_ELEMENTS (x); i++)
    {
      cairo_new_sub_path (cairo);
      cairo_arc (cairo, x[i], y[i], DOT_PIXELS, 0, 2 * G_PI);
    }
  cairo_move_to (cairo, x[0], y[0]);
  cairo_line_to (cairo, x[1], y[1]);
  cairo_set_source_rgb (cairo, PAPER);
  cairo_set_line_width (cairo, HALO_PIXELS);
  cairo_stroke_preserve (cairo);
  cairo_set_source_rgb (cairo, INK);
  cairo_set_line_width (cairo, LINE_PIXELS);
  cairo_fill_preserve (cairo);
  cairo_stroke (cairo);
  across = atan2 (-fabs (x[1] - x[0]), x[1] >= x[0] ? y[1] - y[0] : y[0] - y[1]);
  draw_label (GTK_WIDGET (area), cairo, line->label,
              (double[]){ (x[0] + x[1]) / 2, (y[0] + y[1]) / 2 },
              (double[]){ cos (across), sin (across) });
}

GtkWidget *
ui_measure_line_new (UiViewport *viewport)
{
  GtkWidget *area = g_object_new (GTK_TYPE_DRAWING_AREA, "name", "measure-line", "can-target",
                                  FALSE, "visible", FALSE, NULL);
  Line *line = g_new0 (Line, 1);

  line->viewport = viewport;
  g_object_set_data_full (G_OBJECT (area), LINE, line, line_free);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (area), draw, line, NULL);
  g_signal_connect_object (viewport, "camera-changed", G_CALLBACK (gtk_widget_queue_draw), area,
                           G_CONNECT_SWAPPED);
  ui_viewport_add_overlay (viewport, area);
  return area;
}

void
ui_measure_line_show (GtkWidget *area, Vec3 from, Vec3 to, const char *label)
{
  Line *line = g_object_get_data (G_OBJECT (area), LINE);

  g_free (line->label);
  *line = (Line){ line->viewport, { from, to }, g_strdup (label) };
  gtk_widget_show (area);
  gtk_widget_queue_draw (area);
}
