/* An NGD laid out flat, as both the renderer and the encoders read it: each body once for every
 * instance of its part. */

#pragma once

#include "messages/ngd.h"

/* Of a body that the file gave no colour. */
#define DEFAULT_BODY_COLOUR 0xa9bfd6ffu

/* Both pointers are borrowed from the NGD. */
typedef struct
{
  const NgdInstance *instance;
  const NgdBody *body;
} PlacedBody;

/* A GArray of PlacedBody, in which the bodies of one instance follow one another. */
GArray *placed_bodies_new (const Ngd *ngd);
Box placed_bodies_get_box (const GArray *bodies);

/* Neither gives COLOUR_NONE. @face counts through mesh->faces. */
Colour placed_body_get_colour (const PlacedBody *placed);
Colour placed_body_get_face_colour (const PlacedBody *placed, guint face);

/* Whether its placement turns anticlockwise triangles into clockwise ones. */
gboolean placed_body_is_mirrored (const PlacedBody *placed);

/* In world coordinates. */
Vec3 placed_body_map_point (const PlacedBody *placed, NgdPoint point);

/* What maps the part's normals to the world, where they still need normalising. */
Placement placed_body_get_normal_map (const PlacedBody *placed);

static inline Vec3
ngd_point_to_vec3 (NgdPoint point)
{
  return vec3 (point.x, point.y, point.z);
}

static inline Vec3
box_get_middle (Box box)
{
  return vec3_scale (vec3_add (box.min, box.max), 0.5);
}

static inline gboolean
colour_is_opaque (Colour colour)
{
  return (colour & 0xff) == 0xff;
}

/* From 0 to 1, for red (0), green, blue or alpha (3). */
static inline double
colour_get_channel (Colour colour, int channel)
{
  return ((colour >> (24 - 8 * channel)) & 0xff) / 255.0;
}
