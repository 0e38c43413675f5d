/* Making and changing solids. Each result has been checked, has its faces on one surface merged,
 * and tells where every one of its faces came from. Angles are degrees. */

#pragma once

#include "kernel/shape.h"
#include "messages/vec2.h"

G_BEGIN_DECLS

/* The numbers go into faces' names, and so are part of the document format. */
typedef enum
{
  ORIGIN_KEPT = 0,   /* It is face @entity of shape @input, perhaps trimmed, split or merged. */
  ORIGIN_MADE = 1,   /* It is new, and @tag says which: see each call. */
  ORIGIN_OFFSET = 2, /* The inner wall behind face @entity. */
  ORIGIN_RIM = 3,    /* What is left of the opened face @entity. */
  ORIGIN_EDGE = 4,   /* It grew from edge @entity, as a blend does. */
  ORIGIN_VERTEX = 5, /* It grew from vertex @entity, as the corner of a blend does. */
} OriginKind;

typedef struct
{
  guint32 face; /* Of the result. A merged face has several origins. */
  guint32 kind; /* An OriginKind. */
  guint32 input;
  guint32 entity;
  guint64 tag;
} Origin;

typedef struct
{
  Shape *shape;
  GArray *origins; /* Of Origin; at least one for each face. */
} Built;

void built_free (Built *built);

/* Tags of made faces. A box has 0 to 5 for -X, +X, -Y, +Y, -Z and +Z. The sides of an extrusion or
 * a revolution have the tags of their curves. */
enum
{
  TAG_START = 0,
  TAG_END = 1,
  TAG_SIDE = 2, /* Of a cylinder. */
};

/* In a profile's plane, from (x, y) to (end_x, end_y); or with a radius, a circle about (x, y). */
typedef struct
{
  CurveType type;
  guint32 loop; /* The curves of a loop follow one another, end to start. */
  guint64 tag;  /* Above TAG_END. */
  double x, y, end_x, end_y, radius;

  /* An arc or an ellipse is centre + cos t u + sin t v, with v to the left of u; @to may be less
   * than @from. A freeform curve is one cubic Bezier piece, whose handles are @u and @v. */
  Vec2 centre, u, v;
  double from, to;

  /* 0, or which face it bounds, with the face on its left. A face's outline is its first loop. */
  guint64 face;
} ProfileCurve;

/* Either every curve has a face, or the loops are circles and polygons. Then a loop wholly inside
 * another is a hole in it, a loop inside that an island again, and loops that cross or touch are
 * joined. A path is one chain of curves. */
typedef struct
{
  Placement plane;
  GArray *curves; /* Of ProfileCurve. */
} Profile;

typedef enum
{
  BOOLEAN_ADD,
  BOOLEAN_CUT,
  BOOLEAN_INTERSECT,
} BooleanKind;

Built *kernel_box (const KernelJob *job, Vec3 corner, Vec3 size, GError **error);
Built *kernel_cylinder (const KernelJob *job, Vec3 base, Vec3 axis, double radius, double height,
                        GError **error);
Built *kernel_extrude (const KernelJob *job, const Profile *profile, double distance,
                       GError **error);
Built *kernel_revolve (const KernelJob *job, const Profile *profile, Vec3 origin, Vec3 axis,
                       double angle, GError **error);

/* A moved copy, whose entities keep their numbers. */
Shape *kernel_place (const KernelJob *job, Shape *shape, const Placement *placement,
                     GError **error);

/* @target is input 0, and @tools, which may overlap each other, are inputs 1 and up. A result with
 * nothing left has no faces, and is no error. */
Built *kernel_boolean (const KernelJob *job, BooleanKind kind, Shape *target, GPtrArray *tools,
                       GError **error);

/* Whether the two share volume, or with @or_face at least part of a face. */
gboolean kernel_overlaps (const KernelJob *job, Shape *a, Shape *b, gboolean or_face,
                          gboolean *overlaps, GError **error);

/* @edges and @open_faces are GArrays of guint32. Tangent edges follow, and seams and smooth edges
 * are passed over. An error says where it does not fit, and what size would. */
Built *kernel_fillet (const KernelJob *job, Shape *shape, GArray *edges, double radius,
                      GError **error);
Built *kernel_chamfer (const KernelJob *job, Shape *shape, GArray *edges, double distance,
                       GError **error);
Built *kernel_shell (const KernelJob *job, Shape *shape, GArray *open_faces, double thickness,
                     GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Built, built_free)

G_END_DECLS
