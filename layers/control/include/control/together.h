/* Control's calls for working with others. Members, turns and proposals are in the status. Signals:
 *
 *   presence-changed    a colleague's presence has changed, come or gone
 *   chat-changed        lines were added, or the chat was emptied as the session is over
 *
 * Under POLICY_REVIEW, control_request() answers a member's command at once, with a revision of 0.
 * It is then one of the status's proposals, and the chat tells everyone what became of it.
 */

#pragma once

#include "control/control.h"
#include "messages/act.h"
#include "messages/chat.h"
#include "messages/presence.h"

G_BEGIN_DECLS

/* What the others see of this user, beside the selection, which Control sends by itself. These do
 * not block, and may be called for every motion event, shared or not. NULL shows nothing. */
void control_show_pointer (Control *self, const Vec3 *point);
void control_show_camera (Control *self, const PresenceCamera *camera);
void control_show_dialog (Control *self, const char *title, Id feature);

/* Borrowed until the next signal, and never NULL: the others' Presences, and the ChatLines. */
const GPtrArray *control_get_presences (Control *self);
const GPtrArray *control_get_chat (Control *self);

/* These two end with control_finish(). @act is copied. */
void control_act (Control *self, const Act *act, GAsyncReadyCallback callback, gpointer data);

/* The name that others see. Setting it ends with control_finish(). */
char *control_dup_own_name (void);
void control_set_own_name (Control *self, const char *name, GAsyncReadyCallback callback,
                           gpointer data);

/* When the status says can_host_on: makes this user the host of the document, for peers, on
 * "HOST:PORT". The new invites are in the status. */
void control_host_on (Control *self, const char *address, GAsyncReadyCallback callback,
                      gpointer data);

/* Ends with control_request_finish(), as OP_PREVIEW does: the reply's NGD is the model with the
 * proposed command. */
void control_preview_proposal (Control *self, const Proposal *proposal, GCancellable *cancellable,
                               GAsyncReadyCallback callback, gpointer data);

/* An address of this machine that a session can listen on. */
typedef struct
{
  char *host;      /* Ready to have ":PORT" appended. */
  char *interface; /* Such as "eth0". */
  gboolean is_loopback;
} ControlAddress;

/* A GPtrArray of ControlAddress, which frees them. Loopback comes first. */
GPtrArray *control_list_addresses (void);

G_END_DECLS
