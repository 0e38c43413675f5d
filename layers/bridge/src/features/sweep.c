/* Moves a sketch along another sketch's path, along edges, or along a helix. */

#include "build/step-solids.h"

static gboolean
sweep_path (Step *step, const Profile *profile, GError **error)
{
  const Profile *path = step_use_path (step, "path", error);

  if (path == NULL)
    {
      g_prefix_error (error, "path: ");
      return FALSE;
    }
  return step_make_material (step, kernel_sweep (step->job, profile, path, error), error);
}

static gboolean
sweep_edges (Step *step, const Profile *profile, GError **error)
{
  g_autoptr (GPtrArray) picks = step_resolve_edges (step, "edges", error);
  g_autoptr (GPtrArray) tools = bodies_new ();
  g_autoptr (Built) built = NULL;
  const Picked *edges;
  Body *tool;

  if (picks == NULL)
    return FALSE;
  if (picks->len != 1)
    return septet_fail (error, SEPTET_ERROR_FAILED, "the path's edges must be those of one body");
  edges = picks->pdata[0];
  built = kernel_sweep_edges (step->job, profile, edges->body->shape, edges->indices, error);
  tool = built != NULL ? body_new_built (step->job, built, step->id, &edges->body, error) : NULL;
  if (tool == NULL)
    return FALSE;
  g_ptr_array_add (tools, tool);
  return step_use_tools (step, tools, error);
}

static gboolean
sweep_helix (Step *step, const Profile *profile, GError **error)
{
  double pitch = step_number (step, "pitch");
  Placement axis;
  Helix helix;
  double turns;

  if (!step_has (step, "turns") && !step_has (step, "height"))
    return septet_fail (error, SEPTET_ERROR_INVALID, "a helix needs turns or a height");
  if (!step_axis (step, "axis", &axis, error))
    return FALSE;
  turns = step_has (step, "turns") ? step_number (step, "turns")
                                   : step_number (step, "height") / fabs (pitch);
  helix = (Helix){ axis.origin, vec3_scale (axis.z, copysign (1, pitch)), fabs (pitch),
                   2 * G_PI * (step_is (step, "hand", "left") ? -turns : turns) };
  return step_make_material (step, kernel_sweep_helix (step->job, profile, &helix, error), error);
}

static gboolean
build_sweep (Step *step, GError **error)
{
  const Profile *profile = step_use_profile (step, "sketch", error);

  if (profile == NULL)
    return FALSE;
  step_warn_of_unused (step);
  if (step_is (step, "along", "helix"))
    return sweep_helix (step, profile, error);
  if (step_is (step, "along", "edges"))
    return sweep_edges (step, profile, error);
  return sweep_path (step, profile, error);
}

const Feature sweep_feature = { OP_SWEEP, build_sweep };
