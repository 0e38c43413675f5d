/* Where the camera looks, and how the mouse moves it. */

#include "graphics/camera.h"

#define DEFAULT_HALF_HEIGHT_MM 75.0
#define ORBIT_RADIANS_PER_PIXEL 0.008
#define PARALLEL_SINE 1e-6

/* The limits of the half height, as multiples of the model's diagonal. */
#define CLOSEST_ZOOM 2e-5
#define FARTHEST_ZOOM 100.0

/* atan (1 / sqrt (2)), at which the three axes are equally foreshortened. */
#define ISOMETRIC_ELEVATION_RADIANS 0.6154797086703873

static const struct
{
  const char *name;
  double azimuth, elevation;
} views[] = {
  { "front", 0, 0 },
  { "back", G_PI, 0 },
  { "left", -G_PI_2, 0 },
  { "right", G_PI_2, 0 },
  { "top", 0, G_PI_2 },
  { "bottom", 0, -G_PI_2 },
  { "iso", G_PI_4, ISOMETRIC_ELEVATION_RADIANS },
};

Camera
camera_default (double width, double height)
{
  Camera camera = { .half_height = DEFAULT_HALF_HEIGHT_MM, .width = width, .height = height };

  camera_set_view (&camera, "iso");
  return camera;
}

gboolean
camera_set_view (Camera *camera, const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (views); i++)
    if (g_str_equal (views[i].name, name))
      {
        camera->azimuth = views[i].azimuth;
        camera->elevation = views[i].elevation;
        return TRUE;
      }
  return FALSE;
}

void
camera_look_from (Camera *camera, Vec3 direction)
{
  double level = hypot (direction.x, direction.y);

  camera->elevation = atan2 (direction.z, level);
  camera->azimuth
      = level > PARALLEL_SINE * fabs (direction.z) ? atan2 (direction.x, -direction.y) : 0;
}

Placement
camera_get_frame (const Camera *camera)
{
  double level = cos (camera->elevation);
  Vec3 right = { cos (camera->azimuth), sin (camera->azimuth), 0 };
  Vec3 toward = { right.y * level, -right.x * level, sin (camera->elevation) };

  return (Placement){ right, vec3_cross (toward, right), toward, camera->target };
}

double
camera_get_distance (const Camera *camera)
{
  return camera->field_of_view > 0 ? camera->half_height / tan (camera->field_of_view / 2)
                                   : INFINITY;
}

/* Level with the target. */
static double
get_millimetres_per_pixel (const Camera *camera)
{
  return 2 * camera->half_height / camera->height;
}

gboolean
camera_project (const Camera *camera, Vec3 point, double *x, double *y)
{
  Placement frame = camera_get_frame (camera);
  Vec3 offset = vec3_subtract (point, camera->target);
  double remoteness = 1 - vec3_dot (offset, frame.z) / camera_get_distance (camera);
  double pixel = get_millimetres_per_pixel (camera) * remoteness;

  *x = camera->width / 2 + vec3_dot (offset, frame.x) / pixel;
  *y = camera->height / 2 - vec3_dot (offset, frame.y) / pixel;
  return remoteness > 0;
}

Ray
camera_get_ray (const Camera *camera, double x, double y)
{
  Placement frame = camera_get_frame (camera);
  double pixel = get_millimetres_per_pixel (camera);
  double distance = camera_get_distance (camera);
  Vec3 at = { (x - camera->width / 2) * pixel, (camera->height / 2 - y) * pixel, 0 };
  Vec3 direction = vec3_normalize (vec3 (at.x / distance, at.y / distance, -1));

  return (Ray){ placement_map_point (&frame, at), placement_map_direction (&frame, direction) };
}

gboolean
camera_hit_plane (const Camera *camera, double x, double y, Vec3 origin, Vec3 normal, Vec3 *point)
{
  Ray ray = camera_get_ray (camera, x, y);
  double slope = vec3_dot (ray.direction, normal);
  double depth;

  if (fabs (slope) <= PARALLEL_SINE * vec3_length (normal))
    return FALSE;

  depth = vec3_dot (vec3_subtract (origin, ray.origin), normal) / slope;
  *point = vec3_add (ray.origin, vec3_scale (ray.direction, depth));
  return camera_project (camera, *point, &x, &y);
}

gboolean
camera_sees_box (const Camera *camera, Box box)
{
  Placement frame = camera_get_frame (camera);
  Placement to_view = placement_invert (&frame);
  Box seen = box_place (box, &to_view);
  double top = camera->half_height * (1 - seen.min.z / camera_get_distance (camera));
  double side = top * camera->width / camera->height;

  return !box_is_empty (box) && top > 0 && seen.min.x <= side && seen.max.x >= -side
         && seen.min.y <= top && seen.max.y >= -top;
}

void
camera_orbit (Camera *camera, Vec3 pivot, double dx, double dy)
{
  Placement frame = camera_get_frame (camera);
  Placement to_view = placement_invert (&frame);
  Vec3 held = placement_map_direction (&to_view, vec3_subtract (pivot, camera->target));

  camera->azimuth = remainder (camera->azimuth - dx * ORBIT_RADIANS_PER_PIXEL, 2 * G_PI);
  camera->elevation = CLAMP (camera->elevation + dy * ORBIT_RADIANS_PER_PIXEL, -G_PI_2, G_PI_2);
  frame = camera_get_frame (camera);
  camera->target = vec3_subtract (pivot, placement_map_direction (&frame, held));
}

void
camera_pan (Camera *camera, double dx, double dy)
{
  camera->target = camera_get_ray (camera, camera->width / 2 - dx, camera->height / 2 - dy).origin;
}

void
camera_zoom (Camera *camera, Vec3 anchor, double factor, Box box)
{
  double size = box_diagonal (box) > 0 ? box_diagonal (box) : DEFAULT_HALF_HEIGHT_MM;
  double least = MIN (size * CLOSEST_ZOOM, camera->half_height);
  double most = MAX (size * FARTHEST_ZOOM, camera->half_height);
  double shrink = CLAMP (camera->half_height / factor, least, most) / camera->half_height;

  camera->half_height *= shrink;
  camera->target = vec3_add (anchor, vec3_scale (vec3_subtract (camera->target, anchor), shrink));
}

Camera
camera_interpolate (const Camera *from, const Camera *to, double fraction)
{
  Camera camera = *to;
  double left = 1 - fraction;

  camera.target
      = vec3_add (to->target, vec3_scale (vec3_subtract (from->target, to->target), left));
  camera.azimuth += remainder (from->azimuth - to->azimuth, 2 * G_PI) * left;
  camera.elevation += (from->elevation - to->elevation) * left;
  camera.half_height += (from->half_height - to->half_height) * left;
  return camera;
}
