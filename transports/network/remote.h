/* What a member's link is made of in both network modes: a channel, a thread that follows the
 * host's news, and the status and tree as they were last heard of. */

#pragma once

#include "caller.h"
#include "communication/monitor.h"
#include "communication/transport.h"

typedef struct Remote Remote;

/* What makes following that of one mode. These run on one thread at a time. */
typedef struct
{
  Mode mode;

  /* Adds what the member holds to the arguments of METHOD_FOLLOW. */
  void (*put_held) (Remote *remote, GByteArray *arguments);
  gboolean (*take_news) (Remote *remote, Record news, const Progress *progress, GError **error);
} RemoteKind;

/* The first member of a link's own struct. */
struct Remote
{
  const RemoteKind *kind;
  Caller *caller;
  Watcher watcher;
  GCancellable *closing;
  GThread *follower;
  gboolean wants_presence;

  Monitor monitor; /* Guards the rest, and what a link adds. */
  guint64 serial;
  GPtrArray *presences;
  GPtrArray *chat;
  Status *status;
  Ntd *ntd;
  GError *trouble; /* Why the link is not following, or NULL. */
};

/* Joins, and takes the first news. Call remote_clear() even if it fails. */
gboolean remote_open (Remote *remote, const RemoteKind *kind, const LinkTarget *target,
                      const Progress *progress, GError **error);
void remote_start_following (Remote *remote);
void remote_clear (Remote *remote);

/* Takes over @ntd. */
void remote_set_ntd (Remote *remote, Ntd *ntd);

/* Stops following for good, and tells the user why. */
void remote_give_up (Remote *remote, const GError *reason);

/* Fails at once while the host is lost. */
GBytes *remote_call (Remote *remote, Method method, const GByteArray *arguments,
                     const Progress *progress, GError **error);

/* For a call that does no harm if it arrives twice. If the host is lost under it, it is made again
 * when the host is back, within RESUME_MS. */
GBytes *remote_insist (Remote *remote, Method method, const GByteArray *arguments,
                       const Progress *progress, GError **error);

/* The follower's: what it holds of status, presence and chat, and what is new of them. */
void remote_put_company (Remote *remote, GByteArray *arguments);
gboolean remote_take_company (Remote *remote, Record news, GError **error);

/* As the slots of a Transport. */
gboolean remote_act (Link link, const Act *act, const Progress *progress, GError **error);
gboolean remote_show (Link link, const Presence *presence, const Progress *progress,
                      GError **error);
GPtrArray *remote_dup_presences (Link link);
GPtrArray *remote_dup_chat (Link link, guint64 number);
Status *remote_dup_status (Link link);
Ntd *remote_dup_ntd (Link link);

/* Sends @request and the files that the host lacks, and waits until the tree includes a command.
 * The reply has no NGD; @result, unless NULL, receives the host's whole answer. */
Reply *remote_request (Remote *remote, const Mtpd *request, GBytes **result,
                       const Progress *progress, GError **error);

/* Waits for the news of @serial and the tree of @revision, unless the host is lost or the wait is
 * cancelled. */
void remote_await (Remote *remote, guint64 serial, guint64 revision, const Progress *progress);

/* Gives each file of @command its content: from @document, the cache or the host. */
gboolean remote_attach_files (Remote *remote, Mtpd *command, Document *document,
                              const Progress *progress, GError **error);

/* Appends the commands in @log to @document, fetching the files that this machine lacks. */
gboolean remote_take_log (Remote *remote, Record log, Document *document, const Progress *progress,
                          GError **error);
