/* Turns a sheet into a solid wall. */

#include "build/step.h"
#include "kernel/moulding.h"

static Body *
find_sheet (const Step *step, GError **error)
{
  const Value *named = mtpd_get (step->values, "body");

  for (guint i = step->design->bodies->len; i-- > 0;)
    {
      Body *body = step->design->bodies->pdata[i];

      if (shape_count_solids (body->shape) == 0
          && (named != NULL ? body->id == named->id || body->feature == named->id
                            : body->part == step->part))
        return body;
    }
  septet_fail (error, SEPTET_ERROR_UNRESOLVED, "%s; join faces into a sheet first",
               named != NULL ? "that body is gone, or is no sheet" : "this part has no sheet");
  return NULL;
}

static gboolean
build_thicken (Step *step, GError **error)
{
  Body *sheet = find_sheet (step, error);
  double thickness = step_number (step, "thickness");
  double from = step_is (step, "side", "both") ? -thickness / 2 : 0;
  double to = step_is (step, "side", "inside") ? -thickness : from + thickness;

  return sheet != NULL
         && step_change_body (step, sheet,
                              kernel_thicken (step->job, sheet->shape, from, to, error), error);
}

const Feature thicken_feature = { OP_THICKEN, build_thicken };
