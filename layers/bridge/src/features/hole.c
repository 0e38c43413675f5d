/* Drills a flat-bottomed hole into a face, perhaps with a seat for a screw's head. */

#include "build/hole-sizes.h"
#include "kernel/detailing.h"
#include "naming/adjacency.h"

#define MAX_CORNERS 6
#define RIM_SAMPLES 5
#define CLEARANCE_SHARE 0.02  /* Of the drill's radius. */
#define CURVATURE_MARGIN 1.25 /* The samples may miss the steepest direction. */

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

/* The face that was picked, with the others that are cut from its surface: a slot between them may
 * have moved past the hole. */
static GArray *
list_pieces (const Step *step, const Reference *face, GError **error)
{
  g_autoptr (Reference) whole = reference_copy (face);
  g_autoptr (GArray) all = NULL;
  const TopologyFace *first = NULL;

  whole->twins = 0;
  all = step_resolve (step, whole, error);
  for (guint i = 0; all != NULL && i < all->len; i++)
    {
      const Entity *piece = &g_array_index (all, Entity, i);
      const Topology *topology = kernel_get_topology (step->job, piece->body->shape, error);

      if (topology == NULL)
        return NULL;
      if (first == NULL)
        first = &topology->faces[piece->index];
      else if (!topology_faces_share_surface (first, &topology->faces[piece->index]))
        return step_resolve (step, face, error);
    }
  return g_steal_pointer (&all);
}

/* Whether a shell has left only a rim of the face since it was picked. */
static gboolean
is_opened (const Step *step, const Entity *piece)
{
  const GArray *picked = mtpd_get (step->values, "on")->reference->faces->pdata[0];
  const GArray *names = body_get_names (piece->body, piece->index);

  for (guint i = 0; i < names->len; i++)
    {
      const Outcome *maker = outcomes_find (step->earlier, names_get (names, i).feature);

      if (maker != NULL && maker->entry->command->operation == OP_SHELL
          && !names_contain (picked, names_get (names, i)))
        return TRUE;
    }
  return FALSE;
}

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
      if (entry.on_face || (entry.in_outline && !is_opened (step, piece)))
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

/* How far above a curved face the drill starts: enough to clear a hollow that rises round the
 * point, and no more, as it would cut whatever stands opposite. */
static gboolean
find_lead (const Step *step, const Site *site, double radius, double *lead, GError **error)
{
  Vec3 normal = site->entry.normal;
  Vec3 across
      = vec3_cross (normal, fabs (normal.x) < fabs (normal.y) ? vec3 (1, 0, 0) : vec3 (0, 1, 0));
  Vec3 start = vec3_add (site->entry.point, vec3_scale (vec3_normalize (across), radius));
  double curvature = 0;
  double sine;

  for (guint i = 0; i < RIM_SAMPLES; i++)
    {
      Placement turn = placement_rotation (site->entry.point, normal, 360.0 * i / RIM_SAMPLES);
      Vec3 rim = placement_map_point (&turn, start);
      g_autoptr (GError) failure = NULL;
      Projection near = site->entry; /* For a sample beyond the surface's end. */
      Vec3 chord;

      if (!kernel_project (step->job, site->face.body->shape, site->face.index, rim, &near,
                           &failure)
          && !g_error_matches (failure, SEPTET_ERROR, SEPTET_ERROR_FAILED))
        {
          g_propagate_error (error, g_steal_pointer (&failure));
          return FALSE;
        }
      chord = vec3_subtract (near.point, site->entry.point);
      if (vec3_length (chord) > 0)
        curvature = MAX (curvature, 2 * vec3_dot (chord, normal) / vec3_dot (chord, chord));
    }
  sine = MIN (CURVATURE_MARGIN * curvature * radius, 1);
  *lead = radius * MIN (tan (asin (sine) / 2) + CLEARANCE_SHARE, 1);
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
  if (topology->faces[site->face.index].surface != SURFACE_PLANE
      && !find_lead (step, site, MAX (sizes->diameter, sizes->head) / 2, &lead, error))
    return NULL;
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
  g_autoptr (GArray) pieces = list_pieces (step, face, error);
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
