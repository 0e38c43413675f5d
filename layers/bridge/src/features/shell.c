/* Hollows a body, leaving thin walls. */

#include "build/step.h"

static Built *
shell_body (const Step *step, const Picked *open, GError **error)
{
  return kernel_shell (step->job, open->body->shape, open->indices, step_number (step, "thickness"),
                       error);
}

static gboolean
build_shell (Step *step, GError **error)
{
  return step_change_each (step, step_resolve_faces (step, "open", error), shell_body, error);
}

const Feature shell_feature = { OP_SHELL, build_shell };
