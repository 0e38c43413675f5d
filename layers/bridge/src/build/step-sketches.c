/* What a step takes from a sketch: regions, a path, or a line as an axis. */

#include "sketch/drawing.h"
#include "sketch/zeros.h"

static const Drawing *
use_drawing (Step *step, Id sketch, GError **error)
{
  const Outcome *outcome = step_use_feature (step, sketch, error);

  if (outcome != NULL && outcome->drawing == NULL)
    septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" is not a sketch",
                 outcome->entry->command->name);
  return outcome != NULL ? outcome->drawing : NULL;
}

static gboolean
choose_regions (const Step *step, const Drawing *drawing, gboolean *chosen, GError **error)
{
  const Value *regions = mtpd_get (step->values, "regions");

  for (guint i = 0; i < regions->items->len; i++)
    {
      const Reference *reference = value_get_item (regions, i)->reference;
      const Outcome *owner = outcomes_find_drawing (step->earlier, reference);
      guint region;

      if (owner == NULL || owner->drawing != drawing)
        return septet_fail (error, SEPTET_ERROR_INVALID,
                            "regions must be regions of the sketch that it uses");
      if (!drawing_resolve (drawing, reference, &region, error))
        return FALSE;
      chosen[region] = TRUE;
    }
  return TRUE;
}

/* Takes over @curves, which may be NULL. */
static const Profile *
keep_profile (Step *step, const Drawing *drawing, GArray *curves)
{
  Profile profile = { drawing->plane, curves };

  if (curves == NULL)
    return NULL;
  g_ptr_array_add (step->outcome->profiles, g_memdup2 (&profile, sizeof profile));
  return step->outcome->profiles->pdata[step->outcome->profiles->len - 1];
}

const Profile *
step_use_profile (Step *step, const char *key, GError **error)
{
  const Drawing *drawing = use_drawing (step, mtpd_get (step->values, key)->id, error);
  g_autofree gboolean *chosen = NULL;

  if (drawing == NULL)
    return NULL;
  if (step_has (step, "regions"))
    {
      chosen = zeros_new (gboolean, drawing->layout->regions->len);
      if (!choose_regions (step, drawing, chosen, error))
        return NULL;
    }
  return keep_profile (step, drawing, drawing_outline_regions (drawing, chosen, error));
}

const Profile *
step_use_profile_of (Step *step, Id sketch, GError **error)
{
  const Drawing *drawing = use_drawing (step, sketch, error);

  if (drawing == NULL)
    return NULL;
  return keep_profile (step, drawing, drawing_outline_regions (drawing, NULL, error));
}

const Profile *
step_use_path (Step *step, const char *key, GError **error)
{
  const Drawing *drawing = use_drawing (step, mtpd_get (step->values, key)->id, error);

  return drawing != NULL ? keep_profile (step, drawing, drawing_trace_path (drawing, error)) : NULL;
}

gboolean
step_sketch_axis (Step *step, const Outcome *sketch, const Reference *reference, Placement *axis,
                  GError **error)
{
  const Drawing *drawing = sketch->drawing;
  const SketchCurve *line;
  guint index;

  if (!drawing_resolve (drawing, reference, &index, error))
    return FALSE;
  line = &g_array_index (drawing->layout->curves, SketchCurve, index);
  if (line->type == CURVE_FREEFORM)
    return septet_fail (error, SEPTET_ERROR_FAILED, "a spline has no axis");
  *axis = frame_from_normal (
      vec3 (0, 0, 0), vec3_normalize (placement_map_direction (
                          &drawing->plane, line->type == CURVE_LINE ? vec3 (line->u.x, line->u.y, 0)
                                                                    : vec3 (0, 0, 1))));
  axis->origin = placement_map_point (&drawing->plane, vec3 (line->origin.x, line->origin.y, 0));
  return step_use_feature (step, drawing->feature, error) != NULL;
}
