/* Moves the view's camera: at once for the mouse, and in a short flight for a command. */

#include "viewport-private.h"

#define FLIGHT_MS 260
#define SETTLE_MS 140 /* Without a move, after which the picture is drawn in full. */
#define UNSIZED_PIXELS 600

/* A preview that lengthens the model's diagonal by less than this share is not fitted. */
#define OUTGROW_FRACTION 0.05

/* A model whose box changes by less than this much of its diagonal is not fitted again. */
#define REFIT_FRACTION 0.05

static void
on_settled (gpointer data)
{
  UiViewport *self = data;

  self->settle_source = 0;
  viewport_update_hover (self);
  viewport_redraw (self);
}

static void
announce (UiViewport *self)
{
  self->has_hover = FALSE;
  viewport_redraw (self);
  g_signal_emit_by_name (self, "camera-changed");
}

void
viewport_show_motion (UiViewport *self)
{
  g_clear_handle_id (&self->settle_source, g_source_remove);
  self->settle_source = g_timeout_add_once (SETTLE_MS, on_settled, self);
  self->has_hover = FALSE;
  viewport_redraw (self);
}

static void
announce_motion (UiViewport *self)
{
  viewport_show_motion (self);
  announce (self);
}

static void
on_flight_step (double fraction, gpointer data)
{
  UiViewport *self = data;

  self->camera = camera_interpolate (&self->flight_start, &self->flight_end, fraction);
  announce_motion (self);
}

static gboolean
is_flying (UiViewport *self)
{
  return adw_animation_get_state (self->flight) == ADW_ANIMATION_PLAYING;
}

static Camera
get_destination (UiViewport *self)
{
  return is_flying (self) ? self->flight_end : self->camera;
}

static void
fly_to (UiViewport *self, const Camera *camera)
{
  self->flight_start = self->camera;
  self->flight_end = *camera;
  adw_animation_play (self->flight);
}

static void
land (UiViewport *self)
{
  self->camera = get_destination (self);
  adw_animation_pause (self->flight);
}

void
viewport_init_camera (UiViewport *self)
{
  self->camera = camera_default (UNSIZED_PIXELS, UNSIZED_PIXELS);
  self->keeps_fitted = TRUE;
  self->fitted_box = box_empty ();
  self->flight
      = adw_timed_animation_new (GTK_WIDGET (self), 0, 1, FLIGHT_MS,
                                 adw_callback_animation_target_new (on_flight_step, self, NULL));
}

const Camera *
ui_viewport_get_camera (UiViewport *self)
{
  return &self->camera;
}

Box
viewport_get_box (const Ngd *ngd)
{
  return ngd != NULL ? ngd_get_box (ngd) : box_empty ();
}

static gboolean
outgrows (const Ngd *preview, Box box)
{
  Box both = box_union (box, viewport_get_box (preview));

  return preview != NULL
         && (box_is_empty (box)
             || box_diagonal (both) > (1 + OUTGROW_FRACTION) * box_diagonal (box));
}

/* A preview counts only if it outgrows the model, so that the view holds still for picking. */
static const Ngd *
get_subject (UiViewport *self)
{
  return outgrows (self->shown_preview, viewport_get_box (self->shown_model)) ? self->shown_preview
                                                                              : self->shown_model;
}

static Camera
make_fitted (UiViewport *self, Camera camera)
{
  double covered = MIN (self->covered, camera.width / 2);

  camera.width -= covered;
  camera_fit (&camera, get_subject (self));
  camera.width += covered;
  camera_pan (&camera, covered / 2, 0);
  self->fitted_box = viewport_get_box (get_subject (self));
  self->keeps_fitted = TRUE;
  return camera;
}

static void
fly_to_fit (UiViewport *self, Camera camera)
{
  camera = make_fitted (self, camera);
  fly_to (self, &camera);
}

void
ui_viewport_fit (UiViewport *self)
{
  if (self->tool != NULL && self->tool->fit != NULL)
    self->tool->fit (self->tool_data);
  else
    fly_to_fit (self, get_destination (self));
}

void
ui_viewport_make_room (UiViewport *self, double covered)
{
  self->covered = covered;
  if (self->keeps_fitted)
    ui_viewport_fit (self);
}

void
ui_viewport_set_view (UiViewport *self, const char *name)
{
  Camera camera = get_destination (self);

  if (camera_set_view (&camera, name))
    fly_to_fit (self, camera);
}

void
viewport_look_from (UiViewport *self, Vec3 direction)
{
  Camera camera = get_destination (self);

  camera_look_from (&camera, direction);
  fly_to_fit (self, camera);
}

void
ui_viewport_look_at (UiViewport *self, Vec3 point, Vec3 normal)
{
  ui_viewport_show_plane (self, point, normal, get_destination (self).half_height);
}

void
ui_viewport_show_plane (UiViewport *self, Vec3 point, Vec3 normal, double half_height)
{
  Camera camera = get_destination (self);

  camera.half_height = half_height;
  camera_look_from (&camera, normal);
  camera.target = point;
  self->keeps_fitted = FALSE;
  fly_to (self, &camera);
}

void
ui_viewport_set_camera (UiViewport *self, const Camera *camera, gboolean flies)
{
  self->keeps_fitted = FALSE;
  if (flies)
    {
      fly_to (self, camera);
      return;
    }
  adw_animation_pause (self->flight);
  self->camera = *camera;
  announce_motion (self);
}

static void
refit_at_once (UiViewport *self)
{
  if (self->keeps_fitted)
    self->camera = make_fitted (self, self->camera);
  announce (self);
}

void
viewport_follow_model (UiViewport *self)
{
  Box box = viewport_get_box (get_subject (self));
  Box fitted = self->fitted_box;

  if (!self->keeps_fitted || self->tool != NULL)
    return;
  if (self->base != NULL && !box_is_empty (fitted))
    {
      if (get_subject (self) == self->shown_preview && outgrows (self->shown_preview, fitted))
        ui_viewport_fit (self);
      return;
    }

  if (box_is_empty (fitted))
    {
      land (self);
      refit_at_once (self);
    }
  else if (!box_is_empty (box)
           && vec3_distance (box.min, fitted.min) + vec3_distance (box.max, fitted.max)
                  > REFIT_FRACTION * box_diagonal (box))
    ui_viewport_fit (self);
}

void
viewport_resize (UiViewport *self, int width, int height)
{
  if (width < 1 || height < 1 || (width == self->camera.width && height == self->camera.height))
    return;

  land (self);
  self->camera.width = width;
  self->camera.height = height;
  refit_at_once (self);
}

void
viewport_set_perspective (UiViewport *self, gboolean perspective)
{
  land (self);
  self->camera.field_of_view = perspective ? CAMERA_PERSPECTIVE_RADIANS : 0;
  refit_at_once (self);
}

static Camera *
take_camera (UiViewport *self)
{
  adw_animation_pause (self->flight);
  self->keeps_fitted = FALSE;
  return &self->camera;
}

void
viewport_orbit (UiViewport *self, Vec3 pivot, double dx, double dy)
{
  camera_orbit (take_camera (self), pivot, dx, dy);
  announce_motion (self);
}

void
viewport_pan (UiViewport *self, double dx, double dy)
{
  camera_pan (take_camera (self), dx, dy);
  announce_motion (self);
}

void
viewport_zoom (UiViewport *self, Vec3 anchor, double factor)
{
  camera_zoom (take_camera (self), anchor, factor, viewport_get_box (get_subject (self)));
  announce_motion (self);
}

/* Depth makes no difference to an orthographic zoom, which saves drawing the id buffer. */
Vec3
viewport_find_anchor (UiViewport *self, double x, double y)
{
  Pick pick;

  if (self->camera.field_of_view > 0 && ui_viewport_pick (self, x, y, PICKS_ANY, &pick))
    return pick.point;
  return camera_get_ray (&self->camera, x, y).origin;
}

Vec3
viewport_find_pivot (UiViewport *self, double x, double y)
{
  const Camera *camera = &self->camera;
  Box box = viewport_get_box (get_subject (self));
  Vec3 middle = vec3_scale (vec3_add (box.min, box.max), 0.5);
  Pick pick;

  if (ui_viewport_pick (self, x, y, PICKS_ANY, &pick))
    return pick.point;
  if (!box_is_empty (box) && camera_project (camera, middle, &x, &y) && x >= 0 && y >= 0
      && x < camera->width && y < camera->height)
    return middle;
  if (ui_viewport_pick (self, camera->width / 2, camera->height / 2, PICKS_ANY, &pick))
    return pick.point;
  return camera->target;
}
