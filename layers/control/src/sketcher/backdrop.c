/* The bodies' edges and vertices that lie in the sketch's plane. They can be snapped to and
 * measured from as if they were drawn, and are projected into the sketch when that happens. */

#include "private.h"

#define MAX_BACKDROP_ITEMS 1000

/* Meshes are quantised: a point may be off by this much of its body's diagonal. */
#define MESH_PRECISION 1e-4

typedef struct
{
  Sketch *sketch;
  Placement to_plane; /* From the part's frame. */
  const NgdInstance *instance;
  const NgdBody *body;
  double tolerance;
} Scan;

Id
backdrop_get_id (const Pick *pick)
{
  return id_derive (id_derive (id_derive (pick->body, pick->version), pick->kind), pick->entity);
}

static gboolean
flatten (const Scan *scan, const NgdPoint *point, Vec2 *flat)
{
  Vec3 at = placement_map_point (&scan->to_plane, vec3 (point->x, point->y, point->z));

  *flat = vec2 (at.x, at.y);
  return fabs (at.z) < scan->tolerance;
}

static SketchItem *
add (const Scan *scan, EntityKind kind, guint32 entity, const NgdPoint *on, OperationCode shape)
{
  Pick pick = { scan->instance->id,
                scan->body->id,
                scan->body->version,
                kind,
                entity,
                placement_map_point (&scan->instance->placement, vec3 (on->x, on->y, on->z)) };
  SketchItem *item = sketch_add_projection (scan->sketch, value_new_pick (&pick));

  item->id = backdrop_get_id (&pick);
  item->shape = shape;
  item->construction = TRUE;
  return item;
}

static void
add_round (const Scan *scan, const NgdEdge *edge, const NgdPoint *on, const Vec2 *flat)
{
  guint last = edge->n_points - 1;
  gboolean is_closed = vec2_distance (flat[0], flat[last]) < scan->tolerance;
  Vec2 second = flat[is_closed ? last / 3 : last / 2],
       third = flat[is_closed ? 2 * last / 3 : last];
  gboolean anticlockwise
      = vec2_cross (vec2_subtract (second, flat[0]), vec2_subtract (third, second)) > 0;
  Vec2 points[] = { { 0 }, flat[anticlockwise ? 0 : last], flat[anticlockwise ? last : 0] };
  SketchItem *item;

  if (!circle_through (flat[0], second, third, &points[0]))
    return;
  for (guint i = 1; i < last; i++)
    if (fabs (vec2_distance (points[0], flat[i]) - vec2_distance (points[0], flat[0]))
        > scan->tolerance)
      return;
  item = add (scan, ENTITY_EDGE, edge->id, on, is_closed ? OP_CIRCLE : OP_ARC);
  item->radius = vec2_distance (points[0], flat[0]);
  g_array_append_vals (item->points, points, is_closed ? 1 : G_N_ELEMENTS (points));
}

static void
add_edge (const Scan *scan, const NgdEdge *edge)
{
  const NgdPoint *points
      = &g_array_index (scan->body->mesh->edge_points, NgdPoint, edge->first_point);
  g_autoptr (GArray) places = g_array_new (FALSE, TRUE, sizeof (Vec2));
  Vec2 *flat = (Vec2 *)g_array_set_size (places, edge->n_points)->data;

  for (guint i = 0; i < edge->n_points; i++)
    if (!flatten (scan, &points[i], &flat[i]))
      return;
  if (edge->n_points == 2)
    {
      NgdPoint middle = { (points[0].x + points[1].x) / 2, (points[0].y + points[1].y) / 2,
                          (points[0].z + points[1].z) / 2 };

      g_array_append_vals (add (scan, ENTITY_EDGE, edge->id, &middle, OP_LINE)->points, flat, 2);
    }
  else if (edge->n_points > 2)
    add_round (scan, edge, &points[edge->n_points / 2], flat);
}

static void
add_body (const Scan *scan)
{
  const NgdMesh *mesh = scan->body->mesh;
  const GPtrArray *items = scan->sketch->items;

  for (guint i = 0; i < mesh->edges->len && items->len < MAX_BACKDROP_ITEMS; i++)
    add_edge (scan, &g_array_index (mesh->edges, NgdEdge, i));
  for (guint i = 0; i < mesh->vertices->len && items->len < MAX_BACKDROP_ITEMS; i++)
    {
      const NgdVertex *vertex = &g_array_index (mesh->vertices, NgdVertex, i);
      Vec2 flat;

      if (flatten (scan, &vertex->point, &flat))
        g_array_append_val (add (scan, ENTITY_VERTEX, vertex->id, &vertex->point, OP_POINT)->points,
                            flat);
    }
}

void
backdrop_rebuild (Sketcher *self)
{
  const Ngd *ngd = sketcher_get_model (self);
  Placement from_world = placement_invert (&self->plane);

  g_clear_pointer (&self->backdrop, sketch_free);
  self->backdrop = sketch_new (self->sketch->command);
  sketcher_invalidate (self);
  for (guint i = 0; ngd != NULL && i < ngd->instances->len; i++)
    for (guint j = 0; j < ngd->bodies->len; j++)
      {
        Scan scan = { self->backdrop, .instance = &g_array_index (ngd->instances, NgdInstance, i),
                      .body = ngd->bodies->pdata[j] };

        if (scan.body->is_sketch || scan.body->part != scan.instance->part)
          continue;
        scan.to_plane = placement_compose (&from_world, &scan.instance->placement);
        scan.tolerance = MESH_PRECISION * box_diagonal (scan.body->mesh->box);
        add_body (&scan);
      }
}

static void
adopt (Sketch *draft, const SketchItem *ghost)
{
  SketchItem *item = sketch_add_projection (draft, value_ref (mtpd_get (ghost->source, "edge")));

  item->id = ghost->id;
  item->shape = ghost->shape;
  item->radius = ghost->radius;
  item->construction = TRUE;
  g_array_append_vals (item->points, ghost->points->data, ghost->points->len);
}

void
backdrop_adopt (Sketcher *self, Sketch *draft)
{
  for (guint i = 0; self->backdrop != NULL && i < draft->items->len; i++)
    for (guint j = 0; j < sketch_get_item (draft, i)->refs->len; j++)
      {
        Id id = sketch_item_ref (sketch_get_item (draft, i), j).item;
        const SketchItem *ghost
            = sketch_find (draft, id) == NULL ? sketch_find (self->backdrop, id) : NULL;

        if (ghost == NULL)
          continue;
        adopt (draft, ghost);
        g_ptr_array_insert (draft->items, (int)i++,
                            g_ptr_array_steal_index (draft->items, draft->items->len - 1));
      }
}
