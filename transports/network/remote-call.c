/* A member's calls over a link that may break, and waiting for what they have led to. */

#include "remote.h"

#define LOOK_INTERVAL_MS 100

static gboolean
check_following (Remote *remote, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&remote->monitor.mutex);

  if (remote->trouble != NULL)
    g_propagate_error (error, g_error_copy (remote->trouble));
  return remote->trouble == NULL;
}

GBytes *
remote_call (Remote *remote, Method method, const GByteArray *arguments, const Progress *progress,
             GError **error)
{
  return check_following (remote, error)
             ? caller_call (remote->caller, method, arguments, progress, error)
             : NULL;
}

static gboolean
await_return (Remote *remote, gint64 end_ms, const Progress *progress)
{
  progress_report (progress, "Waiting for the host to come back", PROGRESS_UNKNOWN);
  do
    {
      if (now_ms () > end_ms || caller_has_ended (remote->caller)
          || g_cancellable_is_cancelled (remote->closing) || !progress_check (progress, NULL))
        return FALSE;
      g_usleep (LOOK_INTERVAL_MS * G_TIME_SPAN_MILLISECOND);
    }
  while (!check_following (remote, NULL));
  return TRUE;
}

GBytes *
remote_insist (Remote *remote, Method method, const GByteArray *arguments, const Progress *progress,
               GError **error)
{
  gint64 end_ms = G_MAXINT64;

  if (!check_following (remote, error))
    return NULL;
  for (;;)
    {
      g_autoptr (GError) failure = NULL;
      GBytes *result = caller_call (remote->caller, method, arguments, progress, &failure);

      if (result != NULL)
        return result;
      end_ms = MIN (end_ms, now_ms () + RESUME_MS);
      if (!g_error_matches (failure, SEPTET_ERROR, SEPTET_ERROR_NETWORK)
          || !await_return (remote, end_ms, progress))
        {
          g_propagate_error (error, g_steal_pointer (&failure));
          return NULL;
        }
    }
}

typedef struct
{
  Remote *remote;
  guint64 serial, revision;
} Goal;

static gboolean
is_settled (gpointer data)
{
  const Goal *goal = data;
  const Remote *remote = goal->remote;

  return (remote->serial >= goal->serial && remote->ntd->revision >= goal->revision)
         || remote->trouble != NULL;
}

void
remote_await (Remote *remote, guint64 serial, guint64 revision, const Progress *progress)
{
  monitor_wait (&remote->monitor, is_settled, &(Goal){ remote, serial, revision }, progress, NULL);
  remote->watcher.changed (remote->watcher.data);
}
