/* Makes a cylinder. */

#include "build/step-solids.h"

static gboolean
build_cylinder (Step *step, GError **error)
{
  Placement base;
  Built *cylinder;

  if (!step_stance (step, &base, error))
    return FALSE;
  cylinder = kernel_cylinder (step->job, base.origin, base.z, step_number (step, "radius"),
                              step_number (step, "height"), error);
  return step_make_material (step, cylinder, error);
}

const Feature cylinder_feature = { OP_CYLINDER, build_cylinder };
