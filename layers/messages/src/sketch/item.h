/* What the files of the sketch model share. */

#pragma once

#include "messages/error.h"
#include "messages/sketch-curve.h"

#define FULL_TURN (2 * G_PI)

SketchItem *sketch_item_new (OperationCode kind, Id id);
SketchItem *sketch_item_read (const Mtpd *command);
Mtpd *sketch_item_to_command (const SketchItem *item);
void sketch_item_free (SketchItem *item);

/* Reads only what sketch_ref_to_value() wrote. */
gboolean sketch_ref_read (const char *text, SketchRef *ref);

GArray *points_new (void);
void points_append (GArray *points, Vec2 point);
Value *value_new_vec2 (Vec2 point);

/* The Bezier poles of a spline, or NULL if it has too few points. */
GArray *spline_dup_poles (const SketchItem *spline);

/* Appends to a GArray of double the parameters of the points that flattening gives. */
void curve_sample (const SketchCurve *curve, double from, double to, GArray *parameters);

/* The same direction as @radians, from 0 up to a full turn. */
static inline double
wrap_angle (double radians)
{
  return radians - FULL_TURN * floor (radians / FULL_TURN);
}
