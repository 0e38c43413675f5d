/* Turns a sketch about an axis. */

#include "build/step.h"

#define FULL_TURN_DEGREES 360.0

static gboolean
build_revolve (Step *step, GError **error)
{
  const Profile *profile = step_use_profile (step, "sketch", error);
  double angle = step_number (step, "angle");
  Placement axis;
  Built *solid;

  if (profile == NULL || !step_axis (step, "axis", &axis, error))
    return FALSE;
  if (fabs (angle) > FULL_TURN_DEGREES + 1e-9)
    return septet_fail (error, SEPTET_ERROR_INVALID, "angle must be at most 360 degrees");
  solid = kernel_revolve (step->job, profile, axis.origin, axis.z,
                          CLAMP (angle, -FULL_TURN_DEGREES, FULL_TURN_DEGREES), error);
  return step_make_material (step, solid, error);
}

const Feature revolve_feature = { OP_REVOLVE, build_revolve };
