/* Round primitives, and solids made by moving or joining profiles. As in modelling.h, each result
 * has been checked, and angles are degrees. Ends are tagged TAG_START and TAG_END. */

#pragma once

#include "kernel/modelling.h"

G_BEGIN_DECLS

/* They stand on the origin of @base, along its z. The round face is TAG_SIDE. */
Built *kernel_sphere (const KernelJob *job, Vec3 centre, double radius, GError **error);
Built *kernel_cone (const KernelJob *job, const Placement *base, double radius, double top_radius,
                    double height, GError **error);
Built *kernel_torus (const KernelJob *job, const Placement *base, double radius, double tube_radius,
                     GError **error);

typedef struct
{
  double distance; /* Along the profile's normal. With a limit only its sign counts. */
  double back;     /* How far it also goes the other way, or 0. */
  double draft;    /* How much its sides lean inwards as they leave the profile's plane. */

  /* Where it ends instead: the plane through @point, unless @normal is zero. */
  Vec3 point, normal;
} Extrusion;

/* With @shape, it ends on its @faces, a GArray of guint32. It goes the other way if the limit lies
 * only there. */
Built *kernel_extrude_to (const KernelJob *job, const Profile *profile, const Extrusion *extrusion,
                          Shape *shape, GArray *faces, GError **error);

/* The profile keeps its place and its angle to the path. A side's tag comes from those of a curve
 * of each. Along @edges, a side is an ORIGIN_EDGE with its curve's tag. */
Built *kernel_sweep (const KernelJob *job, const Profile *profile, const Profile *path,
                     GError **error);
Built *kernel_sweep_edges (const KernelJob *job, const Profile *profile, Shape *shape,
                           GArray *edges, GError **error);

typedef struct
{
  Vec3 origin, axis;
  double pitch;
  double radians; /* Anticlockwise about the axis; it rises either way. */
} Helix;

/* A side's tag comes from its curve's, and from how far along it is. */
Built *kernel_sweep_helix (const KernelJob *job, const Profile *profile, const Helix *helix,
                           GError **error);

/* @sections is a GPtrArray of Profile. A side's tag comes from those of the curves that it joins.
 */
Built *kernel_loft (const KernelJob *job, GPtrArray *sections, gboolean ruled, GError **error);

/* A wall that fills the gap between @line, lengthened if need be, and @bodies, a GPtrArray of
 * Shape. Where both sides of the line are closed in, @to_left says which is filled. */
Built *kernel_rib (const KernelJob *job, const Profile *line, GPtrArray *bodies, double thickness,
                   gboolean to_left, GError **error);

G_END_DECLS
