/* Makes a cylinder. */

#include "build/step.h"

static gboolean
build_cylinder (Step *step, GError **error)
{
  Built *cylinder
      = kernel_cylinder (step->job, step_point (step, "at"), step_point (step, "axis"),
                         step_number (step, "radius"), step_number (step, "height"), error);

  return step_make_material (step, cylinder, error);
}

const Feature cylinder_feature = { OP_CYLINDER, build_cylinder };
