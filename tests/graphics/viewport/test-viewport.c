/* The 3D view under a real pointer. */

#include "desk.h"

#define PIXEL_MM 0.2

static const Vec3 on_top = { 12, 10, 20 };
static const Vec3 on_edge = { 20, 0, 20 };

static const GArray *
get_picks (Desk *desk)
{
  return control_get_selection (desk->control)->picks;
}

static void
click_at (Desk *desk, Vec3 point, const char *commands)
{
  desk_move_to_point (desk, point);
  desk_do (desk, commands);
}

static void
count_signal (int *count)
{
  (*count)++;
}

static void
clicks_select_add_and_clear (void **state)
{
  Desk *desk = *state;
  int n_menus = 0;
  int n_activations = 0;

  g_signal_connect_swapped (desk->viewport, "menu", G_CALLBACK (count_signal), &n_menus);
  g_signal_connect_swapped (desk->viewport, "activated", G_CALLBACK (count_signal), &n_activations);
  click_at (desk, on_top, "click 1");
  click_at (desk, on_edge, "keydown ctrl click 1 keyup ctrl");
  assert_int_equal (get_picks (desk)->len, 2);
  assert_near (vec3_distance (g_array_index (get_picks (desk), Pick, 0).point, on_top), 0,
               PIXEL_MM);
  assert_int_equal (g_array_index (get_picks (desk), Pick, 1).kind, ENTITY_EDGE);

  click_at (desk, on_top, "click 3");
  assert_int_equal (get_picks (desk)->len, 2);
  desk_move (desk, 20, 20);
  desk_do (desk, "click 1");
  assert_int_equal (get_picks (desk)->len, 0);
  click_at (desk, on_top, "click 1 click 1");
  assert_int_equal (n_menus, 1);
  assert_int_equal (n_activations, 1);
}

static void
a_dialog_takes_the_clicks_of_its_kinds (void **state)
{
  Desk *desk = *state;
  int n_picked = 0;

  g_signal_connect_swapped (desk->viewport, "picked", G_CALLBACK (count_signal), &n_picked);
  ui_viewport_begin_dialog (desk->viewport);
  ui_viewport_set_picking (desk->viewport, PICKS (ENTITY_EDGE), NULL);
  click_at (desk, on_top, "click 1");
  click_at (desk, on_edge, "click 1");
  assert_int_equal (n_picked, 1);
  assert_int_equal (get_picks (desk)->len, 0);
}

static void
each_preset_orbits_and_pans (void **state)
{
  static const char *const presets[][3] = {
    { "septet", "mousedown 1", "keydown shift mousedown 3" },
    { "septet", "mousedown 3", "mousedown 2" },
    { "solidworks", "mousedown 2", "keydown ctrl mousedown 2" },
    { "fusion", "keydown shift mousedown 2", "mousedown 2" },
    { "blender", "mousedown 2", "keydown shift mousedown 2" },
    { "freecad", "mousedown 2 mousedown 1", "mousedown 2" },
  };
  Desk *desk = *state;
  const Camera *camera = ui_viewport_get_camera (desk->viewport);

  for (guint i = 0; i < G_N_ELEMENTS (presets); i++)
    for (int pans = 0; pans < 2; pans++)
      {
        Vec3 before = desk_project (desk, on_top);
        double azimuth = camera->azimuth;

        g_object_set (desk->viewport, "mouse", presets[i][0], NULL);
        click_at (desk, on_top, presets[i][1 + pans]);
        desk_move (desk, before.x + 20, before.y);
        desk_do (desk, "mouseup 1 mouseup 2 mouseup 3 keyup shift keyup ctrl");
        assert_int_equal (camera->azimuth == azimuth, pans);
        assert_near (desk_project (desk, on_top).x, before.x + 20 * pans, 1);
      }
  assert_int_equal (get_picks (desk)->len, 0);
}

static void
the_wheel_zooms_to_the_pointer (void **state)
{
  Desk *desk = *state;
  const Camera *camera = ui_viewport_get_camera (desk->viewport);
  double half_height = camera->half_height;
  Vec3 before = desk_project (desk, on_top);

  click_at (desk, on_top, "click 4 click 4 click 4");
  assert_true (camera->half_height < 0.8 * half_height);
  assert_near (vec3_distance (desk_project (desk, on_top), before), 0, 1);
}

/* Xvfb has no touchpad. While this is set, GTK calls the wheel one, whose notch is a pixel. */
static gboolean wheel_is_touchpad;

GdkScrollUnit
gtk_event_controller_scroll_get_unit (GtkEventControllerScroll *scroll)
{
  return wheel_is_touchpad ? GDK_SCROLL_UNIT_SURFACE : GDK_SCROLL_UNIT_WHEEL;
}

static void
pinch (GtkWidget *widget, double scale)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (widget);

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (!GTK_IS_GESTURE_ZOOM (controller))
        continue;
      g_signal_emit_by_name (controller, "begin", NULL);
      g_signal_emit_by_name (controller, "scale-changed", scale);
    }
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    pinch (child, scale);
}

static void
two_fingers_pan_orbit_and_pinch (void **state)
{
  Desk *desk = *state;
  const Camera *camera = ui_viewport_get_camera (desk->viewport);
  Camera start = *camera;
  Vec3 before = desk_project (desk, on_top);

  wheel_is_touchpad = TRUE;
  click_at (desk, on_top, "click 5 click 5 click 5");
  assert_near (desk_project (desk, on_top).y, before.y - 3, 0.01);
  assert_near (camera->elevation, start.elevation, 0);
  desk_do (desk, "keydown shift click 5 click 5 keyup shift");
  wheel_is_touchpad = FALSE;
  assert_true (camera->elevation < start.elevation);
  pinch (GTK_WIDGET (desk->viewport), 2);
  assert_near (camera->half_height, start.half_height / 2, 1e-9);
}

static void
drag_over_all (Desk *desk)
{

  desk_move (desk, 5, 5);
  desk_do (desk, "mousedown 1");
  desk_move (desk, 710, 335);
  desk_do (desk, "mouseup 1");
}

static void
count_picks (guint *count, const GArray *picks)
{
  *count += picks->len;
}

/* Three faces and their nine edges are seen. */
static void
a_box_selects_what_is_seen (void **state)
{
  Desk *desk = *state;
  guint n_boxed = 0;

  drag_over_all (desk);
  assert_int_equal (get_picks (desk)->len, 3 + 9);

  g_signal_connect_swapped (desk->viewport, "boxed", G_CALLBACK (count_picks), &n_boxed);
  ui_viewport_begin_dialog (desk->viewport);
  ui_viewport_set_picking (desk->viewport, PICKS (ENTITY_FACE) | PICKS (ENTITY_EDGE), NULL);
  drag_over_all (desk);
  assert_int_equal (n_boxed, 9);
}

static void
the_cube_turns_the_camera (void **state)
{
  Desk *desk = *state;
  Vec3 eye;

  ui_viewport_look_at (desk->viewport, on_top, vec3 (1, 0.1, 0.1));
  desk_click (desk, "view-cube");
  eye = camera_get_frame (ui_viewport_get_camera (desk->viewport)).z;
  assert_near (vec3_distance (eye, vec3 (1, 0, 0)), 0, 1e-9);
}

static gboolean
is_seen (Desk *desk, Vec3 point)
{
  Vec3 at = desk_project (desk, point);
  Pick pick;

  return ui_viewport_pick (desk->viewport, at.x, at.y, PICKS (ENTITY_FACE), &pick)
         && vec3_distance (pick.point, point) < 1e-6;
}

static void
the_section_bar_cuts_flips_and_follows_a_face (void **state)
{
  Desk *desk = *state;

  desk_click (desk, "section");
  assert_false (is_seen (desk, on_top));
  desk_click (desk, "Flip");
  assert_true (is_seen (desk, on_top));

  desk_click (desk, "Face");
  click_at (desk, on_top, "click 1");
  gtk_range_set_value (GTK_RANGE (desk_find (desk, "GtkScale")), -5);
  assert_false (is_seen (desk, vec3 (20, 0, 16)));
  assert_true (is_seen (desk, vec3 (20, 0, 14)));
  desk_click (desk, "section");
  assert_true (is_seen (desk, on_top));
}

static void
what_is_hidden_is_not_picked (void **state)
{
  static const Id nodes[] = { FIRST_BODY, FIRST_INSTANCE };
  Desk *desk = *state;

  for (guint i = 0; i < G_N_ELEMENTS (nodes); i++)
    {
      ui_viewport_set_hidden (desk->viewport, nodes[i], TRUE);
      assert_false (is_seen (desk, on_top));
      ui_viewport_show_all (desk->viewport);
      assert_true (is_seen (desk, on_top));
    }
}

static void
note_pointer (const UiPointer *pointer, gpointer data)
{
  g_string_append_printf (data, "%.0f,%.0f ", pointer->x, pointer->y);
}

static void
ignore_pointer (const UiPointer *pointer, gpointer data)
{
}

static void
a_tool_has_the_left_button_alone (void **state)
{
  static const UiViewportTool tool = { note_pointer, ignore_pointer, note_pointer, NULL };
  g_autoptr (GString) notes = g_string_new (NULL);
  Desk *desk = *state;
  int n_moves = 0;

  g_signal_connect_swapped (desk->viewport, "camera-changed", G_CALLBACK (count_signal), &n_moves);
  ui_viewport_set_tool (desk->viewport, &tool, notes);
  desk_move (desk, 400, 300);
  desk_do (desk, "mousedown 1 mousemove_relative 40 20 mouseup 1");
  assert_int_equal (n_moves, 0);
  desk_do (desk, "mousedown 3 mousemove_relative 40 20 mouseup 3");
  assert_int_not_equal (n_moves, 0);
  assert_string_equal (notes->str, "400,300 420,310 ");
  assert_int_equal (get_picks (desk)->len, 0);
  ui_viewport_set_tool (desk->viewport, NULL, NULL);
}

static void
settings_are_remembered (void **state)
{
  Desk *desk = *state;
  g_autoptr (UiViewport) next = NULL;
  g_autofree char *mouse = NULL;

  g_object_set (desk->viewport, "mouse", "blender", NULL);
  desk_click (desk, "perspective");
  next = g_object_ref_sink (g_object_new (UI_TYPE_VIEWPORT, NULL));
  g_object_get (next, "mouse", &mouse, NULL);
  assert_string_equal (mouse, "blender");
  assert_true (ui_viewport_get_camera (next)->field_of_view > 0);
  g_object_set (next, "perspective", FALSE, NULL);
}

#define DESK_TEST(test) cmocka_unit_test_setup_teardown (test, desk_open, desk_close)

int
main (void)
{
  const struct CMUnitTest tests[] = {
    DESK_TEST (clicks_select_add_and_clear),
    DESK_TEST (a_dialog_takes_the_clicks_of_its_kinds),
    DESK_TEST (each_preset_orbits_and_pans),
    DESK_TEST (the_wheel_zooms_to_the_pointer),
    DESK_TEST (two_fingers_pan_orbit_and_pinch),
    DESK_TEST (a_box_selects_what_is_seen),
    DESK_TEST (the_cube_turns_the_camera),
    DESK_TEST (the_section_bar_cuts_flips_and_follows_a_face),
    DESK_TEST (what_is_hidden_is_not_picked),
    DESK_TEST (a_tool_has_the_left_button_alone),
    DESK_TEST (settings_are_remembered),
  };

  adw_init ();
  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
  return cmocka_run_group_tests (tests, NULL, NULL);
}
