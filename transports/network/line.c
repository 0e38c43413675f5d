/* Exchanges frames on a REQ socket, within bounds of time. */

#include "line.h"

#include "address.h"
#include "protocol.h"

#include <nanomsg/nn.h>
#include <nanomsg/reqrep.h>

#define LOOK_INTERVAL_MS 100
#define CANCEL_GRACE_MS 800
#define REFUSALS_TO_GIVE_UP 3

static void
free_message (gpointer message)
{
  nn_freemsg (message);
}

GBytes *
socket_receive (int socket, gpointer *route)
{
  gpointer message = NULL;
  struct nn_iovec part = { (void *)&message, NN_MSG };
  struct nn_msghdr header = { &part, 1, (void *)route, route != NULL ? NN_MSG : 0 };
  int size = nn_recvmsg (socket, &header, NN_DONTWAIT);

  return size >= 0 ? g_bytes_new_with_free_func (message, size, free_message, message) : NULL;
}

int
socket_get_descriptor (int socket)
{
  int descriptor = -1;

  nn_getsockopt (socket, NN_SOL_SOCKET, NN_RCVFD, &descriptor, &(size_t){ sizeof descriptor });
  return descriptor;
}

void
line_close (Line *line)
{
  if (line->is_open)
    nn_close (line->socket);
  line->is_open = FALSE;
}

static gboolean
fail_io (GError **error, GIOErrorEnum code, const char *message)
{
  g_set_error_literal (error, G_IO_ERROR, code, message);
  return FALSE;
}

static gboolean
send_frame (Line *line, GBytes *frame, const char *endpoint, GError **error)
{
  if (!line->is_open)
    {
      line->socket = address_open_socket (AF_SP, NN_REQ, error);
      line->is_open = line->socket >= 0;
      if (!line->is_open)
        return FALSE;
      if (!address_connect (line->socket, endpoint))
        return fail_io (error, G_IO_ERROR_CONNECTION_REFUSED, nn_strerror (nn_errno ()));
    }
  return nn_send (line->socket, g_bytes_get_data (frame, NULL), g_bytes_get_size (frame), 0) >= 0
         || fail_io (error, G_IO_ERROR_CONNECTION_REFUSED, nn_strerror (nn_errno ()));
}

static gboolean
may_wait_on (const Line *line, Waiting *waiting, gint64 waited_ms, GError **error)
{
  if (waiting->cancelled_at_ms == 0 && !progress_check (waiting->progress, NULL))
    waiting->cancelled_at_ms = now_ms ();
  if (g_cancellable_is_cancelled (waiting->abort)
      || (waiting->cancelled_at_ms != 0 && now_ms () - waiting->cancelled_at_ms > CANCEL_GRACE_MS))
    return fail_io (error, G_IO_ERROR_CANCELLED, "cancelled");
  if (waiting->needs_listener
      && nn_get_statistic (line->socket, NN_STAT_CONNECT_ERRORS) >= REFUSALS_TO_GIVE_UP)
    return fail_io (error, G_IO_ERROR_CONNECTION_REFUSED, "nothing listens there");
  return waited_ms < waiting->limit_ms || fail_io (error, G_IO_ERROR_TIMED_OUT, "no answer");
}

static GBytes *
await_answer (const Line *line, Waiting *waiting, GError **error)
{
  GPollFD watched[2] = { { socket_get_descriptor (line->socket), G_IO_IN, 0 } };
  gboolean watches_abort = g_cancellable_make_pollfd (waiting->abort, &watched[1]);
  gint64 start_ms = now_ms ();
  GBytes *answer;

  while ((answer = socket_receive (line->socket, NULL)) == NULL
         && may_wait_on (line, waiting, now_ms () - start_ms, error))
    g_poll (watched, watches_abort ? 2 : 1, LOOK_INTERVAL_MS);
  if (watches_abort)
    g_cancellable_release_fd (waiting->abort);
  return answer;
}

GBytes *
line_exchange (Line *line, GBytes *frame, Waiting *waiting, GError **error)
{
  GBytes *answer = NULL;

  if (send_frame (line, frame, waiting->endpoint, error))
    answer = await_answer (line, waiting, error);
  if (answer == NULL)
    line_close (line);
  return answer;
}
