/* Deletes faces of a solid, and closes the gap. */

#include "build/step-solid.h"
#include "kernel/moulding.h"

static Built *
heal_body (const Step *step, const Picked *faces, GError **error)
{
  if (!body_require_solid (faces->body, error))
    return NULL;
  return kernel_heal (step->job, faces->body->shape, faces->indices, error);
}

static gboolean
build_heal (Step *step, GError **error)
{
  return step_change_each (step, step_resolve_faces (step, "faces", error), heal_body, error);
}

const Feature heal_feature = { OP_HEAL, build_heal };
