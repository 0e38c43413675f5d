/* The host of a document, as transports see it. It puts commands in order, checks their authors'
 * rights, builds them and logs them. Any thread may call it. */

#pragma once

#include "communication/document.h"
#include "messages/act.h"
#include "messages/chat.h"
#include "messages/ntd.h"
#include "messages/presence.h"
#include "messages/progress.h"
#include "messages/reply.h"
#include "messages/status.h"

G_BEGIN_DECLS

typedef struct Host Host;
typedef struct Model Model;

/* How news reaches a session. No slot is NULL; each may be called on any thread. */
typedef struct
{
  /* The tree, the status or the chat may be new, or else the presences. Neither is to be called
   * with a lock that reading them takes. */
  void (*changed) (gpointer data);
  void (*presence_changed) (gpointer data);
  ProgressFunc progress;
  void (*notice) (const char *text, gpointer data);
  gpointer data;
} Watcher;

/* Blocks. Commands wait for one another; queries wait for nothing. A command whose id is in the
 * log already is answered as it was the first time, and one that now waits for review with a
 * revision of 0. Files must be attached. */
Reply *host_request (Host *host, Seat seat, const Mtpd *request, const Progress *progress,
                     GError **error);

/* Blocks. ACT_REVOKE is the transport's. */
gboolean host_act (Host *host, Seat seat, const Act *act, const Progress *progress, GError **error);
void host_show (Host *host, Seat seat, const Presence *presence);

/* Fails with SEPTET_ERROR_DENIED unless @seat may now send @command, or with NULL any command. */
gboolean host_check_right (Host *host, Seat seat, const Mtpd *command, GError **error);
Right host_get_right (Host *host, Seat seat);

/* Fails with SEPTET_ERROR_DENIED once that member has been removed. */
gboolean host_check_seat (Host *host, Seat seat, GError **error);

Document *host_get_document (Host *host);
Model *host_dup_model (Host *host);
Ntd *host_dup_ntd (Host *host);
Ngd *host_dup_ngd (Host *host, const Progress *progress, GError **error);

/* One that the document or a proposal imports, or NULL. */
GBytes *host_dup_file (Host *host, const Hash *hash);

/* As the member in @seat sees them. Presences and lines are those after @serial and @number. */
Status *host_dup_status (Host *host, Seat seat);
GPtrArray *host_dup_presences (Host *host, Seat seat, guint64 serial);
GPtrArray *host_dup_chat (Host *host, guint64 number);

/* A host's serial number rises from 1 with every change. */
typedef struct
{
  Seat seat;
  gboolean wants_presence;
  guint64 serial;      /* The last one seen; it is brought up to date. */
  gboolean has_model;  /* These two say what has changed. */
  gboolean has_status; /* Or the chat. */
} HostWait;

/* Blocks until there is news for that member. */
gboolean host_wait (Host *host, HostWait *wait, const Progress *progress, GError **error);

/* That of the last change of the status. */
guint64 host_get_status_serial (Host *host);

/* Adds or replaces the invite of @role. They show once the mode is set. */
void host_set_invite (Host *host, const char *role, const char *text);

/* Gives a seat to someone with the invite of @role, unless they were removed since it was made. The
 * others see them while they are present. Release the seat once it is not. */
gboolean host_admit (Host *host, const Member *member, const char *role, Seat *seat);
void host_set_present (Host *host, Seat seat, gboolean is_present);
void host_release (Host *host, Seat seat);

/* Shows the host's user the work that is done for a member; a NULL @what ends it. */
void host_report (Host *host, const char *what, double fraction);

/* Whether @request is to be answered rather than logged. */
gboolean request_is_query (const Mtpd *request);

G_END_DECLS
