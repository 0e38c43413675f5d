/* Control's blocking calls: for each, what the worker does and the function that queues it. */

#include "control-private.h"

static gboolean
run_request (Job *job, Session *session, GError **error)
{
  job->reply = session_request (session, job->request, &job->progress, error);
  return job->reply != NULL;
}

void
control_request (Control *self, const Mtpd *request, GCancellable *cancellable,
                 GAsyncReadyCallback callback, gpointer data)
{
  const Operation *operation = operation_get (request->operation);
  Job call = { run_request, .request = mtpd_copy (request) };

  call.what = g_strdup (operation != NULL ? operation->label : "Working");
  if (call.request->base_revision == 0 && self->ntd != NULL)
    call.request->base_revision = self->ntd->revision;
  job_start (self, &call, cancellable, callback, data);
}

void
control_set_discard_replaced (Control *self, gboolean discard)
{
  g_atomic_int_set (&self->discard_replaced, discard);
}

/* Lets @open fill a session of its own, so that the present one is untouched if it fails. */
static gboolean
replace_document (Job *job, JobFunc open, GError **error)
{
  Control *self = job->control;
  g_autoptr (Link) link = link_new (self->inbox, self->transports);

  if (!open (job, link_get_session (link), error))
    {
      session_close (link_get_session (link), TRUE);
      return FALSE;
    }
  if (g_atomic_int_get (&self->discard_replaced))
    session_close (link_get_session (inbox_get_link (self->inbox)), TRUE);
  inbox_set_link (self->inbox, g_steal_pointer (&link));
  return TRUE;
}

static gboolean
open_empty (Job *job, Session *session, GError **error)
{
  return session_create (session, job->text, STORAGE_DURABLE, error);
}

static gboolean
run_create (Job *job, Session *session, GError **error)
{
  return replace_document (job, open_empty, error);
}

void
control_create (Control *self, GAsyncReadyCallback callback, gpointer data)
{
  Job call = { run_create, g_strdup ("Starting a document"), .text = g_strdup ("Untitled") };

  job_start (self, &call, NULL, callback, data);
}

static gboolean
open_source (Job *job, Session *session, GError **error)
{
  return source_open (session, job->text, TRUE, &job->progress, error);
}

static gboolean
is_same_file (const char *path, const char *other_path)
{
  g_autofree char *real = realpath (path, NULL);
  g_autofree char *other_real = realpath (other_path, NULL);

  return real != NULL && g_strcmp0 (real, other_real) == 0;
}

/* The last part of an invite stays the same behind a tunnel. */
static gboolean
is_own_invite (const Status *status, const char *source)
{
  for (guint i = 0; i < status->invites->len; i++)
    if (strstr (source, strrchr (g_array_index (status->invites, Invite, i).text, '/')) != NULL)
      return TRUE;
  return FALSE;
}

static gboolean
run_open (Job *job, Session *session, GError **error)
{
  g_autoptr (Status) status = session_dup_status (session);

  if (status->path != NULL && is_same_file (status->path, job->text))
    return TRUE;
  if (is_own_invite (status, job->text))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "this window hosts that session; give the invite to someone else");
  return replace_document (job, open_source, error);
}

void
control_open (Control *self, const char *source, GAsyncReadyCallback callback, gpointer data)
{
  Job call = { run_open, g_strdup ("Opening"), .text = g_strdup (source) };

  job_start (self, &call, NULL, callback, data);
}

static gboolean
open_script (Job *job, Session *session, GError **error)
{
  return open_empty (job, session, error)
         && source_run_script (session, job->bytes, job->text, ".", &job->progress, error);
}

static gboolean
run_open_script (Job *job, Session *session, GError **error)
{
  return replace_document (job, open_script, error);
}

void
control_open_script (Control *self, const char *title, GBytes *text, GAsyncReadyCallback callback,
                     gpointer data)
{
  Job call
      = { run_open_script, g_strdup ("Opening"), g_strdup (title), .bytes = g_bytes_ref (text) };

  job_start (self, &call, NULL, callback, data);
}

static gboolean
run_close (Job *job, Session *session, GError **error)
{
  Control *self = job->control;

  session_close (session, job->discard);
  inbox_set_link (self->inbox, link_new (self->inbox, self->transports));
  return TRUE;
}

void
control_close (Control *self, gboolean discard, GAsyncReadyCallback callback, gpointer data)
{
  Job call = { run_close, g_strdup ("Closing"), .discard = discard };

  job_start (self, &call, NULL, callback, data);
}

static gboolean
run_save (Job *job, Session *session, GError **error)
{
  g_autoptr (Status) status = session_dup_status (session);

  if (status->is_host)
    return session_save_as (session, job->text, &job->progress, error);
  return session_save_copy (session, job->text, &job->progress, error);
}

void
control_save (Control *self, const char *path, GAsyncReadyCallback callback, gpointer data)
{
  Job call = { run_save, g_strdup ("Saving"), .text = g_strdup (path) };

  job_start (self, &call, NULL, callback, data);
}

static gboolean
run_export (Job *job, Session *session, GError **error)
{
  const char *paths[] = { job->text, NULL };

  if (job->drawing != NULL)
    return export_write_drawing (session, paths, job->drawing, NULL, &job->progress, error);
  return export_write (session, paths, job->control->encoder, &job->progress, error);
}

void
control_export_drawing (Control *self, const char *path, const Mtpd *drawing,
                        GAsyncReadyCallback callback, gpointer data)
{
  Job call = { run_export, g_strdup ("Drawing"), g_strdup (path), .drawing = mtpd_copy (drawing) };

  job_start (self, &call, NULL, callback, data);
}

void
control_export (Control *self, const char *path, GAsyncReadyCallback callback, gpointer data)
{
  Job call = { run_export, g_strdup ("Exporting"), .text = g_strdup (path) };

  job_start (self, &call, NULL, callback, data);
}

static gboolean
run_share (Job *job, Session *session, GError **error)
{
  return session_share (session, job->mode, job->text, error);
}

void
control_share (Control *self, Mode mode, const char *address, GAsyncReadyCallback callback,
               gpointer data)
{
  Job call = { run_share, g_strdup ("Sharing"), g_strdup (address), .mode = mode };

  job_start (self, &call, NULL, callback, data);
}

static gboolean
run_leave (Job *job, Session *session, GError **error)
{
  return session_leave (session, &job->progress, error);
}

void
control_leave (Control *self, GAsyncReadyCallback callback, gpointer data)
{
  Job call = { run_leave, .what = g_strdup ("Leaving") };

  job_start (self, &call, NULL, callback, data);
}

static void
unsaved_free (gpointer data)
{
  ControlUnsaved *unsaved = data;

  g_free (unsaved->path);
  g_free (unsaved->title);
  g_free (unsaved);
}

GPtrArray *
control_list_unsaved (void)
{
  g_autoptr (GPtrArray) found = session_list_unsaved ();
  GPtrArray *list = g_ptr_array_new_with_free_func (unsaved_free);

  for (guint i = 0; i < found->len; i++)
    {
      const Unsaved *unsaved = g_ptr_array_index (found, i);
      ControlUnsaved copy = { g_strdup (unsaved->path), g_strdup (unsaved->title), unsaved->time,
                              unsaved->commands };

      g_ptr_array_add (list, g_memdup2 (&copy, sizeof copy));
    }
  return list;
}

gboolean
control_discard_unsaved (const char *path, GError **error)
{
  return session_discard_unsaved (path, error);
}
