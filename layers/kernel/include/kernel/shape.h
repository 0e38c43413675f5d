/* Shapes, and what can be asked about them. Faces, edges and vertices are numbered from 0; the
 * numbers hold for one shape only, and are also the ids in its mesh. */

#pragma once

#include "kernel/kernel.h"
#include "messages/ngd.h"

G_BEGIN_DECLS

#define NO_ENTITY G_MAXUINT32

/* Solids, or loose faces. It is counted by reference, never changes, and outlives the workers. */
typedef struct Shape Shape;

Shape *shape_ref (const Shape *shape);
void shape_unref (Shape *shape);
const Hash *shape_get_hash (const Shape *shape);
guint shape_count_solids (const Shape *shape);
guint shape_count_faces (const Shape *shape);

/* Holds the shape, and may be somewhat larger. */
Box shape_get_box (const Shape *shape);

typedef struct
{
  SurfaceType surface;
  double area;
  Vec3 centroid;
  Vec3 origin; /* On the plane or the axis, or the centre. */
  Vec3 axis;   /* The outward normal of a plane, or the direction of the axis. */
  double radius;
} TopologyFace;

typedef struct
{
  CurveType curve;
  gboolean seam;       /* It has one face on both sides, or no length; nobody can pick it. */
  gboolean smooth;     /* Its two faces are tangent along it. */
  guint32 faces[2];    /* The second is NO_ENTITY on an open boundary. */
  guint32 vertices[2]; /* The same twice on a closed edge. */
  double length;
  Vec3 centroid;
  Vec3 middle; /* On the edge. */
  Vec3 origin; /* On the line, or the centre. */
  Vec3 axis;   /* The direction of a line, or the normal of a circle or an ellipse. */
  double radius;
} TopologyEdge;

typedef struct
{
  guint n_faces, n_edges, n_vertices;
  const TopologyFace *faces;
  const TopologyEdge *edges;
  const Vec3 *vertices;
} Topology;

/* Made on first use, and owned by @shape. */
const Topology *kernel_get_topology (const KernelJob *job, Shape *shape, GError **error);

typedef struct
{
  guint32 entity;
  double distance;
  Vec3 point; /* The nearest one on the entity. */
} Nearby;

/* A GArray of Nearby, nearest first: every entity of @kind within @reach of @point, or else the
 * nearest one. Seams are left out, and so are vertices that only a seam puts on an edge. */
GArray *kernel_find_nearby (const KernelJob *job, Shape *shape, EntityKind kind, Vec3 point,
                            double reach, GError **error);

typedef struct
{
  Vec3 point;          /* On the face's surface, along its normal from the given point. */
  Vec3 normal;         /* Out of the material, of unit length. */
  gboolean on_face;    /* Whether @point lies within the face's boundary, or on it. */
  gboolean in_outline; /* The same, with the face's inner loops left out. */
} Projection;

gboolean kernel_project (const KernelJob *job, Shape *shape, guint32 face, Vec3 point,
                         Projection *projection, GError **error);

typedef struct
{
  double volume; /* Of its solids. */
  double area;
  Vec3 centroid; /* Of the volume; of the area if it has no solid. */
  gboolean valid;
} Mass;

gboolean kernel_measure (const KernelJob *job, Shape *shape, Mass *mass, GError **error);

/* The tight box of the exact geometry of @shape at each of @count placements. */
gboolean kernel_bound (const KernelJob *job, Shape *shape, const Placement *placements, guint count,
                       Box *box, GError **error);

/* A GPtrArray with a sealed NgdMesh for each of @shapes, made side by side. A mesh has an NgdFace
 * for every face, in order, even one that could not be meshed. */
GPtrArray *kernel_mesh (const KernelJob *job, GPtrArray *shapes, double deflection,
                        double angle_radians, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Shape, shape_unref)

G_END_DECLS
