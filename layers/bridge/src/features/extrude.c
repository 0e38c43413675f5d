/* Pushes a sketch along its normal. */

#include "build/step.h"

static gboolean
build_extrude (Step *step, GError **error)
{
  const Profile *profile = step_use_profile (step, "sketch", error);

  if (profile == NULL)
    return FALSE;
  return step_make_material (
      step, kernel_extrude (step->job, profile, step_number (step, "distance"), error), error);
}

const Feature extrude_feature = { OP_EXTRUDE, build_extrude };
