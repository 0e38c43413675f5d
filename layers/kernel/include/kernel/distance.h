/* The shortest way between two pieces of exact geometry. */

#pragma once

#include "kernel/shape.h"

G_BEGIN_DECLS

/* A face, edge or vertex of a shape that stands somewhere. */
typedef struct
{
  EntityKind kind;
  guint32 entity; /* NO_ENTITY for the whole shape. */
  Placement placement;
} PlacedEntity;

/* Gives the nearest point of each, as placed. Where they touch or overlap, the two are one. */
gboolean kernel_find_nearest_points (const KernelJob *job, Shape *const shapes[2],
                                     const PlacedEntity entities[2], Vec3 points[2],
                                     GError **error);

G_END_DECLS
