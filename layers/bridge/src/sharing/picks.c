/* Carries a pick from one machine's model to another's. */

#include "bridge/sharing.h"

#include "input/bind.h"
#include "naming/naming.h"

Reference *
model_refer (Model *model, const Pick *pick, const Progress *progress)
{
  KernelJob job = { model->bridge->kernel, progress };
  Binder binder = { .model = model, .job = &job, .clicks_only = TRUE };
  g_autoptr (Value) value = value_new (VALUE_PICK);
  Reference *reference = NULL;

  value->pick = *pick;
  if (design_find_body (model_get_design (model), pick->body) != NULL)
    reference = binder_bind_pick (&binder, value, NULL);
  return reference != NULL ? reference : reference_new (pick->kind);
}

void
model_locate (Model *model, const Pick *pick, const Reference *reference, GArray *picks,
              const Progress *progress)
{
  KernelJob job = { model->bridge->kernel, progress };
  const Design *design = model_get_design (model);
  const Body *body = design_find_body (design, pick->body);
  g_autoptr (GArray) entities = NULL;

  /* A version is the hash of a B-rep, which fixes the numbers of its entities. */
  if (body == NULL || body_get_version (body) == pick->version)
    {
      g_array_append_vals (picks, pick, 1);
      return;
    }
  if (reference->faces->len > 0)
    entities = reference_resolve (&job, design->bodies, reference, NULL);
  for (guint i = 0; entities != NULL && i < entities->len; i++)
    {
      const Entity *entity = &g_array_index (entities, Entity, i);
      Pick own = { pick->instance, entity->body->id, body_get_version (entity->body),
                   entity->kind,   entity->index,    pick->point };

      g_array_append_val (picks, own);
    }
}
