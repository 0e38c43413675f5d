/* Stepped holes, uneven chamfers, draft, and mirrored or scaled copies. See modelling.h. */

#pragma once

#include "kernel/modelling.h"

G_BEGIN_DECLS

/* A corner of the half section of a drill. @tag is of the face from here to the next corner. */
typedef struct
{
  double radius;
  double depth;
  guint64 tag;
} DrillCorner;

/* Turns an outline whose first and last corners lie on the axis. */
Built *kernel_drill (const KernelJob *job, Vec3 start, Vec3 direction, const DrillCorner *corners,
                     guint count, GError **error);

/* As kernel_chamfer(). Each edge borders on one of the faces @sides, where it takes @distance. */
Built *kernel_chamfer_unevenly (const KernelJob *job, Shape *shape, GArray *edges, GArray *sides,
                                double distance, double other_distance, GError **error);

/* Tilts @faces, and those tangent to them, about where they meet the plane of @neutral. A positive
 * angle takes material away on the side of its z. */
Built *kernel_draft (const KernelJob *job, Shape *shape, GArray *faces, const Placement *neutral,
                     double angle, GError **error);

/* These make copies whose entities keep their numbers. */
Shape *kernel_mirror (const KernelJob *job, Shape *shape, const Placement *plane, GError **error);
Shape *kernel_scale (const KernelJob *job, Shape *shape, Vec3 centre, double factor,
                     GError **error);

G_END_DECLS
