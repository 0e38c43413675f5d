/* Lists what an NGD shows, and converts between picks and the numbers in the id buffer. */

#include "scene.h"

static guint
count_entities (const NgdMesh *mesh, EntityKind kind)
{
  const GArray *arrays[] = { mesh->faces, mesh->edges, mesh->vertices };

  return arrays[kind]->len;
}

static guint32
get_entity_id (const NgdMesh *mesh, EntityKind kind, guint index)
{
  if (kind == ENTITY_FACE)
    return g_array_index (mesh->faces, NgdFace, index).id;
  if (kind == ENTITY_EDGE)
    return g_array_index (mesh->edges, NgdEdge, index).id;
  return g_array_index (mesh->vertices, NgdVertex, index).id;
}

static Item
make_item (MeshCache *cache, PlacedBody placed, guint32 first_id)
{
  const NgdInstance *instance = placed.instance;
  Placement to_middle = placement_translation (box_get_middle (placed.body->mesh->box));
  GpuMesh *gpu = mesh_cache_acquire (cache, placed.body);

  return (Item){
    .placed = placed,
    .gpu = gpu,
    .placement = placement_compose (&instance->placement, &to_middle),
    .box = box_place (placed.body->mesh->box, &instance->placement),
    .is_translucent = instance->colour != COLOUR_NONE ? !colour_is_opaque (instance->colour)
                                                      : gpu->has_translucent_faces,
    .first_id = first_id,
  };
}

Scene *
scene_new (MeshCache *cache, const Ngd *ngd)
{
  g_autoptr (GArray) bodies = NULL;
  Scene *scene = g_new0 (Scene, 1);
  guint32 next_id = 1;

  scene->cache = cache;
  scene->box = box_empty ();
  if (ngd == NULL)
    return scene;

  bodies = placed_bodies_new (ngd);
  scene->ngd = ngd_ref (ngd);
  scene->box = placed_bodies_get_box (bodies);
  scene->n_items = bodies->len;
  scene->items = g_new (Item, bodies->len);
  for (guint i = 0; i < bodies->len; i++)
    {
      PlacedBody placed = g_array_index (bodies, PlacedBody, i);

      scene->items[i] = make_item (cache, placed, next_id);
      for (EntityKind kind = ENTITY_FACE; kind <= ENTITY_VERTEX; kind++)
        next_id += count_entities (placed.body->mesh, kind);
    }
  return scene;
}

void
scene_free (Scene *scene)
{
  for (guint i = 0; i < scene->n_items; i++)
    mesh_cache_release (scene->cache, scene->items[i].gpu);
  g_clear_pointer (&scene->ngd, ngd_unref);
  g_free (scene->items);
  g_free (scene);
}

gboolean
scene_find_pick (const Scene *scene, const Pick *pick, Entity *entity)
{
  for (guint i = 0; i < scene->n_items; i++)
    {
      const Item *item = &scene->items[i];
      const NgdBody *body = item->placed.body;

      if (item->placed.instance->id != pick->instance || body->id != pick->body
          || body->version != pick->version)
        continue;
      for (guint j = 0; j < count_entities (body->mesh, pick->kind); j++)
        if (get_entity_id (body->mesh, pick->kind, j) == pick->entity)
          {
            *entity = (Entity){ item, pick->kind, j };
            return TRUE;
          }
    }
  return FALSE;
}

/* The last item whose ids begin at @id or before. */
static const Item *
find_item (const Scene *scene, guint32 id)
{
  guint low = 0;
  guint high = scene->n_items;

  while (low < high)
    {
      guint middle = (low + high) / 2;

      if (scene->items[middle].first_id <= id)
        low = middle + 1;
      else
        high = middle;
    }
  return low > 0 ? &scene->items[low - 1] : NULL;
}

gboolean
scene_find_id (const Scene *scene, guint32 id, Entity *entity)
{
  const Item *item = find_item (scene, id);
  guint index;

  if (item == NULL)
    return FALSE;

  index = id - item->first_id;
  for (EntityKind kind = ENTITY_FACE; kind <= ENTITY_VERTEX; kind++)
    {
      guint count = count_entities (item->placed.body->mesh, kind);

      if (index < count)
        {
          *entity = (Entity){ item, kind, index };
          return TRUE;
        }
      index -= count;
    }
  return FALSE;
}

Pick
entity_to_pick (const Entity *entity)
{
  const NgdBody *body = entity->item->placed.body;

  return (Pick){ .instance = entity->item->placed.instance->id,
                 .body = body->id,
                 .version = body->version,
                 .kind = entity->kind,
                 .entity = get_entity_id (body->mesh, entity->kind, entity->index) };
}
