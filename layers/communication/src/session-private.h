/* The inside of a session. Locks are taken in this order: changing, publishing, the monitor. */

#pragma once

#include "communication/transport.h"
#include "host-private.h"

/* What is open: a link, and the host and its server if the document is on this machine. */
typedef struct
{
  Session *session;
  const Transport *transport;
  Link link;
  Host *host;
  const Transport *served_by;
  Server server;
  GCancellable *closing;
  char *early_notice; /* Given before it was the open one; guarded by the publishing lock. */
  guint users;        /* Calls under way; guarded by the session's monitor. */
} Connection;

struct Session
{
  const TransportSet *transports;
  Identity *identity;
  Bridge *bridge;
  SessionListener listener;
  gpointer data;
  GThread *mesher, *shower, *locator;

  GMutex changing; /* Held while the document or its mode is being changed for another. */

  GMutex publishing; /* Held while the listener is called. */
  Ntd *published;
  gboolean lacks_graphics;
  guint64 published_line; /* The number of the last one, or 0. */

  Monitor monitor;
  Connection *connection; /* Changed only with all three locks held. */
  gboolean needs_graphics;
  Presence *presence; /* This user's latest, or NULL. */
  gboolean needs_showing, is_unshown, needs_locating;
  gboolean is_ending;
};

/* With neither a host nor a link yet. */
Connection *connection_new (Session *session);

/* Waits for the calls under way. */
void connection_free (Connection *connection, gboolean discard);
void connection_stop_serving (Connection *connection);

/* The open connection, which stays until it is released; or NULL with an error. */
Connection *connection_acquire (Session *session, GError **error);
void connection_release (Connection *connection);

/* What passes a connection's news on to the listener, for as long as it is the open one. */
Watcher publisher_get_watcher (Connection *connection);

/* Makes @connection, which may be NULL, the open one. Returns the one that was. */
Connection *publisher_swap (Session *session, Connection *connection);
void publisher_notify (Session *session, const char *text);
void publisher_start (Session *session);
void publisher_stop (Session *session);

/* Stop it after the publisher. */
void presenter_start (Session *session);
void presenter_stop (Session *session);

/* Has the others' presences published anew. With @shows_again, this user's is sent anew too. */
void presenter_refresh (Session *session, gboolean shows_again);

/* The status of @connection, or that of a session with nothing open. */
Status *session_describe (Session *session, Connection *connection);

typedef Connection UsedConnection;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (UsedConnection, connection_release)
