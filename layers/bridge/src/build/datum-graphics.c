/* The lines that show a datum. */

#include "datum-graphics.h"

#define SMALLEST_HALF_MM 10.0
#define OVERHANG 1.15

/* Around the part's bodies, in the datum's frame. */
static Box
get_extent (const Step *step)
{
  g_autoptr (GPtrArray) bodies = design_list_bodies (step->design, step->part);
  Placement inverse = placement_invert (&step->outcome->frame);
  Box box = box_empty ();
  Vec3 centre;
  Vec3 half;

  for (guint i = 0; i < bodies->len; i++)
    box = box_union (box, box_place (shape_get_box (((Body *)bodies->pdata[i])->shape), &inverse));
  if (box_is_empty (box))
    box = (Box){ 0 };
  centre = vec3_scale (vec3_add (box.min, box.max), 0.5);
  half = vec3_scale (vec3_subtract (box.max, centre), OVERHANG);
  half = vec3 (MAX (half.x, SMALLEST_HALF_MM), MAX (half.y, SMALLEST_HALF_MM),
               MAX (half.z, SMALLEST_HALF_MM));
  return (Box){ vec3_subtract (centre, half), vec3_add (centre, half) };
}

static void
draw (Step *step, const Vec3 *points, guint count)
{
  NgdBody *body = ngd_body_new (step->id, step->part, ngd_mesh_new ());
  NgdEdge edge = { .n_points = count };

  for (guint i = 0; i < count; i++)
    {
      Vec3 point = placement_map_point (&step->outcome->frame, points[i]);
      NgdPoint drawn = { (float)point.x, (float)point.y, (float)point.z };

      g_array_append_val (body->mesh->edge_points, drawn);
    }
  g_array_append_val (body->mesh->edges, edge);
  ngd_mesh_seal (body->mesh);
  body->version = hash_to_id (body->mesh->hash);
  body->is_sketch = TRUE;
  step->outcome->graphics = body;
}

void
step_draw_plane (Step *step)
{
  Box box = get_extent (step);
  const Vec3 outline[] = {
    { box.min.x, box.min.y, 0 }, { box.max.x, box.min.y, 0 }, { box.max.x, box.max.y, 0 },
    { box.min.x, box.max.y, 0 }, { box.min.x, box.min.y, 0 },
  };

  draw (step, outline, G_N_ELEMENTS (outline));
}

void
step_draw_axis (Step *step)
{
  Box box = get_extent (step);
  const Vec3 ends[] = { { 0, 0, box.min.z }, { 0, 0, box.max.z } };

  draw (step, ends, G_N_ELEMENTS (ends));
}
