/* A turntable camera with Z up, in double precision. It is a plain value that may be copied.
 * Screen positions are logical pixels from the top left corner of the view. */

#pragma once

#include "messages/ngd.h"

G_BEGIN_DECLS

typedef struct
{
  Vec3 target;          /* What the middle of the view shows. */
  double azimuth;       /* Radians about Z. At 0 the eye is on the -Y side. */
  double elevation;     /* Radians above the horizon. */
  double half_height;   /* Millimetres from the target to the top of the view. */
  double field_of_view; /* Radians from bottom to top, or 0 for an orthographic view. */
  double width, height; /* Of the view, in logical pixels. */
} Camera;

#define CAMERA_PERSPECTIVE_RADIANS (30 * G_PI / 180)

typedef struct
{
  Vec3 origin, direction;
} Ray;

/* An orthographic, isometric view of the origin. */
Camera camera_default (double width, double height);

/* The target as origin, X to the right, Y up and Z towards the eye. */
Placement camera_get_frame (const Camera *camera);

/* Millimetres from the target to the eye; infinite in an orthographic view. */
double camera_get_distance (const Camera *camera);

/* FALSE if @point is behind the eye. */
gboolean camera_project (const Camera *camera, Vec3 point, double *x, double *y);

/* The line of sight through a pixel, starting level with the target. */
Ray camera_get_ray (const Camera *camera, double x, double y);

/* Where that line meets a plane. FALSE if the plane is seen edge on, or is behind the eye there. */
gboolean camera_hit_plane (const Camera *camera, double x, double y, Vec3 origin, Vec3 normal,
                           Vec3 *point);

/* Whether some of @box may be in view. */
gboolean camera_sees_box (const Camera *camera, Box box);

/* These move the model as a drag by so many pixels would. @pivot keeps its place on the screen. */
void camera_orbit (Camera *camera, Vec3 pivot, double dx, double dy);
void camera_pan (Camera *camera, double dx, double dy);

/* Magnifies by @factor while @anchor keeps its place on the screen. It stops where a model that
 * fills @box would become a speck, or too large to draw precisely. */
void camera_zoom (Camera *camera, Vec3 anchor, double factor, Box box);

/* Turns to "front", "back", "left", "right", "top", "bottom" or "iso"; FALSE for another name. */
gboolean camera_set_view (Camera *camera, const char *name);

/* Turns until @direction points at the eye. Straight from above or below, X is to the right. */
void camera_look_from (Camera *camera, Vec3 direction);

/* Fills the view with the points of @ngd, but for a margin. With none, or NULL, shows the origin.
 */
void camera_fit (Camera *camera, const Ngd *ngd);

/* The camera at @fraction of the way, turning the shorter way round. */
Camera camera_interpolate (const Camera *from, const Camera *to, double fraction);

G_END_DECLS
