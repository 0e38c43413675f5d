/* Joins copies of picked faces into a sheet body. */

#include "build/step.h"
#include "kernel/moulding.h"

static Body *
join (const Step *step, const GPtrArray *picks, GError **error)
{
  g_autoptr (GPtrArray) bodies = g_ptr_array_new ();
  g_autoptr (GPtrArray) shapes = g_ptr_array_new ();
  g_autoptr (GArray) faces = g_array_new (FALSE, FALSE, sizeof (InputFace));
  g_autoptr (Built) built = NULL;

  for (guint32 i = 0; i < picks->len; i++)
    {
      const Picked *picked = picks->pdata[i];

      if (picked->body->part != step->part)
        {
          septet_fail (error, SEPTET_ERROR_INVALID, "the faces of a sheet must be in one part");
          return NULL;
        }
      g_ptr_array_add (bodies, picked->body);
      g_ptr_array_add (shapes, picked->body->shape);
      for (guint j = 0; j < picked->indices->len; j++)
        {
          InputFace face = { i, indices_get (picked->indices, j) };

          g_array_append_val (faces, face);
        }
    }
  built = kernel_join_faces (step->job, shapes, faces, error);
  if (built == NULL)
    return NULL;
  return body_new_built (step->job, built, step->id, (Body *const *)bodies->pdata, error);
}

static gboolean
build_sheet (Step *step, GError **error)
{
  g_autoptr (GPtrArray) picks = step_resolve_faces (step, "faces", error);
  Body *sheet = picks != NULL ? join (step, picks, error) : NULL;

  if (sheet == NULL)
    return FALSE;
  for (guint i = 0; step_is (step, "source", "remove") && i < picks->len; i++)
    design_replace_body (step->design, ((Picked *)picks->pdata[i])->body, NULL);
  step_add_body (step, sheet, step->part, 0);
  return TRUE;
}

const Feature sheet_feature = { OP_SHEET, build_sheet };
