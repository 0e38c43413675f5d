/* Tilts picked faces about a neutral plane. */

#include "build/step.h"
#include "kernel/detailing.h"

#define SQUARE_DEGREES 90

static gboolean
build_draft (Step *step, GError **error)
{
  g_autoptr (GPtrArray) picks = step_resolve_faces (step, "faces", error);
  double angle = step_number (step, "angle");
  Placement neutral;

  if (picks == NULL || !step_plane (step, "plane", &neutral, error))
    return FALSE;
  if (fabs (angle) >= SQUARE_DEGREES)
    return septet_fail (error, SEPTET_ERROR_INVALID, "angle must be less than %d° either way",
                        SQUARE_DEGREES);
  for (guint i = 0; i < picks->len; i++)
    {
      const Picked *faces = picks->pdata[i];
      Built *built
          = kernel_draft (step->job, faces->body->shape, faces->indices, &neutral, angle, error);

      if (!step_change_body (step, faces->body, built, error))
        return FALSE;
    }
  return TRUE;
}

const Feature draft_feature = { OP_DRAFT, build_draft };
