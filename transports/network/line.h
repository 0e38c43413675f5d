/* A member's REQ socket, which has one frame outstanding at a time. nanomsg reconnects it and
 * sends the frame again by itself. */

#pragma once

#include "messages/progress.h"

typedef struct
{
  gboolean is_open;
  int socket;
} Line;

typedef struct
{
  const char *endpoint;
  gint64 limit_ms;
  gboolean needs_listener; /* Gives up as soon as connecting fails. */
  GCancellable *abort;     /* Ends the wait at once; may be NULL. */

  /* Once this is cancelled, the host has a moment left to say what became of the call. */
  const Progress *progress;
  gint64 cancelled_at_ms;
} Waiting;

/* Sends @frame and returns the answer. Fails with G_IO_ERROR_CANCELLED, G_IO_ERROR_TIMED_OUT or
 * G_IO_ERROR_CONNECTION_REFUSED, and then starts anew the next time. */
GBytes *line_exchange (Line *line, GBytes *frame, Waiting *waiting, GError **error);
void line_close (Line *line);

/* The next message of any nanomsg socket, or NULL if none has come. A raw socket gives the way back
 * in @route. */
GBytes *socket_receive (int socket, gpointer *route);

/* A descriptor that is readable when a message has come. */
int socket_get_descriptor (int socket);
