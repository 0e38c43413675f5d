/* Fits the view to a model's points: its box would leave a slanted or round model small. */

#include "graphics/camera.h"

#include "placed-body.h"

#define FILLED_FRACTION 0.84

/* The extent of the points in the camera's frame. In perspective each point counts as wider by
 * what the view narrows between the target and it. */
typedef struct
{
  double narrowing_x, narrowing_y; /* For each millimetre towards the eye. */
  Box box;
} Extent;

static void
extent_add_points (Extent *extent, const GArray *points, const Placement *to_view)
{
  for (guint i = 0; i < points->len; i++)
    {
      Vec3 at
          = placement_map_point (to_view, ngd_point_to_vec3 (g_array_index (points, NgdPoint, i)));
      Vec3 spread = { at.z * extent->narrowing_x, at.z * extent->narrowing_y, 0 };

      extent->box
          = box_union (extent->box, (Box){ vec3_subtract (at, spread), vec3_add (at, spread) });
    }
}

static Box
measure (const Camera *camera, const GArray *bodies)
{
  Placement frame = camera_get_frame (camera);
  Placement to_view = placement_invert (&frame);
  double narrowing = tan (camera->field_of_view / 2) * FILLED_FRACTION;
  Extent extent = { narrowing * camera->width / camera->height, narrowing, box_empty () };

  for (guint i = 0; i < bodies->len; i++)
    {
      const PlacedBody *placed = &g_array_index (bodies, PlacedBody, i);
      Placement placement = placement_compose (&to_view, &placed->instance->placement);

      extent_add_points (&extent, placed->body->mesh->points, &placement);
      extent_add_points (&extent, placed->body->mesh->edge_points, &placement);
    }
  return extent.box;
}

void
camera_fit (Camera *camera, const Ngd *ngd)
{
  g_autoptr (GArray) bodies = ngd != NULL ? placed_bodies_new (ngd) : NULL;
  Box box = bodies != NULL ? placed_bodies_get_box (bodies) : box_empty ();
  Placement frame;
  Box seen;
  double height;

  camera->target = box_is_empty (box) ? vec3 (0, 0, 0) : box_get_middle (box);
  if (bodies == NULL || box_diagonal (box) == 0)
    {
      camera->half_height = camera_default (camera->width, camera->height).half_height;
      return;
    }

  frame = camera_get_frame (camera);
  seen = measure (camera, bodies);
  height
      = MAX (seen.max.y - seen.min.y, (seen.max.x - seen.min.x) * camera->height / camera->width);

  /* A straight line seen from its end has no extent. */
  if (height < box_diagonal (box) * FLT_EPSILON)
    height = box_diagonal (box);
  camera->half_height = height / 2 / FILLED_FRACTION;
  camera->target
      = placement_map_point (&frame, vec3 (box_get_middle (seen).x, box_get_middle (seen).y, 0));
}
