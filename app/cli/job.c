/* Sets up a session for the command line, and takes it down again. */

#include "job.h"

#include "terminal.h"
#include "transports/transports.h"

static void
print_notice (const char *text, gpointer data)
{
  terminal_print (stderr, "septet: %s", text);
}

Job *
job_new (void)
{
  static const SessionListener listener = {
    .progress = terminal_show_progress,
    .notice = print_notice,
  };
  Job *job = g_new0 (Job, 1);

  job->interrupt = interrupt_new ();
  job->progress.cancellable = interrupt_get_cancellable (job->interrupt);
  job->progress.report = terminal_show_progress;
  job->session = session_new (transports_get_all (), &listener, NULL);
  return job;
}

void
job_free (Job *job)
{
  session_free (job->session);
  interrupt_free (job->interrupt);
  terminal_show_progress (NULL, 0, NULL);
  g_free (job);
}
