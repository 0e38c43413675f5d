/* Which entities of a shape touch. Lists of entities are GArrays of guint32 without repeats. */

#pragma once

#include "kernel/shape.h"

GArray *indices_new (void);
gboolean indices_contain (const GArray *indices, guint32 index);
void indices_add (GArray *indices, guint32 index);

static inline guint32
indices_get (const GArray *indices, guint position)
{
  return g_array_index (indices, guint32, position);
}

GArray *topology_list_vertex_faces (const Topology *topology, guint32 vertex);

/* Without seams. */
GArray *topology_list_face_edges (const Topology *topology, guint32 face);

/* The pieces that a person sees as one edge with @edge: they lie between the same two faces, and
 * meet where no third face does, as at a seam. */
GArray *topology_list_edge_run (const Topology *topology, guint32 edge);

/* Whether both lie on one plane or one cylinder. */
gboolean topology_faces_share_surface (const TopologyFace *a, const TopologyFace *b);
