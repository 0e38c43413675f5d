/* Drills a flat-bottomed hole into a face. */

#include "build/step.h"

typedef struct
{
  Entity face;
  Projection entry;
} Site;

/* The piece of the face that @point falls on; failing that, one in whose opening it falls. */
static gboolean
find_site (Step *step, const GArray *pieces, Vec3 point, Site *site, GError **error)
{
  g_autofree char *place = vec3_to_string (point);

  for (guint i = 0; !site->entry.on_face && i < pieces->len; i++)
    {
      const Entity *piece = &g_array_index (pieces, Entity, i);
      Projection entry;

      if (!kernel_project (step->job, piece->body->shape, piece->index, point, &entry, error))
        return FALSE;
      if (entry.on_face || entry.in_outline)
        *site = (Site){ *piece, entry };
    }
  if (site->face.body == NULL)
    {
      septet_fail (error, SEPTET_ERROR_UNRESOLVED, "its position %s is not over the face", place);
      return FALSE;
    }
  if (!site->entry.on_face && !step_has (step, "at"))
    step_warn (step, "its position %s is now in an opening of the face, or under a boss", place);
  return TRUE;
}

/* A power of two, so that a small change to the body leaves the tool as it was. */
static double
reach_through (const Body *body)
{
  return exp2 (ceil (log2 (box_diagonal (shape_get_box (body->shape)))) + 1);
}

static Body *
make_drill (const Step *step, const Site *site, GError **error)
{
  const Topology *topology = kernel_get_topology (step->job, site->face.body->shape, error);
  double radius = step_number (step, "diameter") / 2;
  double depth
      = step_has (step, "depth") ? step_number (step, "depth") : reach_through (site->face.body);
  g_autoptr (Built) drill = NULL;
  double lead;

  if (topology == NULL)
    return NULL;

  /* A hollow face rises round the point, so the drill starts above it. */
  lead = topology->faces[site->face.index].surface == SURFACE_PLANE ? 0 : radius;
  drill = kernel_cylinder (step->job,
                           vec3_add (site->entry.point, vec3_scale (site->entry.normal, lead)),
                           vec3_scale (site->entry.normal, -1), radius, depth + lead, error);
  return drill != NULL ? body_new_built (step->job, drill, step->id, NULL, error) : NULL;
}

static gboolean
build_hole (Step *step, GError **error)
{
  const Reference *face = mtpd_get (step->values, "on")->reference;
  g_autoptr (GArray) pieces = step_resolve (step, face, error);
  Vec3 point = step_has (step, "at") ? step_point (step, "at") : face->point;
  Material *material = &step->outcome->material;
  Site site = { 0 };
  Body *drill;

  if (pieces == NULL || !find_site (step, pieces, point, &site, error))
    return FALSE;
  drill = make_drill (step, &site, error);
  if (drill == NULL)
    return FALSE;
  *material = (Material){ MATERIAL_CUT, bodies_new (), site.face.body->part, site.face.body->id };
  g_ptr_array_add (material->tools, drill);
  return step_apply_material (step, material, error);
}

const Feature hole_feature = { OP_HOLE, build_hole };
