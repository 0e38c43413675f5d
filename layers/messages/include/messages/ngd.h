/* NGD, Nested Graphic Data: a design as meshes whose pieces carry the ids of their B-rep entities.
 * Everything here is counted by reference, and does not change once it has been handed on, so an
 * unchanged body keeps its pointer from one NGD to the next. */

#pragma once

#include "messages/geometry.h"
#include "messages/hash.h"

G_BEGIN_DECLS

/* 0xRRGGBBAA in sRGB, where an AA of 0xff is opaque. */
typedef guint32 Colour;
#define COLOUR_NONE 0u

typedef struct
{
  float x, y, z;
} NgdPoint;

/* A face's points are its own; where two faces meet, their points coincide exactly. */
typedef struct
{
  guint32 id;
  guint32 surface; /* A SurfaceType. */
  guint32 first_point, n_points;
  guint32 first_index, n_indices;
} NgdFace;

/* A polyline. Seams and degenerate edges are left out. */
typedef struct
{
  guint32 id;
  guint32 smooth; /* Whether its two faces are tangent along it. */
  guint32 first_point, n_points;
} NgdEdge;

typedef struct
{
  guint32 id;
  NgdPoint point;
} NgdVertex;

/* The geometry of one body, in its part's frame. */
typedef struct
{
  Hash hash; /* Of the arrays as the kernel made them; set with @box by ngd_mesh_seal(). */
  Box box;
  GArray *points;      /* Of NgdPoint. */
  GArray *normals;     /* Of NgdPoint, one for each point: outward, of unit length. */
  GArray *indices;     /* Of guint32 into @points: triangles, anticlockwise from outside. */
  GArray *faces;       /* Of NgdFace, whose ranges follow one another. */
  GArray *edge_points; /* Of NgdPoint. */
  GArray *edges;       /* Of NgdEdge, whose ranges follow one another. */
  GArray *vertices;    /* Of NgdVertex. */
} NgdMesh;

typedef struct
{
  Id id;      /* Of its NTD node: a body, or for a sketch the feature. */
  Id version; /* Changes whenever its entities' ids may have. */
  Id part;
  gboolean is_sketch; /* A sketch's curves and regions, or a datum: shown, but not exported. */
  gboolean is_used;   /* A later step is made from that sketch, so it is not drawn. */
  NgdMesh *mesh;
  Colour colour;
  GArray *face_colours;  /* Of Colour, one for each of mesh->faces; COLOUR_NONE is the body's. */
  GArray *face_features; /* Of Id, one for each of mesh->faces: the feature that made it. */
} NgdBody;

/* Shows every body of @part. */
typedef struct
{
  Id id; /* Of its NTD node. */
  Id part;
  Placement placement; /* From the part's frame to the world. */
  Colour colour;       /* If set, it stands for the colours of the part's bodies. */
} NgdInstance;

typedef struct
{
  guint64 revision;
  GPtrArray *bodies; /* Of NgdBody. */
  GArray *instances; /* Of NgdInstance. */
} Ngd;

/* These constructors make empty arrays. */
NgdMesh *ngd_mesh_new (void);
void ngd_mesh_seal (NgdMesh *mesh);
NgdMesh *ngd_mesh_ref (const NgdMesh *mesh);
void ngd_mesh_unref (NgdMesh *mesh);

/* Takes over the reference to @mesh, which may be NULL for now. */
NgdBody *ngd_body_new (Id id, Id part, NgdMesh *mesh);
NgdBody *ngd_body_copy_as_used (const NgdBody *body, gboolean is_used);
NgdBody *ngd_body_ref (const NgdBody *body);
void ngd_body_unref (NgdBody *body);

Ngd *ngd_new (void);
Ngd *ngd_ref (const Ngd *ngd);
void ngd_unref (Ngd *ngd);
const NgdBody *ngd_find_body (const Ngd *ngd, Id id);

/* Around every placed body. */
Box ngd_get_box (const Ngd *ngd);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NgdMesh, ngd_mesh_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (NgdBody, ngd_body_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Ngd, ngd_unref)

G_END_DECLS
