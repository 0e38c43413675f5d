/* Adds a feature's material to the bodies that it touches, or cuts it from them. */

#include "step.h"

#define TOUCH_MARGIN_MM 1e-3

/* A body of its own for @tool, which stays as it is for patterns. */
static Body *
duplicate (const Body *tool)
{
  Body *body = body_new (tool->shape);

  body->name = g_strdup (tool->name);
  body->colour = tool->colour;
  for (guint i = 0; i < body->face_names->len; i++)
    {
      names_add_all (body->face_names->pdata[i], body_get_names (tool, i));
      g_array_index (body->face_colours, Colour, i) = g_array_index (tool->face_colours, Colour, i);
    }
  return body;
}

static gboolean
touches (const Step *step, const Body *body, const Material *material, gboolean *touched,
         GError **error)
{
  *touched = FALSE;
  for (guint i = 0; !*touched && i < material->tools->len; i++)
    {
      const Body *tool = material->tools->pdata[i];

      if (box_overlaps (shape_get_box (body->shape), shape_get_box (tool->shape), TOUCH_MARGIN_MM)
          && !kernel_overlaps (step->job, body->shape, tool->shape, material->mode == MATERIAL_ADD,
                               touched, error))
        return FALSE;
    }
  return TRUE;
}

/* A lone body is the target without asking the kernel. */
static GPtrArray *
find_targets (const Step *step, const GPtrArray *bodies, const Material *material, GError **error)
{
  g_autoptr (GPtrArray) targets = bodies_new ();

  for (guint i = 0; i < bodies->len; i++)
    {
      gboolean touched = TRUE;

      if (bodies->len > 1 && !touches (step, bodies->pdata[i], material, &touched, error))
        return NULL;
      if (touched)
        g_ptr_array_add (targets, body_ref (bodies->pdata[i]));
    }
  if (targets->len == 0 && bodies->len > 0 && material->mode == MATERIAL_ADD)
    g_ptr_array_add (targets, body_ref (bodies->pdata[bodies->len - 1]));
  return g_steal_pointer (&targets);
}

/* The first of @inputs is the target. @reached tells whether a tool left a mark. */
static Body *
combine (const Step *step, BooleanKind kind, const GPtrArray *inputs, gboolean *reached,
         GError **error)
{
  const Body *target = inputs->pdata[0];
  g_autoptr (GPtrArray) shapes = g_ptr_array_new ();
  g_autoptr (Built) built = NULL;

  for (guint i = 1; i < inputs->len; i++)
    g_ptr_array_add (shapes, ((Body *)inputs->pdata[i])->shape);
  built = kernel_boolean (step->job, kind, target->shape, shapes, error);
  if (built == NULL)
    return NULL;
  *reached |= shape_count_solids (built->shape) != shape_count_solids (target->shape);
  for (guint i = 0; i < built->origins->len; i++)
    *reached |= g_array_index (built->origins, Origin, i).input > 0;
  return body_new_built (step->job, built, step->id, (Body *const *)inputs->pdata, error);
}

static gboolean
join (Step *step, const GPtrArray *targets, const Material *material, GError **error)
{
  g_autoptr (GPtrArray) inputs = g_ptr_array_new ();
  gboolean reached = FALSE;
  Body *result;

  g_ptr_array_extend (inputs, (GPtrArray *)targets, NULL, NULL);
  g_ptr_array_extend (inputs, material->tools, NULL, NULL);
  result = inputs->len > 1 ? combine (step, BOOLEAN_ADD, inputs, &reached, error)
                           : duplicate (inputs->pdata[0]);
  if (result == NULL)
    return FALSE;
  if (targets->len == 0)
    step_add_body (step, result, material->part, 0);
  for (guint i = 0; i < targets->len; i++)
    design_replace_body (step->design, targets->pdata[i], i == 0 ? result : NULL);
  return TRUE;
}

static gboolean
trim (Step *step, const GPtrArray *targets, const Material *material, GError **error)
{
  BooleanKind kind = material->mode == MATERIAL_CUT ? BOOLEAN_CUT : BOOLEAN_INTERSECT;
  gboolean reached = FALSE;
  guint left = 0;

  for (guint i = 0; i < targets->len; i++)
    {
      g_autoptr (GPtrArray) inputs = g_ptr_array_new ();
      g_autoptr (Body) result = NULL;

      g_ptr_array_add (inputs, targets->pdata[i]);
      g_ptr_array_extend (inputs, material->tools, NULL, NULL);
      result = combine (step, kind, inputs, &reached, error);
      if (result == NULL)
        return FALSE;
      left += result->face_names->len > 0;
      design_replace_body (step->design, targets->pdata[i],
                           result->face_names->len > 0 ? body_ref (result) : NULL);
    }
  if (left == 0 && kind == BOOLEAN_INTERSECT)
    return septet_fail (error, SEPTET_ERROR_FAILED,
                        "it overlaps no body, so nothing would be left");
  if (left == 0 && targets->len > 0)
    return septet_fail (error, SEPTET_ERROR_FAILED, "it would cut the whole body away");
  if (!reached && kind == BOOLEAN_CUT)
    step_warn (step, "it cuts nothing away");
  return TRUE;
}

static gboolean
check_solid (const GPtrArray *bodies, GError **error)
{
  for (guint i = 0; i < bodies->len; i++)
    {
      const Body *body = bodies->pdata[i];

      if (shape_count_solids (body->shape) == 0)
        return septet_fail (error, SEPTET_ERROR_FAILED, "\"%s\" is a surface, not a solid",
                            body->name != NULL ? body->name : "the tool");
      if (body->part != ((const Body *)bodies->pdata[0])->part)
        return septet_fail (error, SEPTET_ERROR_INVALID,
                            "body names an assembly, not the body of one part");
    }
  return TRUE;
}

gboolean
step_apply_material (Step *step, const Material *material, GError **error)
{
  g_autoptr (GPtrArray) bodies = NULL;
  g_autoptr (GPtrArray) targets = NULL;

  if (material->mode == MATERIAL_NEW)
    {
      for (guint i = 0; i < material->tools->len; i++)
        step_add_body (step, duplicate (material->tools->pdata[i]), material->part, i);
      return TRUE;
    }
  bodies = step_list_bodies (step, material->part, material->body, error);
  if (bodies == NULL || !check_solid (bodies, error) || !check_solid (material->tools, error))
    return FALSE;
  if (bodies->len == 0 && material->mode != MATERIAL_ADD)
    return septet_fail (error, SEPTET_ERROR_UNRESOLVED, "there is no solid body in this part to %s",
                        material->mode == MATERIAL_CUT ? "cut" : "intersect");
  targets = find_targets (step, bodies, material, error);
  if (targets == NULL)
    return FALSE;
  if (material->mode == MATERIAL_ADD)
    return join (step, targets, material, error);
  return trim (step, targets, material, error);
}

gboolean
step_use_tools (Step *step, GPtrArray *tools, GError **error)
{
  static const char *const modes[] = { "add", "cut", "intersect", "new" };
  const Value *body = mtpd_get (step->values, "body");
  Material *material = &step->outcome->material;

  *material = (Material){ MATERIAL_ADD, g_ptr_array_ref (tools), step->part, body ? body->id : 0 };
  for (MaterialMode mode = MATERIAL_ADD; mode <= MATERIAL_NEW; mode++)
    if (step_is (step, "mode", modes[mode]))
      material->mode = mode;
  return step_apply_material (step, material, error);
}

gboolean
step_make_material (Step *step, Built *built, GError **error)
{
  g_autoptr (Built) owned = built;
  g_autoptr (GPtrArray) tools = bodies_new ();
  Body *tool = owned != NULL ? body_new_built (step->job, owned, step->id, NULL, error) : NULL;

  if (tool == NULL)
    return FALSE;
  g_ptr_array_add (tools, tool);
  return step_use_tools (step, tools, error);
}
