/* Opens the window, and drives the X server's pointer. Without a window manager, the window lies at
 * the screen's origin. */

#include "desk.h"

#include "transports/transports.h"

#define WIDTH_PIXELS 720
#define HEIGHT_PIXELS 340

/* GTK holds a motion back until the next frame, and what it causes is laid out in the one after. */
#define FRAMES_TO_SETTLE 2

static void
settle (Desk *desk)
{
  GtkWidget *window = GTK_WIDGET (desk->window);
  GdkFrameClock *clock = gtk_widget_get_frame_clock (window);

  gdk_display_sync (gtk_widget_get_display (window));
  for (int i = 0; i < FRAMES_TO_SETTLE; i++)
    {
      gint64 frame;

      while (g_main_context_iteration (NULL, FALSE))
        continue;
      frame = gdk_frame_clock_get_frame_counter (clock);
      gtk_widget_queue_draw (window);
      while (gdk_frame_clock_get_frame_counter (clock) == frame)
        g_main_context_iteration (NULL, TRUE);
    }
}

int
desk_open (void **state)
{
  Desk *desk = g_new0 (Desk, 1);

  desk->control = control_new (transports_get_all (), NULL);
  desk->ngd = model_new_block ();
  desk->viewport = g_object_new (UI_TYPE_VIEWPORT, "mouse", "septet", NULL);
  desk->window
      = g_object_new (GTK_TYPE_WINDOW, "child", desk->viewport, "decorated", FALSE, "default-width",
                      WIDTH_PIXELS, "default-height", HEIGHT_PIXELS, NULL);
  ui_viewport_set_control (desk->viewport, desk->control);
  ui_viewport_set_base (desk->viewport, desk->ngd);
  gtk_window_present (desk->window);
  settle (desk);
  *state = desk;
  return 0;
}

int
desk_close (void **state)
{
  Desk *desk = *state;

  gtk_window_destroy (desk->window);
  g_object_run_dispose (G_OBJECT (desk->control));
  g_object_unref (desk->control);
  ngd_unref (desk->ngd);
  g_free (desk);
  return 0;
}

void
desk_do (Desk *desk, const char *commands)
{
  g_autofree char *line = g_strconcat ("xdotool ", commands, NULL);
  g_autoptr (GError) error = NULL;
  int status;

  g_spawn_command_line_sync (line, NULL, NULL, &status, &error);
  assert_no_error (error);
  assert_int_equal (status, 0);
  settle (desk);
}

void
desk_move (Desk *desk, double x, double y)
{
  int scale = gtk_widget_get_scale_factor (GTK_WIDGET (desk->window));
  g_autofree char *command
      = g_strdup_printf ("mousemove %ld %ld", lround (x * scale), lround (y * scale));

  desk_do (desk, command);
}

Vec3
desk_project (Desk *desk, Vec3 point)
{
  Vec3 seen = { 0, 0, 0 };

  assert_true (camera_project (ui_viewport_get_camera (desk->viewport), point, &seen.x, &seen.y));
  return seen;
}

void
desk_move_to_point (Desk *desk, Vec3 point)
{
  Vec3 seen = desk_project (desk, point);

  desk_move (desk, seen.x, seen.y);
}

static GtkWidget *
find_under (GtkWidget *widget, const char *text)
{
  GtkWidget *found = NULL;

  if (g_str_equal (gtk_widget_get_name (widget), text)
      || (GTK_IS_LABEL (widget) && g_str_equal (gtk_label_get_text (GTK_LABEL (widget)), text)))
    return widget;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_under (child, text);
  return found;
}

GtkWidget *
desk_find (Desk *desk, const char *text)
{
  GtkWidget *found = find_under (GTK_WIDGET (desk->viewport), text);

  assert_non_null (found);
  return found;
}

void
desk_click (Desk *desk, const char *text)
{
  graphene_rect_t bounds;

  assert_true (
      gtk_widget_compute_bounds (desk_find (desk, text), GTK_WIDGET (desk->viewport), &bounds));
  desk_move (desk, bounds.origin.x + bounds.size.width / 2,
             bounds.origin.y + bounds.size.height / 2);
  desk_do (desk, "click 1");
}
