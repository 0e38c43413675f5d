/* The 3D view while a sketch is open: its left button, its camera, and what it shows. */

#include "sketch-private.h"

#define FIT_MARGIN 1.6 /* Room for dimensions, and for the panel. */
#define EMPTY_HALF_HEIGHT_MM 60.0
#define FACING_COSINE 0.9999
#define UNKNOWN_KINDS G_MAXUINT

static void
pass_on (const UiPointer *pointer, UiSketchPanel *self,
         void (*take) (Sketcher *, const SketchPointer *))
{
  SketchPointer on_plane
      = { .unsnapped = (pointer->modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0,
          .n_clicks = pointer->n_clicks };

  if (ui_sketch_canvas_unproject (self->canvas, vec2 (pointer->x, pointer->y), &on_plane.at))
    take (self->sketcher, &on_plane);
}

static void
on_press (const UiPointer *pointer, gpointer data)
{
  pass_on (pointer, data, sketcher_press);
}

static void
on_move (const UiPointer *pointer, gpointer data)
{
  pass_on (pointer, data, sketcher_move);
}

static void
on_release (const UiPointer *pointer, gpointer data)
{
  pass_on (pointer, data, sketcher_release);
}

static void
on_fit (gpointer data)
{
  sketch_view_face (data);
}

void
sketch_view_face (UiSketchPanel *self)
{
  const Placement *plane = sketcher_get_plane (self->sketcher);
  Camera camera = *ui_viewport_get_camera (self->viewport);
  double half_height = EMPTY_HALF_HEIGHT_MM;
  Vec2 low, high, middle = { 0 };

  if (plane == NULL)
    return;
  camera_look_from (&camera, plane->z);
  if (sketcher_get_extent (self->sketcher, &low, &high) && vec2_distance (low, high) > 0)
    {
      Placement frame = camera_get_frame (&camera);
      Vec3 x = vec3_scale (plane->x, (high.x - low.x) / 2),
           y = vec3_scale (plane->y, (high.y - low.y) / 2);
      double half_width = fabs (vec3_dot (x, frame.x)) + fabs (vec3_dot (y, frame.x));

      half_height = FIT_MARGIN
                    * fmax (fabs (vec3_dot (x, frame.y)) + fabs (vec3_dot (y, frame.y)),
                            half_width * camera.height / camera.width);
      middle = vec2_mix (low, high, 0.5);
    }
  ui_viewport_show_plane (self->viewport, placement_map_point (plane, vec3 (middle.x, middle.y, 0)),
                          plane->z, half_height);
}

void
sketch_view_begin (UiSketchPanel *self)
{
  self->first_eye = camera_get_frame (ui_viewport_get_camera (self->viewport)).z;
  self->pick_kinds = UNKNOWN_KINDS;
  self->base = NULL;
  self->canvas = ui_sketch_canvas_new (self->sketcher, self->viewport);
  ui_viewport_begin_dialog (self->viewport);
  ui_viewport_add_overlay (self->viewport, GTK_WIDGET (self->canvas));
  gtk_widget_grab_focus (GTK_WIDGET (self->viewport));
}

void
sketch_view_refresh (UiSketchPanel *self)
{
  static const UiViewportTool tool = { on_press, on_move, on_release, on_fit };
  guint kinds = sketcher_get_pick_kinds (self->sketcher);
  const SketchTool *in_hand = sketcher_get_tool (self->sketcher);

  if (self->base != sketcher_get_base (self->sketcher))
    ui_viewport_set_base (self->viewport, sketcher_get_base (self->sketcher));
  self->base = sketcher_get_base (self->sketcher);
  if (kinds != self->pick_kinds)
    {
      ui_viewport_set_tool (self->viewport, kinds == 0 ? &tool : NULL, self);
      ui_viewport_set_picking (self->viewport, kinds, NULL);
    }
  self->pick_kinds = kinds;
  if ((gtk_widget_get_cursor (GTK_WIDGET (self->viewport)) != NULL)
      != (in_hand != NULL && in_hand->group == SKETCH_TOOLS_DRAW))
    gtk_widget_set_cursor_from_name (
        GTK_WIDGET (self->viewport),
        in_hand != NULL && in_hand->group == SKETCH_TOOLS_DRAW ? "crosshair" : NULL);
}

/* Seen square on, what is made of the sketch would show no depth; so the view turns back. */
void
sketch_view_end (UiSketchPanel *self)
{
  const Placement *plane = sketcher_get_plane (self->sketcher);
  const Camera *camera = ui_viewport_get_camera (self->viewport);

  ui_viewport_set_tool (self->viewport, NULL, NULL);
  ui_viewport_remove_overlay (self->viewport, GTK_WIDGET (g_steal_pointer (&self->canvas)));
  ui_viewport_end_dialog (self->viewport);
  gtk_widget_set_cursor (GTK_WIDGET (self->viewport), NULL);
  if (plane != NULL && vec3_dot (camera_get_frame (camera).z, plane->z) > FACING_COSINE)
    {
      ui_viewport_look_at (self->viewport, camera->target, self->first_eye);
      ui_viewport_fit (self->viewport);
    }
}
