/* Drills a flat-bottomed hole into a face, perhaps with a seat for a screw's head. */

#include "build/hole-sizes.h"
#include "kernel/detailing.h"

#define MAX_CORNERS 6

/* Beside those of a cylinder. They are part of the document format. */
enum
{
  TAG_HEAD_WALL = 3,
  TAG_SHOULDER = 4,
  TAG_COUNTERSINK = 5,
};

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

/* The drill starts @lead above the face. */
static Built *
make_stepped_drill (const Step *step, const Site *site, const HoleSizes *sizes, double depth,
                    double lead, GError **error)
{
  DrillCorner corners[MAX_CORNERS];
  guint count = 0;

  corners[count++] = (DrillCorner){ 0, -lead, TAG_START };
  if (!sizes->sunk || lead > 0)
    corners[count++] = (DrillCorner){ sizes->head / 2, -lead, TAG_HEAD_WALL };
  corners[count++] = sizes->sunk ? (DrillCorner){ sizes->head / 2, 0, TAG_COUNTERSINK }
                                 : (DrillCorner){ sizes->head / 2, sizes->recess, TAG_SHOULDER };
  corners[count++] = (DrillCorner){ sizes->diameter / 2, sizes->recess, TAG_SIDE };
  corners[count++] = (DrillCorner){ sizes->diameter / 2, depth, TAG_END };
  corners[count++] = (DrillCorner){ 0, depth, TAG_END };
  return kernel_drill (step->job, site->entry.point, vec3_scale (site->entry.normal, -1), corners,
                       count, error);
}

static Body *
make_drill (const Step *step, const Site *site, const HoleSizes *sizes, GError **error)
{
  const Topology *topology = kernel_get_topology (step->job, site->face.body->shape, error);
  double depth = step_has (step, "depth") ? step_number (step, "depth")
                                          : sizes->recess + reach_through (site->face.body);
  g_autoptr (Built) drill = NULL;
  double lead = 0;

  if (topology == NULL)
    return NULL;

  /* A hollow face rises round the point, so the drill starts above it. */
  if (topology->faces[site->face.index].surface != SURFACE_PLANE)
    lead = MAX (sizes->diameter, sizes->head) / 2;
  if (sizes->head > 0)
    drill = make_stepped_drill (step, site, sizes, depth, lead, error);
  else
    drill = kernel_cylinder (
        step->job, vec3_add (site->entry.point, vec3_scale (site->entry.normal, lead)),
        vec3_scale (site->entry.normal, -1), sizes->diameter / 2, depth + lead, error);
  return drill != NULL ? body_new_built (step->job, drill, step->id, NULL, error) : NULL;
}

/* A head that leaves no narrow part behind it makes a plain hole that is too wide. */
static gboolean
has_bore (const Step *step)
{
  for (guint i = 0; i < step->design->bodies->len; i++)
    {
      const Body *body = step->design->bodies->pdata[i];

      for (guint32 face = 0; face < body->face_names->len; face++)
        if (names_contain (body_get_names (body, face), (FaceName){ step->id, TAG_SIDE }))
          return TRUE;
    }
  return FALSE;
}

static gboolean
build_hole (Step *step, GError **error)
{
  const Reference *face = mtpd_get (step->values, "on")->reference;
  g_autoptr (GArray) pieces = step_resolve (step, face, error);
  Vec3 point = step_has (step, "at") ? step_point (step, "at") : face->point;
  Material *material = &step->outcome->material;
  Site site = { 0 };
  HoleSizes sizes;
  Body *drill;

  if (pieces == NULL || !step_hole_sizes (step, &sizes, error)
      || !find_site (step, pieces, point, &site, error))
    return FALSE;
  drill = make_drill (step, &site, &sizes, error);
  if (drill == NULL)
    return FALSE;
  *material = (Material){ MATERIAL_CUT, bodies_new (), site.face.body->part, site.face.body->id };
  g_ptr_array_add (material->tools, drill);
  if (!step_apply_material (step, material, error))
    return FALSE;
  if (sizes.head > 0 && !has_bore (step))
    step_warn (step, "the seat for the head goes right through the material");
  return TRUE;
}

const Feature hole_feature = { OP_HOLE, build_hole };
