/* Makes a ring. */

#include "build/step-solids.h"

static gboolean
build_torus (Step *step, GError **error)
{
  Placement base;
  Built *torus;

  if (!step_stance (step, &base, error))
    return FALSE;
  torus = kernel_torus (step->job, &base, step_number (step, "radius"), step_number (step, "tube"),
                        error);
  return step_make_material (step, torus, error);
}

const Feature torus_feature = { OP_TORUS, build_torus };
