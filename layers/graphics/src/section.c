/* Measures and cuts against a section's plane. */

#include "graphics/section.h"

#include "placed-body.h"

#define HAIR_PER_DIAGONAL 5e-5

static gboolean
find_plane (const PlacedBody *placed, guint32 id, Section *section)
{
  const NgdMesh *mesh = placed->body->mesh;
  Placement normal_map = placed_body_get_normal_map (placed);

  for (guint i = 0; i < mesh->faces->len; i++)
    {
      const NgdFace *face = &g_array_index (mesh->faces, NgdFace, i);
      NgdPoint normal, point;

      if (face->id != id || face->surface != SURFACE_PLANE || face->n_points == 0)
        continue;

      normal = g_array_index (mesh->normals, NgdPoint, face->first_point);
      point = g_array_index (mesh->points, NgdPoint, face->first_point);
      section->normal
          = vec3_normalize (placement_map_direction (&normal_map, ngd_point_to_vec3 (normal)));
      section->offset = vec3_dot (section->normal, placed_body_map_point (placed, point));
      return TRUE;
    }
  return FALSE;
}

gboolean
section_from_face (const Ngd *ngd, const Pick *pick, Section *section)
{
  const NgdBody *body = ngd_find_body (ngd, pick->body);

  if (pick->kind != ENTITY_FACE || body == NULL || body->version != pick->version)
    return FALSE;

  for (guint i = 0; i < ngd->instances->len; i++)
    {
      PlacedBody placed = { &g_array_index (ngd->instances, NgdInstance, i), body };

      if (placed.instance->id == pick->instance)
        return find_plane (&placed, pick->entity, section);
    }
  return FALSE;
}

double
section_measure (const Section *section, Vec3 point)
{
  return vec3_dot (section->normal, point) - section->offset;
}

Span
section_measure_box (const Section *section, Box box)
{
  Vec3 normal = section->normal;
  double middle = section_measure (section, box_get_middle (box));
  double depth = vec3_dot (vec3 (fabs (normal.x), fabs (normal.y), fabs (normal.z)),
                           vec3_subtract (box.max, box.min));

  return (Span){ middle - depth / 2, middle + depth / 2 };
}

gboolean
section_cut_segment (const Section *section, Vec3 *start, Vec3 *end)
{
  double from = section_measure (section, *start);
  double to = section_measure (section, *end);

  if ((from > 0) == (to > 0))
    return from <= 0;

  *(from > 0 ? start : end)
      = vec3_add (*start, vec3_scale (vec3_subtract (*end, *start), from / (from - to)));
  return TRUE;
}

Section
section_deepen (Section section, Box box)
{
  if (vec3_length (section.normal) == 0)
    return (Section){ 0 };

  section.offset -= HAIR_PER_DIAGONAL * box_diagonal (box);
  return section;
}
