/* Makes the lasting reference to an entity. */

#include "candidate.h"
#include "corner.h"
#include "naming.h"

static void
add_face (Reference *reference, const Body *body, guint32 face)
{
  if (face != NO_ENTITY)
    g_ptr_array_add (reference->faces, g_array_copy ((GArray *)body_get_names (body, face)));
}

static void
name_faces (Reference *reference, const Entity *entity, const Topology *topology)
{
  if (entity->kind == ENTITY_FACE)
    {
      add_face (reference, entity->body, entity->index);
      reference->geometry = topology->faces[entity->index].surface;
    }
  else if (entity->kind == ENTITY_EDGE)
    {
      /* The smaller face goes first: the edge's bearing from it says the most. */
      const guint32 *faces = topology->edges[entity->index].faces;
      guint first = faces[1] != NO_ENTITY
                    && topology->faces[faces[1]].area < topology->faces[faces[0]].area;

      add_face (reference, entity->body, faces[first]);
      add_face (reference, entity->body, faces[1 - first]);
      reference->geometry = topology->edges[entity->index].curve;
    }
  else
    {
      g_autoptr (GArray) faces = topology_list_vertex_faces (topology, entity->index);

      for (guint i = 0; i < faces->len; i++)
        add_face (reference, entity->body, indices_get (faces, i));
    }
}

static gboolean
note_corner (const KernelJob *job, Reference *reference, const Entity *entity,
             const Topology *topology, GError **error)
{
  gboolean is_merged = FALSE;
  Corner corner = CORNER_UNKNOWN;

  for (guint i = 0; entity->kind == ENTITY_EDGE && i < reference->faces->len; i++)
    is_merged |= ((const GArray *)reference->faces->pdata[i])->len > 1;
  if (is_merged
      && !edge_find_corner (job, entity->body, &topology->edges[entity->index], &corner, error))
    return FALSE;
  reference->corner = corner;
  return TRUE;
}

/* How clearly @direction sets @picked apart from the twin that is most like it. */
static double
rate_direction (const Candidate *picked, const GPtrArray *twins, Vec3 direction)
{
  double least = 1;

  for (guint i = 0; i < twins->len; i++)
    least = MIN (least, fabs (candidates_compare (picked, twins->pdata[i], direction)));
  return least;
}

static void
rank_among_twins (Reference *reference, const Candidate *picked, const GPtrArray *twins)
{
  static const Vec3 skew = { 0.86, 0.43, 0.27 };
  double best = 0;

  /* The direction stays zero, which ranks by size, only if none tells them apart. */
  for (guint i = 0; i <= twins->len; i++)
    {
      const Candidate *twin = i < twins->len ? twins->pdata[i] : NULL;
      Vec3 direction = vec3_normalize (
          twin != NULL ? vec3_subtract (candidate_get_place (picked), candidate_get_place (twin))
                       : skew);
      double rating = vec3_length (direction) > 0 ? rate_direction (picked, twins, direction) : 0;

      if (rating > best)
        {
          best = rating;
          reference->direction = direction;
        }
    }
  for (guint i = 0; i < twins->len; i++)
    reference->rank += candidates_compare (picked, twins->pdata[i], reference->direction) > 0;
}

static void
tell_apart (Reference *reference, const Candidate *picked, const GPtrArray *candidates)
{
  g_autoptr (GArray) theirs = names_new ();
  g_autoptr (GPtrArray) twins = g_ptr_array_new ();

  for (guint i = 0; i < candidates->len; i++)
    if (candidates->pdata[i] != picked)
      names_add_all (theirs, ((const Candidate *)candidates->pdata[i])->neighbours);
  names_add_except (reference->beside, picked->neighbours, theirs);
  names_add_except (reference->apart, theirs, picked->neighbours);
  for (guint i = 0; reference->beside->len == 0 && i < candidates->len; i++)
    {
      Candidate *other = candidates->pdata[i];

      if (other != picked && names_count_shared (other->neighbours, reference->apart) == 0)
        g_ptr_array_add (twins, other);
    }
  reference->twins = twins->len + 1;
  if (twins->len > 0)
    rank_among_twins (reference, picked, twins);
}

static const Candidate *
find_picked (const GPtrArray *candidates, const Entity *entity)
{
  for (guint i = 0; i < candidates->len; i++)
    {
      const Candidate *candidate = candidates->pdata[i];

      if (candidate->body == entity->body && indices_contain (candidate->members, entity->index))
        return candidate;
    }
  return NULL;
}

static guint
count_entities (const Topology *topology, EntityKind kind)
{
  if (kind == ENTITY_FACE)
    return topology->n_faces;
  return kind == ENTITY_EDGE ? topology->n_edges : topology->n_vertices;
}

Reference *
reference_new_for_entity (const KernelJob *job, const GPtrArray *bodies, const Entity *entity,
                          Vec3 point, GError **error)
{
  const Topology *topology = kernel_get_topology (job, entity->body->shape, error);
  g_autoptr (Reference) reference = reference_new (entity->kind);
  g_autoptr (GPtrArray) candidates = NULL;
  const Candidate *picked;

  if (topology == NULL)
    return NULL;
  if (entity->index < count_entities (topology, entity->kind))
    name_faces (reference, entity, topology);
  if (!note_corner (job, reference, entity, topology, error))
    return NULL;
  candidates = candidates_find (job, bodies, reference, error);
  if (candidates == NULL)
    return NULL;
  picked = find_picked (candidates, entity);
  if (picked == NULL)
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "that %s cannot be picked",
                   entity_kind_name (entity->kind));
      return NULL;
    }
  reference->size = picked->size;
  reference->centroid = picked->centroid;
  reference->point = point;
  if (candidates->len > 1)
    tell_apart (reference, picked, candidates);
  else if (entity->kind == ENTITY_EDGE)
    {
      names_add_all (reference->beside, picked->neighbours);
      reference->direction = candidate_get_bearing (picked);
    }
  return g_steal_pointer (&reference);
}
