/* The life of one of Control's blocking calls: queued on the main thread, run on the worker, and
 * finished on the main thread again. */

#include "control-private.h"

static void
pass_on_cancel (GCancellable *cancellable, gpointer own)
{
  g_cancellable_cancel (own);
}

void
job_start (Control *control, const Job *call, GCancellable *cancellable,
           GAsyncReadyCallback callback, gpointer data)
{
  Job *job = g_memdup2 (call, sizeof *call);

  job->control = control;
  job->progress = (Progress){ g_cancellable_new (), inbox_post_progress, control->inbox };
  job->task = g_task_new (control, cancellable, callback, data);

  /* A command that was logged has succeeded, even if Cancel came a moment later. */
  g_task_set_check_cancellable (job->task, FALSE);
  if (cancellable != NULL)
    job->cancel_handler = g_cancellable_connect (cancellable, G_CALLBACK (pass_on_cancel),
                                                 job->progress.cancellable, NULL);

  g_queue_push_tail (&control->jobs, job);
  if (control->worker != NULL)
    {
      g_thread_pool_push (control->worker, job, NULL);
      return;
    }
  g_set_error_literal (&job->error, G_IO_ERROR, G_IO_ERROR_CANCELLED, "the window has closed");
  job_finish (job);
}

void
job_run (gpointer data, gpointer unused)
{
  Job *job = data;
  Inbox *inbox = job->control->inbox;

  if (progress_check (&job->progress, &job->error))
    {
      progress_report (&job->progress, job->what, PROGRESS_UNKNOWN);
      job->run (job, link_get_session (inbox_get_link (inbox)), &job->error);
      link_catch_up (inbox_get_link (inbox));
    }
  inbox_post_finished (inbox, job);
}

void
job_finish (Job *job)
{
  g_queue_remove (&job->control->jobs, job);
  g_cancellable_disconnect (g_task_get_cancellable (job->task), job->cancel_handler);

  if (job->error != NULL)
    g_task_return_error (job->task, job->error);
  else if (job->request != NULL)
    g_task_return_pointer (job->task, job->reply, (GDestroyNotify)reply_free);
  else
    g_task_return_boolean (job->task, TRUE);

  g_object_unref (job->task);
  g_object_unref (job->progress.cancellable);
  g_clear_pointer (&job->request, mtpd_unref);
  g_clear_pointer (&job->drawing, mtpd_unref);
  g_clear_pointer (&job->bytes, g_bytes_unref);
  g_free (job->text);
  g_free (job->what);
  g_free (job);
}

void
control_cancel (Control *self)
{
  /* Last first, or the worker could start one that waits before it is cancelled. */
  for (const GList *link = self->jobs.tail; link != NULL; link = link->prev)
    g_cancellable_cancel (((Job *)link->data)->progress.cancellable);
}

gboolean
control_finish (Control *self, GAsyncResult *result, GError **error)
{
  g_return_val_if_fail (g_task_is_valid (result, self), FALSE);

  return g_task_propagate_boolean (G_TASK (result), error);
}

Reply *
control_request_finish (Control *self, GAsyncResult *result, GError **error)
{
  g_return_val_if_fail (g_task_is_valid (result, self), NULL);

  return g_task_propagate_pointer (G_TASK (result), error);
}
