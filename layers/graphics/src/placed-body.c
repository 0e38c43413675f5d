/* Pairs the bodies of an NGD with the instances that show them. */

#include "placed-body.h"

/* From a part's id to a GPtrArray of its bodies. */
static GHashTable *
group_by_part (const Ngd *ngd)
{
  GHashTable *parts = g_hash_table_new_full (g_int64_hash, g_int64_equal, NULL,
                                             (GDestroyNotify)g_ptr_array_unref);

  for (guint i = 0; i < ngd->bodies->len; i++)
    {
      NgdBody *body = g_ptr_array_index (ngd->bodies, i);

      if (body->is_used || body->mesh == NULL || box_is_empty (body->mesh->box))
        continue;
      if (!g_hash_table_contains (parts, &body->part))
        g_hash_table_insert (parts, &body->part, g_ptr_array_new ());
      g_ptr_array_add (g_hash_table_lookup (parts, &body->part), body);
    }
  return parts;
}

GArray *
placed_bodies_new (const Ngd *ngd)
{
  g_autoptr (GHashTable) parts = group_by_part (ngd);
  GArray *all = g_array_new (FALSE, FALSE, sizeof (PlacedBody));

  for (guint i = 0; i < ngd->instances->len; i++)
    {
      const NgdInstance *instance = &g_array_index (ngd->instances, NgdInstance, i);
      const GPtrArray *bodies = g_hash_table_lookup (parts, &instance->part);

      for (guint j = 0; bodies != NULL && j < bodies->len; j++)
        {
          PlacedBody placed = { instance, g_ptr_array_index (bodies, j) };

          g_array_append_val (all, placed);
        }
    }
  return all;
}

Box
placed_bodies_get_box (const GArray *bodies)
{
  Box box = box_empty ();

  for (guint i = 0; i < bodies->len; i++)
    {
      const PlacedBody *placed = &g_array_index (bodies, PlacedBody, i);

      box = box_union (box, box_place (placed->body->mesh->box, &placed->instance->placement));
    }
  return box;
}

Colour
placed_body_get_colour (const PlacedBody *placed)
{
  if (placed->instance->colour != COLOUR_NONE)
    return placed->instance->colour;

  return placed->body->colour != COLOUR_NONE ? placed->body->colour : DEFAULT_BODY_COLOUR;
}

Colour
placed_body_get_face_colour (const PlacedBody *placed, guint face)
{
  const GArray *colours = placed->body->face_colours;

  if (placed->instance->colour == COLOUR_NONE && face < colours->len
      && g_array_index (colours, Colour, face) != COLOUR_NONE)
    return g_array_index (colours, Colour, face);

  return placed_body_get_colour (placed);
}

gboolean
placed_body_is_mirrored (const PlacedBody *placed)
{
  const Placement *placement = &placed->instance->placement;

  return vec3_dot (placement->x, vec3_cross (placement->y, placement->z)) < 0;
}

Vec3
placed_body_map_point (const PlacedBody *placed, NgdPoint point)
{
  return placement_map_point (&placed->instance->placement, ngd_point_to_vec3 (point));
}

/* The transpose of the inverse, which also holds for a placement that scales. */
Placement
placed_body_get_normal_map (const PlacedBody *placed)
{
  Placement inverse = placement_invert (&placed->instance->placement);

  return (Placement){ .x = { inverse.x.x, inverse.y.x, inverse.z.x },
                      .y = { inverse.x.y, inverse.y.y, inverse.z.y },
                      .z = { inverse.x.z, inverse.y.z, inverse.z.z } };
}
