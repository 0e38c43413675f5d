/* The entities that bear a reference's names. */

#include "candidate.h"

#include "corner.h"

#define SAME_PLACE_MM 1e-4
#define SAME_DIRECTION 1e-6

typedef struct
{
  const Reference *reference;
  Body *body;
  const Topology *topology;
  GPtrArray *found;
} Search;

static void
candidate_free (gpointer data)
{
  Candidate *candidate = data;

  g_array_unref (candidate->members);
  g_array_unref (candidate->neighbours);
  g_free (candidate);
}

static gboolean
answers_to (const Search *search, guint32 face, guint side)
{
  return face != NO_ENTITY
         && names_count_shared (body_get_names (search->body, face),
                                search->reference->faces->pdata[side])
                > 0;
}

/* Takes over @members, which may be NULL for @entity alone. */
static Candidate *
add_candidate (const Search *search, guint32 entity, GArray *members, guint32 first_face)
{
  Candidate *candidate = g_new (Candidate, 1);

  *candidate = (Candidate){
    .body = search->body,
    .topology = search->topology,
    .kind = search->reference->kind,
    .members = members != NULL ? members : indices_new (),
    .neighbours = names_new (),
    .first_face = first_face,
  };
  indices_add (candidate->members, entity);
  g_ptr_array_add (search->found, candidate);
  return candidate;
}

static void
find_faces (const Search *search)
{
  for (guint32 face = 0; face < search->topology->n_faces; face++)
    if (answers_to (search, face, 0))
      {
        g_autoptr (GArray) edges = topology_list_face_edges (search->topology, face);
        Candidate *candidate = add_candidate (search, face, NULL, face);

        candidate->centroid = search->topology->faces[face].centroid;
        candidate->size = search->topology->faces[face].area;
        for (guint i = 0; i < edges->len; i++)
          {
            const guint32 *sides = search->topology->edges[indices_get (edges, i)].faces;
            guint32 other = sides[0] == face ? sides[1] : sides[0];

            if (other != NO_ENTITY)
              names_add_all (candidate->neighbours, body_get_names (search->body, other));
          }
      }
}

static void
add_end_faces (Candidate *candidate, const TopologyEdge *edge, guint32 vertex)
{
  g_autoptr (GArray) faces = topology_list_vertex_faces (candidate->topology, vertex);

  for (guint i = 0; i < faces->len; i++)
    if (indices_get (faces, i) != edge->faces[0] && indices_get (faces, i) != edge->faces[1])
      names_add_all (candidate->neighbours,
                     body_get_names (candidate->body, indices_get (faces, i)));
}

static void
survey_run (Candidate *candidate)
{
  Vec3 moment = vec3 (0, 0, 0);

  for (guint i = 0; i < candidate->members->len; i++)
    {
      const TopologyEdge *edge = &candidate->topology->edges[indices_get (candidate->members, i)];

      candidate->size += edge->length;
      moment = vec3_add (moment, vec3_scale (edge->centroid, edge->length));
      add_end_faces (candidate, edge, edge->vertices[0]);
      add_end_faces (candidate, edge, edge->vertices[1]);
    }
  candidate->centroid = vec3_scale (moment, 1 / MAX (candidate->size, G_MINDOUBLE));
}

/* The face of @edge that answers to the first names, if the other answers to the second. */
static guint32
match_edge (const Search *search, const TopologyEdge *edge)
{
  gboolean open = search->reference->faces->len == 1;

  for (guint side = 0; !edge->seam && side < 2; side++)
    if (answers_to (search, edge->faces[side], 0)
        && (open ? edge->faces[1 - side] == NO_ENTITY
                 : answers_to (search, edge->faces[1 - side], 1)))
      return edge->faces[side];
  return NO_ENTITY;
}

static void
find_edges (const Search *search)
{
  g_autoptr (GArray) seen = indices_new ();

  for (guint32 edge = 0; edge < search->topology->n_edges; edge++)
    {
      guint32 first_face = match_edge (search, &search->topology->edges[edge]);
      GArray *run;

      if (first_face == NO_ENTITY || indices_contain (seen, edge))
        continue;
      run = topology_list_edge_run (search->topology, edge);
      g_array_append_vals (seen, run->data, run->len);
      survey_run (add_candidate (search, edge, run, first_face));
    }
}

static gboolean
match_vertex (const Search *search, guint32 vertex)
{
  g_autoptr (GArray) faces = topology_list_vertex_faces (search->topology, vertex);

  for (guint side = 0; side < search->reference->faces->len; side++)
    {
      gboolean met = FALSE;

      for (guint i = 0; i < faces->len; i++)
        met |= answers_to (search, indices_get (faces, i), side);
      if (!met)
        return FALSE;
    }
  return TRUE;
}

static void
find_vertices (const Search *search)
{
  g_autoptr (GArray) seen = indices_new ();

  for (guint i = 0; i < search->topology->n_edges * 4; i++)
    {
      const TopologyEdge *edge = &search->topology->edges[i / 4];
      guint32 face = edge->faces[i % 2];
      guint32 vertex = edge->vertices[i / 2 % 2];

      if (vertex == NO_ENTITY || !answers_to (search, face, 0) || indices_contain (seen, vertex))
        continue;
      indices_add (seen, vertex);
      if (match_vertex (search, vertex))
        add_candidate (search, vertex, NULL, face)->centroid = search->topology->vertices[vertex];
    }
}

static gboolean
may_hold (const Search *search)
{
  for (guint32 face = 0; face < search->body->face_names->len; face++)
    if (answers_to (search, face, 0))
      return TRUE;
  return FALSE;
}

/* When a merged face comes apart, its parts can meet the other face in edges that are new. */
static gboolean
drop_other_corners (const KernelJob *job, GPtrArray *found, Corner wanted, GError **error)
{
  for (guint i = found->len; wanted != CORNER_UNKNOWN && i-- > 0;)
    {
      const Candidate *candidate = found->pdata[i];
      Corner corner = CORNER_UNKNOWN;

      if (candidate->kind == ENTITY_EDGE
          && !edge_find_corner (job, candidate->body,
                                &candidate->topology->edges[indices_get (candidate->members, 0)],
                                &corner, error))
        return FALSE;
      if (corner != CORNER_UNKNOWN && corner != wanted)
        g_ptr_array_remove_index (found, i);
    }
  return TRUE;
}

GPtrArray *
candidates_find (const KernelJob *job, const GPtrArray *bodies, const Reference *reference,
                 GError **error)
{
  g_autoptr (GPtrArray) found = g_ptr_array_new_with_free_func (candidate_free);

  for (guint i = 0; reference->faces->len > 0 && i < bodies->len; i++)
    {
      Search search = { reference, bodies->pdata[i], NULL, found };

      if (!may_hold (&search))
        continue;
      search.topology = kernel_get_topology (job, search.body->shape, error);
      if (search.topology == NULL)
        return NULL;
      if (reference->kind == ENTITY_FACE)
        find_faces (&search);
      else if (reference->kind == ENTITY_EDGE)
        find_edges (&search);
      else
        find_vertices (&search);
    }
  return drop_other_corners (job, found, reference->corner, error) ? g_steal_pointer (&found)
                                                                   : NULL;
}

gboolean
candidates_share_curve (const Candidate *a, const Candidate *b)
{
  const TopologyEdge *one = &a->topology->edges[indices_get (a->members, 0)];
  const TopologyEdge *other = &b->topology->edges[indices_get (b->members, 0)];
  Vec3 offset = vec3_subtract (other->origin, one->origin);

  if (one->curve != other->curve || one->curve == CURVE_FREEFORM || a->neighbours->len == 0
      || b->neighbours->len == 0
      || vec3_length (vec3_cross (one->axis, other->axis)) > SAME_DIRECTION)
    return FALSE;
  if (one->curve == CURVE_LINE)
    return vec3_length (vec3_cross (offset, one->axis)) < SAME_PLACE_MM;
  return vec3_length (offset) < SAME_PLACE_MM && fabs (one->radius - other->radius) < SAME_PLACE_MM;
}

static Vec3
undo_motion (const Candidate *candidate, Vec3 point)
{
  Placement back = placement_invert (&candidate->body->motion);

  return placement_map_point (&back, point);
}

Vec3
candidate_get_place (const Candidate *candidate)
{
  return undo_motion (candidate, candidate->centroid);
}

Vec3
candidate_get_bearing (const Candidate *candidate)
{
  Vec3 middle = candidate->topology->faces[candidate->first_face].centroid;
  Vec3 offset = vec3_subtract (candidate_get_place (candidate), undo_motion (candidate, middle));

  return vec3_length (offset) > SAME_PLACE_MM ? vec3_normalize (offset) : vec3 (0, 0, 0);
}

double
candidates_compare (const Candidate *a, const Candidate *b, Vec3 direction)
{
  Vec3 offset = vec3_subtract (candidate_get_place (a), candidate_get_place (b));

  if (vec3_length (direction) == 0)
    return (a->size - b->size) / MAX (a->size + b->size, G_MINDOUBLE);
  return vec3_length (offset) > SAME_PLACE_MM ? vec3_dot (vec3_normalize (offset), direction) : 0;
}
