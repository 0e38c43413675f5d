/* Adds bodies to a body, cuts them from it, or keeps what they all share. */

#include "build/repeat.h"

static const Body *
find_target (const Step *step, const GPtrArray *tools, GError **error)
{
  g_autoptr (GPtrArray) named
      = step_list_bodies (step, step->part, mtpd_get (step->values, "body")->id, error);
  const Body *target = named != NULL ? named->pdata[0] : NULL;

  if (target == NULL)
    return NULL;
  if (named->len > 1)
    septet_fail (error, SEPTET_ERROR_INVALID, "body names %u bodies; name one, such as \"%s\"",
                 named->len, target->name);
  else if (g_ptr_array_find ((GPtrArray *)tools, target, NULL))
    septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" cannot be both the body and a tool",
                 target->name);
  else if (target->part != step->part)
    septet_fail (error, SEPTET_ERROR_INVALID, "the body and the tools must be in one part");
  else
    return target;
  return NULL;
}

/* The faces that a tool leaves get names of their own, as the tool may be kept with its names. */
static GPtrArray *
take_tools (Step *step, const GPtrArray *bodies)
{
  GPtrArray *tools = bodies_new ();

  for (guint i = 0; i < bodies->len; i++)
    {
      const Body *body = bodies->pdata[i];
      Body *tool = body_new_copy (body, body->shape, step->id, 1);

      tool->name = g_strdup (body->name);
      tool->part = body->part;
      g_ptr_array_add (tools, tool);
      if (step_is (step, "keep", "no"))
        design_replace_body (step->design, body, NULL);
    }
  return tools;
}

static gboolean
intersect_each (Step *step, const GPtrArray *tools, Id target, GError **error)
{
  for (guint i = 0; i < tools->len; i++)
    {
      g_autoptr (GPtrArray) one = g_ptr_array_new ();

      g_ptr_array_add (one, tools->pdata[i]);
      if (!step_apply_material (step, &(Material){ MATERIAL_INTERSECT, one, step->part, target },
                                error))
        {
          g_prefix_error (error, "\"%s\": ", ((const Body *)tools->pdata[i])->name);
          return FALSE;
        }
    }
  return TRUE;
}

static gboolean
build_boolean (Step *step, GError **error)
{
  g_autoptr (GPtrArray) bodies = step_own_bodies (step, "tools", error);
  const Body *target = bodies != NULL ? find_target (step, bodies, error) : NULL;
  MaterialMode mode = step_is (step, "mode", "cut") ? MATERIAL_CUT : MATERIAL_ADD;
  g_autoptr (GPtrArray) tools = NULL;

  if (target == NULL)
    return FALSE;
  tools = take_tools (step, bodies);
  if (step_is (step, "mode", "intersect"))
    return intersect_each (step, tools, target->id, error);
  return step_apply_material (step, &(Material){ mode, tools, step->part, target->id }, error);
}

const Feature boolean_feature = { OP_BOOLEAN, build_boolean };
