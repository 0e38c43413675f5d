/* A mesh's triangles as files want them: wound outward, with area, and sharing their corners. */

#pragma once

#include "messages/ngd.h"

/* Reads the triangle at @first in mesh->indices, turned over if @mirrored. FALSE if two of its
 * corners coincide, as at the pole of a sphere: such a triangle would make a solid non-manifold. */
gboolean mesh_get_triangle (const NgdMesh *mesh, guint first, gboolean mirrored,
                            guint32 corners[3]);

typedef struct
{
  GArray *points;  /* Of NgdPoint, all different. */
  guint32 *places; /* For each of the original points, its index in @points. */
} Weld;

/* Joins the points that coincide exactly in a GArray of NgdPoint. */
Weld *weld_new (const GArray *points);
void weld_free (Weld *weld);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Weld, weld_free)
