/* Turns and moves bodies, or copies of them. */

#include "build/repeat.h"

static gboolean
read_motion (Step *step, Placement *motion, GError **error)
{
  Placement axis;

  *motion = placement_identity ();
  if (step_has (step, "angle"))
    {
      if (!step_axis (step, "axis", &axis, error))
        return FALSE;
      *motion = placement_rotation (axis.origin, axis.z, step_number (step, "angle"));
    }
  motion->origin = vec3_add (motion->origin, step_point (step, "by"));
  return TRUE;
}

static gboolean
build_move (Step *step, GError **error)
{
  g_autoptr (GPtrArray) bodies = step_own_bodies (step, "bodies", error);
  Placement motion;

  if (bodies == NULL || !read_motion (step, &motion, error))
    return FALSE;
  for (guint i = 0; i < bodies->len; i++)
    {
      const Body *body = bodies->pdata[i];
      g_autoptr (Shape) shape = kernel_place (step->job, body->shape, &motion, error);
      gboolean copies = step_is (step, "copy", "yes");
      Body *moved;

      if (shape == NULL)
        return FALSE;
      moved = copies ? body_new_copy (body, shape, step->id, 1) : body_new_alike (body, shape);
      if (copies)
        step_add_body (step, moved, body->part, body->id);
      else
        design_replace_body (step->design, body, moved);
      moved->motion = placement_compose (&motion, &body->motion);
    }
  return TRUE;
}

const Feature move_feature = { OP_MOVE, build_move };
