/* The life of a session's connection, which calls on several threads share. */

#include "session-private.h"

Connection *
connection_new (Session *session)
{
  Connection *connection = g_new0 (Connection, 1);

  connection->session = session;
  connection->closing = g_cancellable_new ();
  return connection;
}

void
connection_stop_serving (Connection *connection)
{
  if (connection->server == NULL)
    return;
  connection->served_by->stop (g_steal_pointer (&connection->server));
  host_set_mode (connection->host, MODE_STANDALONE);
}

static gboolean
is_unused (gpointer data)
{
  return ((Connection *)data)->users == 0;
}

void
connection_free (Connection *connection, gboolean discard)
{
  g_cancellable_cancel (connection->closing);
  connection_stop_serving (connection);
  monitor_wait (&connection->session->monitor, is_unused, connection, NULL, NULL);
  if (connection->link != NULL)
    connection->transport->disconnect (connection->link);
  if (connection->host != NULL)
    host_free (connection->host, discard);
  g_object_unref (connection->closing);
  g_free (connection->early_notice);
  g_free (connection);
}

Connection *
connection_acquire (Session *session, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->monitor.mutex);

  if (session->connection == NULL)
    septet_fail (error, SEPTET_ERROR_INVALID, "no document is open");
  else
    session->connection->users++;
  return session->connection;
}

void
connection_release (Connection *connection)
{
  Monitor *monitor = &connection->session->monitor;

  monitor_lock (monitor);
  connection->users--;
  monitor_unlock_changed (monitor);
}
