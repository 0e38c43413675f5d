/* A session, and the calls that go through whichever transport is in use. */

#include "session-private.h"

Session *
session_new (const TransportSet *transports, const SessionListener *listener, gpointer data)
{
  Session *session = g_new0 (Session, 1);

  session->transports = transports;
  session->identity = identity_load ();
  session->bridge = bridge_new ();
  if (listener != NULL)
    session->listener = *listener;
  session->data = data;
  g_mutex_init (&session->changing);
  g_mutex_init (&session->publishing);
  monitor_init (&session->monitor);
  publisher_start (session);
  presenter_start (session);
  return session;
}

void
session_free (Session *session)
{
  session_close (session, FALSE);
  publisher_stop (session);
  presenter_stop (session);
  monitor_clear (&session->monitor);
  g_mutex_clear (&session->publishing);
  g_mutex_clear (&session->changing);
  bridge_free (session->bridge);
  identity_free (session->identity);
  g_free (session);
}

Status *
session_describe (Session *session, Connection *connection)
{
  Status *status;

  if (connection != NULL)
    return connection->transport->dup_status (connection->link);
  status = status_new ();
  status->author = session->identity->author;
  return status;
}

Status *
session_dup_status (Session *session)
{
  g_autoptr (UsedConnection) connection = connection_acquire (session, NULL);

  return session_describe (session, connection);
}

Ntd *
session_dup_ntd (Session *session)
{
  g_autoptr (UsedConnection) connection = connection_acquire (session, NULL);

  return connection != NULL ? connection->transport->dup_ntd (connection->link) : NULL;
}

Ngd *
session_dup_ngd (Session *session, const Progress *progress, GError **error)
{
  g_autoptr (UsedConnection) connection = connection_acquire (session, error);

  if (connection == NULL)
    return NULL;
  return connection->transport->dup_ngd (connection->link, progress, error);
}

Reply *
session_request (Session *session, const Mtpd *request, const Progress *progress, GError **error)
{
  g_autoptr (UsedConnection) connection = connection_acquire (session, error);

  if (connection == NULL || !progress_check (progress, error))
    return NULL;
  return connection->transport->request (connection->link, request, progress, error);
}

static gboolean
revoke_invite (Session *session, const char *role, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->changing);
  const Connection *connection = session->connection;

  if (connection == NULL || connection->server == NULL)
    return septet_fail (error, SEPTET_ERROR_DENIED, "only the host of a session has its invites");
  return connection->served_by->revoke (connection->server, role != NULL ? role : "", error);
}

gboolean
session_act (Session *session, const Act *act, const Progress *progress, GError **error)
{
  if (act->kind == ACT_REVOKE)
    return revoke_invite (session, act->text, error);

  g_autoptr (UsedConnection) connection = connection_acquire (session, error);
  return connection != NULL && connection->transport->act (connection->link, act, progress, error);
}

gboolean
session_rename (Session *session, const char *name, const Progress *progress, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->changing);

  return identity_rename (session->identity, name, error)
         && (session->connection == NULL
             || session_act (session, &(Act){ ACT_RENAME, .text = name }, progress, error));
}

GPtrArray *
session_dup_chat (Session *session, guint64 number)
{
  g_autoptr (UsedConnection) connection = connection_acquire (session, NULL);

  return connection != NULL ? connection->transport->dup_chat (connection->link, number)
                            : chat_new ();
}

gboolean
session_save_copy (Session *session, const char *path, const Progress *progress, GError **error)
{
  g_autoptr (UsedConnection) connection = connection_acquire (session, error);
  g_autoptr (Document) document = NULL;

  if (connection != NULL)
    document = connection->transport->dup_document (connection->link, progress, error);
  if (document == NULL)
    return FALSE;

  g_autofree char *title = document_dup_title (document);
  g_autoptr (GPtrArray) commands = document_dup_commands (document, 0);
  g_autoptr (Store) store = store_create (path, title, commands, error);
  return store != NULL;
}

guint
session_count_computed (Session *session)
{
  return bridge_count_computed (session->bridge);
}
