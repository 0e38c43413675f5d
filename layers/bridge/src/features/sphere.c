/* Makes a ball. */

#include "build/step-solids.h"

static gboolean
build_sphere (Step *step, GError **error)
{
  Built *sphere
      = kernel_sphere (step->job, step_point (step, "at"), step_number (step, "radius"), error);

  return step_make_material (step, sphere, error);
}

const Feature sphere_feature = { OP_SPHERE, build_sphere };
