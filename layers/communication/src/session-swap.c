/* Changes what a session has open, and the transport under it. The new connection is made whole
 * before the old one goes, so a failure changes nothing. */

#include "session-private.h"

#include <string.h>

static const Transport *
find_transport (Session *session, Mode mode, GError **error)
{
  for (const Transport *const *at = session->transports->transports; *at != NULL; at++)
    if ((*at)->mode == mode)
      return *at;
  septet_fail (error, SEPTET_ERROR_INVALID, "this program has no transport for that mode");
  return NULL;
}

static void
replace (Session *session, Connection *connection, gboolean discard)
{
  Connection *old = publisher_swap (session, connection);

  if (old != NULL)
    connection_free (old, discard);
}

/* Links @connection, which it takes over, to its own host or to that of @invite. */
static gboolean
link_and_install (Connection *connection, const char *invite, const Progress *progress,
                  GError **error)
{
  Session *session = connection->session;
  LinkTarget target = { session->identity, session->bridge, publisher_get_watcher (connection),
                        connection->host,  invite,          session->listener.presences != NULL };

  if (connection->host != NULL)
    connection->transport = find_transport (session, MODE_STANDALONE, error);
  if (connection->transport != NULL)
    connection->link = connection->transport->connect (&target, progress, error);
  if (connection->link == NULL)
    {
      connection_free (connection, FALSE);
      return FALSE;
    }
  replace (session, connection, FALSE);
  return TRUE;
}

/* Hosts @document as an untitled one, or else the file at @path. */
static gboolean
start_hosting (Session *session, Document *document, const char *path, Storage storage,
               const Progress *progress, GError **error)
{
  Connection *connection = connection_new (session);
  HostSettings settings
      = { session->bridge, session->identity, publisher_get_watcher (connection), storage };

  connection->host = document != NULL ? host_new (&settings, document, progress, error)
                                      : host_open (&settings, path, progress, error);
  return link_and_install (connection, NULL, progress, error);
}

gboolean
session_create (Session *session, const char *title, Storage storage, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->changing);
  g_autoptr (Document) document = document_new (title != NULL ? title : "Untitled");

  return start_hosting (session, document, NULL, storage, NULL, error);
}

gboolean
session_open (Session *session, const char *path, Storage storage, const Progress *progress,
              GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->changing);
  Connection *open = session->connection;

  if (storage == STORAGE_DURABLE && open != NULL && open->host != NULL
      && host_is_editing (open->host, path))
    {
      connection_stop_serving (open);
      publisher_swap (session, open);
      return TRUE;
    }
  return start_hosting (session, NULL, path, storage, progress, error);
}

/* Joining would close the document, and with it the session that was joined. */
static gboolean
is_own_invite (Session *session, const char *invite)
{
  g_autoptr (Status) status = session_dup_status (session);

  for (guint i = 0; i < status->invites->len; i++)
    if (g_str_has_suffix (invite, strrchr (g_array_index (status->invites, Invite, i).text, '/')))
      return TRUE;
  return FALSE;
}

gboolean
session_join (Session *session, const char *invite, const Progress *progress, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->changing);

  if (is_own_invite (session, invite))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "that invite is to the session that is hosted here; it is for others");
  for (const Transport *const *at = session->transports->transports; *at != NULL; at++)
    if ((*at)->takes_invite != NULL && (*at)->takes_invite (invite))
      {
        Connection *connection = connection_new (session);

        connection->transport = *at;
        return link_and_install (connection, invite, progress, error);
      }
  return septet_fail (error, SEPTET_ERROR_INVALID,
                      "that is not a whole invite; copy it again, from septet:// to its end");
}

void
session_close (Session *session, gboolean discard)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->changing);

  replace (session, NULL, discard);
}

static gboolean
check_hosting (const Connection *connection, const char *action, GError **error)
{
  if (connection != NULL && connection->host != NULL)
    return TRUE;
  if (connection == NULL)
    septet_fail (error, SEPTET_ERROR_INVALID, "no document is open");
  else
    septet_fail (error, SEPTET_ERROR_DENIED,
                 "only the host can %s this document; leave the session to have your own copy",
                 action);
  return FALSE;
}

static gboolean
serve (Connection *connection, Mode mode, const char *address, GError **error)
{
  connection->served_by = find_transport (connection->session, mode, error);
  if (connection->served_by == NULL)
    return FALSE;
  if (connection->served_by->serve == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "share with peers or with thin clients");
  connection->server = connection->served_by->serve (connection->host, address, error);
  if (connection->server == NULL)
    return FALSE;
  host_set_mode (connection->host, mode);
  return TRUE;
}

gboolean
session_share (Session *session, Mode mode, const char *address, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->changing);
  Connection *connection = session->connection;

  if (!check_hosting (connection, "share", error))
    return FALSE;
  if (connection->server != NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "the document is shared already; end that session first");
  return serve (connection, mode, address, error);
}

gboolean
session_host_on (Session *session, const char *address, const Progress *progress, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->changing);
  Connection *old = session->connection;
  g_autoptr (Status) status = session_describe (session, old);

  if (!status->can_host_on)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "only a peer whose host is lost or gone can take over a session");

  g_autoptr (Document) copy = old->transport->dup_document (old->link, progress, error);
  Connection *connection = connection_new (session);
  HostSettings settings
      = { session->bridge, session->identity, publisher_get_watcher (connection), STORAGE_DURABLE };
  if (copy != NULL)
    connection->host = host_new (&settings, copy, progress, error);
  if (connection->host != NULL && serve (connection, MODE_PEER, address, error))
    return link_and_install (connection, NULL, progress, error);
  connection_free (connection, TRUE);
  return FALSE;
}

static gboolean
leave_as_member (Session *session, const Progress *progress, GError **error)
{
  Connection *connection = session->connection;
  g_autoptr (GError) reason = NULL;
  g_autoptr (Document) copy
      = connection->transport->dup_document (connection->link, progress, &reason);

  if (copy != NULL)
    return start_hosting (session, copy, NULL, STORAGE_DURABLE, progress, error);
  if (!progress_check (progress, error))
    return FALSE;
  replace (session, NULL, FALSE);
  g_prefix_error (&reason, "left without a copy: ");
  publisher_notify (session, reason->message);
  return TRUE;
}

gboolean
session_leave (Session *session, const Progress *progress, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->changing);

  if (session->connection == NULL)
    return TRUE;
  if (session->connection->host == NULL)
    return leave_as_member (session, progress, error);
  connection_stop_serving (session->connection);
  return TRUE;
}

gboolean
session_save_as (Session *session, const char *path, const Progress *progress, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->changing);

  return check_hosting (session->connection, "move", error)
         && host_save_as (session->connection->host, path, progress, error);
}
