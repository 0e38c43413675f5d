/* Makes bodies larger or smaller. */

#include "build/repeat.h"
#include "kernel/detailing.h"

static gboolean
build_scale (Step *step, GError **error)
{
  g_autoptr (GPtrArray) bodies = step_own_bodies (step, "bodies", error);

  for (guint i = 0; bodies != NULL && i < bodies->len; i++)
    {
      const Body *body = bodies->pdata[i];
      g_autoptr (Shape) shape = kernel_scale (step->job, body->shape, step_point (step, "at"),
                                              step_number (step, "factor"), error);

      if (shape == NULL)
        return FALSE;
      design_replace_body (step->design, body, body_new_alike (body, shape));
    }
  return bodies != NULL;
}

const Feature scale_feature = { OP_SCALE, build_scale };
