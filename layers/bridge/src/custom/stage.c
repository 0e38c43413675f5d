/* Brings a part to a definition's steps, and their result back. Documents store the names that
 * come of this, so the way in which they are derived is part of the format. */

#include "stage.h"

/* Its own inverse. */
static Id
mask (const Stage *stage, Id id)
{
  return id ^ id_derive (stage->step->id, 0);
}

static void
mask_names (const Stage *stage, GArray *names)
{
  for (guint i = 0; i < names->len; i++)
    g_array_index (names, FaceName, i).feature = mask (stage, names_get (names, i).feature);
}

static Body *
move_body (const Stage *stage, const Body *body, const Placement *motion, GError **error)
{
  g_autoptr (Shape) shape = kernel_place (stage->step->job, body->shape, motion, error);

  return shape != NULL ? body_new_alike (body, shape) : NULL;
}

static gboolean
add_aliases (const Stage *stage, const Value *pick, GError **error)
{
  const Reference *given = mtpd_get (stage->step->values, pick->text)->reference;
  g_autoptr (GArray) pieces = step_resolve (stage->step, given, error);

  for (guint i = 0; pieces != NULL && i < pieces->len; i++)
    {
      const Entity *piece = &g_array_index (pieces, Entity, i);
      Body *body = design_find_body (stage->design, mask (stage, piece->body->id));

      if (body == NULL)
        return septet_fail (error, SEPTET_ERROR_INVALID, "its picks must all be in one part");
      if (piece->kind == ENTITY_FACE)
        names_add_all (body->face_names->pdata[piece->index], pick->reference->faces->pdata[0]);
    }
  return pieces != NULL;
}

gboolean
stage_enter (Stage *stage, GError **error)
{
  g_autoptr (GPtrArray) bodies = design_list_bodies (stage->step->design, stage->step->part);
  Placement inwards = placement_invert (&stage->motion);

  stage->design = design_copy (stage->step->design);
  g_ptr_array_set_size (stage->design->bodies, 0);
  for (guint i = 0; i < bodies->len; i++)
    {
      Body *body = move_body (stage, bodies->pdata[i], &inwards, error);

      if (body == NULL)
        return FALSE;
      body_succeed (body, bodies->pdata[i]);
      body->id = mask (stage, body->id);
      body->feature = mask (stage, body->feature);
      for (guint face = 0; face < body->face_names->len; face++)
        mask_names (stage, body->face_names->pdata[face]);
      g_ptr_array_add (stage->design->bodies, body);
    }
  for (guint i = 0; i < stage->definition->picks->items->len; i++)
    if (!add_aliases (stage, value_get_item (stage->definition->picks, i), error))
      return FALSE;
  return TRUE;
}

Reference *
stage_bring_reference (const Stage *stage, const Reference *reference)
{
  Placement inwards = placement_invert (&stage->motion);
  Reference *copy = reference_copy (reference);

  for (guint i = 0; i < copy->faces->len; i++)
    mask_names (stage, copy->faces->pdata[i]);
  mask_names (stage, copy->beside);
  mask_names (stage, copy->apart);
  copy->direction = placement_map_direction (&inwards, copy->direction);
  copy->centroid = placement_map_point (&inwards, copy->centroid);
  copy->point = placement_map_point (&inwards, copy->point);
  return copy;
}

static gboolean
is_inner (const Stage *stage, Id feature)
{
  const Value *steps = stage->definition->steps;

  for (guint i = 0; i < steps->items->len; i++)
    if (value_get_item (steps, i)->command->feature == feature)
      return TRUE;
  return FALSE;
}

static gboolean
is_alias (const Stage *stage, FaceName name)
{
  const Value *picks = stage->definition->picks;

  for (guint i = 0; i < picks->items->len; i++)
    if (names_contain (value_get_item (picks, i)->reference->faces->pdata[0], name))
      return TRUE;
  return FALSE;
}

/* A face that an inner step made becomes one of the user-defined feature's. */
static Body *
bring_back (const Stage *stage, const Body *staged, GError **error)
{
  Body *body = move_body (stage, staged, &stage->motion, error);

  for (guint face = 0; body != NULL && face < body->face_names->len; face++)
    {
      const GArray *old = body_get_names (staged, face);
      GArray *names = g_array_set_size (body->face_names->pdata[face], 0);

      for (guint i = 0; i < old->len; i++)
        {
          FaceName name = names_get (old, i);

          if (is_inner (stage, name.feature))
            names_add (names, (FaceName){ stage->step->id, name_to_id (name) });
          else if (!is_alias (stage, name))
            names_add (names, (FaceName){ mask (stage, name.feature), name.role });
        }
    }
  return body;
}

static gboolean
return_bodies (const Stage *stage, const Design *result, GError **error)
{
  Design *design = stage->step->design;

  for (guint i = 0; i < stage->design->bodies->len; i++)
    {
      Id id = ((const Body *)stage->design->bodies->pdata[i])->id;

      if (design_find_body (result, id) == NULL)
        design_replace_body (design, design_find_body (design, mask (stage, id)), NULL);
    }
  for (guint i = 0; i < result->bodies->len; i++)
    {
      const Body *staged = result->bodies->pdata[i];
      const Body *old = design_find_body (design, mask (stage, staged->id));
      Body *body;

      if (staged == design_find_body (stage->design, staged->id))
        continue;
      body = bring_back (stage, staged, error);
      if (body == NULL)
        return FALSE;
      if (old != NULL)
        design_replace_body (design, old, body);
      else
        step_add_body (stage->step, body, stage->step->part, staged->id);
    }
  return TRUE;
}

static gboolean
have_same_bodies (const Design *a, const Design *b)
{
  for (guint i = 0; i < MIN (a->bodies->len, b->bodies->len); i++)
    if (a->bodies->pdata[i] != b->bodies->pdata[i])
      return FALSE;
  return a->bodies->len == b->bodies->len;
}

/* Nothing, if a step did what a pattern could not repeat, such as a fillet. */
static gboolean
offer_materials (const Stage *stage, const GPtrArray *outcomes, GError **error)
{
  g_autoptr (GArray) materials = materials_new ();
  const Design *before = stage->design;

  for (guint i = 0; i < outcomes->len; i++)
    {
      const Outcome *outcome = outcomes->pdata[i];

      if (!materials_add_outcome (materials, outcome)
          && !have_same_bodies (before, outcome->design))
        return TRUE;
      before = outcome->design;
    }
  for (guint i = 0; i < materials->len; i++)
    {
      Material *material = &g_array_index (materials, Material, i);

      material->body = design_find_body (stage->design, material->body) != NULL
                           ? mask (stage, material->body)
                           : 0;
      for (guint j = 0; j < material->tools->len; j++)
        {
          Body *tool = bring_back (stage, material->tools->pdata[j], error);

          if (tool == NULL)
            return FALSE;
          body_unref (material->tools->pdata[j]);
          material->tools->pdata[j] = tool;
        }
    }
  stage->step->outcome->materials = g_steal_pointer (&materials);
  return TRUE;
}

gboolean
stage_leave (const Stage *stage, const Design *result, const GPtrArray *outcomes, GError **error)
{
  return return_bodies (stage, result, error) && offer_materials (stage, outcomes, error);
}
