/* Pushes or pulls flat faces of a solid. */

#include "build/step-solid.h"
#include "kernel/moulding.h"

#define PARALLEL 1e-6

static gboolean
check_faces (const Step *step, const Picked *faces, GError **error)
{
  const Topology *topology = kernel_get_topology (step->job, faces->body->shape, error);

  for (guint i = 0; topology != NULL && i < faces->indices->len; i++)
    {
      const TopologyFace *first = &topology->faces[indices_get (faces->indices, 0)];
      const TopologyFace *face = &topology->faces[indices_get (faces->indices, i)];
      g_autofree char *place = vec3_to_string (face->centroid);

      if (face->surface != SURFACE_PLANE)
        return septet_fail (error, SEPTET_ERROR_FAILED,
                            "the face around %s is not flat; offset can move it", place);
      if (vec3_distance (face->axis, first->axis) > PARALLEL)
        return septet_fail (error, SEPTET_ERROR_FAILED,
                            "the face around %s looks another way than the first; "
                            "push it in a step of its own",
                            place);
    }
  return topology != NULL;
}

static Built *
push_faces (const Step *step, const Picked *faces, GError **error)
{
  if (!body_require_solid (faces->body, error) || !check_faces (step, faces, error))
    return NULL;
  return kernel_push (step->job, faces->body->shape, faces->indices, step_number (step, "distance"),
                      error);
}

static gboolean
build_push (Step *step, GError **error)
{
  return step_change_each (step, step_resolve_faces (step, "faces", error), push_faces, error);
}

const Feature push_feature = { OP_PUSH, build_push };
