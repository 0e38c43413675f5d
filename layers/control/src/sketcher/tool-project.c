/* The tool that projects a body's edges and vertices into the sketch. */

#include "private.h"

#define SAME_POINT_MM 1e-4

/* Picking what is there already as a guide makes it an outline. */
static gboolean
project (Sketcher *self, Sketch *draft, const Pick *pick)
{
  SketchItem *item = sketch_find (draft, backdrop_get_id (pick));

  if (item != NULL && item->construction == self->draws_construction)
    return FALSE;
  if (item == NULL)
    item = sketch_add_projection (draft, value_new_pick (pick));
  item->id = backdrop_get_id (pick);
  item->construction = self->draws_construction;
  return TRUE;
}

static Vec3
widen (const NgdPoint *point)
{
  return vec3 (point->x, point->y, point->z);
}

static gboolean
face_has_point (const NgdMesh *mesh, const NgdFace *face, const NgdPoint *point)
{
  for (guint i = 0; i < face->n_points; i++)
    if (vec3_distance (widen (&g_array_index (mesh->points, NgdPoint, face->first_point + i)),
                       widen (point))
        < SAME_POINT_MM)
      return TRUE;
  return FALSE;
}

static gboolean
project_outline (Sketcher *self, Sketch *draft, const Pick *pick, const NgdMesh *mesh,
                 const NgdFace *face)
{
  gboolean added = FALSE;

  for (guint i = 0; i < mesh->edges->len; i++)
    {
      const NgdEdge *edge = &g_array_index (mesh->edges, NgdEdge, i);
      const NgdPoint *points = &g_array_index (mesh->edge_points, NgdPoint, edge->first_point);
      Pick side = { pick->instance, pick->body, pick->version, ENTITY_EDGE, edge->id, pick->point };

      if (edge->n_points > 1 && face_has_point (mesh, face, points)
          && face_has_point (mesh, face, points + edge->n_points / 2)
          && face_has_point (mesh, face, points + edge->n_points - 1))
        added |= project (self, draft, &side);
    }
  return added;
}

void
project_pick (Sketcher *self, const Pick *pick)
{
  g_autoptr (Sketch) draft = sketch_copy (self->sketch);
  const NgdBody *body = ngd_find_body (sketcher_get_model (self), pick->body);
  gboolean added = FALSE;

  if (body == NULL || body->is_sketch)
    {
      sketcher_refuse (self, "only a body's edges, vertices and faces can be projected");
      return;
    }
  if (pick->kind != ENTITY_FACE)
    added = project (self, draft, pick);
  for (guint i = 0; pick->kind == ENTITY_FACE && i < body->mesh->faces->len; i++)
    if (g_array_index (body->mesh->faces, NgdFace, i).id == pick->entity)
      added = project_outline (self, draft, pick, body->mesh,
                               &g_array_index (body->mesh->faces, NgdFace, i));
  if (added)
    sketcher_propose (self, g_steal_pointer (&draft));
  else
    self->note = g_strdup ("That is in the sketch already");
}

static const char *
hint (Sketcher *self)
{
  return "Click a body's edge or vertex, or a face for all its edges";
}

const SketchBehaviour project_behaviour
    = { .hint = hint, .picks = PICKS (ENTITY_FACE) | PICKS (ENTITY_EDGE) | PICKS (ENTITY_VERTEX) };
