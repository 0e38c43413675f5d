/* The view cube. It turns with the camera; a click on a face, an edge or a corner looks from there,
 * and a drag orbits. */

#include "viewport-private.h"

#define SIZE_PIXELS 112
#define HALF_SIDE_PIXELS 30.0
#define LABEL_PIXELS 12.0
#define CLICK_SLACK_PIXELS 3.0
#define ORBIT_GAIN 2.0

/* Of the half side: beyond it, a face's rim belongs to its edges and corners. */
#define MIDDLE_FRACTION 0.62

/* A side that is foreshortened to less than this is seen edge on. */
#define LEAST_FORESHORTENING 0.02

typedef struct
{
  const char *label;
  Vec3 normal, right;
} Side;

static const Side sides[] = {
  { "Front", { 0, -1, 0 }, { 1, 0, 0 } }, { "Back", { 0, 1, 0 }, { -1, 0, 0 } },
  { "Right", { 1, 0, 0 }, { 0, 1, 0 } },  { "Left", { -1, 0, 0 }, { 0, -1, 0 } },
  { "Top", { 0, 0, 1 }, { 1, 0, 0 } },    { "Bottom", { 0, 0, -1 }, { 1, 0, 0 } },
};

typedef struct
{
  UiViewport *viewport;
  GtkWidget *widget;
  Vec3 hovered; /* Each coordinate is -1, 0 or 1; all are 0 for nothing. */
  gboolean is_dragged;
  double dragged_x, dragged_y;
  Vec3 pivot;
} Cube;

/* Maps a side's own pixels, from its middle and with Y down, to the widget's. Returns the cosine
 * between its normal and the direction to the eye. */
static double
place_side (const Cube *cube, const Side *side, cairo_matrix_t *matrix)
{
  Placement frame = camera_get_frame (&cube->viewport->camera);
  Vec3 down = vec3_cross (side->right, side->normal);

  cairo_matrix_init (matrix, vec3_dot (side->right, frame.x), -vec3_dot (side->right, frame.y),
                     vec3_dot (down, frame.x), -vec3_dot (down, frame.y),
                     SIZE_PIXELS / 2.0 + vec3_dot (side->normal, frame.x) * HALF_SIDE_PIXELS,
                     SIZE_PIXELS / 2.0 - vec3_dot (side->normal, frame.y) * HALF_SIDE_PIXELS);
  return vec3_dot (side->normal, frame.z);
}

static int
get_band (double pixels)
{
  return fabs (pixels) <= MIDDLE_FRACTION * HALF_SIDE_PIXELS ? 0 : pixels > 0 ? 1 : -1;
}

static Vec3
find_direction (const Cube *cube, double x, double y)
{
  for (const Side *side = sides; side < sides + G_N_ELEMENTS (sides); side++)
    {
      cairo_matrix_t matrix;
      double right = x, down = y;

      if (place_side (cube, side, &matrix) < LEAST_FORESHORTENING)
        continue;

      cairo_matrix_invert (&matrix);
      cairo_matrix_transform_point (&matrix, &right, &down);
      if (fabs (right) <= HALF_SIDE_PIXELS && fabs (down) <= HALF_SIDE_PIXELS)
        return vec3_add (vec3_add (side->normal, vec3_scale (side->right, get_band (right))),
                         vec3_scale (vec3_cross (side->right, side->normal), get_band (down)));
    }
  return vec3 (0, 0, 0);
}

static void
draw_hovered (const Cube *cube, const Side *side, cairo_t *cairo)
{
  static const double bounds[] = { -1, -MIDDLE_FRACTION, MIDDLE_FRACTION, 1 };
  int column = (int)vec3_dot (cube->hovered, side->right) + 1;
  int row = (int)vec3_dot (cube->hovered, vec3_cross (side->right, side->normal)) + 1;

  if (vec3_dot (cube->hovered, side->normal) <= 0)
    return;

  cairo_rectangle (cairo, bounds[column] * HALF_SIDE_PIXELS, bounds[row] * HALF_SIDE_PIXELS,
                   (bounds[column + 1] - bounds[column]) * HALF_SIDE_PIXELS,
                   (bounds[row + 1] - bounds[row]) * HALF_SIDE_PIXELS);
  cairo_set_source_rgba (cairo, 0.21, 0.52, 0.89, 0.6);
  cairo_fill (cairo);
}

/* As a path, so that no glyph is cached for each of the ways that it is slanted. */
static void
draw_label (const Cube *cube, const Side *side, cairo_t *cairo)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (cube->widget, side->label);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  int width, height;

  pango_attr_list_insert (attributes, pango_attr_size_new_absolute (LABEL_PIXELS * PANGO_SCALE));
  pango_attr_list_insert (attributes, pango_attr_weight_new (PANGO_WEIGHT_BOLD));
  pango_layout_set_attributes (layout, attributes);
  pango_layout_get_pixel_size (layout, &width, &height);
  cairo_move_to (cairo, -width / 2.0, -height / 2.0);
  pango_cairo_layout_path (cairo, layout);
  cairo_fill (cairo);
}

static void
draw_side (const Cube *cube, const Side *side, cairo_t *cairo)
{
  gboolean dark = adw_style_manager_get_dark (adw_style_manager_get_default ());
  cairo_matrix_t matrix;
  double facing = place_side (cube, side, &matrix);
  double light = 0.09 * facing + (SIZE_PIXELS - matrix.y0 - matrix.x0 / 3) / SIZE_PIXELS * 0.18;
  double grey = (dark ? 0.26 : 0.84) + light;
  double ink = dark ? 0.92 : 0.24;

  if (facing < LEAST_FORESHORTENING)
    return;

  cairo_save (cairo);
  cairo_transform (cairo, &matrix);
  cairo_rectangle (cairo, -HALF_SIDE_PIXELS, -HALF_SIDE_PIXELS, 2 * HALF_SIDE_PIXELS,
                   2 * HALF_SIDE_PIXELS);
  cairo_set_source_rgb (cairo, grey - 0.02, grey, grey + 0.03);
  cairo_fill (cairo);
  draw_hovered (cube, side, cairo);
  cairo_set_source_rgb (cairo, ink, ink, ink + 0.04);
  draw_label (cube, side, cairo);
  cairo_rectangle (cairo, -HALF_SIDE_PIXELS, -HALF_SIDE_PIXELS, 2 * HALF_SIDE_PIXELS,
                   2 * HALF_SIDE_PIXELS);
  cairo_restore (cairo);

  cairo_set_source_rgb (cairo, 0.52, 0.56, 0.62);
  cairo_stroke (cairo);
}

static void
draw (GtkDrawingArea *area, cairo_t *cairo, int width, int height, gpointer data)
{
  cairo_set_line_width (cairo, 1);
  cairo_set_line_join (cairo, CAIRO_LINE_JOIN_ROUND);
  for (guint i = 0; i < G_N_ELEMENTS (sides); i++)
    draw_side (data, &sides[i], cairo);
}

static void
on_motion (Cube *cube, double x, double y)
{
  Vec3 hovered = cube->is_dragged ? vec3 (0, 0, 0) : find_direction (cube, x, y);

  if (vec3_distance (hovered, cube->hovered) > 0)
    gtk_widget_queue_draw (cube->widget);
  cube->hovered = hovered;
}

static void
on_leave (Cube *cube)
{
  on_motion (cube, 0, 0);
}

static void
on_drag_update (Cube *cube, double x, double y)
{
  if (!cube->is_dragged && hypot (x, y) <= CLICK_SLACK_PIXELS)
    return;

  if (!cube->is_dragged)
    cube->pivot = viewport_find_pivot (cube->viewport, -1, -1);
  cube->is_dragged = TRUE;
  viewport_orbit (cube->viewport, cube->pivot, (x - cube->dragged_x) * ORBIT_GAIN,
                  (y - cube->dragged_y) * ORBIT_GAIN);
  cube->dragged_x = x;
  cube->dragged_y = y;
}

static void
on_drag_end (Cube *cube, double dx, double dy, GtkGestureDrag *drag)
{
  Vec3 direction;
  double x, y;

  gtk_gesture_drag_get_start_point (drag, &x, &y);
  direction = find_direction (cube, x, y);
  if (!cube->is_dragged && vec3_length (direction) > 0)
    viewport_look_from (cube->viewport, direction);
  *cube = (Cube){ .viewport = cube->viewport, .widget = cube->widget };
}

GtkWidget *
viewport_cube_new (UiViewport *self)
{
  GtkWidget *widget = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", SIZE_PIXELS,
                                    "content-height", SIZE_PIXELS, "name", "view-cube", NULL);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkGesture *drag = gtk_gesture_drag_new ();
  Cube *cube = g_new0 (Cube, 1);

  *cube = (Cube){ .viewport = self, .widget = widget };
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (widget), draw, cube, g_free);
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  "View cube", -1);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), cube);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), cube);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), cube);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_drag_end), cube);
  gtk_widget_add_controller (widget, motion);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (drag));
  g_signal_connect_object (self, "camera-changed", G_CALLBACK (gtk_widget_queue_draw), widget,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (gtk_widget_queue_draw), widget, G_CONNECT_SWAPPED);
  return widget;
}
