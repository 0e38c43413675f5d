/* Bevels picked edges. */

#include "build/step.h"

static Built *
chamfer_body (const Step *step, const Picked *edges, GError **error)
{
  return kernel_chamfer (step->job, edges->body->shape, edges->indices,
                         step_number (step, "distance"), error);
}

static gboolean
build_chamfer (Step *step, GError **error)
{
  return step_change_each (step, step_resolve_edges (step, "edges", error), chamfer_body, error);
}

const Feature chamfer_feature = { OP_CHAMFER, build_chamfer };
