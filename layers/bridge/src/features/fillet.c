/* Rounds picked edges. */

#include "build/step.h"

static Built *
fillet_body (const Step *step, const Picked *edges, GError **error)
{
  return kernel_fillet (step->job, edges->body->shape, edges->indices, step_number (step, "radius"),
                        error);
}

static gboolean
build_fillet (Step *step, GError **error)
{
  return step_change_each (step, step_resolve_edges (step, "edges", error), fillet_body, error);
}

const Feature fillet_feature = { OP_FILLET, build_fillet };
