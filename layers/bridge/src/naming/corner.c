/* At an outer corner, each face runs on behind the other; in an inner one, in front of it. */

#include "corner.h"

#define PROBE_MM 0.02

static Corner
probe_corner (const KernelJob *job, Shape *shape, const TopologyEdge *edge, GError **error)
{
  Projection other, behind, ahead;
  Vec3 probe;

  if (!kernel_project (job, shape, edge->faces[1], edge->middle, &other, error))
    return CORNER_UNKNOWN;
  probe = vec3_scale (other.normal, PROBE_MM);
  if (!kernel_project (job, shape, edge->faces[0], vec3_subtract (edge->middle, probe), &behind,
                       error)
      || !kernel_project (job, shape, edge->faces[0], vec3_add (edge->middle, probe), &ahead, error)
      || behind.on_face == ahead.on_face)
    return CORNER_UNKNOWN;
  return behind.on_face ? CORNER_OUTER : CORNER_INNER;
}

gboolean
edge_find_corner (const KernelJob *job, const Body *body, const TopologyEdge *edge, Corner *corner,
                  GError **error)
{
  g_autoptr (GError) failure = NULL;

  *corner = edge->smooth || edge->faces[1] == NO_ENTITY
                ? CORNER_UNKNOWN
                : probe_corner (job, body->shape, edge, &failure);
  if (failure == NULL || g_error_matches (failure, SEPTET_ERROR, SEPTET_ERROR_FAILED))
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&failure));
  return FALSE;
}
