/* Which entities of a shape touch. */

#include "adjacency.h"

#define SAME_PLACE_MM 1e-4

GArray *
indices_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (guint32));
}

gboolean
indices_contain (const GArray *indices, guint32 index)
{
  for (guint i = 0; i < indices->len; i++)
    if (indices_get (indices, i) == index)
      return TRUE;
  return FALSE;
}

void
indices_add (GArray *indices, guint32 index)
{
  if (index != NO_ENTITY && !indices_contain (indices, index))
    g_array_append_val (indices, index);
}

static gboolean
has_vertex (const TopologyEdge *edge, guint32 vertex)
{
  return edge->vertices[0] == vertex || edge->vertices[1] == vertex;
}

GArray *
topology_list_vertex_faces (const Topology *topology, guint32 vertex)
{
  GArray *faces = indices_new ();

  for (guint i = 0; i < topology->n_edges; i++)
    if (has_vertex (&topology->edges[i], vertex))
      {
        indices_add (faces, topology->edges[i].faces[0]);
        indices_add (faces, topology->edges[i].faces[1]);
      }
  return faces;
}

GArray *
topology_list_face_edges (const Topology *topology, guint32 face)
{
  GArray *edges = indices_new ();

  for (guint32 i = 0; i < topology->n_edges; i++)
    if (!topology->edges[i].seam
        && (topology->edges[i].faces[0] == face || topology->edges[i].faces[1] == face))
      g_array_append_val (edges, i);
  return edges;
}

static void
continue_run (const Topology *topology, GArray *run, guint32 vertex)
{
  g_autoptr (GArray) faces = topology_list_vertex_faces (topology, vertex);

  for (guint32 i = 0; faces->len == 2 && i < topology->n_edges; i++)
    if (!topology->edges[i].seam && topology->edges[i].faces[1] != NO_ENTITY
        && has_vertex (&topology->edges[i], vertex))
      indices_add (run, i);
}

GArray *
topology_list_edge_run (const Topology *topology, guint32 edge)
{
  GArray *run = indices_new ();

  indices_add (run, edge);
  for (guint i = 0; topology->edges[edge].faces[1] != NO_ENTITY && i < run->len; i++)
    for (guint end = 0; end < 2; end++)
      continue_run (topology, run, topology->edges[indices_get (run, i)].vertices[end]);
  return run;
}

gboolean
topology_faces_share_surface (const TopologyFace *a, const TopologyFace *b)
{
  Vec3 offset = vec3_subtract (a->origin, b->origin);

  if (a->surface != b->surface || vec3_length (vec3_cross (a->axis, b->axis)) > SAME_PLACE_MM)
    return FALSE;
  if (a->surface == SURFACE_PLANE)
    return fabs (vec3_dot (offset, a->axis)) < SAME_PLACE_MM;
  return a->surface == SURFACE_CYLINDER && fabs (a->radius - b->radius) < SAME_PLACE_MM
         && vec3_length (vec3_cross (offset, a->axis)) < SAME_PLACE_MM;
}
