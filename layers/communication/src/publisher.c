/* Tells a session's listener what has changed. Status and tree go at once; graphics follow from a
 * thread of their own, which skips the revisions that it is too slow for. */

#include "session-private.h"

static void
set_needs_graphics (Session *session)
{
  monitor_lock (&session->monitor);
  session->needs_graphics = TRUE;
  monitor_unlock_changed (&session->monitor);
}

/* This and publish() are called with the publishing lock held. */
static void
publish_tree (Session *session)
{
  Connection *connection = session->connection;
  g_autoptr (Ntd) ntd = connection->transport->dup_ntd (connection->link);

  if (ntd == session->published)
    return;
  g_clear_pointer (&session->published, ntd_unref);
  session->published = ntd_ref (ntd);
  if (session->listener.tree != NULL)
    session->listener.tree (ntd, session->data);
  set_needs_graphics (session);
}

static void
publish_chat (Session *session)
{
  Connection *connection = session->connection;
  g_autoptr (GPtrArray) chat
      = connection != NULL ? connection->transport->dup_chat (connection->link, 0) : chat_new ();
  guint64 last = chat->len > 0 ? ((const ChatLine *)chat->pdata[chat->len - 1])->number : 0;

  if (last != session->published_line)
    session->listener.chat (chat, session->data);
  session->published_line = last;
}

static void
publish (Session *session)
{
  if (session->listener.status != NULL)
    {
      g_autoptr (Status) status = session_describe (session, session->connection);

      session->listener.status (status, session->data);
    }
  if (session->connection != NULL)
    publish_tree (session);
  if (session->listener.chat != NULL)
    publish_chat (session);
  presenter_refresh (session, FALSE);
}

static void
on_presence_changed (gpointer data)
{
  presenter_refresh (((Connection *)data)->session, FALSE);
}

static void
on_changed (gpointer data)
{
  Connection *connection = data;
  Session *session = connection->session;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->publishing);

  if (session->connection != connection)
    return;
  publish (session);
  if (session->lacks_graphics)
    set_needs_graphics (session);
}

static void
on_progress (const char *what, double fraction, gpointer data)
{
  Connection *connection = data;
  Session *session = connection->session;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->publishing);

  if (session->connection == connection && session->listener.progress != NULL)
    session->listener.progress (what, fraction, session->data);
}

static void
on_notice (const char *text, gpointer data)
{
  Connection *connection = data;
  Session *session = connection->session;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->publishing);

  if (session->connection == connection && session->listener.notice != NULL)
    session->listener.notice (text, session->data);
  else if (connection->early_notice == NULL)
    connection->early_notice = g_strdup (text);
}

Watcher
publisher_get_watcher (Connection *connection)
{
  return (Watcher){ on_changed, on_presence_changed, on_progress, on_notice, connection };
}

void
publisher_notify (Session *session, const char *text)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->publishing);

  if (session->listener.notice != NULL)
    session->listener.notice (text, session->data);
}

Connection *
publisher_swap (Session *session, Connection *connection)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->publishing);
  Connection *old = session->connection;

  monitor_lock (&session->monitor);
  session->connection = connection;
  monitor_unlock (&session->monitor);
  g_clear_pointer (&session->published, ntd_unref);
  if (session->published_line != 0)
    session->published_line = G_MAXUINT64;
  presenter_refresh (session, TRUE);
  if (old != NULL && session->listener.progress != NULL)
    session->listener.progress (NULL, PROGRESS_UNKNOWN, session->data);
  if (old != NULL || connection != NULL)
    publish (session);
  if (connection != NULL && connection->early_notice != NULL && session->listener.notice != NULL)
    session->listener.notice (connection->early_notice, session->data);
  return old;
}

/* @ngd is NULL if it could not be had; the next news of the connection brings another try. */
static void
publish_graphics (Connection *connection, Ngd *ngd)
{
  Session *session = connection->session;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->publishing);

  if (session->connection != connection)
    return;
  session->lacks_graphics = ngd == NULL;
  publish_tree (session);
  if (ngd != NULL)
    session->listener.graphics (ngd, session->data);
}

static void
refresh_graphics (Connection *connection)
{
  Progress progress = { connection->closing, on_progress, connection };
  g_autoptr (GError) error = NULL;
  g_autoptr (Ngd) ngd = connection->transport->dup_ngd (connection->link, &progress, &error);

  publish_graphics (connection, ngd);
  on_progress (NULL, PROGRESS_UNKNOWN, connection);

  /* A link tells of a lost host itself. */
  if (ngd == NULL && !g_error_matches (error, SEPTET_ERROR, SEPTET_ERROR_NETWORK))
    {
      g_prefix_error (&error, "the view cannot be brought up to date: ");
      on_notice (error->message, connection);
    }
}

static gboolean
take_work (gpointer data)
{
  Session *session = data;
  gboolean has_work = session->needs_graphics || session->is_ending;

  session->needs_graphics = FALSE;
  return has_work;
}

static gpointer
run_mesher (gpointer data)
{
  Session *session = data;

  while (monitor_wait (&session->monitor, take_work, session, NULL, NULL)
         && !g_atomic_int_get (&session->is_ending))
    {
      g_autoptr (UsedConnection) connection = connection_acquire (session, NULL);

      if (connection != NULL)
        refresh_graphics (connection);
    }
  return NULL;
}

void
publisher_start (Session *session)
{
  if (session->listener.graphics != NULL)
    session->mesher = g_thread_new ("graphics", run_mesher, session);
}

void
publisher_stop (Session *session)
{
  monitor_lock (&session->monitor);
  g_atomic_int_set (&session->is_ending, TRUE);
  monitor_unlock_changed (&session->monitor);
  g_clear_pointer (&session->mesher, g_thread_join);
}
