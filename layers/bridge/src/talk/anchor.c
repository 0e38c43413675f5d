/* Where a note's pin is, now that its face, edge or vertex may have moved or changed. */

#include "naming/naming.h"
#include "notes.h"

#define SAME_SIZE 1e-6

static gboolean
has_same_size (double size, const Reference *reference)
{
  return fabs (size - reference->size) <= SAME_SIZE * size;
}

/* It moves with a face that only moved. On one that changed, it stays if it can. */
static gboolean
place_on_face (const KernelJob *job, const Entity *piece, const TopologyFace *face,
               const Reference *reference, Vec3 *point)
{
  Vec3 moved = vec3_add (reference->point, vec3_subtract (face->centroid, reference->centroid));
  const Vec3 tries[]
      = { has_same_size (face->area, reference) ? moved : reference->point, moved, face->centroid };
  Projection projection;

  for (guint i = 0; i < G_N_ELEMENTS (tries); i++)
    if (kernel_project (job, piece->body->shape, piece->index, tries[i], &projection, NULL)
        && projection.on_face)
      {
        *point = projection.point;
        return TRUE;
      }
  return FALSE;
}

static Vec3
place_on_edge (const TopologyEdge *edge, const Reference *reference)
{
  Vec3 offset = vec3_subtract (reference->point, reference->centroid);

  if (has_same_size (edge->length, reference))
    return vec3_add (edge->centroid, offset);
  if (edge->curve != CURVE_LINE || reference->geometry != CURVE_LINE)
    return edge->middle;
  return vec3_add (edge->centroid, vec3_scale (edge->axis, vec3_dot (offset, edge->axis)
                                                               * edge->length / reference->size));
}

static gboolean
place (const KernelJob *job, const Entity *piece, const Reference *reference, Vec3 *point)
{
  const Topology *topology = kernel_get_topology (job, piece->body->shape, NULL);

  if (topology == NULL)
    return FALSE;
  if (piece->kind == ENTITY_VERTEX)
    *point = topology->vertices[piece->index];
  else if (piece->kind == ENTITY_EDGE)
    *point = place_on_edge (&topology->edges[piece->index], reference);
  else if (!place_on_face (job, piece, &topology->faces[piece->index], reference, point))
    for (guint i = 0; i < topology->n_edges; i++)
      if (topology->edges[i].faces[0] == piece->index
          || topology->edges[i].faces[1] == piece->index)
        *point = topology->edges[i].middle;
  return TRUE;
}

void
note_find_anchor (Note *note, const Mtpd *command, const Design *design, const KernelJob *job)
{
  const Value *on = mtpd_get (command, "on");
  const Node *node = design_find_instance (design, command->part, command->assembly);
  g_autoptr (GArray) pieces = NULL;
  double nearest = INFINITY;

  if (on == NULL)
    {
      if (mtpd_get (command, "at") != NULL)
        note->point = value_get_vec3 (mtpd_get (command, "at"));
      return;
    }
  pieces = reference_resolve (job, design->bodies, on->reference, NULL);
  note->point = on->reference->point;
  for (guint i = 0; pieces != NULL && i < pieces->len; i++)
    {
      Vec3 point = on->reference->point;

      if (place (job, &g_array_index (pieces, Entity, i), on->reference, &point)
          && vec3_distance (point, on->reference->point) < nearest)
        {
          nearest = vec3_distance (point, on->reference->point);
          note->point = point;
        }
    }
  note->adrift = isinf (nearest);
  if (node != NULL && node->part != 0)
    note->point = placement_map_point (&node->world, note->point);
}
