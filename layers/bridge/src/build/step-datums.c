/* The planes and axes that a step stands on. */

#include "sketch/drawing.h"

#define PARALLEL 1e-6
#define SAME_PLACE_MM 1e-4

Placement
frame_from_normal (Vec3 point, Vec3 normal)
{
  Vec3 level = vec3_cross (vec3 (0, 0, 1), normal);
  Placement frame = { .z = normal, .origin = vec3_scale (normal, vec3_dot (point, normal)) };

  frame.x = vec3_length (level) > PARALLEL ? vec3_normalize (level) : vec3 (1, 0, 0);
  frame.y = vec3_cross (frame.z, frame.x);
  return frame;
}

/* The kernel may give an axis either way round from one rebuild to the next. */
static Vec3
point_upwards (Vec3 axis)
{
  double largest = axis.z;

  if (fabs (axis.y) > fabs (largest) + PARALLEL)
    largest = axis.y;
  if (fabs (axis.x) > fabs (largest) + PARALLEL)
    largest = axis.x;
  return vec3_scale (axis, largest < 0 ? -1 : 1);
}

static gboolean
read_frame (const Entity *entity, const Topology *topology, gboolean as_plane, Placement *frame)
{
  const TopologyFace *face = entity->kind == ENTITY_FACE ? &topology->faces[entity->index] : NULL;
  const TopologyEdge *edge = entity->kind == ENTITY_EDGE ? &topology->edges[entity->index] : NULL;

  if (face != NULL && face->surface == SURFACE_PLANE)
    {
      *frame = frame_from_normal (face->origin, face->axis);
      frame->origin = as_plane ? frame->origin : face->centroid;
      return TRUE;
    }
  if (as_plane || (face == NULL && (edge == NULL || edge->curve == CURVE_FREEFORM))
      || (face != NULL && (face->surface == SURFACE_SPHERE || face->surface == SURFACE_FREEFORM)))
    return FALSE;
  *frame = frame_from_normal (vec3 (0, 0, 0), point_upwards (face ? face->axis : edge->axis));
  frame->origin = face != NULL ? face->origin : edge->origin;

  /* Where a line or a surface starts is the kernel's own affair, so its middle is used. */
  if (face != NULL || edge->curve == CURVE_LINE)
    {
      Vec3 offset = vec3_subtract (face != NULL ? face->centroid : edge->centroid, frame->origin);

      frame->origin = vec3_add (frame->origin, vec3_scale (frame->z, vec3_dot (offset, frame->z)));
    }
  return TRUE;
}

static gboolean
agree (const Placement *a, const Placement *b, gboolean as_plane)
{
  Vec3 offset = vec3_subtract (a->origin, b->origin);

  return vec3_distance (a->z, b->z) < PARALLEL
         && vec3_length (as_plane ? offset : vec3_cross (offset, a->z)) < SAME_PLACE_MM;
}

static gboolean
read_picked_frame (const Step *step, const char *key, gboolean as_plane, Placement *frame,
                   GError **error)
{
  g_autoptr (GArray) pieces = step_resolve (step, mtpd_get (step->values, key)->reference, error);

  for (guint i = 0; pieces != NULL && i < pieces->len; i++)
    {
      const Entity *piece = &g_array_index (pieces, Entity, i);
      const Topology *topology = kernel_get_topology (step->job, piece->body->shape, error);
      Placement found;

      if (topology == NULL)
        return FALSE;
      if (!read_frame (piece, topology, as_plane, &found))
        return septet_fail (error, SEPTET_ERROR_FAILED, "%s: the picked %s %s", key,
                            entity_kind_name (piece->kind),
                            as_plane ? "is not flat" : "has no axis");
      if (i > 0 && !agree (frame, &found, as_plane))
        return septet_fail (error, SEPTET_ERROR_UNRESOLVED,
                            "%s: the picked %s has come apart into pieces that do not line up", key,
                            entity_kind_name (piece->kind));
      *frame = found;
    }
  return pieces != NULL;
}

static gboolean
read_datum (Step *step, const char *key, gboolean as_plane, Placement *frame, GError **error)
{
  const Reference *reference = mtpd_get (step->values, key)->reference;
  const Outcome *datum
      = reference != NULL ? outcomes_find_drawing (step->earlier, reference) : NULL;

  if (datum != NULL && reference->kind == ENTITY_EDGE)
    return step_sketch_axis (step, datum, reference, frame, error);
  if (datum != NULL)
    {
      *frame = datum->frame;
      return TRUE;
    }
  if (reference != NULL)
    return read_picked_frame (step, key, as_plane, frame, error);
  datum = step_use (step, key, error);
  if (datum != NULL)
    *frame = datum->frame;
  return datum != NULL;
}

gboolean
step_plane (Step *step, const char *key, Placement *plane, GError **error)
{
  if (mtpd_get (step->values, key)->kind != VALUE_TEXT)
    return read_datum (step, key, TRUE, plane, error);
  *plane = frame_from_normal (vec3 (0, 0, 0),
                              vec3 (step_is (step, key, "YZ"), step_is (step, key, "XZ") ? -1 : 0,
                                    step_is (step, key, "XY")));
  return TRUE;
}

gboolean
step_axis (Step *step, const char *key, Placement *axis, GError **error)
{
  if (mtpd_get (step->values, key)->kind != VALUE_POINT)
    return read_datum (step, key, FALSE, axis, error);
  *axis = frame_from_normal (vec3 (0, 0, 0), step_point (step, key));
  if (step_has (step, "at"))
    axis->origin = step_point (step, "at");
  return TRUE;
}
