/* The communication layer: one user's connection to one document, over a transport that is chosen
 * and swapped at run time. Calls that take a Progress block, and may be made from any thread. A
 * call that fails leaves the session as it was. */

#pragma once

#include "messages/act.h"
#include "messages/chat.h"
#include "messages/error.h"
#include "messages/ntd.h"
#include "messages/presence.h"
#include "messages/progress.h"
#include "messages/reply.h"
#include "messages/status.h"

G_BEGIN_DECLS

typedef struct Session Session;

/* The transports that a program has; see transports/transports.h. */
typedef struct TransportSet TransportSet;

/* Any slot may be NULL. They are called on any thread, one at a time, must return soon, and must
 * not call the session. Arguments are borrowed. The NTD of a revision comes before its NGD, and
 * revisions may be skipped. */
typedef struct
{
  void (*tree) (Ntd *ntd, gpointer data);

  /* Without this slot, nothing is meshed or fetched until session_dup_ngd() asks. */
  void (*graphics) (Ngd *ngd, gpointer data);
  void (*status) (Status *status, gpointer data);

  /* Work that this user did not start, such as building a colleague's command. A NULL @what means
   * that it has ended. */
  ProgressFunc progress;

  /* Something to tell the user, such as that the host has ended the session. */
  void (*notice) (const char *text, gpointer data);

  /* The others' Presences. Without this slot, presence is neither received nor shown. */
  void (*presences) (GPtrArray *presences, gpointer data);

  /* All the ChatLines that are kept. */
  void (*chat) (GPtrArray *chat, gpointer data);
} SessionListener;

typedef enum
{
  /* Each command is durable: in the file, or for an untitled document under $XDG_STATE_HOME. */
  STORAGE_DURABLE,
  /* In memory. A file that is opened is left unchanged. */
  STORAGE_SCRATCH,
} Storage;

/* With nothing open. The user's identity is read from $XDG_CONFIG_HOME, or made there. */
Session *session_new (const TransportSet *transports, const SessionListener *listener,
                      gpointer data);

/* Ends sharing and closes the document. An untitled one that has commands stays recoverable. */
void session_free (Session *session);

/* These three replace what was open, as session_free() would close it. */
gboolean session_create (Session *session, const char *title, Storage storage, GError **error);
gboolean session_open (Session *session, const char *path, Storage storage,
                       const Progress *progress, GError **error);
gboolean session_join (Session *session, const char *invite, const Progress *progress,
                       GError **error);

/* Closes what is open; with @discard, an untitled document is deleted too. */
void session_close (Session *session, gboolean discard);

/* Swaps the transport under the open document for MODE_PEER or MODE_THIN, listening on
 * "HOST:PORT". Port 0 takes a free port. The invites are in the status. */
gboolean session_share (Session *session, Mode mode, const char *address, GError **error);

/* Swaps back to standalone. A host keeps its document. A member keeps an untitled copy if it may
 * have one: a peer always, and a thin editor while the host can be reached. Otherwise nothing is
 * open afterwards. */
gboolean session_leave (Session *session, const Progress *progress, GError **error);

/* When the status says can_host_on: makes this peer the host of an untitled copy, shared with peers
 * on "HOST:PORT" under new invites. */
gboolean session_host_on (Session *session, const char *address, const Progress *progress,
                          GError **error);

/* Moves the document to @path, where it is edited from now on; sharing goes on. Hosts only. */
gboolean session_save_as (Session *session, const char *path, const Progress *progress,
                          GError **error);

/* Writes a .septet file of the document as it stands, if this user may have a copy. */
gboolean session_save_copy (Session *session, const char *path, const Progress *progress,
                            GError **error);

/* Call it before putting another file in the place of the document at @path. It fails while a
 * Septet is editing that document. */
gboolean session_prepare_to_replace (const char *path, GError **error);

/* Sends a command or a query, and waits for the reply. When a command returns it is durable at
 * the host, and session_dup_ntd() includes it. Cancelling stops the kernel, wherever it runs.
 * A command outlasts a short loss of the host. Under POLICY_REVIEW, a member's command comes back
 * with a revision of 0, and ACT_AWAIT_VERDICT waits for the rest. */
Reply *session_request (Session *session, const Mtpd *request, const Progress *progress,
                        GError **error);

/* When it returns, the status and the chat show what it did. */
gboolean session_act (Session *session, const Act *act, const Progress *progress, GError **error);

/* Changes the name that others see, now and in later runs. */
gboolean session_rename (Session *session, const char *name, const Progress *progress,
                         GError **error);

/* Does not block, and calls no listener. The others get the latest, up to 30 times a second. */
void session_show (Session *session, const Presence *presence);

/* These three do not wait for work in progress. The NTD is NULL if nothing is open, and the
 * ChatLines are those above @number. */
GPtrArray *session_dup_chat (Session *session, guint64 number);
Status *session_dup_status (Session *session);
Ntd *session_dup_ntd (Session *session);

/* The NGD of a revision no older than the present NTD. */
Ngd *session_dup_ngd (Session *session, const Progress *progress, GError **error);

/* How many kernel calls this session has computed on this machine. */
guint session_count_computed (Session *session);

/* An untitled document that was left behind, and that no running Septet has open. Opening its
 * path with STORAGE_DURABLE goes on with it, still untitled. */
typedef struct
{
  char *path;
  char *title;
  gint64 time; /* Of its last command, in seconds since 1970. */
  guint64 commands;
} Unsaved;

/* A GPtrArray of Unsaved, newest first. */
GPtrArray *session_list_unsaved (void);
gboolean session_discard_unsaved (const char *path, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Session, session_free)

G_END_DECLS
