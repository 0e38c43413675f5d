/* Shows the others this view's camera, and follows one of theirs until the user moves it. */

#include "company.h"

static gboolean
is_same_view (const Camera *a, const Camera *b)
{
  return vec3_distance (a->target, b->target) == 0 && a->azimuth == b->azimuth
         && a->elevation == b->elevation && a->half_height == b->half_height;
}

static void
show_camera (UiCompany *self)
{
  const Camera *camera = ui_viewport_get_camera (self->viewport);

  control_show_camera (self->control,
                       &(PresenceCamera){ camera->target, camera->azimuth, camera->elevation,
                                          camera->half_height, camera->field_of_view });
}

/* Whether the view has perspective stays the user's own choice. */
static void
catch_up (UiCompany *self)
{
  const Presence *presence = presences_find (control_get_presences (self->control), self->leader);
  Camera *camera = &self->led_camera;

  if (!self->is_following || presence == NULL || !presence->has_camera
      || !(presence->camera.half_height > 0))
    return;
  *camera = *ui_viewport_get_camera (self->viewport);
  camera->target = presence->camera.target;
  camera->azimuth = presence->camera.azimuth;
  camera->elevation = presence->camera.elevation;
  camera->half_height = presence->camera.half_height;
  if (!is_same_view (camera, ui_viewport_get_camera (self->viewport)))
    ui_viewport_set_camera (self->viewport, camera, FALSE);
}

static void
start (UiCompany *self, Seat seat)
{
  self->led_camera = *ui_viewport_get_camera (self->viewport);
  ui_viewport_set_camera (self->viewport, &self->led_camera, FALSE);
  self->is_following = TRUE;
  self->leader = seat;
  catch_up (self);
  ui_company_announce (self);
}

static void
stop (UiCompany *self)
{
  self->is_following = FALSE;
  show_camera (self);
  ui_company_announce (self);
}

void
ui_follow_toggle (UiCompany *self, Seat seat)
{
  if (self->is_following && self->leader == seat)
    stop (self);
  else
    start (self, seat);
}

/* A follower's camera is not passed on, or two who follow each other would swap without end. */
static void
on_camera_changed (UiCompany *self)
{
  if (!self->is_following)
    show_camera (self);
  else if (!is_same_view (&self->led_camera, ui_viewport_get_camera (self->viewport)))
    stop (self);
}

/* A presentation does not pull the view from under someone who is drawing or picking. */
static void
on_status_changed (UiCompany *self)
{
  const Status *status = control_get_status (self->control);
  const Member *presenter = status_get_presenter (status);
  gboolean is_same = presenter != NULL && self->has_presenter && presenter->seat == self->presenter;
  gboolean leader_has_stopped = self->has_presenter && !is_same && self->leader == self->presenter;
  gboolean begins = presenter != NULL && !is_same;

  self->has_presenter = presenter != NULL;
  self->presenter = presenter != NULL ? presenter->seat : 0;
  if (begins && !presenter->is_self && !ui_viewport_is_taken (self->viewport))
    start (self, presenter->seat);
  else if (self->is_following
           && (begins || leader_has_stopped || status_find_member (status, self->leader) == NULL))
    stop (self);
}

void
ui_follow_install (UiCompany *self)
{
  ui_company_watch (self, self->viewport, "camera-changed", G_CALLBACK (on_camera_changed));
  ui_company_watch (self, self->control, "presence-changed", G_CALLBACK (catch_up));
  ui_company_watch (self, self->control, "status-changed", G_CALLBACK (on_status_changed));
}
