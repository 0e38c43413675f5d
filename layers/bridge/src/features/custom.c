/* Places a user-defined feature: builds the steps of its definition as a history of their own. */

#include "build/rebuild.h"
#include "custom/capture.h"
#include "custom/stage.h"

static const Reference *
find_seat (const Stage *stage)
{
  const Value *picks = stage->definition->picks;

  for (guint i = 0; i < picks->items->len; i++)
    if (value_get_item (picks, i)->reference->kind == ENTITY_FACE)
      return mtpd_get (stage->step->values, value_get_item (picks, i)->text)->reference;
  return NULL;
}

static gboolean
find_site (const Stage *stage, Projection *site, GError **error)
{
  const Step *step = stage->step;
  const Reference *seat = find_seat (stage);
  Vec3 point = seat != NULL ? seat->point : stage->definition->origin;
  g_autoptr (GArray) pieces = NULL;
  g_autofree char *place = NULL;

  if (step_has (step, "at"))
    point = step_point (step, "at");
  *site = (Projection){ .point = point, .normal = stage->definition->normal };
  if (seat == NULL)
    return TRUE;
  pieces = step_resolve (step, seat, error);
  for (guint i = 0; pieces != NULL && i < pieces->len; i++)
    {
      const Entity *piece = &g_array_index (pieces, Entity, i);

      if (!kernel_project (step->job, piece->body->shape, piece->index, point, site, error))
        return FALSE;
      if (site->on_face || site->in_outline)
        return TRUE;
    }
  place = vec3_to_string (point);
  return pieces != NULL
         && septet_fail (error, SEPTET_ERROR_UNRESOLVED, "its position %s is not over the face",
                         place);
}

static gboolean
find_motion (Stage *stage, GError **error)
{
  Placement from = frame_from_normal (vec3 (0, 0, 0), stage->definition->normal);
  Placement turn
      = placement_rotation (vec3 (0, 0, 0), vec3 (0, 0, 1), step_number (stage->step, "turn"));
  Placement to;
  Projection site;

  if (!find_site (stage, &site, error))
    return FALSE;
  to = frame_from_normal (vec3 (0, 0, 0), site.normal);
  to.origin = site.point;
  to = placement_compose (&to, &turn);
  from.origin = stage->definition->origin;
  from = placement_invert (&from);
  stage->motion = placement_compose (&to, &from);
  return TRUE;
}

/* An edge or a vertex that is one of the picks carries its key. */
static Value *
put_pick (const Value *value, gpointer data, GError **error)
{
  const Stage *stage = data;
  const Value *given = value->text != NULL ? mtpd_get (stage->step->values, value->text) : NULL;

  if (given == NULL || given->reference == NULL)
    return value_ref (value);
  return value_new_reference (stage_bring_reference (stage, given->reference));
}

static History *
make_history (Stage *stage)
{
  const Definition *definition = stage->definition;
  g_autoptr (GPtrArray) commands = g_ptr_array_new_with_free_func ((GDestroyNotify)mtpd_unref);
  g_autoptr (History) empty = history_new ();

  for (guint i = 0; i < definition->variables->items->len; i++)
    {
      Mtpd *variable = mtpd_copy (value_get_item (definition->variables, i)->command);

      if (mtpd_get (variable, "unit") != NULL)
        mtpd_set (variable, "value", value_ref (mtpd_get (stage->step->values, variable->name)));
      g_ptr_array_add (commands, variable);
    }
  for (guint i = 0; i < definition->steps->items->len; i++)
    {
      Mtpd *step
          = command_map (value_get_item (definition->steps, i)->command, put_pick, stage, NULL);

      step->part = stage->step->part;
      g_ptr_array_add (commands, step);
    }
  return history_extend (empty, (Mtpd *const *)commands->pdata, commands->len);
}

static gboolean
pass_on_faults (Step *step, const GPtrArray *outcomes, GError **error)
{
  for (guint i = 0; i < outcomes->len; i++)
    {
      const Outcome *outcome = outcomes->pdata[i];
      g_autofree char *what = command_describe (outcome->entry->command);

      if (outcome->error != NULL)
        {
          g_propagate_prefixed_error (error, g_error_copy (outcome->error), "its %s: ", what);
          return FALSE;
        }
      for (guint j = 0; j < outcome->warnings->len; j++)
        step_warn (step, "its %s: %s", what, (const char *)outcome->warnings->pdata[j]);
    }
  return TRUE;
}

static gboolean
run_steps (Stage *stage, GError **error)
{
  g_autoptr (History) history = make_history (stage);
  g_autoptr (Variables) variables = variables_new (history);
  g_autoptr (GPtrArray) none = g_ptr_array_new ();
  Rebuild rebuild = { stage->step->job, history, variables, stage->design, .previous = none };
  g_autoptr (GPtrArray) outcomes = rebuild_run (&rebuild, error);

  if (outcomes == NULL || !pass_on_faults (stage->step, outcomes, error))
    return FALSE;
  if (outcomes->len == 0)
    return septet_fail (error, SEPTET_ERROR_INVALID, "its definition has no steps");
  return stage_leave (stage, ((const Outcome *)outcomes->pdata[outcomes->len - 1])->design,
                      outcomes, error);
}

static gboolean
build_custom (Step *step, GError **error)
{
  g_autoptr (Definition) definition
      = definition_read (mtpd_get (step->values, "file")->bytes, error);
  Stage stage = { .step = step, .definition = definition };
  gboolean built = definition != NULL && find_motion (&stage, error) && stage_enter (&stage, error)
                   && run_steps (&stage, error);

  g_clear_pointer (&stage.design, design_unref);
  return built;
}

const Feature custom_feature = { OP_CUSTOM, build_custom };
