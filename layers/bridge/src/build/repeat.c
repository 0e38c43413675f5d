/* Repeats what features added or cut, or whole bodies. */

#include "repeat.h"

#include "kernel/detailing.h"

static void
material_clear (gpointer material)
{
  g_ptr_array_unref (((Material *)material)->tools);
}

GArray *
materials_new (void)
{
  GArray *materials = g_array_new (FALSE, FALSE, sizeof (Material));

  g_array_set_clear_func (materials, material_clear);
  return materials;
}

static gboolean
holds_tool (const GArray *materials, const Body *tool)
{
  for (guint i = 0; i < materials->len; i++)
    if (g_ptr_array_find (g_array_index (materials, Material, i).tools, tool, NULL))
      return TRUE;
  return FALSE;
}

static gboolean
add_material (GArray *materials, const Material *material)
{
  Material fresh = *material;

  if (material->tools == NULL || material->mode == MATERIAL_INTERSECT)
    return FALSE;
  fresh.tools = bodies_new ();
  for (guint i = 0; i < material->tools->len; i++)
    if (!holds_tool (materials, material->tools->pdata[i]))
      g_ptr_array_add (fresh.tools, body_ref (material->tools->pdata[i]));
  g_array_append_val (materials, fresh);
  return TRUE;
}

gboolean
materials_add_outcome (GArray *materials, const Outcome *outcome)
{
  if (outcome->materials == NULL)
    return add_material (materials, &outcome->material);
  for (guint i = 0; i < outcome->materials->len; i++)
    add_material (materials, &g_array_index (outcome->materials, Material, i));
  return outcome->materials->len > 0;
}

Body *
body_new_alike (const Body *body, Shape *shape)
{
  Body *result = body_new (shape);

  result->colour = body->colour;
  for (guint i = 0; i < result->face_names->len; i++)
    {
      names_add_all (result->face_names->pdata[i], body_get_names (body, i));
      g_array_index (result->face_colours, Colour, i)
          = g_array_index (body->face_colours, Colour, i);
    }
  return result;
}

GPtrArray *
step_own_bodies (const Step *step, const char *key, GError **error)
{
  g_autoptr (GPtrArray) bodies = step_bodies (step, key, error);

  for (guint i = 0; bodies != NULL && i < bodies->len; i++)
    if (((const Body *)bodies->pdata[i])->part != step->part)
      {
        septet_fail (error, SEPTET_ERROR_INVALID,
                     "\"%s\" is in another part; the bodies must all be in one",
                     ((const Body *)bodies->pdata[i])->name);
        return NULL;
      }
  return g_steal_pointer (&bodies);
}

static gboolean
gather_bodies (const Step *step, GArray *originals, GError **error)
{
  g_autoptr (GPtrArray) bodies = step_own_bodies (step, "bodies", error);
  MaterialMode mode = step_is (step, "mode", "new") ? MATERIAL_NEW : MATERIAL_ADD;

  for (guint i = 0; bodies != NULL && i < bodies->len; i++)
    {
      const Body *body = bodies->pdata[i];
      Material material = { mode, bodies_new (), body->part, body->id };

      g_ptr_array_add (material.tools, body_ref (body));
      g_array_append_val (originals, material);
    }
  return bodies != NULL;
}

static gboolean
is_listed (const Value *list, Id feature)
{
  for (guint i = 0; i < list->items->len; i++)
    if (value_get_item (list, i)->id == feature)
      return TRUE;
  return FALSE;
}

/* In the order of the history, so that a boss comes before the hole in it. */
static gboolean
gather_features (Step *step, GArray *originals, GError **error)
{
  const Value *list = mtpd_get (step->values, "of");

  if (step_is (step, "mode", "new"))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "mode is for bodies; the copies of a feature do as the feature does");
  for (guint i = 0; i < list->items->len; i++)
    if (step_use_feature (step, value_get_item (list, i)->id, error) == NULL)
      return FALSE;
  for (guint i = 0; i < step->earlier->len; i++)
    {
      const Outcome *outcome = step->earlier->pdata[i];

      if (is_listed (list, outcome->entry->id) && !materials_add_outcome (originals, outcome))
        return septet_fail (error, SEPTET_ERROR_INVALID,
                            "only a feature that just adds or cuts material in one part can be "
                            "repeated, which \"%s\" does not; repeat the body instead",
                            outcome->entry->command->name);
    }
  return TRUE;
}

static gboolean
check_originals (const GArray *originals, guint copies, GError **error)
{
  guint64 tools = 0;

  for (guint i = 0; i < originals->len; i++)
    {
      if (g_array_index (originals, Material, i).part
          != g_array_index (originals, Material, 0).part)
        return septet_fail (error, SEPTET_ERROR_INVALID, "the features must all be in one part");
      tools += g_array_index (originals, Material, i).tools->len;
    }
  return tools * (copies + 1) <= MAX_COPIES
         || septet_fail (error, SEPTET_ERROR_INVALID, "a pattern can have at most %d copies",
                         MAX_COPIES);
}

/* Adds the copy to the tools of @material. */
static gboolean
copy_tool (Step *step, const Body *tool, const Copy *copy, Material *material, GError **error)
{
  g_autoptr (Shape) shape = copy->mirrored
                                ? kernel_mirror (step->job, tool->shape, &copy->placement, error)
                                : kernel_place (step->job, tool->shape, &copy->placement, error);

  if (shape == NULL)
    return FALSE;
  g_ptr_array_add (material->tools, body_new_copy (tool, shape, step->id, copy->id));
  return TRUE;
}

/* The copies of a lone feature are told apart by their numbers, and others by their originals. */
static Id
make_role (const Material *original, guint tool, const Copy *copy, gboolean is_first)
{
  const Body *body = original->tools->pdata[tool];

  if (body->id != 0)
    return id_derive (body->id, copy->id);
  if (is_first)
    return (copy->id - 1) * original->tools->len + tool;
  return id_derive (name_to_id (names_get (body_get_names (body, 0), 0)), copy->id);
}

static gboolean
repeat_material (Step *step, const Material *original, const GArray *copies, GError **error)
{
  GArray *offered = step->outcome->materials;
  Material material = { original->mode, bodies_new (), original->part, original->body };

  g_array_append_val (offered, material);
  for (guint i = 0; i < copies->len; i++)
    for (guint j = 0; j < original->tools->len; j++)
      {
        const Copy *copy = &g_array_index (copies, Copy, i);
        const Body *made;

        if (!copy_tool (step, original->tools->pdata[j], copy, &material, error))
          return FALSE;
        made = material.tools->pdata[material.tools->len - 1];
        if (material.mode == MATERIAL_NEW)
          step_add_body (step, body_new_alike (made, made->shape), material.part,
                         make_role (original, j, copy, offered->len == 1));
      }
  if (material.mode != MATERIAL_NEW && material.tools->len > 0
      && !step_apply_material (step, &material, error))
    return FALSE;
  for (guint i = 0; i < original->tools->len; i++)
    g_ptr_array_add (material.tools, body_ref (original->tools->pdata[i]));
  return TRUE;
}

gboolean
step_repeat (Step *step, const GArray *copies, GError **error)
{
  g_autoptr (GArray) originals = materials_new ();
  gboolean has_new_bodies = FALSE;

  if (!(step_has (step, "bodies") ? gather_bodies (step, originals, error)
                                  : gather_features (step, originals, error))
      || !check_originals (originals, copies->len, error))
    return FALSE;
  step->outcome->materials = materials_new ();
  for (guint i = 0; i < originals->len; i++)
    {
      Material original = g_array_index (originals, Material, i);

      /* A hole in a body that is repeated with it belongs in the copies of that body. */
      if (has_new_bodies)
        original.body = 0;
      has_new_bodies |= original.mode == MATERIAL_NEW;
      if (!repeat_material (step, &original, copies, error))
        return FALSE;
    }
  return TRUE;
}
