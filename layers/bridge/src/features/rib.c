/* Fills the gap between an open line and the body with a thin wall. */

#include "build/step-solids.h"

static gboolean
build_rib (Step *step, GError **error)
{
  const Profile *line = step_use_path (step, "sketch", error);
  const Value *named = mtpd_get (step->values, "body");
  g_autoptr (GPtrArray) bodies = NULL;
  g_autoptr (GPtrArray) shapes = g_ptr_array_new ();
  Built *rib;

  if (line == NULL)
    return FALSE;
  bodies = step_list_bodies (step, step->part, named != NULL ? named->id : 0, error);
  if (bodies == NULL)
    return FALSE;
  if (bodies->len == 0)
    return septet_fail (error, SEPTET_ERROR_UNRESOLVED, "there is no solid body for it to stiffen");
  for (guint i = 0; i < bodies->len; i++)
    g_ptr_array_add (shapes, ((Body *)bodies->pdata[i])->shape);
  rib = kernel_rib (step->job, line, shapes, step_number (step, "thickness"),
                    step_is (step, "side", "left"), error);
  return step_make_material (step, rib, error);
}

const Feature rib_feature = { OP_RIB, build_rib };
