/* Makes a cone, pointed or blunt. */

#include "build/step-solids.h"

static gboolean
build_cone (Step *step, GError **error)
{
  Placement base;
  Built *cone;

  if (!step_stance (step, &base, error))
    return FALSE;
  cone = kernel_cone (step->job, &base, step_number (step, "radius"), step_number (step, "top"),
                      step_number (step, "height"), error);
  return step_make_material (step, cone, error);
}

const Feature cone_feature = { OP_CONE, build_cone };
