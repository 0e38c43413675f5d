/* The host's work: one command at a time is checked, built, logged, and only then made current. */

#include "host-private.h"

#include "messages/wire.h"

static gboolean
claim_log (gpointer data)
{
  Host *host = data;
  gboolean was_free = !host->is_log_locked;

  host->is_log_locked = TRUE;
  return was_free;
}

gboolean
host_lock_log (Host *host, const Progress *progress, GError **error)
{
  return monitor_wait (&host->monitor, claim_log, host, progress, error);
}

void
host_unlock_log (Host *host)
{
  monitor_lock (&host->monitor);
  host->is_log_locked = FALSE;
  monitor_unlock_changed (&host->monitor);
}

void
host_set_model (Host *host, Model *model)
{
  Ntd *ntd = model_dup_ntd (model);
  g_autoptr (Model) old_model = NULL;
  g_autoptr (Ntd) old_ntd = NULL;

  monitor_lock (&host->monitor);
  old_model = host->model;
  old_ntd = host->ntd;
  host->model = model;
  host->ntd = ntd;
  host->model_serial = ++host->serial;
  monitor_unlock_changed (&host->monitor);
  host->watcher.changed (host->watcher.data);
}

Model *
host_dup_model (Host *host)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);

  return model_ref (host->model);
}

gboolean
host_is_shared (Host *host)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);

  return host->mode != MODE_STANDALONE;
}

Mtpd *
host_commit (Host *host, const Mtpd *command, const Progress *progress, GError **error)
{
  UndoScope scope = host_is_shared (host) ? UNDO_OWN : UNDO_ANYONE;
  g_autoptr (Model) current = host_dup_model (host);
  g_autoptr (Mtpd) logged = NULL;
  g_autoptr (Model) next = model_apply (current, command, scope, &logged, progress, error);

  if (next == NULL || !progress_check (progress, error) || !host_log (host, logged, error))
    return NULL;
  document_append (host->document, logged);
  host_set_model (host, g_steal_pointer (&next));
  if (host->store != NULL)
    store_settle (host->store);
  return g_steal_pointer (&logged);
}

static gboolean
is_comment (const Mtpd *command)
{
  return command != NULL && operation_is_about_notes (command->operation);
}

gboolean
host_check_right (Host *host, Seat seat, const Mtpd *command, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);
  const Seated *seated = host_require_seat (host, seat, error);

  if (seated == NULL)
    return FALSE;
  if (seated->member.right == RIGHT_VIEW)
    return septet_fail (error, SEPTET_ERROR_DENIED,
                        "a viewer cannot change the model; ask the host for the right to edit");
  if (is_comment (command))
    return TRUE;
  if (seated->member.right == RIGHT_COMMENT)
    return septet_fail (error, SEPTET_ERROR_DENIED,
                        "you may pin notes, but not change the model; ask the host for the right "
                        "to edit");
  return host->sharing->policy != POLICY_TURNS || host->turn == seat
         || septet_fail (error, SEPTET_ERROR_DENIED, "%s has the turn; %s first",
                         host_find_seat (host, host->turn)->member.name,
                         seat == SEAT_HOST ? "take it" : "ask for it");
}

static gboolean
needs_review (Host *host, Seat seat, const Mtpd *command)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);

  return host->sharing->policy == POLICY_REVIEW && seat != SEAT_HOST && !is_comment (command);
}

/* A command that is sent again gets its first answer, even if its author has lost the turn. */
static Mtpd *
take_once (Host *host, Seat seat, const Mtpd *command, const Progress *progress, GError **error)
{
  g_autoptr (Mtpd) earlier = document_dup_command (host->document, command->id);

  if (earlier != NULL && earlier->author == command->author)
    return g_steal_pointer (&earlier);
  if (earlier != NULL || command->id == 0)
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "the command has no id of its own");
      return NULL;
    }
  if (!host_check_right (host, seat, command, error))
    return NULL;
  return needs_review (host, seat, command) ? host_propose (host, seat, command, progress, error)
                                            : host_commit (host, command, progress, error);
}

static gboolean
check_files (const Mtpd *request, GError **error)
{
  g_autoptr (GPtrArray) files = mtpd_list_files (request);

  for (guint i = 0; i < files->len; i++)
    {
      const Value *file = files->pdata[i];

      if (file->bytes == NULL)
        return septet_fail (error, SEPTET_ERROR_INVALID, "the content of \"%s\" was not sent",
                            file->text);
      if (g_bytes_get_size (file->bytes) > DOCUMENT_MAX_FILE_BYTES)
        return septet_fail (error, SEPTET_ERROR_INVALID,
                            "\"%s\" is over 1 GB, which is more than a document holds", file->text);
    }
  return TRUE;
}

gboolean
request_is_query (const Mtpd *request)
{
  const Operation *operation = operation_get (request->operation);

  return operation != NULL && operation->kind == OPERATION_QUERY;
}

/* Whatever a member has put in these fields counts for nothing. */
static Mtpd *
stamp (Host *host, Seat seat, const Mtpd *request, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);
  const Seated *seated = host_require_seat (host, seat, error);
  Mtpd *stamped;

  if (seated == NULL)
    return NULL;
  stamped = mtpd_copy (request);
  g_free (stamped->author_name);
  stamped->author_name = g_strdup (seated->member.name);
  stamped->author = seated->member.author;
  stamped->time = g_get_real_time () / G_USEC_PER_SEC;
  stamped->revision = 0;
  return stamped;
}

Reply *
host_request (Host *host, Seat seat, const Mtpd *request, const Progress *progress, GError **error)
{
  g_autoptr (Mtpd) stamped = stamp (host, seat, request, error);
  Mtpd *taken;

  if (stamped == NULL || !check_files (request, error))
    return NULL;
  if (request_is_query (request))
    {
      g_autoptr (Model) model = host_dup_model (host);

      return model_query (model, stamped, progress, error);
    }
  if (!host_lock_log (host, progress, error))
    return NULL;
  taken = take_once (host, seat, stamped, progress, error);
  host_unlock_log (host);
  return taken != NULL ? reply_new (taken, NULL) : NULL;
}

Document *
host_get_document (Host *host)
{
  return host->document;
}

Ntd *
host_dup_ntd (Host *host)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);

  return ntd_ref (host->ntd);
}

Ngd *
host_dup_ngd (Host *host, const Progress *progress, GError **error)
{
  g_autoptr (Model) model = host_dup_model (host);

  return model_dup_ngd (model, progress, error);
}
