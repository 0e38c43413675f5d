/* Makes a datum axis. */

#include "build/datum-graphics.h"

static gboolean
build_axis (Step *step, GError **error)
{
  if (!step_axis (step, "along", &step->outcome->frame, error))
    return FALSE;
  if (step_has (step, "at"))
    step->outcome->frame.origin = step_point (step, "at");
  step_draw_axis (step);
  return TRUE;
}

const Feature axis_feature = { OP_AXIS, build_axis };
