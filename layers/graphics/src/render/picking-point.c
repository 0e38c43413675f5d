/* Finds the point on a picked face, edge or vertex. */

#include "graphics/section.h"
#include "picking.h"

/* The best point so far: the least miss, and among hits the first along the ray. */
typedef struct
{
  Ray ray;
  double behind;
  const Section *section;
  Vec3 point;
  double miss, depth;
} Search;

static Vec3
flatten (Vec3 v, Vec3 direction)
{
  return vec3_subtract (v, vec3_scale (direction, vec3_dot (v, direction)));
}

static void
offer (Search *search, Vec3 point, double miss)
{
  double depth = vec3_dot (vec3_subtract (point, search->ray.origin), search->ray.direction);

  if (depth < -search->behind || miss > search->miss
      || (miss == search->miss && depth >= search->depth))
    return;

  search->point = point;
  search->miss = miss;
  search->depth = depth;
}

static void
try_segment (Search *search, Vec3 start, Vec3 end)
{
  gboolean is_left = section_cut_segment (search->section, &start, &end);
  Vec3 span = vec3_subtract (end, start);
  Vec3 from = flatten (vec3_subtract (start, search->ray.origin), search->ray.direction);
  Vec3 along = flatten (span, search->ray.direction);
  double square = vec3_dot (along, along);
  double fraction = square > 0 ? CLAMP (-vec3_dot (from, along) / square, 0, 1) : 0;

  if (is_left)
    offer (search, vec3_add (start, vec3_scale (span, fraction)),
           vec3_length (vec3_add (from, vec3_scale (along, fraction))));
}

/* The pointer may be a fraction of a pixel outside the face, so a miss falls back on the sides. */
static void
try_triangle (Search *search, const Vec3 corners[3])
{
  Vec3 point = { 0, 0, 0 };
  double weights[3];
  double total = 0;
  gboolean inside = TRUE;

  for (int i = 0; i < 3; i++)
    {
      Vec3 next = corners[(i + 1) % 3];
      Vec3 side = vec3_subtract (corners[(i + 2) % 3], next);

      weights[i] = vec3_dot (vec3_cross (vec3_subtract (next, search->ray.origin), side),
                             search->ray.direction);
      total += weights[i];
    }
  for (int i = 0; i < 3 && inside; i++)
    inside = total != 0 && weights[i] / total >= 0;

  for (int i = 0; i < 3 && inside; i++)
    point = vec3_add (point, vec3_scale (corners[i], weights[i] / total));

  if (inside && section_measure (search->section, point) <= 0)
    offer (search, point, 0);
  else
    for (int i = 0; i < 3; i++)
      try_segment (search, corners[i], corners[(i + 1) % 3]);
}

static void
try_face (Search *search, const PlacedBody *placed, const NgdFace *face)
{
  const NgdMesh *mesh = placed->body->mesh;

  for (guint first = face->first_index; first < face->first_index + face->n_indices; first += 3)
    {
      const guint32 *indices = &g_array_index (mesh->indices, guint32, first);
      Vec3 corners[3];

      for (int i = 0; i < 3; i++)
        corners[i]
            = placed_body_map_point (placed, g_array_index (mesh->points, NgdPoint, indices[i]));
      try_triangle (search, corners);
    }
}

static void
try_edge (Search *search, const PlacedBody *placed, const NgdEdge *edge)
{
  const NgdPoint *points
      = &g_array_index (placed->body->mesh->edge_points, NgdPoint, edge->first_point);

  for (guint i = 0; i + 1 < edge->n_points; i++)
    try_segment (search, placed_body_map_point (placed, points[i]),
                 placed_body_map_point (placed, points[i + 1]));
}

Vec3
entity_locate (const Entity *entity, Ray ray, double behind, const Section *section)
{
  const PlacedBody *placed = &entity->item->placed;
  const NgdMesh *mesh = placed->body->mesh;
  Search search = { ray, behind, section, ray.origin, INFINITY, INFINITY };

  if (entity->kind == ENTITY_VERTEX)
    return placed_body_map_point (placed,
                                  g_array_index (mesh->vertices, NgdVertex, entity->index).point);

  if (entity->kind == ENTITY_EDGE)
    try_edge (&search, placed, &g_array_index (mesh->edges, NgdEdge, entity->index));
  else
    try_face (&search, placed, &g_array_index (mesh->faces, NgdFace, entity->index));
  return search.point;
}
