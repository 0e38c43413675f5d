/* Flat drawings of shapes. */

#pragma once

#include "kernel/shape.h"
#include "messages/vec2.h"

G_BEGIN_DECLS

/* How far a polyline may stray from the curve that it stands for. */
#define STROKE_TOLERANCE_MM 0.002

typedef enum
{
  STROKE_VISIBLE,
  STROKE_HIDDEN,
  STROKE_CONSTRUCTION,
  N_STROKE_LAYERS,
} StrokeLayer;

/* With a radius it is an arc, anticlockwise from @start over @sweep radians. Otherwise it is a line
 * or a polyline through some of the drawing's points. */
typedef struct
{
  guint32 layer; /* A StrokeLayer. */
  guint32 first_point, n_points;
  Vec2 centre;
  double radius, start, sweep;
} Stroke;

typedef struct
{
  GArray *strokes; /* Of Stroke. */
  GArray *points;  /* Of Vec2. */
} Strokes;

Strokes *strokes_new (void);
void strokes_free (Strokes *strokes);

/* What is seen, and what is hidden, from far along Z of @shapes, each at one of @placements. */
Strokes *kernel_draw_view (const KernelJob *job, GPtrArray *shapes, const Placement *placements,
                           GError **error);

/* The edges of @faces, a GArray of guint32, which @placement lays parallel to XY. */
Strokes *kernel_draw_faces (const KernelJob *job, Shape *shape, GArray *faces,
                            const Placement *placement, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Strokes, strokes_free)

G_END_DECLS
