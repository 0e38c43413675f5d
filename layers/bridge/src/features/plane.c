/* Makes a datum plane. */

#include "build/datum-graphics.h"

#define PARALLEL 1e-6

static gboolean
move_midway (Step *step, Placement *plane, GError **error)
{
  Placement other;
  double gap;

  if (!step_plane (step, "midway", &other, error))
    return FALSE;
  if (vec3_length (vec3_cross (plane->z, other.z)) > PARALLEL)
    return septet_fail (error, SEPTET_ERROR_FAILED, "the two planes are not parallel");
  gap = vec3_dot (vec3_subtract (other.origin, plane->origin), plane->z);
  plane->origin = vec3_add (plane->origin, vec3_scale (plane->z, gap / 2));
  return TRUE;
}

static gboolean
tilt (Step *step, Placement *plane, GError **error)
{
  Placement axis;
  Placement turn;

  if (!step_axis (step, "axis", &axis, error))
    return FALSE;
  if (mtpd_get (step->values, "axis")->kind == VALUE_POINT)
    axis.origin = plane->origin;
  turn = placement_rotation (axis.origin, axis.z, step_number (step, "angle"));
  *plane = placement_compose (&turn, plane);
  return TRUE;
}

static gboolean
build_plane (Step *step, GError **error)
{
  Placement *plane = &step->outcome->frame;

  if (!step_plane (step, "on", plane, error)
      || (step_has (step, "midway") && !move_midway (step, plane, error))
      || (step_has (step, "angle") && !tilt (step, plane, error)))
    return FALSE;
  plane->origin = vec3_add (plane->origin, vec3_scale (plane->z, step_number (step, "offset")));
  step_draw_plane (step);
  return TRUE;
}

const Feature plane_feature = { OP_PLANE, build_plane };
