/* Splits a body into the two on either side of a plane, a face, a sheet or a parting line. */

#include "build/step-solid.h"
#include "kernel/moulding.h"

static const char *const side_names[N_SIDES] = { [SIDE_BELOW] = "below", [SIDE_ABOVE] = "above" };

typedef struct
{
  Knife knife;
  Shape *tool; /* Borrowed. */
  Id body;     /* The one that it is meant for, or 0. */
} Cutter;

static gboolean
read_face (const Step *step, const Reference *reference, Cutter *cutter, GError **error)
{
  g_autoptr (GArray) pieces = step_resolve (step, reference, error);
  const Entity *picked = pieces != NULL ? &g_array_index (pieces, Entity, 0) : NULL;
  const Topology *topology
      = picked != NULL ? kernel_get_topology (step->job, picked->body->shape, error) : NULL;
  const TopologyFace *face;

  if (topology == NULL)
    return FALSE;
  face = &topology->faces[picked->index];
  cutter->knife = (Knife){ KNIFE_FACE, picked->index, face->origin, face->axis };
  if (shape_count_solids (picked->body->shape) == 0 && topology->n_faces > 1)
    cutter->knife.kind = KNIFE_SHEET;
  else if (face->surface == SURFACE_PLANE)
    cutter->knife.kind = KNIFE_PLANE;
  cutter->tool = cutter->knife.kind != KNIFE_PLANE ? picked->body->shape : NULL;
  return TRUE;
}

static gboolean
read_cutter (Step *step, Cutter *cutter, GError **error)
{
  const Value *by = mtpd_get (step->values, "by");
  const Outcome *maker = by->kind == VALUE_FEATURE ? outcomes_find (step->earlier, by->id) : NULL;
  Placement frame;

  if (by->kind == VALUE_REFERENCE)
    return read_face (step, by->reference, cutter, error);
  if (!step_plane (step, "by", &frame, error))
    return FALSE;
  cutter->knife = (Knife){ KNIFE_PLANE, 0, frame.origin, frame.z };
  if (maker != NULL && maker->parting_line != NULL)
    {
      cutter->knife.kind = KNIFE_LINE;
      cutter->tool = maker->parting_line;
      cutter->body = maker->parted_body;
    }
  return TRUE;
}

static gboolean
move_apart (const Step *step, const Knife *knife, Built *above, GError **error)
{
  double distance = step_number (step, "apart");
  Placement shift = placement_translation (vec3_scale (knife->up, distance));
  Shape *moved;

  if (distance == 0)
    return TRUE;
  if (vec3_length (knife->up) == 0)
    return septet_fail (
        error, SEPTET_ERROR_INVALID,
        "this face gives no direction to move the sides apart in; leave apart at 0");
  moved = kernel_place (step->job, above->shape, &shift, error);
  if (moved == NULL)
    return FALSE;
  shape_unref (above->shape);
  above->shape = moved;
  return TRUE;
}

static gboolean
add_side (Step *step, Body *whole, const Built *built, Side side, GError **error)
{
  Body *body;

  if (!step_is (step, "keep", "both") && !step_is (step, "keep", side_names[side]))
    return TRUE;
  body = body_new_built (step->job, built, step->id, &whole, error);
  if (body == NULL)
    return FALSE;
  body->name = g_strdup_printf ("%s %s", step->values->name, side_names[side]);
  body->colour = whole->colour;
  step_add_body (step, body, whole->part, side);
  return TRUE;
}

static gboolean
build_split (Step *step, GError **error)
{
  Cutter cutter = { 0 };
  Body *whole
      = read_cutter (step, &cutter, error) ? step_find_solid (step, cutter.body, error) : NULL;
  Built *sides[N_SIDES];
  gboolean done;

  if (whole == NULL
      || !kernel_split (step->job, whole->shape, &cutter.knife, cutter.tool, sides, error))
    return FALSE;
  done = move_apart (step, &cutter.knife, sides[SIDE_ABOVE], error)
         && add_side (step, whole, sides[SIDE_BELOW], SIDE_BELOW, error)
         && add_side (step, whole, sides[SIDE_ABOVE], SIDE_ABOVE, error);
  if (done)
    design_replace_body (step->design, whole, NULL);
  built_free (sides[SIDE_BELOW]);
  built_free (sides[SIDE_ABOVE]);
  return done;
}

const Feature split_feature = { OP_SPLIT, build_split };
