/* Points, boxes and rigid placements in double precision. Lengths are millimetres. */

#pragma once

#include <glib.h>
#include <math.h>

G_BEGIN_DECLS

typedef struct
{
  double x, y, z;
} Vec3;

/* Empty when min.x > max.x. */
typedef struct
{
  Vec3 min, max;
} Box;

/* Maps (a, b, c) to origin + a x + b y + c z. */
typedef struct
{
  Vec3 x, y, z, origin;
} Placement;

/* The numbers of these three enumerations are part of the document format. */
typedef enum
{
  ENTITY_FACE = 0,
  ENTITY_EDGE = 1,
  ENTITY_VERTEX = 2,
} EntityKind;

typedef enum
{
  SURFACE_PLANE = 0,
  SURFACE_CYLINDER = 1,
  SURFACE_CONE = 2,
  SURFACE_SPHERE = 3,
  SURFACE_TORUS = 4,
  SURFACE_FREEFORM = 5,
} SurfaceType;

typedef enum
{
  CURVE_LINE = 0,
  CURVE_CIRCLE = 1,
  CURVE_ELLIPSE = 2,
  CURVE_FREEFORM = 3,
} CurveType;

static inline Vec3
vec3 (double x, double y, double z)
{
  Vec3 v = { x, y, z };
  return v;
}

static inline Vec3
vec3_add (Vec3 a, Vec3 b)
{
  return vec3 (a.x + b.x, a.y + b.y, a.z + b.z);
}

static inline Vec3
vec3_subtract (Vec3 a, Vec3 b)
{
  return vec3 (a.x - b.x, a.y - b.y, a.z - b.z);
}

static inline Vec3
vec3_scale (Vec3 v, double factor)
{
  return vec3 (v.x * factor, v.y * factor, v.z * factor);
}

static inline double
vec3_dot (Vec3 a, Vec3 b)
{
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline Vec3
vec3_cross (Vec3 a, Vec3 b)
{
  return vec3 (a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

static inline double
vec3_length (Vec3 v)
{
  return sqrt (vec3_dot (v, v));
}

static inline double
vec3_distance (Vec3 a, Vec3 b)
{
  return vec3_length (vec3_subtract (a, b));
}

/* The zero vector stays zero. */
Vec3 vec3_normalize (Vec3 v);

/* For messages: "2.5" and "(40, 0, 10)", to three decimals, in any locale. */
char *number_to_string (double number);
char *vec3_to_string (Vec3 v);

Box box_empty (void);
gboolean box_is_empty (Box box);
Box box_add_point (Box box, Vec3 point);
Box box_union (Box a, Box b);
Box box_place (Box box, const Placement *placement);
double box_diagonal (Box box);

/* The distance from @point to the box, which is 0 inside it. */
double box_distance (Box box, Vec3 point);
gboolean box_overlaps (Box a, Box b, double margin);

Placement placement_identity (void);
Placement placement_translation (Vec3 offset);
Placement placement_rotation (Vec3 origin, Vec3 axis, double degrees);

/* Applies @inner first, and then @outer. */
Placement placement_compose (const Placement *outer, const Placement *inner);
Placement placement_invert (const Placement *placement);
Vec3 placement_map_point (const Placement *placement, Vec3 point);
Vec3 placement_map_direction (const Placement *placement, Vec3 direction);

/* "face", "edge" or "vertex". */
const char *entity_kind_name (EntityKind kind);

G_END_DECLS
