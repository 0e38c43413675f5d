/* How a sketch's curves divide its plane: into pieces between the points where they meet, and into
 * the regions that those enclose. Each piece has two sides, numbered 2 i and 2 i + 1: the first
 * runs the way of the curve and the second back, and each has its region on its left. */

#pragma once

#include "messages/sketch-curve.h"

#define NO_REGION G_MAXUINT

typedef struct
{
  const SketchCurve *curve;
  double from, to;
  guint start;  /* A vertex. */
  guint next;   /* The side that follows it round its region. */
  guint region; /* Or NO_REGION. */
} Side;

typedef struct
{
  GPtrArray *loops; /* Of GArray of guint, which are sides: the outline, and then the holes. */
  gboolean filled;  /* FALSE within a hole, but TRUE again within an island in it. */
} Region;

typedef struct
{
  GArray *curves;   /* Of SketchCurve; construction curves have no pieces. */
  GArray *vertices; /* Of Vec2. */
  GArray *sides;    /* Of Side. */
  GArray *regions;  /* Of Region. */
} Layout;

Layout *layout_new (const Sketch *sketch);
void layout_free (Layout *layout);

/* The two halves of layout_new(). */
void layout_cut_curves (Layout *layout);
void layout_find_regions (Layout *layout);

/* Positive if it runs anticlockwise. */
double layout_measure_loop (const Layout *layout, const GArray *loop);
gboolean layout_loop_contains (const Layout *layout, const GArray *loop, Vec2 point);

/* A new GArray of Vec2, whose last point is not the first again. */
GArray *layout_flatten_loop (const Layout *layout, const GArray *loop);

/* Or NO_REGION. */
guint layout_find_region_at (const Layout *layout, Vec2 point);

static inline Side *
layout_side (const Layout *layout, guint index)
{
  return &g_array_index (layout->sides, Side, index);
}

static inline Region *
layout_region (const Layout *layout, guint index)
{
  return &g_array_index (layout->regions, Region, index);
}

static inline Vec2
layout_vertex (const Layout *layout, guint index)
{
  return g_array_index (layout->vertices, Vec2, index);
}
