/* The host's work: one command at a time is checked, built, logged, and only then made current. */

#include "host-private.h"

#include "messages/wire.h"

static gboolean
claim_turn (gpointer data)
{
  Host *host = data;
  gboolean was_free = !host->turn_taken;

  host->turn_taken = TRUE;
  return was_free;
}

gboolean
host_take_turn (Host *host, const Progress *progress, GError **error)
{
  return monitor_wait (&host->monitor, claim_turn, host, progress, error);
}

void
host_end_turn (Host *host)
{
  monitor_lock (&host->monitor);
  host->turn_taken = FALSE;
  monitor_unlock_changed (&host->monitor);
}

void
host_announce (Host *host)
{
  host->serial++;
  monitor_unlock_changed (&host->monitor);
  host->watcher.changed (host->watcher.data);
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
  host_announce (host);
}

static Model *
dup_model (Host *host, UndoScope *scope)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);

  if (scope != NULL)
    *scope = host->mode == MODE_STANDALONE ? UNDO_ANYONE : UNDO_OWN;
  return model_ref (host->model);
}

static Mtpd *
commit (Host *host, const Mtpd *command, const Progress *progress, GError **error)
{
  UndoScope scope;
  g_autoptr (Model) current = dup_model (host, &scope);
  g_autoptr (Mtpd) logged = NULL;
  g_autoptr (Model) next = model_apply (current, command, scope, &logged, progress, error);

  if (next == NULL || !progress_check (progress, error) || !host_log (host, logged, error))
    return NULL;
  document_append (host->document, logged);
  host_set_model (host, g_steal_pointer (&next));
  return g_steal_pointer (&logged);
}

static Mtpd *
commit_once (Host *host, const Mtpd *command, const Progress *progress, GError **error)
{
  g_autoptr (Mtpd) earlier = document_dup_command (host->document, command->id);

  if (earlier == NULL && command->id != 0)
    return commit (host, command, progress, error);
  if (earlier != NULL && earlier->author == command->author)
    return g_steal_pointer (&earlier);
  septet_fail (error, SEPTET_ERROR_INVALID, "the command has no id of its own");
  return NULL;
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

gboolean
host_check_right (const Member *member, GError **error)
{
  return member->right == RIGHT_EDIT
         || septet_fail (error, SEPTET_ERROR_DENIED,
                         "a viewer cannot change the model; ask the host for an editor's invite");
}

/* Whatever a member has put in these fields counts for nothing. */
static Mtpd *
stamp (const Mtpd *request, const Member *member)
{
  Mtpd *stamped = mtpd_copy (request);

  g_free (stamped->author_name);
  stamped->author_name = g_strdup (member->name);
  stamped->author = member->author;
  stamped->time = g_get_real_time () / G_USEC_PER_SEC;
  stamped->revision = 0;
  return stamped;
}

Reply *
host_request (Host *host, const Member *member, const Mtpd *request, const Progress *progress,
              GError **error)
{
  g_autoptr (Mtpd) stamped = stamp (request, member);
  Mtpd *logged;

  if (!check_files (request, error))
    return NULL;
  if (request_is_query (request))
    {
      g_autoptr (Model) model = dup_model (host, NULL);

      return model_query (model, stamped, progress, error);
    }
  if (!host_check_right (member, error) || !host_take_turn (host, progress, error))
    return NULL;
  logged = commit_once (host, stamped, progress, error);
  host_end_turn (host);
  return logged != NULL ? reply_new (logged, NULL) : NULL;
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
  g_autoptr (Model) model = dup_model (host, NULL);

  return model_dup_ngd (model, progress, error);
}

typedef struct
{
  Host *host;
  guint64 *serial;
} Wait;

static gboolean
take_news (gpointer data)
{
  Wait *wait = data;
  gboolean is_new = *wait->serial != wait->host->serial;

  *wait->serial = wait->host->serial;
  return is_new;
}

gboolean
host_wait (Host *host, guint64 *serial, const Progress *progress, GError **error)
{
  Wait wait = { host, serial };

  return monitor_wait (&host->monitor, take_news, &wait, progress, error);
}

void
host_report (Host *host, const char *what, double fraction)
{
  host->watcher.progress (what, fraction, host->watcher.data);
}
