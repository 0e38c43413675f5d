/* The time from one member's edit to another's NGD, and the bytes that it takes. Every result is in
 * the kernels' caches before it is timed, so what is left is the session's own share. */

#include "bench.h"
#include "relay.h"

#include "messages/wire.h"

#include <arpa/inet.h>
#include <fcntl.h>
#include <netinet/tcp.h>
#include <stdio.h>
#include <unistd.h>

#define EDITS 200
#define RADII 4
#define BARE_BYTES 400

static int
compare_times (gconstpointer a, gconstpointer b)
{
  return (*(const gint64 *)a > *(const gint64 *)b) - (*(const gint64 *)a < *(const gint64 *)b);
}

static void
print_times (const char *what, gint64 *times_us)
{
  const guint median = EDITS / 2, most = EDITS * 95 / 100;

  qsort (times_us, EDITS, sizeof *times_us, compare_times);
  printf ("%-36s median %6.2f ms, 95%% within %6.2f ms\n", what, times_us[median] / 1e3,
          times_us[most] / 1e3);
}

static gpointer
echo_durably (gpointer data)
{
  g_autofree char *path = scratch_path ("bare");
  int file = open (path, O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
  int link = accept4 (GPOINTER_TO_INT (data), NULL, NULL, SOCK_CLOEXEC);
  char buffer[BARE_BYTES];

  setsockopt (link, IPPROTO_TCP, TCP_NODELAY, &(int){ 1 }, sizeof (int));
  while (recv (link, buffer, sizeof buffer, MSG_WAITALL) > 0
         && write (file, buffer, sizeof buffer) > 0 && fsync (file) == 0)
    send (link, buffer, sizeof buffer, MSG_NOSIGNAL);
  close (link);
  close (file);
  return NULL;
}

typedef struct
{
  int listener, link;
  GThread *echo;
} Bare;

static Bare
bare_open (void)
{
  struct sockaddr_in own = { .sin_family = AF_INET, .sin_addr = { htonl (INADDR_LOOPBACK) } };
  int listener = socket (AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
  int link = socket (AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
  GThread *echo;

  assert_int_equal (bind (listener, (struct sockaddr *)&own, sizeof own), 0);
  assert_int_equal (listen (listener, 1), 0);
  getsockname (listener, (struct sockaddr *)&own, &(socklen_t){ sizeof own });
  echo = g_thread_new ("echo", echo_durably, GINT_TO_POINTER (listener));
  assert_int_equal (connect (link, (struct sockaddr *)&own, sizeof own), 0);
  setsockopt (link, IPPROTO_TCP, TCP_NODELAY, &(int){ 1 }, sizeof (int));
  return (Bare){ listener, link, echo };
}

static gint64
bare_time (const Bare *bare)
{
  char buffer[BARE_BYTES] = { 0 };
  gint64 start_us = g_get_monotonic_time ();

  send (bare->link, buffer, sizeof buffer, MSG_NOSIGNAL);
  assert_int_equal (recv (bare->link, buffer, sizeof buffer, MSG_WAITALL), sizeof buffer);
  return g_get_monotonic_time () - start_us;
}

static void
bare_close (const Bare *bare)
{
  close (bare->link);
  g_thread_join (bare->echo);
  close (bare->listener);
}

static gint64
edit (User *editor, User *watcher, guint number)
{
  g_autofree char *line = g_strdup_printf ("edit rim radius=%u", 1 + number % RADII);
  guint64 revision = user_get_revision (editor) + 1;
  gint64 start_us = g_get_monotonic_time ();

  user_run (editor, line);
  user_await_graphics (watcher, revision);
  return watcher->graphics_time_us - start_us;
}

static User *
join_watching (const char *invite)
{
  User *user = user_new (TRUE);

  assert_true (session_join (user->session, invite, NULL, NULL));
  return user;
}

/* The relay costs time, so bytes are counted apart. */
static void
count_bytes (User *editor, const char *invite, const char *mode)
{
  g_autoptr (Relay) relay = relay_new (invite);
  g_autoptr (User) watcher = join_watching (relay_get_invite (relay));
  g_autoptr (Mtpd) fillet = command_parse ("fillet back edges=[edge(40,50,10)] radius=2");
  g_autoptr (Reply) reply = NULL;
  g_autoptr (GBytes) logged = NULL;
  gsize before;

  user_await_graphics (watcher, user_get_revision (editor));
  before = relay_count_bytes (relay);
  fillet->base_revision = user_get_revision (editor);
  reply = session_request (editor->session, fillet, NULL, NULL);
  user_await_graphics (watcher, reply->mtpd->revision);
  logged = mtpd_to_wire (reply->mtpd);
  printf ("%s: a fillet is %zu bytes of MTPD, and %zu on another member's link\n", mode,
          g_bytes_get_size (logged), relay_count_bytes (relay) - before);
}

static void
time_mode (Mode mode, const char *name)
{
  g_autoptr (User) host = user_new (FALSE);
  g_autofree char *what = g_strconcat (name, ": edit to another's NGD", NULL);
  gint64 times_us[EDITS], bare_times_us[EDITS];
  Bare bare = bare_open ();

  assert_true (session_create (host->session, "plate", STORAGE_DURABLE, NULL));
  assert_true (session_share (host->session, mode, "127.0.0.1:0", NULL));

  g_autofree char *invite = user_dup_invite (host, EDITOR);
  g_autoptr (User) editor = join_watching (invite);
  g_autoptr (User) watcher = join_watching (invite);
  user_run (editor, "box base size=(80,50,10)\nfillet rim edges=[edge(40,0,10)] radius=4");
  for (guint i = 0; i < RADII; i++)
    edit (editor, watcher, i);
  for (guint i = 0; i < EDITS; i++)
    {
      times_us[i] = edit (editor, watcher, i);
      bare_times_us[i] = bare_time (&bare);
    }
  bare_close (&bare);
  print_times ("bare round trip with fsync", bare_times_us);
  print_times (what, times_us);
  count_bytes (editor, invite, name);
}

int
main (void)
{
  time_mode (MODE_PEER, "peers");
  time_mode (MODE_THIN, "thin");
  return 0;
}
