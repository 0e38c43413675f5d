/* At an outer corner, each face runs on behind the other; in an inner one, in front of it. */

#include "corner.h"

#define PROBE_MM 0.02

gboolean
edge_find_corner (const KernelJob *job, const Body *body, const TopologyEdge *edge, Corner *corner,
                  GError **error)
{
  Projection other, behind, ahead;
  Vec3 probe;

  *corner = CORNER_UNKNOWN;
  if (edge->smooth || edge->faces[1] == NO_ENTITY)
    return TRUE;
  if (!kernel_project (job, body->shape, edge->faces[1], edge->middle, &other, error))
    return FALSE;
  probe = vec3_scale (other.normal, PROBE_MM);
  if (!kernel_project (job, body->shape, edge->faces[0], vec3_subtract (edge->middle, probe),
                       &behind, error)
      || !kernel_project (job, body->shape, edge->faces[0], vec3_add (edge->middle, probe), &ahead,
                          error))
    return FALSE;
  if (behind.on_face != ahead.on_face)
    *corner = behind.on_face ? CORNER_OUTER : CORNER_INNER;
  return TRUE;
}
