/* septet-kernel: answers the kernel layer's requests on a socket, until the socket closes. */

#include "kernel-bridge/kernel-bridge.h"
#include "wire.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#define EXIT_USAGE 2

static void
send_reply (GVariant *reply)
{
  wire_send (WIRE_SOCKET_FD, reply, NULL, NULL);
}

/* Ends the process when its parent has gone, even in the middle of an endless loop.
 * PR_SET_PDEATHSIG would end it as soon as the thread that started it had gone. */
static gpointer
follow_parent (gpointer scratch)
{
  struct pollfd parent = { .fd = WIRE_SOCKET_FD, .events = POLLRDHUP };

  while (poll (&parent, 1, -1) < 0 && errno == EINTR)
    continue;
  wire_remove_scratch (scratch);
  _exit (EXIT_SUCCESS);
}

/* When memory is short the system should end this process first, and no crash should leave a
 * core. A limit of one byte, unlike zero, also stops cores that are piped to a crash reporter. */
static void
become_expendable (void)
{
  const struct rlimit no_core = { 1, 1 };
  FILE *score = fopen ("/proc/self/oom_score_adj", "w");

  setrlimit (RLIMIT_CORE, &no_core);
  if (score == NULL)
    return;
  fputs ("1000", score);
  fclose (score);
}

int
main (int argc, char **argv)
{
  struct stat status;

  if (fstat (WIRE_SOCKET_FD, &status) != 0 || !S_ISSOCK (status.st_mode))
    {
      fputs (WIRE_PROGRAM " is started by septet, and is of no use alone.\n", stderr);
      return EXIT_USAGE;
    }

  char *scratch = argc > 1 ? argv[1] : NULL;
  g_thread_unref (g_thread_new ("follow-parent", follow_parent, scratch));
  become_expendable ();

  KernelBridge *bridge = kernel_bridge_new (send_reply);
  GVariant *request;
  while ((request = wire_receive (WIRE_SOCKET_FD, WIRE_REQUEST, NULL, NULL)) != NULL)
    {
      kernel_bridge_answer (bridge, request);
      g_variant_unref (request);
    }
  kernel_bridge_free (bridge);
  wire_remove_scratch (scratch);
  _exit (EXIT_SUCCESS);
}
