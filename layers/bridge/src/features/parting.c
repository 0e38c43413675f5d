/* Finds the line at which the two halves of a mould meet on a body. */

#include "build/step-solid.h"
#include "kernel/moulding.h"

#define MAX_UNDERCUTS_NAMED 4

static void
draw (Step *step, const Parting *parting)
{
  NgdBody *body = ngd_body_new (step->id, step->part, ngd_mesh_new ());
  guint32 first = 0;

  for (guint i = 0; i < parting->points->len; i++)
    {
      Vec3 point = g_array_index (parting->points, Vec3, i);
      NgdPoint drawn = { (float)point.x, (float)point.y, (float)point.z };

      g_array_append_val (body->mesh->edge_points, drawn);
    }
  for (guint32 i = 0; i < parting->counts->len; i++)
    {
      NgdEdge edge
          = { .id = i, .first_point = first, .n_points = indices_get (parting->counts, i) };

      g_array_append_val (body->mesh->edges, edge);
      first += edge.n_points;
    }
  ngd_mesh_seal (body->mesh);
  body->version = hash_to_id (body->mesh->hash);
  body->is_sketch = TRUE;
  step->outcome->graphics = body;
}

static void
warn_of_undercuts (Step *step, const GArray *undercuts)
{
  g_autoptr (GString) places = g_string_new (NULL);

  for (guint i = 0; i < MIN (undercuts->len, MAX_UNDERCUTS_NAMED); i++)
    {
      g_autofree char *place = vec3_to_string (g_array_index (undercuts, Vec3, i));

      g_string_append_printf (places, "%s%s", i > 0 ? ", " : "", place);
    }
  if (undercuts->len > MAX_UNDERCUTS_NAMED)
    g_string_append_printf (places, " and %u more places", undercuts->len - MAX_UNDERCUTS_NAMED);
  if (undercuts->len > 0)
    step_warn (step, "the body is undercut at %s: neither half of a mould can be pulled off there",
               places->str);
}

static gboolean
build_parting (Step *step, GError **error)
{
  const Body *body = step_find_solid (step, 0, error);
  Walls walls = step_is (step, "walls", "top") ? WALLS_TOP : WALLS_MIDDLE;
  g_autoptr (Parting) parting = NULL;

  if (body == NULL || !step_axis (step, "pull", &step->outcome->frame, error))
    return FALSE;
  if (step_is (step, "walls", "bottom"))
    walls = WALLS_BOTTOM;
  parting = kernel_find_parting (step->job, body->shape, step->outcome->frame.z, walls, error);
  if (parting == NULL)
    return FALSE;
  step->outcome->parting_line = shape_ref (parting->line);
  step->outcome->parted_body = body->id;
  draw (step, parting);
  warn_of_undercuts (step, parting->undercuts);
  return TRUE;
}

const Feature parting_feature = { OP_PARTING, build_parting };
