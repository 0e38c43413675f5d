/* Pushes a sketch along its normal: by a distance, through all, or up to a face. */

#include "build/step-solids.h"

#define SAME_PLACE_MM 1e-3
#define CLEARANCE_MM 1.0

/* How far the bodies that the step may act on reach to each side of its sketch. */
typedef struct
{
  double ahead, behind;
} Reach;

static gboolean
find_reach (const Step *step, const Profile *profile, Reach *reach, GError **error)
{
  const Value *named = mtpd_get (step->values, "body");
  g_autoptr (GPtrArray) bodies = step_list_bodies (step, step->part, named ? named->id : 0, error);
  Placement into_sketch = placement_invert (&profile->plane);

  for (guint i = 0; bodies != NULL && i < bodies->len; i++)
    {
      Box box;

      if (!kernel_bound (step->job, ((Body *)bodies->pdata[i])->shape, &into_sketch, 1, &box,
                         error))
        return FALSE;
      *reach = (Reach){ MAX (reach->ahead, box.max.z), MAX (reach->behind, -box.min.z) };
    }
  return bodies != NULL;
}

static gboolean
takes_away (const Step *step)
{
  return step_is (step, "mode", "cut") || step_is (step, "mode", "intersect");
}

static gboolean
stands_on_face (const Step *step)
{
  const Outcome *sketch = outcomes_find (step->earlier, mtpd_get (step->values, "sketch")->id);
  const Value *on = mtpd_get (sketch->entry->command, "on");

  return on != NULL && on->kind == VALUE_REFERENCE;
}

static gboolean
goes_backwards (const Step *step, Reach reach)
{
  gboolean all_behind = reach.ahead < SAME_PLACE_MM && reach.behind > SAME_PLACE_MM;

  if (!step_is (step, "direction", "auto"))
    return step_is (step, "direction", "reverse");
  if (takes_away (step))
    return all_behind || (stands_on_face (step) && reach.behind > SAME_PLACE_MM);
  return all_behind && step_is (step, "extent", "through");
}

static gboolean
is_two_sided (const Step *step)
{
  return step_is (step, "direction", "symmetric") || step_is (step, "direction", "both");
}

static void
go_by_distance (const Step *step, Extrusion *extrusion)
{
  double distance = step_number (step, "distance") / (step_is (step, "direction", "symmetric") + 1);

  /* A minus sign is not turned round again by `auto`. */
  if (distance < 0 && step_is (step, "direction", "auto"))
    extrusion->distance = distance;
  else
    extrusion->distance *= distance;
  extrusion->back = is_two_sided (step) ? fabs (distance) : 0;
}

/* What is added ends level with the bodies. A cut goes well past them, so that its copies in a
 * pattern do too, unless draft would use up its sides. */
static double
pass_through (const Step *step, const Extrusion *extrusion, double reach)
{
  if (!takes_away (step))
    return reach < SAME_PLACE_MM ? 0 : reach;
  return extrusion->draft != 0 ? reach + CLEARANCE_MM : exp2 (ceil (log2 (reach + CLEARANCE_MM)));
}

static gboolean
go_through (const Step *step, Reach reach, Extrusion *extrusion, GError **error)
{
  double onwards = extrusion->distance > 0 ? reach.ahead : reach.behind;

  if (MAX (reach.ahead, reach.behind) < SAME_PLACE_MM)
    return septet_fail (error, SEPTET_ERROR_UNRESOLVED, "there is no body for it to go through");
  if (onwards < SAME_PLACE_MM && !(is_two_sided (step) && takes_away (step)))
    return septet_fail (error, SEPTET_ERROR_FAILED,
                        "there is nothing to go through on that side; use direction=%s",
                        extrusion->distance > 0 ? "reverse" : "forward");
  if (step_is (step, "direction", "symmetric"))
    onwards = reach.behind = MAX (reach.ahead, reach.behind);
  extrusion->distance *= pass_through (step, extrusion, onwards);
  extrusion->back = is_two_sided (step) ? pass_through (step, extrusion, reach.behind) : 0;
  return TRUE;
}

/* Sets @body and fills @faces only if the limit is a curved face. */
static gboolean
find_curved_limit (const Step *step, Body **body, GArray *faces, GError **error)
{
  const Value *to = mtpd_get (step->values, "to");
  g_autoptr (GArray) pieces = NULL;

  if (to->kind != VALUE_REFERENCE)
    return TRUE;
  pieces = step_resolve (step, to->reference, error);
  for (guint i = 0; pieces != NULL && i < pieces->len; i++)
    {
      const Entity *piece = &g_array_index (pieces, Entity, i);
      const Topology *topology = kernel_get_topology (step->job, piece->body->shape, error);

      if (topology == NULL)
        return FALSE;
      if (topology->faces[piece->index].surface == SURFACE_PLANE)
        continue;
      if (*body != NULL && *body != piece->body)
        return septet_fail (error, SEPTET_ERROR_UNRESOLVED,
                            "the face that it ends on has been split between two bodies");
      *body = piece->body;
      g_array_append_val (faces, piece->index);
    }
  return pieces != NULL;
}

static Built *
extrude_to_face (Step *step, const Profile *profile, Extrusion *extrusion, GError **error)
{
  g_autoptr (GArray) faces = indices_new ();
  Placement plane = { 0 };
  Body *body = NULL;

  if (is_two_sided (step) && extrusion->back == 0)
    {
      septet_fail (error, SEPTET_ERROR_INVALID,
                   "only one side can end on the face; for the other, use direction=both and give "
                   "its distance as back");
      return NULL;
    }
  if (!find_curved_limit (step, &body, faces, error)
      || (body == NULL && !step_plane (step, "to", &plane, error)))
    return NULL;
  extrusion->point = plane.origin;
  extrusion->normal = plane.z;
  return kernel_extrude_to (step->job, profile, extrusion, body != NULL ? body->shape : NULL, faces,
                            error);
}

static gboolean
build_extrude (Step *step, GError **error)
{
  const Profile *profile = step_use_profile (step, "sketch", error);
  gboolean is_through = step_is (step, "extent", "through");
  gboolean needs_reach = is_through || (step_is (step, "direction", "auto") && takes_away (step));
  Extrusion extrusion = { .draft = step_has (step, "draft") ? step_number (step, "draft") : 0 };
  Reach reach = { 0 };

  if (profile == NULL || (needs_reach && !find_reach (step, profile, &reach, error)))
    return FALSE;
  extrusion.distance = goes_backwards (step, reach) ? -1 : 1;
  if (is_through && !go_through (step, reach, &extrusion, error))
    return FALSE;
  if (step_is (step, "extent", "distance"))
    go_by_distance (step, &extrusion);
  if (step_is (step, "direction", "both") && step_has (step, "back"))
    extrusion.back = step_number (step, "back");
  step_warn_of_unused (step);
  return step_make_material (
      step,
      step_is (step, "extent", "face")
          ? extrude_to_face (step, profile, &extrusion, error)
          : kernel_extrude_to (step->job, profile, &extrusion, NULL, NULL, error),
      error);
}

const Feature extrude_feature = { OP_EXTRUDE, build_extrude };
