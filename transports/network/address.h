/* HOST:PORT, as users write it, and the addresses that nanomsg takes. */

#pragma once

#include "messages/progress.h"

/* Blocks while a name is looked up. */
char *address_dup_endpoint (const char *address, const Progress *progress, GError **error);

/* Binds a nanomsg socket, to a free port if the port is 0. Returns the HOST:PORT for invites. */
char *address_bind (int socket, const char *address, GError **error);

/* Starts connecting in the background. On failure, see nn_errno(). */
gboolean address_connect (int socket, const char *endpoint);

/* A nanomsg socket that sends without delay, or -1. */
int address_open_socket (int domain, int protocol, GError **error);
