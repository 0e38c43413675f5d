/* The thread that serves a session's socket. It never waits for a member or for the kernel. */

#include "listener-private.h"

#include "address.h"
#include "line.h"

#include <nanomsg/nn.h>
#include <nanomsg/reqrep.h>
#include <sys/eventfd.h>

/* How long a host that stops goes on answering, for members to fetch the last news. */
#define FAREWELL_MS 1000

void
listener_send (Listener *listener, gpointer route, GBytes *frame)
{
  struct nn_iovec part = { (gpointer)g_bytes_get_data (frame, NULL), g_bytes_get_size (frame) };
  struct nn_msghdr header = { &part, 1, (void *)&route, NN_MSG };

  nn_sendmsg (listener->socket, &header, NN_DONTWAIT);
}

void
listener_refuse (Listener *listener, gpointer route, Refusal refusal)
{
  const guint8 bytes[] = { FRAME_REFUSAL, refusal, PROTOCOL_VERSION };
  g_autoptr (GBytes) frame = g_bytes_new_static (bytes, sizeof bytes);

  listener_send (listener, route, frame);
}

static Channel *
find_channel (const Listener *listener, Id id)
{
  for (guint i = 0; i < listener->channels->len; i++)
    if (((Channel *)listener->channels->pdata[i])->cipher.channel == id)
      return listener->channels->pdata[i];
  return NULL;
}

static void
receive (Listener *listener)
{
  gpointer route = NULL;
  g_autoptr (GBytes) frame = socket_receive (listener->socket, &route);
  Channel *channel = NULL;
  FrameHeader header;

  if (frame == NULL)
    return;
  if (cipher_read_header (frame, &header))
    channel = find_channel (listener, header.channel);
  if (channel != NULL)
    channel_receive (listener, channel, &header, route, frame);
  else if (frame_get_byte (frame, 0) == FRAME_HELLO)
    admission_answer (listener, route, frame);
  else
    listener_refuse (listener, route, REFUSAL_STRANGER);
}

/* Returns when to do so again at the latest. */
static gint64
tend_channels (Listener *listener, gboolean *has_members)
{
  gint64 next_ms = now_ms () + HEARTBEAT_MS;

  *has_members = FALSE;
  for (guint i = listener->channels->len; i-- > 0;)
    {
      Channel *channel = listener->channels->pdata[i];
      gint64 due_ms = channel_tend (listener, channel);

      next_ms = MIN (next_ms, due_ms);
      if (channel->has_left)
        g_ptr_array_remove_index_fast (listener->channels, i);
      else
        *has_members |= channel->is_present;
    }
  return next_ms;
}

static gpointer
run (gpointer data)
{
  Listener *listener = data;
  GPollFD watched[] = { { socket_get_descriptor (listener->socket), G_IO_IN, 0 },
                        { listener->bell, G_IO_IN, 0 } };
  gint64 end_ms = G_MAXINT64;

  for (;;)
    {
      gboolean has_members;

      eventfd_read (listener->bell, &(eventfd_t){ 0 });
      if (!listener->is_stopping && g_atomic_int_get (&listener->must_stop))
        {
          listener->is_stopping = TRUE;
          end_ms = now_ms () + FAREWELL_MS;
        }
      receive (listener);

      gint64 next_ms = tend_channels (listener, &has_members);
      gint64 now = now_ms ();
      if (listener->is_stopping && (!has_members || now >= end_ms))
        return NULL;
      g_poll (watched, G_N_ELEMENTS (watched), MAX (MIN (next_ms, end_ms) - now, 0));
    }
}

static void
work (gpointer task, gpointer data)
{
  Listener *listener = data;

  task_run (task);
  task_unref (task);
  eventfd_write (listener->bell, 1);
}

static void
listener_free (Listener *listener)
{
  if (listener->socket >= 0)
    nn_close (listener->socket);
  if (listener->bell >= 0)
    close (listener->bell);
  if (listener->service.free_data != NULL)
    listener->service.free_data (listener->service.data);
  g_free (listener->address);
  g_mutex_clear (&listener->mutex);
  sodium_memzero (listener, sizeof *listener);
  g_free (listener);
}

Listener *
listener_start (Host *host, const Service *service, const char *address, GError **error)
{
  Listener *listener = g_new0 (Listener, 1);

  g_mutex_init (&listener->mutex);
  listener->host = host;
  listener->service = *service;
  listener->bell = eventfd (0, EFD_CLOEXEC | EFD_NONBLOCK);
  listener->socket = address_open_socket (AF_SP_RAW, NN_REP, error);
  if (listener->socket >= 0)
    listener->address = address_bind (listener->socket, address, error);
  if (listener->address == NULL)
    {
      listener_free (listener);
      return NULL;
    }
  admission_make_invites (listener);
  listener->channels = g_ptr_array_new_with_free_func ((GDestroyNotify)channel_free);
  listener->pool = g_thread_pool_new (work, listener, -1, FALSE, NULL);
  listener->thread = g_thread_new ("listener", run, listener);
  return listener;
}

void
listener_stop (gpointer data)
{
  Listener *listener = data;

  g_atomic_int_set (&listener->must_stop, TRUE);
  eventfd_write (listener->bell, 1);
  g_thread_join (listener->thread);
  g_ptr_array_unref (listener->channels);
  g_thread_pool_free (listener->pool, FALSE, TRUE);
  listener_free (listener);
}
