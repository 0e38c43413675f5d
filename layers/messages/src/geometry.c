/* Points, boxes and rigid placements. */

#include "messages/geometry.h"

#include <string.h>

Vec3
vec3_normalize (Vec3 v)
{
  double length = vec3_length (v);

  return length > 0 ? vec3 (v.x / length, v.y / length, v.z / length) : v;
}

char *
number_to_string (double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  double rounded = round (number * 1000) / 1000;

  return g_strdup (g_ascii_formatd (text, sizeof text, "%.12g", rounded == 0 ? 0 : rounded));
}

char *
vec3_to_string (Vec3 v)
{
  g_autofree char *x = number_to_string (v.x);
  g_autofree char *y = number_to_string (v.y);
  g_autofree char *z = number_to_string (v.z);

  return g_strdup_printf ("(%s, %s, %s)", x, y, z);
}

Box
box_empty (void)
{
  return (Box){ { INFINITY, INFINITY, INFINITY }, { -INFINITY, -INFINITY, -INFINITY } };
}

gboolean
box_is_empty (Box box)
{
  return box.min.x > box.max.x;
}

Box
box_union (Box a, Box b)
{
  return (Box){ { MIN (a.min.x, b.min.x), MIN (a.min.y, b.min.y), MIN (a.min.z, b.min.z) },
                { MAX (a.max.x, b.max.x), MAX (a.max.y, b.max.y), MAX (a.max.z, b.max.z) } };
}

Box
box_add_point (Box box, Vec3 point)
{
  return box_union (box, (Box){ point, point });
}

Box
box_place (Box box, const Placement *placement)
{
  Box placed = box_empty ();

  for (int corner = 0; corner < 8 && !box_is_empty (box); corner++)
    {
      Vec3 point = { corner & 1 ? box.max.x : box.min.x, corner & 2 ? box.max.y : box.min.y,
                     corner & 4 ? box.max.z : box.min.z };

      placed = box_add_point (placed, placement_map_point (placement, point));
    }
  return placed;
}

double
box_diagonal (Box box)
{
  return box_is_empty (box) ? 0 : vec3_distance (box.min, box.max);
}

double
box_distance (Box box, Vec3 point)
{
  if (box_is_empty (box))
    return INFINITY;

  return vec3_distance (point, vec3 (CLAMP (point.x, box.min.x, box.max.x),
                                     CLAMP (point.y, box.min.y, box.max.y),
                                     CLAMP (point.z, box.min.z, box.max.z)));
}

gboolean
box_overlaps (Box a, Box b, double margin)
{
  return a.min.x <= b.max.x + margin && b.min.x <= a.max.x + margin && a.min.y <= b.max.y + margin
         && b.min.y <= a.max.y + margin && a.min.z <= b.max.z + margin
         && b.min.z <= a.max.z + margin;
}

Placement
placement_identity (void)
{
  return placement_translation (vec3 (0, 0, 0));
}

Placement
placement_translation (Vec3 offset)
{
  return (Placement){ { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 }, offset };
}

/* Rodrigues' formula, about an axis of unit length. */
static Vec3
rotate (Vec3 v, Vec3 axis, double radians)
{
  Vec3 along = vec3_scale (axis, vec3_dot (axis, v));
  Vec3 across = vec3_scale (vec3_subtract (v, along), cos (radians));

  return vec3_add (vec3_add (along, across), vec3_scale (vec3_cross (axis, v), sin (radians)));
}

Placement
placement_rotation (Vec3 origin, Vec3 axis, double degrees)
{
  Vec3 unit = vec3_normalize (axis);
  double radians = degrees * G_PI / 180;

  return (Placement){ rotate (vec3 (1, 0, 0), unit, radians),
                      rotate (vec3 (0, 1, 0), unit, radians),
                      rotate (vec3 (0, 0, 1), unit, radians),
                      vec3_subtract (origin, rotate (origin, unit, radians)) };
}

Vec3
placement_map_direction (const Placement *placement, Vec3 direction)
{
  Vec3 x = vec3_scale (placement->x, direction.x);
  Vec3 y = vec3_scale (placement->y, direction.y);

  return vec3_add (vec3_add (x, y), vec3_scale (placement->z, direction.z));
}

Vec3
placement_map_point (const Placement *placement, Vec3 point)
{
  return vec3_add (placement->origin, placement_map_direction (placement, point));
}

Placement
placement_compose (const Placement *outer, const Placement *inner)
{
  return (Placement){ placement_map_direction (outer, inner->x),
                      placement_map_direction (outer, inner->y),
                      placement_map_direction (outer, inner->z),
                      placement_map_point (outer, inner->origin) };
}

/* By cofactors, since a file may place a part with a scale or a mirror. */
Placement
placement_invert (const Placement *placement)
{
  double scale = 1 / vec3_dot (placement->x, vec3_cross (placement->y, placement->z));
  Vec3 a = vec3_scale (vec3_cross (placement->y, placement->z), scale);
  Vec3 b = vec3_scale (vec3_cross (placement->z, placement->x), scale);
  Vec3 c = vec3_scale (vec3_cross (placement->x, placement->y), scale);
  Placement inverse = { { a.x, b.x, c.x }, { a.y, b.y, c.y }, { a.z, b.z, c.z }, { 0, 0, 0 } };

  inverse.origin = vec3_scale (placement_map_direction (&inverse, placement->origin), -1);
  return inverse;
}

const char *
entity_kind_name (EntityKind kind)
{
  static const char *const names[] = { "face", "edge", "vertex" };

  return names[kind];
}
