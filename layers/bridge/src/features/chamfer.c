/* Bevels picked edges, by one distance or by two. */

#include "build/step.h"
#include "kernel/detailing.h"

/* The faces of @body that take the first distance. Being references, they last through edits. */
static GArray *
list_sides (const Step *step, const Body *body, GError **error)
{
  const Value *picks = mtpd_get (step->values, step_has (step, "side") ? "side" : "edges");
  g_autoptr (GArray) sides = indices_new ();

  for (guint i = 0; i < picks->items->len; i++)
    {
      g_autoptr (GArray) pieces = step_resolve (step, value_get_item (picks, i)->reference, error);

      if (pieces == NULL)
        return NULL;
      for (guint j = 0; j < pieces->len; j++)
        {
          const Entity *piece = &g_array_index (pieces, Entity, j);

          if (piece->kind == ENTITY_FACE && piece->body == body)
            indices_add (sides, piece->index);
        }
    }
  return g_steal_pointer (&sides);
}

static gboolean
check_sides (const Step *step, const Picked *edges, const GArray *sides, GError **error)
{
  const Topology *topology = kernel_get_topology (step->job, edges->body->shape, error);

  for (guint i = 0; topology != NULL && i < edges->indices->len; i++)
    {
      const TopologyEdge *edge = &topology->edges[indices_get (edges->indices, i)];
      int count = indices_contain (sides, edge->faces[0]) + indices_contain (sides, edge->faces[1]);
      g_autofree char *place = NULL;

      if (count == 1 || edge->seam || edge->smooth)
        continue;
      place = vec3_to_string (edge->middle);
      return septet_fail (error, SEPTET_ERROR_FAILED,
                          "pick %s of the two faces at the edge at %s as the side that takes the "
                          "first distance",
                          count == 0 ? "one" : "only one", place);
    }
  return topology != NULL;
}

static Built *
chamfer_body (const Step *step, const Picked *edges, GError **error)
{
  double distance = step_number (step, "distance");
  g_autoptr (GArray) sides = NULL;

  if (!step_has (step, "distance2"))
    return kernel_chamfer (step->job, edges->body->shape, edges->indices, distance, error);
  sides = list_sides (step, edges->body, error);
  if (sides == NULL || !check_sides (step, edges, sides, error))
    return NULL;
  return kernel_chamfer_unevenly (step->job, edges->body->shape, edges->indices, sides, distance,
                                  step_number (step, "distance2"), error);
}

static gboolean
build_chamfer (Step *step, GError **error)
{
  return step_change_each (step, step_resolve_edges (step, "edges", error), chamfer_body, error);
}

const Feature chamfer_feature = { OP_CHAMFER, build_chamfer };
