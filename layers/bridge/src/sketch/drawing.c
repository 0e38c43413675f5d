/* A built sketch, and how it is shown. */

#include "drawing.h"

#define FILLED_COLOUR 0x62a0ea58u
#define HOLE_COLOUR 0x62a0ea18u

Drawing *
drawing_new (Id feature, const Placement *plane, Sketch *sketch)
{
  Drawing *drawing = g_new (Drawing, 1);

  *drawing = (Drawing){ feature, *plane, sketch, layout_new (sketch) };
  return drawing;
}

void
drawing_free (Drawing *drawing)
{
  layout_free (drawing->layout);
  sketch_free (drawing->sketch);
  g_free (drawing);
}

static void
add_edge (const Drawing *drawing, guint index, NgdMesh *mesh)
{
  const SketchCurve *curve = &g_array_index (drawing->layout->curves, SketchCurve, index);
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (Vec2));
  NgdEdge edge = { index, curve->construction, mesh->edge_points->len, 0 };

  sketch_curve_flatten (curve, curve->from, curve->to, points);
  for (guint i = 0; i < points->len; i++)
    {
      Vec2 flat = g_array_index (points, Vec2, i);
      Vec3 point = placement_map_point (&drawing->plane, vec3 (flat.x, flat.y, 0));
      NgdPoint drawn = { (float)point.x, (float)point.y, (float)point.z };

      g_array_append_val (mesh->edge_points, drawn);
    }
  edge.n_points = points->len;
  g_array_append_val (mesh->edges, edge);
}

NgdBody *
drawing_dup_graphics (const Drawing *drawing, Id part)
{
  NgdBody *body = ngd_body_new (drawing->feature, part, ngd_mesh_new ());

  for (guint i = 0; i < drawing->layout->curves->len; i++)
    add_edge (drawing, i, body->mesh);
  for (guint i = 0; i < drawing->layout->regions->len; i++)
    {
      Colour colour = layout_region (drawing->layout, i)->filled ? FILLED_COLOUR : HOLE_COLOUR;

      drawing_add_face (drawing, i, body->mesh);
      g_array_append_val (body->face_colours, colour);
      g_array_append_val (body->face_features, drawing->feature);
    }
  ngd_mesh_seal (body->mesh);
  body->version = hash_to_id (body->mesh->hash);
  body->is_sketch = TRUE;
  return body;
}

gboolean
step_sketch_plane (Step *step, Placement *plane, GError **error)
{
  if (!step_plane (step, "on", plane, error))
    return FALSE;
  plane->origin = vec3_add (plane->origin, vec3_scale (plane->z, step_number (step, "offset")));
  return TRUE;
}

gboolean
step_solve_sketch (const Step *step, SketchSolution *solution, SolveDepth depth,
                   const SketchDrag *drag, GError **error)
{
  for (guint i = 0; i < solution->sketch->items->len; i++)
    {
      SketchItem *item = sketch_get_item (solution->sketch, i);
      g_autoptr (GError) problem = NULL;
      g_autofree char *what = NULL;

      if (item->kind != OP_PROJECT
          || step_place_projection (step, &solution->plane, item, &problem))
        continue;
      what = sketch_describe (solution->sketch, item->id);
      if (depth != SOLVE_DRAFT || problem->domain != SEPTET_ERROR)
        {
          g_propagate_prefixed_error (error, g_steal_pointer (&problem), "%s: ", what);
          return FALSE;
        }
      if (solution->fault == NULL)
        {
          solution->fault = g_strdup_printf ("%s: %s", what, problem->message);
          solution->culprit = item->id;
        }
    }
  return solution_solve (solution, depth, drag, step->job, error);
}
