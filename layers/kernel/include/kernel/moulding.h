/* Parting and splitting bodies, sheets, and changing the faces of any solid directly. Lists of
 * faces are GArrays of guint32. */

#pragma once

#include "kernel/modelling.h"

G_BEGIN_DECLS

/* Where a parting line runs on walls that are parallel to the pull. */
typedef enum
{
  WALLS_MIDDLE,
  WALLS_BOTTOM,
  WALLS_TOP,
} Walls;

typedef struct
{
  Shape *line;       /* Closed wires, the largest first. */
  GArray *points;    /* Of Vec3: polylines that show it, one after another. */
  GArray *counts;    /* Of guint32: the number of points in each. */
  GArray *undercuts; /* Of Vec3: a point on each face that neither half of a mould can leave. */
} Parting;

Parting *kernel_find_parting (const KernelJob *job, Shape *shape, Vec3 pull, Walls walls,
                              GError **error);
void parting_free (Parting *parting);

typedef enum
{
  KNIFE_PLANE, /* Through @origin, with @up as its normal. */
  KNIFE_FACE,  /* The extended surface of face @face of the tool. */
  KNIFE_SHEET, /* The whole tool, as it is. */
  KNIFE_LINE,  /* A surface that spans the tool, a parting line for the pull @up. */
} KnifeKind;

typedef struct
{
  guint32 kind; /* A KnifeKind. */
  guint32 face;
  Vec3 origin;
  Vec3 up;
} Knife;

/* Also the tags of the cut faces. A face or a sheet looks towards what is above it. */
typedef enum
{
  SIDE_BELOW = 0,
  SIDE_ABOVE = 1,
  N_SIDES,
} Side;

/* Fills in both @sides, or neither. @tool is NULL for a plane. */
gboolean kernel_split (const KernelJob *job, Shape *shape, const Knife *knife, Shape *tool,
                       Built *sides[N_SIDES], GError **error);

typedef struct
{
  guint32 input;
  guint32 face;
} InputFace;

/* One sheet from copies of @faces, a GArray of InputFace. They have ORIGIN_OFFSET. */
Built *kernel_join_faces (const KernelJob *job, GPtrArray *shapes, GArray *faces, GError **error);

/* Moves @faces and those tangent to them outwards, or all the faces of a sheet. */
Built *kernel_offset (const KernelJob *job, Shape *shape, GArray *faces, double distance,
                      GError **error);

/* Moves flat @faces that look the same way outwards, with the rounds at their edges. */
Built *kernel_push (const KernelJob *job, Shape *shape, GArray *faces, double distance,
                    GError **error);

/* The solid between two offsets of @sheet. The faces at @from are kept, and those at @to have
 * ORIGIN_OFFSET. A rim has ORIGIN_EDGE. */
Built *kernel_thicken (const KernelJob *job, Shape *sheet, double from, double to, GError **error);

/* Removes @faces, and extends their neighbours to close the gap. */
Built *kernel_heal (const KernelJob *job, Shape *shape, GArray *faces, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Parting, parting_free)

G_END_DECLS
