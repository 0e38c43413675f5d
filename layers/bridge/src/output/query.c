/* Hands each query to its answer. */

#include "history/evaluate.h"
#include "output.h"

static Reply *
answer_preview (Model *model, const Mtpd *query, const KernelJob *job, GError **error)
{
  gboolean stop_there = g_str_equal (mtpd_get (query, "until")->text, "step");
  g_autoptr (Model) next
      = model_preview (model, mtpd_get (query, "command")->command, stop_there, job, error);
  Ngd *ngd = next != NULL ? model_make_ngd (next, next->outcomes->len, job, error) : NULL;

  if (ngd == NULL)
    return NULL;
  ngd->revision = model_get_revision (model);
  return reply_new (NULL, ngd);
}

Reply *
model_query (Model *model, const Mtpd *query, const Progress *progress, GError **error)
{
  static const struct
  {
    OperationCode operation;
    Reply *(*answer) (Model *, const Mtpd *, const KernelJob *, GError **);
  } answers[] = {
    { OP_MEASURE, model_answer_measure }, { OP_EXPORT, model_answer_export },
    { OP_PREVIEW, answer_preview },       { OP_DESCRIBE, model_answer_describe },
    { OP_SOLVE, model_answer_solve },
  };
  KernelJob job = { model->bridge->kernel, progress };

  if (query->operation == OP_DRAWING)
    return model_answer_drawing (model, query, &job, error);
  if (query->operation == OP_INSPECT)
    return model_answer_inspect (model, query, &job, error);
  for (guint i = 0; i < G_N_ELEMENTS (answers); i++)
    if (answers[i].operation == query->operation)
      {
        g_autoptr (Mtpd) checked = command_evaluate (query, model->variables, error);

        return checked != NULL ? answers[i].answer (model, checked, &job, error) : NULL;
      }
  septet_fail (error, SEPTET_ERROR_INVALID, "this Septet does not know that query");
  return NULL;
}
