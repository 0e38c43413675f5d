/* A transport: one function table, which carries a user's session to a host. The user of a host
 * always reaches it through the memory transport; sharing lets members in through another. */

#pragma once

#include "communication/host.h"
#include "communication/identity.h"
#include "messages/error.h"

G_BEGIN_DECLS

typedef struct Bridge Bridge;

/* Each transport has its own structs behind these. */
typedef gpointer Link;
typedef gpointer Server;

/* All of it outlives the link, except @invite and the struct itself. */
typedef struct
{
  const Identity *identity;
  Bridge *bridge; /* This machine's, for a transport whose members compute. */
  Watcher watcher;
  Host *host;         /* For the memory transport. */
  const char *invite; /* For the others. */
  gboolean wants_presence;
} LinkTarget;

/* Slots with a Progress block, can be cancelled, and may run on several threads at once. The
 * others that read return at once. What a slot returns is the caller's. */
typedef struct
{
  Mode mode;

  /* Whether @invite is for this transport. NULL for one that takes no invites. */
  gboolean (*takes_invite) (const char *invite);

  /* Returns once the link has caught up, so that it has a tree and a status. */
  Link (*connect) (const LinkTarget *target, const Progress *progress, GError **error);

  /* No other call is under way. When it returns, the watcher is called no more. */
  void (*disconnect) (Link link);

  /* As the session's functions of these names. */
  Reply *(*request) (Link link, const Mtpd *request, const Progress *progress, GError **error);
  Status *(*dup_status) (Link link);
  Ntd *(*dup_ntd) (Link link);
  Ngd *(*dup_ngd) (Link link, const Progress *progress, GError **error);
  gboolean (*act) (Link link, const Act *act, const Progress *progress, GError **error);
  GPtrArray *(*dup_chat) (Link link, guint64 number);

  /* This user's presence, and the others'. Picks are as their senders made them. */
  gboolean (*show) (Link link, const Presence *presence, const Progress *progress, GError **error);
  GPtrArray *(*dup_presences) (Link link);

  /* NULL for a transport whose members do not compute. */
  Model *(*dup_model) (Link link);

  /* The whole document; SEPTET_ERROR_DENIED if this user may have no copy. */
  Document *(*dup_document) (Link link, const Progress *progress, GError **error);

  /* Lets members in on "HOST:PORT", and gives @host the invites. NULL for the memory transport. */
  Server (*serve) (Host *host, const char *address, GError **error);

  /* Gives the host a new invite for @role, and admits nobody else with the old one. */
  gboolean (*revoke) (Server server, const char *role, GError **error);

  /* Cancels the members' work, tells them, and returns when nothing of it uses the host. */
  void (*stop) (Server server);
} Transport;

typedef struct TransportSet
{
  const Transport *const *transports; /* Ends with NULL. */
} TransportSet;

G_END_DECLS
