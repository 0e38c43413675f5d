/* Draws curves on a plane, for later features to use. */

#include "sketch/drawing.h"

static gboolean
build_sketch (Step *step, GError **error)
{
  g_autoptr (SketchSolution) solution = sketch_solution_new (sketch_new (step->values));

  if (solution->sketch->items->len == 0)
    return septet_fail (error, SEPTET_ERROR_INVALID, "it needs at least one outline");
  if (!step_sketch_plane (step, &solution->plane, error)
      || !step_solve_sketch (step, solution, SOLVE_BUILD, NULL, error))
    return FALSE;
  if (solution->fault != NULL)
    return septet_fail (error, SEPTET_ERROR_FAILED, "%s", solution->fault);
  if (step_has (step, "omitted"))
    step_warn (step, "%s", mtpd_get (step->values, "omitted")->text);
  step->outcome->frame = solution->plane;
  step->outcome->drawing
      = drawing_new (step->id, &solution->plane, g_steal_pointer (&solution->sketch));
  step->outcome->graphics = drawing_dup_graphics (step->outcome->drawing, step->part);
  return TRUE;
}

const Feature sketch_feature = { OP_SKETCH, build_sketch };
