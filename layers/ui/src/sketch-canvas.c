/* The widget that shows a sketch over the 3D view. */

#include "sketch-canvas.h"

#include "sketch-paint.h"

struct _UiSketchCanvas
{
  GtkWidget parent_instance;
  Sketcher *sketcher;
  UiViewport *viewport;
};

G_DEFINE_FINAL_TYPE (UiSketchCanvas, ui_sketch_canvas, GTK_TYPE_WIDGET)

gboolean
ui_sketch_canvas_project (UiSketchCanvas *self, Vec2 point, Vec2 *pixel)
{
  const Placement *plane = sketcher_get_plane (self->sketcher);

  return plane != NULL
         && camera_project (ui_viewport_get_camera (self->viewport),
                            placement_map_point (plane, vec3 (point.x, point.y, 0)), &pixel->x,
                            &pixel->y);
}

gboolean
ui_sketch_canvas_unproject (UiSketchCanvas *self, Vec2 pixel, Vec2 *point)
{
  const Placement *plane = sketcher_get_plane (self->sketcher);
  Vec3 hit;

  if (plane == NULL
      || !camera_hit_plane (ui_viewport_get_camera (self->viewport), pixel.x, pixel.y,
                            plane->origin, plane->z, &hit))
    return FALSE;
  hit = vec3_subtract (hit, plane->origin);
  *point = vec2 (vec3_dot (hit, plane->x), vec3_dot (hit, plane->y));
  return TRUE;
}

static void
follow_camera (UiSketchCanvas *self)
{
  const Camera *camera = ui_viewport_get_camera (self->viewport);
  Vec2 middle = { camera->width / 2, camera->height / 2 };
  SketchView view;

  gtk_widget_queue_draw (GTK_WIDGET (self));
  if (!ui_sketch_canvas_unproject (self, middle, &view.middle)
      || !ui_sketch_canvas_unproject (self, vec2 (middle.x + 1, middle.y), &view.right)
      || !ui_sketch_canvas_unproject (self, vec2 (middle.x, middle.y - 1), &view.up))
    return;
  view.right = vec2_subtract (view.right, view.middle);
  view.up = vec2_subtract (view.up, view.middle);
  sketcher_set_view (self->sketcher, &view);
}

static void
ui_sketch_canvas_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  UiSketchCanvas *self = UI_SKETCH_CANVAS (widget);

  if (sketcher_get_plane (self->sketcher) != NULL)
    sketch_paint (self, self->sketcher, snapshot);
}

static void
ui_sketch_canvas_finalize (GObject *object)
{
  g_object_unref (UI_SKETCH_CANVAS (object)->sketcher);
  G_OBJECT_CLASS (ui_sketch_canvas_parent_class)->finalize (object);
}

static void
ui_sketch_canvas_class_init (UiSketchCanvasClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ui_sketch_canvas_finalize;
  GTK_WIDGET_CLASS (class)->snapshot = ui_sketch_canvas_snapshot;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "sketchcanvas");
}

static void
ui_sketch_canvas_init (UiSketchCanvas *self)
{
  gtk_widget_set_can_target (GTK_WIDGET (self), FALSE);
}

UiSketchCanvas *
ui_sketch_canvas_new (Sketcher *sketcher, UiViewport *viewport)
{
  UiSketchCanvas *self = g_object_new (UI_TYPE_SKETCH_CANVAS, NULL);

  self->sketcher = g_object_ref (sketcher);
  self->viewport = viewport;
  g_signal_connect_object (viewport, "camera-changed", G_CALLBACK (follow_camera), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (sketcher, "placed", G_CALLBACK (follow_camera), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (sketcher, "changed", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (gtk_widget_queue_draw), self, G_CONNECT_SWAPPED);
  return self;
}
