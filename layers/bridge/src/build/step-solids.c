/* Placing primitives, and noticing keys that have no effect. */

#include "step-solids.h"

#include "history/evaluate.h"

gboolean
step_stance (Step *step, Placement *stance, GError **error)
{
  if (!step_axis (step, "axis", stance, error))
    return FALSE;
  if (step_has (step, "at"))
    {
      double along = vec3_dot (vec3_subtract (step_point (step, "at"), stance->origin), stance->z);

      stance->origin = vec3_add (stance->origin, vec3_scale (stance->z, along));
    }
  return TRUE;
}

void
step_warn_of_unused (Step *step)
{
  const Operation *operation = operation_get (step->values->operation);

  for (const Parameter *parameter = operation->parameters; parameter->key != NULL; parameter++)
    if (!parameter_applies (parameter, step->values)
        && mtpd_get (step->outcome->entry->command, parameter->key) != NULL)
      step_warn (step, "%s has no effect without %s=%s", parameter->key, parameter->when,
                 parameter->when_is[0]);
}
