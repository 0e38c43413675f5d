/* Offsets a whole body, or some faces of a solid. */

#include "build/step.h"
#include "kernel/moulding.h"

static Built *
offset_faces (const Step *step, const Picked *faces, GError **error)
{
  return kernel_offset (step->job, faces->body->shape, faces->indices,
                        step_number (step, "distance"), error);
}

static Built *
offset_body (const Step *step, const Body *body, GError **error)
{
  g_autoptr (GArray) faces = indices_new ();

  for (guint32 face = 0; face < shape_count_faces (body->shape); face++)
    g_array_append_val (faces, face);
  return kernel_offset (step->job, body->shape, faces, step_number (step, "distance"), error);
}

static gboolean
build_offset (Step *step, GError **error)
{
  g_autoptr (GPtrArray) bodies = NULL;

  if (step_has (step, "faces"))
    return step_change_each (step, step_resolve_faces (step, "faces", error), offset_faces, error);
  if (!step_has (step, "body"))
    return septet_fail (error, SEPTET_ERROR_INVALID, "pick the faces to offset, or name a body");
  bodies = step_list_bodies (step, step->part, mtpd_get (step->values, "body")->id, error);
  for (guint i = 0; bodies != NULL && i < bodies->len; i++)
    if (!step_change_body (step, bodies->pdata[i], offset_body (step, bodies->pdata[i], error),
                           error))
      return FALSE;
  return bodies != NULL;
}

const Feature offset_feature = { OP_OFFSET, build_offset };
