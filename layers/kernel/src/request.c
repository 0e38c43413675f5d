/* Sends a request, passes progress on, and gives up on Cancel, a limit or the worker's death. */

#include "request.h"

#include "shape-private.h"
#include "wire.h"

#include <poll.h>
#include <signal.h>
#include <sys/wait.h>

#define CHECK_INTERVAL_MILLISECONDS 20

/* The status with which the dynamic loader ends a program whose libraries are missing. */
#define EXIT_CANNOT_LOAD 127

typedef struct
{
  const Request *request;
  Process *process;
  gint64 start_time, checked_time;
  GError *error;
} Watch;

static gboolean
check_limits (Watch *watch)
{
  const CallLimits *limits = &watch->request->limits;
  gint64 now = g_get_monotonic_time ();

  if (now - watch->checked_time < CHECK_INTERVAL_MILLISECONDS * G_TIME_SPAN_MILLISECOND)
    return TRUE;
  watch->checked_time = now;

  if ((double)(now - watch->start_time) / G_USEC_PER_SEC > limits->seconds)
    {
      g_autofree char *seconds = number_to_string (limits->seconds);

      return septet_fail (&watch->error, SEPTET_ERROR_KERNEL,
                          "the geometry kernel was stopped after %s s, and nothing was changed; "
                          "SEPTET_KERNEL_SECONDS gives it more time",
                          seconds);
    }
  if (process_measure_megabytes (watch->process) > limits->megabytes)
    return septet_fail (&watch->error, SEPTET_ERROR_KERNEL,
                        "the geometry kernel was stopped at %.0f MB of memory, and nothing was "
                        "changed; SEPTET_KERNEL_MEGABYTES gives it more",
                        limits->megabytes);
  return TRUE;
}

static gboolean
wait_for_socket (short events, gpointer data)
{
  Watch *watch = data;
  struct pollfd socket = { .fd = process_get_socket (watch->process), .events = events };

  poll (&socket, 1, CHECK_INTERVAL_MILLISECONDS);
  return progress_check (watch->request->progress, &watch->error) && check_limits (watch);
}

/* @lacks is the content of a WIRE_LACKS, or NULL. */
static gboolean
send_request (Watch *watch, GVariant *lacks)
{
  const Request *request = watch->request;
  GVariantBuilder shapes;

  g_variant_builder_init (&shapes, G_VARIANT_TYPE ("a(ayay)"));
  for (guint i = 0; i < request->n_shapes; i++)
    {
      const Shape *shape = request->shapes[i];
      gboolean is_lacking = FALSE;

      if (lacks != NULL)
        g_variant_get_child (lacks, i, "b", &is_lacking);
      g_variant_builder_add (&shapes, "(@ay@ay)", wire_pack (shape_get_hash (shape), HASH_SIZE),
                             is_lacking ? shape_get_bytes (shape) : wire_pack (NULL, 0));
    }
  return wire_send (process_get_socket (watch->process),
                    g_variant_new (WIRE_REQUEST, request->name, request->values, &shapes),
                    wait_for_socket, watch);
}

/* Deals with a reply that is no answer, and returns whether one may still come. */
static gboolean
handle_interim (Watch *watch, WireReply kind, GVariant *content)
{
  const char *what = NULL;
  double fraction = 0;

  if (kind == WIRE_LACKS)
    return send_request (watch, content);
  if (kind != WIRE_PROGRESS)
    return septet_fail (&watch->error, SEPTET_ERROR_KERNEL,
                        "the geometry kernel ran out of memory, and nothing was changed");

  g_variant_get (content, "(&sd)", &what, &fraction);
  progress_report (watch->request->progress, what, fraction);
  return TRUE;
}

static GVariant *
await_answer (Watch *watch)
{
  for (;;)
    {
      g_autoptr (GVariant) reply
          = wire_receive (process_get_socket (watch->process), WIRE_REPLY, wait_for_socket, watch);
      g_autoptr (GVariant) content = NULL;
      guint32 kind = 0;

      if (reply == NULL)
        return NULL;
      g_variant_get (reply, WIRE_REPLY, &kind, &content);
      if (kind == WIRE_DONE || kind == WIRE_REFUSED)
        return g_steal_pointer (&reply);
      if (!handle_interim (watch, kind, content))
        return NULL;
    }
}

static const char *
describe_death (int status)
{
  if (WIFSIGNALED (status) && WTERMSIG (status) == SIGKILL)
    return "the geometry kernel was killed, perhaps for lack of memory, and nothing was changed";
  return "the geometry kernel crashed, and nothing was changed";
}

GVariant *
request_run (const Request *request, Process *process, GError **error)
{
  gint64 now = g_get_monotonic_time ();
  Watch watch = { request, process, now, now, NULL };
  GVariant *answer = send_request (&watch, NULL) ? await_answer (&watch) : NULL;

  if (answer != NULL)
    return answer;

  int status = process_stop (process);
  if (watch.error != NULL)
    g_propagate_error (error, watch.error);
  else if (WIFEXITED (status) && WEXITSTATUS (status) == EXIT_CANNOT_LOAD)
    g_set_error (error, G_SPAWN_ERROR, G_SPAWN_ERROR_FAILED,
                 "cannot start the geometry kernel, as a library that " WIRE_PROGRAM
                 " needs is missing");
  else
    septet_fail (error, SEPTET_ERROR_KERNEL, "%s", describe_death (status));
  return NULL;
}
