/* A tunnel on loopback, carried by one thread. */

#include "relay.h"

#include "unit.h"

#include <arpa/inet.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define PREFIX "septet://127.0.0.1:"
#define MAX_SOCKETS 64
#define LOOK_INTERVAL_MS 20

/* What nanomsg itself says first on a connection. */
#define GREETING_BYTES 8

/* A frame follows its length and its request's id. A hello's first byte is 1, its second the
 * version. */
#define FRAME_OFFSET 12
#define FRAME_HELLO 1

struct Relay
{
  char *invite;
  struct sockaddr_in host;
  GThread *thread;

  /* The listener, a gap, and then a member's socket and the host's in turn. */
  struct pollfd sockets[MAX_SOCKETS];
  gboolean has_greeted[MAX_SOCKETS];

  GMutex mutex;
  GString *seen;
  guint answers_to_lose;
  guint delay_ms;
  gboolean is_stalled, raises_version, is_down, must_stop;
};

static void
hang_up (Relay *relay, guint index)
{
  for (guint i = index & ~1u; i <= (index | 1); i++)
    {
      if (relay->sockets[i].fd >= 0)
        close (relay->sockets[i].fd);
      relay->sockets[i] = (struct pollfd){ -1, POLLIN, 0 };
      relay->has_greeted[i] = FALSE;
    }
}

static void
admit (Relay *relay)
{
  guint index = 2;

  while (relay->sockets[index].fd >= 0 && index + 2 < MAX_SOCKETS)
    index += 2;
  hang_up (relay, index);
  relay->sockets[index].fd = accept4 (relay->sockets[0].fd, NULL, NULL, SOCK_CLOEXEC);
  relay->sockets[index + 1].fd = socket (AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
  for (guint i = index; i <= index + 1; i++)
    setsockopt (relay->sockets[i].fd, IPPROTO_TCP, TCP_NODELAY, &(int){ 1 }, sizeof (int));
  if (connect (relay->sockets[index + 1].fd, (struct sockaddr *)&relay->host, sizeof relay->host))
    hang_up (relay, index);
}

/* A greeting is read alone, so that a frame right behind it starts a read of its own. */
static void
carry (Relay *relay, guint index)
{
  char buffer[BUFSIZ];
  gssize size = read (relay->sockets[index].fd, buffer,
                      relay->has_greeted[index] ? sizeof buffer : GREETING_BYTES);
  gboolean is_lost = index % 2 == 1 && size > GREETING_BYTES && relay->answers_to_lose > 0;

  relay->has_greeted[index] = TRUE;
  relay->answers_to_lose -= is_lost;
  if (relay->raises_version && size > FRAME_OFFSET + 1 && buffer[FRAME_OFFSET] == FRAME_HELLO)
    buffer[FRAME_OFFSET + 1]++;
  if (size <= 0 || is_lost || send (relay->sockets[index ^ 1].fd, buffer, size, MSG_NOSIGNAL) < 0)
    hang_up (relay, index);
  else
    g_string_append_len (relay->seen, buffer, size);
}

static gpointer
run (gpointer data)
{
  Relay *relay = data;

  for (guint delay_ms = 0;;)
    {
      poll (relay->sockets, MAX_SOCKETS, LOOK_INTERVAL_MS);
      if (delay_ms > 0)
        g_usleep (delay_ms * G_TIME_SPAN_MILLISECOND);

      g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&relay->mutex);
      if (relay->must_stop)
        return NULL;
      delay_ms = relay->is_stalled ? LOOK_INTERVAL_MS : relay->delay_ms;
      if (relay->is_stalled)
        continue;
      if (relay->sockets[0].revents != 0)
        admit (relay);
      for (guint i = 2; i < MAX_SOCKETS; i++)
        if (relay->is_down)
          hang_up (relay, i);
        else if (relay->sockets[i].revents != 0)
          carry (relay, i);
    }
}

Relay *
relay_new (const char *invite)
{
  Relay *relay = g_new0 (Relay, 1);
  struct sockaddr_in own = { .sin_family = AF_INET, .sin_addr = { htonl (INADDR_LOOPBACK) } };
  int listener = socket (AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
  char *rest = NULL;

  assert_true (g_str_has_prefix (invite, PREFIX));
  relay->host = own;
  relay->host.sin_port = htons (strtol (invite + strlen (PREFIX), &rest, 10));
  assert_int_equal (bind (listener, (struct sockaddr *)&own, sizeof own), 0);
  assert_int_equal (listen (listener, MAX_SOCKETS), 0);
  getsockname (listener, (struct sockaddr *)&own, &(socklen_t){ sizeof own });
  relay->invite = g_strdup_printf (PREFIX "%u%s", ntohs (own.sin_port), rest);
  for (guint i = 0; i < MAX_SOCKETS; i++)
    relay->sockets[i] = (struct pollfd){ i == 0 ? listener : -1, POLLIN, 0 };
  g_mutex_init (&relay->mutex);
  relay->seen = g_string_new (NULL);
  relay->thread = g_thread_new ("relay", run, relay);
  return relay;
}

void
relay_free (Relay *relay)
{
  g_mutex_lock (&relay->mutex);
  relay->must_stop = TRUE;
  g_mutex_unlock (&relay->mutex);
  g_thread_join (relay->thread);
  for (guint i = 0; i < MAX_SOCKETS; i += 2)
    hang_up (relay, i);
  g_string_free (relay->seen, TRUE);
  g_mutex_clear (&relay->mutex);
  g_free (relay->invite);
  g_free (relay);
}

const char *
relay_get_invite (Relay *relay)
{
  return relay->invite;
}

gsize
relay_count_bytes (Relay *relay)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&relay->mutex);

  return relay->seen->len;
}

gboolean
relay_has_seen (Relay *relay, const char *text)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&relay->mutex);

  return memmem (relay->seen->str, relay->seen->len, text, strlen (text)) != NULL;
}

void
relay_lose_answer (Relay *relay, guint count)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&relay->mutex);

  relay->answers_to_lose = count;
}

void
relay_set_down (Relay *relay, gboolean is_down)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&relay->mutex);

  relay->is_down = is_down;
}

void
relay_set_delay (Relay *relay, guint delay_ms)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&relay->mutex);

  relay->delay_ms = delay_ms;
}

void
relay_set_stalled (Relay *relay, gboolean is_stalled)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&relay->mutex);

  relay->is_stalled = is_stalled;
}

void
relay_raise_version (Relay *relay)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&relay->mutex);

  relay->raises_version = TRUE;
}
