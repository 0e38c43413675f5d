/* The host of a document, as transports see it. It puts commands in order, checks their authors'
 * rights, builds them and logs them. Any thread may call it. */

#pragma once

#include "communication/document.h"
#include "messages/ntd.h"
#include "messages/progress.h"
#include "messages/reply.h"
#include "messages/status.h"

G_BEGIN_DECLS

typedef struct Host Host;

/* How news reaches a session. No slot is NULL; each may be called on any thread. */
typedef struct
{
  /* The tree or the status may be new. Not to be called with a lock that reading them takes. */
  void (*changed) (gpointer data);
  ProgressFunc progress;
  void (*notice) (const char *text, gpointer data);
  gpointer data;
} Watcher;

/* Blocks. Commands wait for one another; queries wait for nothing. A command whose id is in the
 * log already is answered as it was the first time. Files must be attached. */
Reply *host_request (Host *host, const Member *member, const Mtpd *request,
                     const Progress *progress, GError **error);

/* Fails with SEPTET_ERROR_DENIED unless @member may change the document. */
gboolean host_check_right (const Member *member, GError **error);

Document *host_get_document (Host *host);
Ntd *host_dup_ntd (Host *host);
Ngd *host_dup_ngd (Host *host, const Progress *progress, GError **error);

/* As the member in @seat sees it. */
Status *host_dup_status (Host *host, Seat seat);

/* A host's serial number rises from 1 with every change of its model or status. This blocks until
 * it differs from *@serial, and updates that. */
gboolean host_wait (Host *host, guint64 *serial, const Progress *progress, GError **error);

/* These keep the status. @member and @text are copied. */
void host_add_invite (Host *host, const char *role, const char *text);
void host_add_member (Host *host, Seat seat, const Member *member);
void host_remove_member (Host *host, Seat seat);

/* Shows the host's user the work that is done for a member; a NULL @what ends it. */
void host_report (Host *host, const char *what, double fraction);

/* Whether @request is to be answered rather than logged. */
gboolean request_is_query (const Mtpd *request);

G_END_DECLS
