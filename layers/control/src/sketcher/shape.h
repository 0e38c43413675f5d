/* What a reference into a sketch stands for, and what a dimension measures. */

#pragma once

#include "messages/sketch-curve.h"

typedef enum
{
  SHAPE_NONE,
  SHAPE_POINT,
  SHAPE_LINE,
  SHAPE_ROUND,
  SHAPE_OTHER,
} ShapeKind;

typedef struct
{
  ShapeKind kind;
  Vec2 start, end; /* A point is both. */
  Vec2 centre;     /* Of a round or a point. */
  Vec2 middle;     /* Halfway along it. */
  Vec2 outward;    /* Across it there, of unit length. */
  double radius;
  gboolean has_ends; /* FALSE for a circle and an axis. */
} Shape;

Shape shape_read (const Sketch *sketch, SketchRef ref);
Vec2 shape_get_direction (const Shape *line);

/* The nearest point of the endless line. */
Vec2 shape_drop_onto (const Shape *line, Vec2 point);

/* The nearest point between its ends, if it is a line that has them; otherwise @fallback. */
Vec2 shape_clamp (const Shape *shape, Vec2 point, Vec2 fallback);
gboolean shapes_are_parallel (const Shape *a, const Shape *b);

/* FALSE if they are in line. */
gboolean circle_through (Vec2 a, Vec2 b, Vec2 c, Vec2 *centre);

typedef struct
{
  Shape shapes[2];
  double value;
  Vec2 anchor; /* What its label moves with. An angle's vertex; a round's centre. */

  /* A distance runs from one point to the other along @direction. An angle opens from one
   * direction to the other. */
  Vec2 from, to, direction;
} Gauge;

/* FALSE if @dimension cannot measure what it refers to. */
gboolean gauge_read (const Sketch *sketch, const SketchItem *dimension, Gauge *gauge);

/* Moves each label of @after by as much as what it measures has moved since @before. */
void gauge_carry_labels (const Sketch *before, Sketch *after);
