/* Makes a rectangular block. */

#include "build/step.h"

static gboolean
build_box (Step *step, GError **error)
{
  Built *box = kernel_box (step->job, step_point (step, "at"), step_point (step, "size"), error);

  return step_make_material (step, box, error);
}

const Feature box_feature = { OP_BOX, build_box };
