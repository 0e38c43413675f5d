/* The faces and edges that a step's references name. */

#include "sketch/drawing.h"

static void
picked_free (gpointer data)
{
  Picked *picked = data;

  body_unref (picked->body);
  g_array_unref (picked->indices);
  g_free (picked);
}

static GArray *
get_indices (GPtrArray *groups, Body *body)
{
  Picked *picked;

  for (guint i = 0; i < groups->len; i++)
    if (((Picked *)groups->pdata[i])->body == body)
      return ((Picked *)groups->pdata[i])->indices;
  picked = g_new (Picked, 1);
  *picked = (Picked){ body_ref (body), indices_new () };
  g_ptr_array_add (groups, picked);
  return picked->indices;
}

/* Names the feature that is to blame, where it is one that was left out. */
static void
explain_loss (const Step *step, const Reference *reference, GError **error)
{
  for (guint i = 0; error != NULL && i < reference->faces->len; i++)
    {
      const GArray *names = reference->faces->pdata[i];
      const Outcome *maker
          = names->len > 0 ? outcomes_find (step->earlier, names_get (names, 0).feature) : NULL;
      g_autofree char *what = maker != NULL ? command_describe (maker->entry->command) : NULL;
      g_autofree char *message = NULL;

      if (maker != NULL && maker->state == STATE_OK)
        continue;
      message = g_steal_pointer (&(*error)->message);
      if (maker == NULL)
        (*error)->message = g_strdup_printf (
            "%s, as the feature that made it has been deleted or comes later", message);
      else
        (*error)->message
            = g_strdup_printf ("%s, as %s %s", message, what,
                               maker->state == STATE_SUPPRESSED ? "is suppressed" : "is not built");
      return;
    }
}

GArray *
step_resolve (const Step *step, const Reference *reference, GError **error)
{
  GArray *entities;

  if (outcomes_find_drawing (step->earlier, reference) != NULL)
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "it needs a body's %s, not a sketch's",
                   entity_kind_name (reference->kind));
      return NULL;
    }
  entities = reference_resolve (step->job, step->design->bodies, reference, error);
  if (entities == NULL && error != NULL
      && g_error_matches (*error, SEPTET_ERROR, SEPTET_ERROR_UNRESOLVED))
    explain_loss (step, reference, error);
  return entities;
}

static gboolean
add_entity (const Step *step, GPtrArray *groups, const Entity *entity, EntityKind kind,
            GError **error)
{
  GArray *indices = get_indices (groups, entity->body);
  g_autoptr (GArray) edges = NULL;
  const Topology *topology;

  if (entity->kind == kind)
    {
      indices_add (indices, entity->index);
      return TRUE;
    }
  topology = kernel_get_topology (step->job, entity->body->shape, error);
  if (topology == NULL)
    return FALSE;
  edges = topology_list_face_edges (topology, entity->index);
  for (guint i = 0; i < edges->len; i++)
    indices_add (indices, indices_get (edges, i));
  return TRUE;
}

static GPtrArray *
resolve_list (const Step *step, const Value *list, EntityKind kind, GError **error)
{
  g_autoptr (GPtrArray) groups = g_ptr_array_new_with_free_func (picked_free);

  for (guint i = 0; i < list->items->len; i++)
    {
      g_autoptr (GArray) entities = step_resolve (step, value_get_item (list, i)->reference, error);

      if (entities == NULL)
        return NULL;
      for (guint j = 0; j < entities->len; j++)
        if (!add_entity (step, groups, &g_array_index (entities, Entity, j), kind, error))
          return NULL;
    }
  return g_steal_pointer (&groups);
}

static GPtrArray *
list_all_edges (const Step *step, GError **error)
{
  const Value *named = mtpd_get (step->values, "body");
  g_autoptr (GPtrArray) bodies = step_list_bodies (step, step->part, named ? named->id : 0, error);
  g_autoptr (GPtrArray) groups = g_ptr_array_new_with_free_func (picked_free);

  if (bodies != NULL && bodies->len == 0)
    septet_fail (error, SEPTET_ERROR_UNRESOLVED, "there is no body in this part");
  if (bodies == NULL || bodies->len == 0)
    return NULL;
  for (guint i = named != NULL ? 0 : bodies->len - 1; i < bodies->len; i++)
    {
      Body *body = bodies->pdata[i];
      const Topology *topology = kernel_get_topology (step->job, body->shape, error);
      GArray *indices = get_indices (groups, body);

      if (topology == NULL)
        return NULL;
      for (guint32 edge = 0; edge < topology->n_edges; edge++)
        if (!topology->edges[edge].seam)
          g_array_append_val (indices, edge);
    }
  return g_steal_pointer (&groups);
}

GPtrArray *
step_resolve_faces (const Step *step, const char *key, GError **error)
{
  return resolve_list (step, mtpd_get (step->values, key), ENTITY_FACE, error);
}

GPtrArray *
step_resolve_edges (const Step *step, const char *key, GError **error)
{
  if (step_is (step, key, "all"))
    return list_all_edges (step, error);
  return resolve_list (step, mtpd_get (step->values, key), ENTITY_EDGE, error);
}
