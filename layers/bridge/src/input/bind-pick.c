/* Finds the entity that a click, or a point in a script, means. */

#include "bind.h"

#include "naming/adjacency.h"
#include "naming/naming.h"

#define PICK_REACH_MM 0.05
#define MAX_LISTED 3

typedef struct
{
  Entity entity;
  const Node *node;
  Nearby nearby; /* In the part's frame. */
} Hit;

static Vec3
to_part (const Node *node, Vec3 point)
{
  Placement inverse = placement_invert (&node->world);

  return placement_map_point (&inverse, point);
}

static gboolean
locate_click (const Binder *binder, const Pick *pick, Located *located, GError **error)
{
  g_autoptr (Design) design = model_dup_picked_design (binder->model, pick);
  Body *body = design != NULL ? design_find_body (design, pick->body) : NULL;
  const Node *node
      = body != NULL ? design_find_instance (design, body->part, pick->instance) : NULL;

  if (node == NULL || pick->kind > ENTITY_VERTEX || !isfinite (vec3_length (pick->point)))
    return septet_fail (error, SEPTET_ERROR_UNRESOLVED,
                        "the model has changed since that was picked; pick it again");
  *located
      = (Located){ design_ref (design), node, { body, pick->kind, pick->entity }, pick->point };
  return TRUE;
}

static gint
compare_hits (gconstpointer a, gconstpointer b)
{
  double difference = ((const Hit *)a)->nearby.distance - ((const Hit *)b)->nearby.distance;

  return (difference > 0) - (difference < 0);
}

/* Each of @places is a placed body, with the distance to its box. */
static GArray *
list_places (const Design *design, EntityKind kind, Vec3 point)
{
  GArray *places = g_array_new (FALSE, FALSE, sizeof (Hit));

  for (guint i = 0; i < design->nodes->len; i++)
    for (guint j = 0; j < design->bodies->len; j++)
      {
        Hit place = { .entity = { design->bodies->pdata[j], kind, 0 }, design->nodes->pdata[i] };

        if (place.entity.body->part != place.node->part)
          continue;
        place.nearby.point = to_part (place.node, point);
        place.nearby.distance
            = box_distance (shape_get_box (place.entity.body->shape), place.nearby.point);
        g_array_append_val (places, place);
      }
  g_array_sort (places, compare_hits);
  return places;
}

/* Nearest first: all that are within reach, and the nearest in any case. */
static GArray *
find_hits (const KernelJob *job, const Design *design, EntityKind kind, Vec3 point, GError **error)
{
  g_autoptr (GArray) places = list_places (design, kind, point);
  g_autoptr (GArray) hits = g_array_new (FALSE, FALSE, sizeof (Hit));
  double nearest = INFINITY;

  for (guint i = 0; i < places->len; i++)
    {
      Hit hit = g_array_index (places, Hit, i);
      g_autoptr (GArray) found = NULL;

      if (hit.nearby.distance > MAX (nearest, PICK_REACH_MM))
        break;
      found = kernel_find_nearby (job, hit.entity.body->shape, kind, hit.nearby.point,
                                  PICK_REACH_MM, error);
      if (found == NULL)
        return NULL;
      for (guint j = 0; j < found->len; j++)
        {
          hit.nearby = g_array_index (found, Nearby, j);
          hit.entity.index = hit.nearby.entity;
          nearest = MIN (nearest, hit.nearby.distance);
          g_array_append_val (hits, hit);
        }
    }
  g_array_sort (hits, compare_hits);
  return g_steal_pointer (&hits);
}

static gboolean
is_within_reach (const GArray *hits, guint index)
{
  return index < hits->len && g_array_index (hits, Hit, index).nearby.distance <= PICK_REACH_MM;
}

static gboolean
fail_none (const GArray *hits, EntityKind kind, const char *place, GError **error)
{
  const Hit *hit = hits->len > 0 ? &g_array_index (hits, Hit, 0) : NULL;
  g_autofree char *nearest = NULL;
  g_autofree char *distance = NULL;

  if (hit == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "there is no %s at %s: the model has none",
                        entity_kind_name (kind), place);
  nearest = vec3_to_string (placement_map_point (&hit->node->world, hit->nearby.point));
  distance = number_to_string (hit->nearby.distance);
  return septet_fail (error, SEPTET_ERROR_INVALID,
                      "there is no %s at %s; the nearest is at %s, %s mm away",
                      entity_kind_name (kind), place, nearest, distance);
}

static char *
describe_hit (const Hit *hit, const Topology *topology)
{
  guint32 index = hit->entity.index;
  Vec3 point = hit->nearby.point;
  g_autofree char *place = NULL;

  if (hit->entity.kind != ENTITY_VERTEX)
    point = hit->entity.kind == ENTITY_FACE ? topology->faces[index].centroid
                                            : topology->edges[index].middle;
  place = vec3_to_string (placement_map_point (&hit->node->world, point));
  return g_strdup_printf ("the %s of \"%s\" %s %s", entity_kind_name (hit->entity.kind),
                          hit->entity.body->name,
                          hit->entity.kind == ENTITY_FACE ? "around" : "through", place);
}

static gboolean
is_same_edge (const Hit *first, const Hit *hit, const Topology *topology)
{
  g_autoptr (GArray) run = NULL;

  if (hit->entity.kind != ENTITY_EDGE || hit->entity.body != first->entity.body
      || hit->node != first->node)
    return FALSE;
  run = topology_list_edge_run (topology, first->entity.index);
  return indices_contain (run, hit->entity.index);
}

static gboolean
check_only_one (const KernelJob *job, const GArray *hits, const char *place, GError **error)
{
  g_autoptr (GString) list = g_string_new (NULL);
  guint count = 0;

  for (guint i = 0; is_within_reach (hits, i); i++)
    {
      const Hit *hit = &g_array_index (hits, Hit, i);
      const Topology *topology = kernel_get_topology (job, hit->entity.body->shape, error);
      g_autofree char *words = NULL;

      if (topology == NULL)
        return FALSE;
      if (i > 0 && is_same_edge (&g_array_index (hits, Hit, 0), hit, topology))
        continue;
      words = describe_hit (hit, topology);
      if (count++ < MAX_LISTED)
        g_string_append_printf (list, "%s%s", count > 1 ? ", " : "", words);
    }
  if (count == 1)
    return TRUE;
  return septet_fail (error, SEPTET_ERROR_INVALID,
                      "%s is ambiguous, as it touches %u; the nearest are %s", place, count,
                      list->str);
}

static gboolean
evaluate_point (const Binder *binder, const Value *pick, Vec3 *point, GError **error)
{
  double *coordinates[] = { &point->x, &point->y, &point->z };

  if (pick->items->len != G_N_ELEMENTS (coordinates) || pick->pick.kind > ENTITY_VERTEX)
    return septet_fail (error, SEPTET_ERROR_INVALID, "a pick takes three numbers: (x,y,z)");
  for (guint i = 0; i < G_N_ELEMENTS (coordinates); i++)
    if (!variables_evaluate (binder->model->variables, value_get_item (pick, i), coordinates[i],
                             error))
      return FALSE;
  return TRUE;
}

static gboolean
locate_point (const Binder *binder, const Design *design, EntityKind kind, Vec3 point,
              Located *located, GError **error)
{
  g_autoptr (GArray) hits = find_hits (binder->job, design, kind, point, error);
  g_autofree char *place = vec3_to_string (point);
  const Hit *hit;

  if (hits == NULL)
    return FALSE;
  if (!is_within_reach (hits, 0) && binder->fallback != NULL && design != binder->fallback)
    return locate_point (binder, binder->fallback, kind, point, located, error);
  if (!is_within_reach (hits, 0))
    return fail_none (hits, kind, place, error);
  if (!check_only_one (binder->job, hits, place, error))
    return FALSE;
  hit = &g_array_index (hits, Hit, 0);
  *located = (Located){ design_ref (design), hit->node, hit->entity, point };
  return TRUE;
}

gboolean
binder_locate_pick (const Binder *binder, const Value *pick, Located *located, GError **error)
{
  const Design *design = model_get_design (binder->model);
  Vec3 point = { 0 };

  *located = (Located){ 0 };
  if (pick->kind == VALUE_PICK)
    return locate_click (binder, &pick->pick, located, error);
  return evaluate_point (binder, pick, &point, error)
         && locate_point (binder, design, pick->pick.kind, point, located, error);
}

Reference *
binder_bind_pick (Binder *binder, const Value *pick, GError **error)
{
  g_autoptr (Design) design = NULL;
  Located located;

  if (pick->kind == VALUE_PICK && binder_is_on_sketch (binder, &pick->pick))
    return binder_bind_sketch_click (binder, &pick->pick, error);
  binder_locate_pick (binder, pick, &located, error);
  design = located.design;
  if (design == NULL)
    return NULL;
  binder->instance = located.node->id;
  if (binder->part == 0)
    binder->part = located.entity.body->part;
  return reference_new_for_entity (binder->job, design->bodies, &located.entity,
                                   to_part (located.node, located.point), error);
}
