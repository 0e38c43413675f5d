/* Repeats a feature along a line or round a circle. */

#include "build/step.h"

#define MAX_COPIES 10000

static Placement
place_copy (const Step *step, guint copy)
{
  if (step_has (step, "step"))
    return placement_translation (vec3_scale (step_point (step, "step"), copy));
  return placement_rotation (step_point (step, "at"), step_point (step, "axis"),
                             360.0 * copy / step_number (step, "count"));
}

static gboolean
check_pattern (const Step *step, const Material *original, GError **error)
{
  if (!step_has (step, "step") && !step_has (step, "axis"))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "give step=(x,y,z) for a row, or axis= for a circle");
  if (step_has (step, "step") && vec3_length (step_point (step, "step")) == 0)
    return septet_fail (error, SEPTET_ERROR_INVALID, "step must not be (0,0,0)");
  if (original->tools == NULL || original->mode == MATERIAL_INTERSECT)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "only a feature that adds or cuts material in one part can be repeated");
  if (step_number (step, "count") * original->tools->len > MAX_COPIES)
    return septet_fail (error, SEPTET_ERROR_INVALID, "a pattern can have at most %d copies",
                        MAX_COPIES);
  return TRUE;
}

static gboolean
add_copies (const Step *step, const GPtrArray *tools, GPtrArray *copies, GError **error)
{
  for (guint copy = 1; copy < (guint)step_number (step, "count"); copy++)
    for (guint i = 0; i < tools->len; i++)
      {
        const Body *tool = tools->pdata[i];
        Placement placement = place_copy (step, copy);
        g_autoptr (Shape) shape = kernel_place (step->job, tool->shape, &placement, error);

        if (shape == NULL)
          return FALSE;
        g_ptr_array_add (copies, body_new_copy (tool, shape, step->id, copy));
      }
  return TRUE;
}

static gboolean
build_pattern (Step *step, GError **error)
{
  const Outcome *original = step_use (step, "of", error);
  Material *offered = &step->outcome->material;

  if (original == NULL || !check_pattern (step, &original->material, error))
    return FALSE;
  *offered = original->material;
  offered->tools = bodies_new ();
  if (!add_copies (step, original->material.tools, offered->tools, error)
      || (offered->tools->len > 0 && !step_apply_material (step, offered, error)))
    return FALSE;

  /* A pattern of this pattern repeats the original too, which makes a grid. */
  for (guint i = 0; i < original->material.tools->len; i++)
    g_ptr_array_add (offered->tools, body_ref (original->material.tools->pdata[i]));
  return TRUE;
}

const Feature pattern_feature = { OP_PATTERN, build_pattern };
