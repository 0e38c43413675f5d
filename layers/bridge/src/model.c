/* From one model to the next. */

#include "model.h"

#include "talk/changes.h"
#include "talk/notes.h"

static Model *
model_allocate (Bridge *bridge, const char *title, Design *start, History *history)
{
  Model *model = g_atomic_rc_box_new0 (Model);

  *model
      = (Model){ bridge, g_strdup (title), start, history, .variables = variables_new (history) };
  return model;
}

Model *
model_new (Bridge *bridge, const char *title)
{
  Model *model = model_allocate (bridge, title, design_new (title), history_new ());

  model->outcomes = g_ptr_array_new ();
  model->notes = notes_new ();
  return model;
}

Model *
model_ref (const Model *model)
{
  return g_atomic_rc_box_acquire ((Model *)model);
}

static void
model_clear (gpointer data)
{
  Model *model = data;

  g_clear_pointer (&model->outcomes, g_ptr_array_unref);
  g_clear_pointer (&model->notes, g_array_unref);
  variables_free (model->variables);
  history_free (model->history);
  design_unref (model->start);
  g_free (model->title);
}

void
model_unref (Model *model)
{
  g_atomic_rc_box_release_full (model, model_clear);
}

guint64
model_get_revision (const Model *model)
{
  return model->history->log->len;
}

const Design *
model_get_design_after (const Model *model, guint count)
{
  return count > 0 ? ((const Outcome *)model->outcomes->pdata[count - 1])->design : model->start;
}

const Design *
model_get_design (const Model *model)
{
  return model_get_design_after (model, model->outcomes->len);
}

/* Not yet built. */
static Model *
model_extend (const Model *model, Mtpd *const *commands, guint count)
{
  return model_allocate (model->bridge, model->title, design_ref (model->start),
                         history_extend (model->history, commands, count));
}

static gboolean
model_build (Model *next, const Model *previous, Rebuild rebuild, GError **error)
{
  rebuild.history = next->history;
  rebuild.variables = next->variables;
  rebuild.start = next->start;
  rebuild.previous = previous->outcomes;
  next->outcomes = rebuild_run (&rebuild, error);
  if (next->outcomes != NULL && rebuild.last == 0)
    next->notes = model_list_notes (next, rebuild.job);
  return next->outcomes != NULL && progress_check (rebuild.job->progress, error);
}

/* Whether @command is refused if its step cannot be built. A failed step can still be renamed. */
static gboolean
must_build (const Mtpd *command)
{
  if (command->operation == OP_EDIT)
    return command->arguments->len > 1 || mtpd_get (command, "name") == NULL;
  return operation_get (command->operation)->kind == OPERATION_FEATURE;
}

static Model *
build_command (Model *model, Mtpd *bound, gboolean stop_there, const KernelJob *job, GError **error)
{
  g_autoptr (Model) next = model_extend (model, &bound, 1);
  Rebuild rebuild = { .job = job };
  double value;

  if (bound->operation == OP_VAR && !variables_get (next->variables, bound->name, &value, error))
    return NULL;
  if (must_build (bound))
    {
      rebuild.required = bound->feature;
      rebuild.last = stop_there ? bound->feature : 0;
    }
  return model_build (next, model, rebuild, error) ? g_steal_pointer (&next) : NULL;
}

/* Starts a refusal with what was refused, as in `fillet "rim": `. */
static void
name_refused (const Mtpd *command, GError **error)
{
  const Operation *operation = operation_get (command->operation);
  g_autofree char *what = NULL;

  if (error == NULL || (*error)->domain != SEPTET_ERROR || operation == NULL || !operation->named
      || (command->name != NULL && !g_utf8_validate (command->name, -1, NULL)))
    return;
  what = command_describe (command);
  g_prefix_error (error, "%s: ", what);
}

Model *
model_apply (Model *model, const Mtpd *command, UndoScope scope, Mtpd **logged,
             const Progress *progress, GError **error)
{
  KernelJob job = { model->bridge->kernel, progress };
  g_autoptr (Mtpd) bound = command_bind (model, command, scope, &job, error);
  g_autofree char *fallout = NULL;
  Model *next = NULL;

  if (bound != NULL && history_check_conflict (model->history, bound, error))
    next = build_command (model, bound, FALSE, &job, error);
  if (next == NULL)
    {
      history_explain_refusal (model->history, command, error);
      name_refused (command, error);
      return NULL;
    }
  if (bound->operation == OP_UNDO)
    fallout = model_describe_fallout (model, next, bound);
  if (fallout != NULL)
    mtpd_set (bound, "notice", value_new_text (fallout));
  if (logged != NULL)
    *logged = g_steal_pointer (&bound);
  return next;
}

Model *
model_preview (Model *model, const Mtpd *command, gboolean stop_there, const KernelJob *job,
               GError **error)
{
  g_autoptr (Mtpd) bound = command_bind (model, command, UNDO_OWN, job, error);
  Model *next = bound != NULL ? build_command (model, bound, stop_there, job, error) : NULL;

  if (next == NULL)
    history_explain_refusal (model->history, command, error);
  return next;
}

static gboolean
check_logged (const Mtpd *command, GError **error)
{
  const Operation *operation = operation_get (command->operation);

  if (operation == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "command %" G_GUINT64_FORMAT " needs a newer Septet (operation %d)",
                        command->revision, command->operation);
  if ((operation->kind != OPERATION_FEATURE && operation->kind != OPERATION_CHANGE)
      || command->feature == 0 || (command->operation == OP_VAR && command->name == NULL))
    return septet_fail (error, SEPTET_ERROR_INVALID, "command %" G_GUINT64_FORMAT " is damaged",
                        command->revision);
  return TRUE;
}

Model *
model_replay (Model *model, Mtpd *const *commands, guint count, const Progress *progress,
              GError **error)
{
  KernelJob job = { model->bridge->kernel, progress };
  g_autoptr (Model) next = NULL;

  for (guint i = 0; i < count; i++)
    if (!check_logged (commands[i], error))
      return NULL;
  next = model_extend (model, commands, count);
  return model_build (next, model, (Rebuild){ .job = &job }, error) ? g_steal_pointer (&next)
                                                                    : NULL;
}

Mtpd *
model_bind_picks (Model *model, const Mtpd *command, const Progress *progress, GError **error)
{
  KernelJob job = { model->bridge->kernel, progress };
  Mtpd *bound = command_bind_clicks (model, command, &job, error);

  if (bound == NULL)
    name_refused (command, error);
  return bound;
}
