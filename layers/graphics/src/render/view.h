/* A camera as GL needs it for one frame. Placements are composed in double precision, and only the
 * result, which is relative to the eye, is rounded to floats. */

#pragma once

#include "graphics/camera.h"

typedef struct
{
  Camera camera;
  double scale;
  int width, height; /* Device pixels. */
  Placement to_eye;
  float projection[16];
} View;

/* Depth is resolved within @box, and what lies outside may be cut off. */
View view_make (const Camera *camera, double scale, Box box);
