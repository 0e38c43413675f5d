/* A feature's values as its dialog needs them: names beside ids, and picks beside references. */

#include "input/bind.h"
#include "naming/naming.h"
#include "output.h"
#include "sketch/drawing.h"

typedef struct
{
  const Model *model;
  const Design *design; /* Just before the feature. */
  const KernelJob *job;
} Scene;

static Mtpd *explain_command (const Scene *scene, const Mtpd *command);

static Value *
explain_in_sketch (const Scene *scene, const Outcome *sketch, const Reference *reference)
{
  const Node *node = design_find_instance (scene->design, sketch->graphics->part, 0);
  Value *value = value_new_reference (reference_copy (reference));
  Pick pick = { 0, sketch->graphics->id, sketch->graphics->version, .kind = reference->kind };

  if (node == NULL || !drawing_resolve (sketch->drawing, reference, &pick.entity, NULL))
    return value;
  pick.instance = node->id;
  pick.point = placement_map_point (&node->world, reference->point);
  value_append (value, value_new_pick (&pick));
  return value;
}

/* One that is unresolved has no picks. */
static Value *
explain_reference (const Scene *scene, const Reference *reference)
{
  g_autoptr (GArray) found = reference_resolve (scene->job, scene->design->bodies, reference, NULL);
  Value *value = value_new_reference (reference_copy (reference));

  for (guint i = 0; found != NULL && i < found->len; i++)
    {
      const Entity *entity = &g_array_index (found, Entity, i);
      const Node *node = design_find_instance (scene->design, entity->body->part, 0);
      Pick pick = { .body = entity->body->id, .kind = entity->kind, .entity = entity->index };

      if (node == NULL)
        continue;
      pick.instance = node->id;
      pick.version = body_get_version (entity->body);
      pick.point = placement_map_point (&node->world, reference->point);
      value_append (value, value_new_pick (&pick));
    }
  return value;
}

static Value *
explain_feature (const Scene *scene, Id id)
{
  const Entry *entry = entries_find (scene->model->history->features, id);
  const Body *body = design_find_body (scene->design, id);
  Value *value = value_new_feature (id);

  if (entry != NULL || body != NULL)
    value->text = g_strdup (entry != NULL ? entry->command->name : body->name);
  return value;
}

static Value *
explain_value (const Scene *scene, const Value *value)
{
  const Outcome *sketch = value->reference != NULL
                              ? outcomes_find_drawing (scene->model->outcomes, value->reference)
                              : NULL;
  Value *list;

  if (sketch != NULL)
    return explain_in_sketch (scene, sketch, value->reference);
  if (value->kind == VALUE_REFERENCE && value->reference != NULL)
    return explain_reference (scene, value->reference);
  if (value->kind == VALUE_FEATURE)
    return explain_feature (scene, value->id);
  if (value->kind == VALUE_COMMAND && value->command != NULL)
    return value_new_command (explain_command (scene, value->command));
  if (value->kind != VALUE_LIST)
    return value_ref (value);
  list = value_new (VALUE_LIST);
  for (guint i = 0; i < value->items->len; i++)
    value_append (list, explain_value (scene, value_get_item (value, i)));
  return list;
}

static Mtpd *
explain_command (const Scene *scene, const Mtpd *command)
{
  Mtpd *copy = mtpd_copy (command);

  for (guint i = 0; i < command->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (command, i);

      mtpd_set (copy, argument->key, explain_value (scene, argument->value));
    }
  return copy;
}

Reply *
model_answer_describe (Model *model, const Mtpd *query, const KernelJob *job, GError **error)
{
  const Entry *entry = model_find_feature (model, query->feature, query->name, error);
  guint index = entry != NULL ? entries_find_index (model->history->features, entry->id) : 0;
  Scene scene = { model, model_get_design_after (model, index), job };
  g_autoptr (Ngd) ngd = entry != NULL ? model_make_ngd (model, index, job, error) : NULL;
  g_autoptr (Mtpd) answer = ngd != NULL ? explain_command (&scene, entry->command) : NULL;

  if (answer == NULL || !progress_check (job->progress, error))
    return NULL;
  return reply_new (g_steal_pointer (&answer), g_steal_pointer (&ngd));
}
