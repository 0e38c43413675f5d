/* The file of a user-defined feature. */

#include "custom/capture.h"
#include "history/evaluate.h"
#include "output.h"

/* The `define` called @name, or else the only one. */
static const Outcome *
find_define (const Model *model, const char *name, GError **error)
{
  const Outcome *found = NULL;
  guint count = 0;

  for (guint i = 0; i < model->outcomes->len; i++)
    {
      const Outcome *outcome = model->outcomes->pdata[i];

      if (outcome->entry->command->operation != OP_DEFINE)
        continue;
      if (g_strcmp0 (outcome->entry->command->name, name) == 0)
        return outcome;
      found = outcome;
      count++;
    }
  if (count == 0)
    septet_fail (error, SEPTET_ERROR_INVALID,
                 "the document defines no feature; choose its steps with `define` first");
  else if (count > 1)
    septet_fail (error, SEPTET_ERROR_INVALID,
                 "the document defines %u features; name the file after one, such as \"%s.%s\"",
                 count, found->entry->command->name, DEFINITION_EXTENSION);
  return count == 1 ? found : NULL;
}

Reply *
model_answer_definition (Model *model, const Mtpd *query, const KernelJob *job, GError **error)
{
  const Outcome *define = find_define (model, query->name, error);
  g_autoptr (GPtrArray) earlier = g_ptr_array_new ();
  g_autoptr (Mtpd) values = NULL;
  g_autoptr (GBytes) bytes = NULL;
  Mtpd *answer;

  if (define == NULL)
    return NULL;
  if (define->state != STATE_OK)
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "define \"%s\": %s", define->entry->command->name,
                   define->error != NULL ? define->error->message : "it is left out");
      return NULL;
    }
  for (guint i = 0; model->outcomes->pdata[i] != define; i++)
    g_ptr_array_add (earlier, model->outcomes->pdata[i]);
  values = command_evaluate (define->entry->command, model->variables, error);
  bytes = values != NULL ? definition_capture (job, model->history, earlier, values, error) : NULL;
  if (bytes == NULL)
    return NULL;
  answer = mtpd_new (OP_EXPORT, NULL);
  mtpd_set (answer, "file", value_new_file ("export." DEFINITION_EXTENSION, bytes));
  return reply_new (answer, NULL);
}
