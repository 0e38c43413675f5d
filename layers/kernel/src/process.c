/* Worker processes, through posix_spawn(): GSubprocess can give a child a session of its own only
 * by forking this whole process, and learns of its end only through another thread. */

#include "process.h"

#include "wire.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

struct Process
{
  pid_t pid; /* 0 once it has been waited for. */
  int status;
  int socket;
  char *scratch; /* NULL where no temporary folder can be made. */
};

char *
process_dup_program (void)
{
  g_autofree char *self = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (self != NULL ? self : "/");

  return g_build_filename (folder, WIRE_PROGRAM, NULL);
}

static void
plan_descriptors (posix_spawn_file_actions_t *actions, int socket)
{
  posix_spawn_file_actions_init (actions);
  posix_spawn_file_actions_adddup2 (actions, socket, WIRE_SOCKET_FD);
  posix_spawn_file_actions_addclosefrom_np (actions, WIRE_SOCKET_FD + 1);
  posix_spawn_file_actions_addopen (actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  if (g_getenv ("SEPTET_KERNEL_DEBUG") == NULL)
    posix_spawn_file_actions_addopen (actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  posix_spawn_file_actions_adddup2 (actions, STDERR_FILENO, STDOUT_FILENO);
}

/* Returns 0, or an errno. */
static int
spawn (Process *process, const char *program, int socket)
{
  char *arguments[] = { (char *)program, process->scratch, NULL };
  g_auto (GStrv) environment = g_get_environ ();
  posix_spawn_file_actions_t actions;
  posix_spawnattr_t attributes;

  if (process->scratch != NULL)
    environment = g_environ_setenv (environment, "TMPDIR", process->scratch, TRUE);
  plan_descriptors (&actions, socket);

  /* In a session of its own, it is out of reach of the terminal's Ctrl-C. */
  posix_spawnattr_init (&attributes);
  posix_spawnattr_setflags (&attributes, POSIX_SPAWN_SETSID);

  int failure = posix_spawn (&process->pid, program, &actions, &attributes, arguments, environment);
  posix_spawnattr_destroy (&attributes);
  posix_spawn_file_actions_destroy (&actions);
  return failure;
}

static Process *
fail_to_start (const char *program, int reason, GError **error)
{
  g_autofree char *name = g_filename_display_name (program);

  g_set_error (error, G_SPAWN_ERROR, G_SPAWN_ERROR_FAILED,
               "cannot start the geometry kernel, %s: %s", name, g_strerror (reason));
  return NULL;
}

Process *
process_start (const char *program, GError **error)
{
  int sockets[2];

  if (socketpair (AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets) != 0)
    return fail_to_start (program, errno, error);

  Process *process = g_new0 (Process, 1);
  process->socket = sockets[0];
  process->scratch = g_dir_make_tmp (WIRE_PROGRAM "-XXXXXX", NULL);

  int failure = spawn (process, program, sockets[1]);
  close (sockets[1]);
  if (failure == 0)
    return process;

  process->pid = 0;
  process_free (process);
  return fail_to_start (program, failure, error);
}

int
process_stop (Process *process)
{
  if (process->pid == 0)
    return process->status;

  kill (process->pid, SIGKILL);
  while (waitpid (process->pid, &process->status, 0) < 0 && errno == EINTR)
    continue;
  process->pid = 0;
  return process->status;
}

void
process_free (Process *process)
{
  process_stop (process);
  close (process->socket);
  wire_remove_scratch (process->scratch);
  g_free (process->scratch);
  g_free (process);
}

int
process_get_socket (const Process *process)
{
  return process->socket;
}

/* Resident memory, as an address space limit would also count what allocators only reserve. */
double
process_measure_megabytes (const Process *process)
{
  g_autofree char *path = g_strdup_printf ("/proc/%d/statm", process->pid);
  g_autofree char *pages = NULL;

  if (!g_file_get_contents (path, &pages, NULL, NULL))
    return 0;

  const char *resident = strchr (pages, ' ');
  return resident != NULL ? g_ascii_strtod (resident, NULL) * getpagesize () / (1 << 20) : 0;
}

gboolean
process_is_ready (const Process *process)
{
  struct pollfd socket = { .fd = process->socket, .events = POLLIN };

  return process->pid != 0 && poll (&socket, 1, 0) == 0;
}
