/* Points and directions in a plane. */

#pragma once

#include <glib.h>
#include <math.h>

G_BEGIN_DECLS

typedef struct
{
  double x, y;
} Vec2;

static inline Vec2
vec2 (double x, double y)
{
  Vec2 v = { x, y };
  return v;
}

static inline Vec2
vec2_add (Vec2 a, Vec2 b)
{
  return vec2 (a.x + b.x, a.y + b.y);
}

static inline Vec2
vec2_subtract (Vec2 a, Vec2 b)
{
  return vec2 (a.x - b.x, a.y - b.y);
}

static inline Vec2
vec2_scale (Vec2 v, double factor)
{
  return vec2 (v.x * factor, v.y * factor);
}

/* @point, moved by @factor times @direction. */
static inline Vec2
vec2_advance (Vec2 point, Vec2 direction, double factor)
{
  return vec2_add (point, vec2_scale (direction, factor));
}

static inline Vec2
vec2_mix (Vec2 a, Vec2 b, double share)
{
  return vec2_advance (a, vec2_subtract (b, a), share);
}

static inline double
vec2_dot (Vec2 a, Vec2 b)
{
  return a.x * b.x + a.y * b.y;
}

static inline double
vec2_cross (Vec2 a, Vec2 b)
{
  return a.x * b.y - a.y * b.x;
}

static inline double
vec2_length (Vec2 v)
{
  return sqrt (vec2_dot (v, v));
}

static inline double
vec2_distance (Vec2 a, Vec2 b)
{
  return vec2_length (vec2_subtract (a, b));
}

/* The zero vector stays zero. */
static inline Vec2
vec2_normalize (Vec2 v)
{
  return vec2_length (v) > 0 ? vec2_scale (v, 1 / vec2_length (v)) : v;
}

/* A quarter turn anticlockwise. */
static inline Vec2
vec2_left (Vec2 v)
{
  return vec2 (-v.y, v.x);
}

static inline Vec2
vec2_rotate (Vec2 v, double radians)
{
  return vec2_advance (vec2_scale (v, cos (radians)), vec2_left (v), sin (radians));
}

/* Radians from @a to @b, between -pi and pi. */
static inline double
vec2_angle (Vec2 a, Vec2 b)
{
  return atan2 (vec2_cross (a, b), vec2_dot (a, b));
}

G_END_DECLS
