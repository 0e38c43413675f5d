/* The camera's moves, each in an orthographic view and in perspective. */

#include "graphics/camera.h"
#include "models.h"
#include "unit.h"

static const Vec3 point = { 31, -7, 12 };

static Camera
make_camera (void **state)
{
  Camera camera = camera_default (800, 600);

  camera.field_of_view = *(double *)*state;
  return camera;
}

static Vec3
project (const Camera *camera, Vec3 world)
{
  Vec3 screen = { 0, 0, 0 };

  assert_true (camera_project (camera, world, &screen.x, &screen.y));
  return screen;
}

static void
zoom_and_orbit_hold_their_point_still (void **state)
{
  Camera camera = make_camera (state);
  Camera start = camera;

  camera_zoom (&camera, point, 3, box_empty ());
  camera_orbit (&camera, point, 80, -30);
  assert_near (camera.half_height, start.half_height / 3, 1e-9);
  assert_true (camera.azimuth < start.azimuth && camera.elevation < start.elevation);
  assert_near (vec3_distance (project (&camera, point), project (&start, point)), 0, 1e-9);
}

static void
zoom_has_limits (void **state)
{
  Camera camera = make_camera (state);

  camera_zoom (&camera, point, 1e300, box_empty ());
  assert_true (camera.half_height > 1e-4);
  camera_zoom (&camera, point, 1e-300, box_empty ());
  assert_true (camera.half_height < 1e5);
}

static void
pan_follows_the_pointer (void **state)
{
  Camera camera = make_camera (state);

  camera_pan (&camera, 25, -40);
  assert_near (vec3_distance (project (&camera, vec3 (0, 0, 0)), vec3 (425, 260, 0)), 0, 1e-9);
}

static void
the_pointer_meets_a_plane_at_the_point_seen (void **state)
{
  Camera camera = make_camera (state);
  Vec3 screen = project (&camera, point);
  Vec3 hit;

  assert_true (
      camera_hit_plane (&camera, screen.x, screen.y, vec3 (0, 0, 12), vec3 (0, 0, 1), &hit));
  assert_near (vec3_distance (hit, point), 0, 1e-9);
  camera_set_view (&camera, "front");
  assert_false (camera_hit_plane (&camera, 400, 300, vec3 (0, 0, 12), vec3 (0, 0, 1), &hit));
}

static void
standard_views_look_from_their_side (void **state)
{
  static const struct
  {
    const char *name;
    Vec3 side;
  } views[] = { { "front", { 0, -1, 0 } }, { "back", { 0, 1, 0 } }, { "left", { -1, 0, 0 } },
                { "right", { 1, 0, 0 } },  { "top", { 0, 0, 1 } },  { "bottom", { 0, 0, -1 } },
                { "iso", { 1, -1, 1 } } };
  Camera named = make_camera (state);
  Camera aimed = named;

  for (guint i = 0; i < G_N_ELEMENTS (views); i++)
    {
      assert_true (camera_set_view (&named, views[i].name));
      camera_look_from (&aimed, views[i].side);
      assert_near (vec3_distance (camera_get_frame (&named).z, vec3_normalize (views[i].side)), 0,
                   1e-12);
      assert_near (vec3_distance (project (&named, point), project (&aimed, point)), 0, 1e-9);
    }
  assert_false (camera_set_view (&named, "inside"));
}

static void
fit_fills_the_view_and_cuts_nothing_off (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  const GArray *corners = ((NgdBody *)g_ptr_array_index (ngd->bodies, 0))->mesh->vertices;
  Camera camera = make_camera (state);
  Box seen = box_empty ();

  camera_fit (&camera, ngd);
  for (guint i = 0; i < corners->len; i++)
    {
      NgdPoint corner = g_array_index (corners, NgdVertex, i).point;

      seen = box_add_point (seen, project (&camera, vec3 (corner.x, corner.y, corner.z)));
    }
  assert_true (seen.min.x > 0 && seen.min.y > 0 && seen.max.x < 800 && seen.max.y < 600);
  assert_true (seen.max.y - seen.min.y > 450);
}

static int
use_orthographic (void **state)
{
  static const double none = 0;

  *state = (void *)&none;
  return 0;
}

static int
use_perspective (void **state)
{
  static const double radians = CAMERA_PERSPECTIVE_RADIANS;

  *state = (void *)&radians;
  return 0;
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (zoom_and_orbit_hold_their_point_still),
    cmocka_unit_test (zoom_has_limits),
    cmocka_unit_test (pan_follows_the_pointer),
    cmocka_unit_test (the_pointer_meets_a_plane_at_the_point_seen),
    cmocka_unit_test (standard_views_look_from_their_side),
    cmocka_unit_test (fit_fills_the_view_and_cuts_nothing_off),
  };

  return cmocka_run_group_tests (tests, use_orthographic, NULL)
         + cmocka_run_group_tests (tests, use_perspective, NULL);
}
