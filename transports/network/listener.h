/* The host's end of a session: one raw REP socket, on which it admits members and answers them. */

#pragma once

#include "guest.h"

typedef struct Listener Listener;

/* Gives @host the invites. Copies @service, and frees its data in the end or on failure. */
Listener *listener_start (Host *host, const Service *service, const char *address, GError **error);

/* As the slots of a Transport. */
gboolean listener_revoke (gpointer listener, const char *role, GError **error);
void listener_stop (gpointer listener);
