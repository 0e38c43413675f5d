/* Follows a host: one call always waits there for news, and its heartbeat shows who is alive. */

#include "remote.h"

#define RETRY_INTERVAL_MS 500

/* Returns whether there was trouble before. */
static gboolean
set_trouble (Remote *remote, const GError *trouble)
{
  g_autoptr (GError) old = NULL;

  monitor_lock (&remote->monitor);
  old = remote->trouble;
  remote->trouble = trouble != NULL ? g_error_copy (trouble) : NULL;
  monitor_unlock_changed (&remote->monitor);
  return old != NULL;
}

/* @is_slight is set if the news was of presence alone. */
static gboolean
follow_once (Remote *remote, gboolean *is_slight, const Progress *progress, GError **error)
{
  g_autoptr (GByteArray) arguments = g_byte_array_new ();
  g_autoptr (GBytes) result = NULL;
  gboolean damaged = FALSE;

  record_put_number (arguments, FIELD_SERIAL, remote->serial);
  remote_put_company (remote, arguments);
  remote->kind->put_held (remote, arguments);
  result = caller_call (remote->caller, METHOD_FOLLOW, arguments, progress, error);
  if (result == NULL)
    return FALSE;

  Record news = record_open (result, &damaged);
  *is_slight
      = record_get (news, FIELD_STATUS).data == NULL && record_get (news, FIELD_TREE).data == NULL;
  return remote->kind->take_news (remote, news, progress, error)
         && remote_take_company (remote, news, error);
}

static void
tell (Remote *remote, const char *text)
{
  remote->watcher.changed (remote->watcher.data);
  if (text != NULL)
    remote->watcher.notice (text, remote->watcher.data);
}

void
remote_give_up (Remote *remote, const GError *reason)
{
  g_cancellable_cancel (remote->closing);
  caller_abort (remote->caller);
  set_trouble (remote, reason);
  tell (remote, reason->message);
}

static void
note_loss (Remote *remote, const GError *reason)
{
  g_autofree char *text = g_strdup_printf ("%s; Septet keeps trying", reason->message);

  /* With no serial number, the host answers at once. */
  monitor_lock (&remote->monitor);
  remote->serial = 0;
  monitor_unlock (&remote->monitor);
  if (!set_trouble (remote, reason))
    tell (remote, text);
  g_usleep (RETRY_INTERVAL_MS * G_TIME_SPAN_MILLISECOND);
}

typedef struct
{
  Remote *remote;
  gboolean has_reported;
} Round;

static void
report (const char *what, double fraction, gpointer data)
{
  Round *round = data;

  round->has_reported = TRUE;
  round->remote->watcher.progress (what, fraction, round->remote->watcher.data);
}

static gpointer
follow (gpointer data)
{
  Remote *remote = data;

  while (!g_cancellable_is_cancelled (remote->closing))
    {
      Round round = { remote, FALSE };
      Progress progress = { remote->closing, report, &round };
      g_autoptr (GError) error = NULL;
      gboolean is_slight = FALSE;
      gboolean good = follow_once (remote, &is_slight, &progress, &error);

      if (round.has_reported)
        report (NULL, PROGRESS_UNKNOWN, &round);
      if (g_cancellable_is_cancelled (remote->closing))
        break;
      if (good && is_slight)
        remote->watcher.presence_changed (remote->watcher.data);
      else if (good)
        tell (remote, set_trouble (remote, NULL) ? "the host is back" : NULL);
      else if (caller_has_ended (remote->caller)
               || !g_error_matches (error, SEPTET_ERROR, SEPTET_ERROR_NETWORK))
        remote_give_up (remote, error);
      else
        note_loss (remote, error);
    }
  return NULL;
}

gboolean
remote_open (Remote *remote, const RemoteKind *kind, const LinkTarget *target,
             const Progress *progress, GError **error)
{
  remote->kind = kind;
  remote->watcher = target->watcher;
  remote->closing = g_cancellable_new ();
  remote->wants_presence = target->wants_presence;
  remote->presences = presences_new ();
  remote->chat = chat_new ();
  monitor_init (&remote->monitor);
  remote->caller = caller_new (target->invite, kind->mode, target->identity, progress, error);
  return remote->caller != NULL && follow_once (remote, &(gboolean){ FALSE }, progress, error);
}

void
remote_start_following (Remote *remote)
{
  remote->follower = g_thread_new ("follower", follow, remote);
}

void
remote_clear (Remote *remote)
{
  g_cancellable_cancel (remote->closing);
  if (remote->caller != NULL)
    caller_abort (remote->caller);
  g_clear_pointer (&remote->follower, g_thread_join);
  g_clear_pointer (&remote->caller, caller_free);
  g_clear_pointer (&remote->status, status_unref);
  g_clear_pointer (&remote->ntd, ntd_unref);
  g_clear_error (&remote->trouble);
  g_ptr_array_unref (remote->presences);
  g_ptr_array_unref (remote->chat);
  monitor_clear (&remote->monitor);
  g_object_unref (remote->closing);
}

void
remote_set_ntd (Remote *remote, Ntd *ntd)
{
  monitor_lock (&remote->monitor);
  g_clear_pointer (&remote->ntd, ntd_unref);
  remote->ntd = ntd;
  monitor_unlock_changed (&remote->monitor);
}

Ntd *
remote_dup_ntd (Link link)
{
  Remote *remote = link;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&remote->monitor.mutex);

  return ntd_ref (remote->ntd);
}
