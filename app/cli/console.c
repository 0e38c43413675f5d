/* A headless host's loop over standard input and the chat. */

#include "console.h"

#include "console-status.h"
#include "control/act-text.h"
#include "terminal.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#define LOOK_INTERVAL_MS 200

/* Of a longer line, the start is enough for it to be refused. */
#define MAX_LINE_BYTES 65536

static void
obey (const Job *job, const char *line, gboolean json)
{
  g_autofree char *text = g_strstrip (g_utf8_make_valid (line, -1));
  g_autoptr (GError) error = NULL;
  g_autoptr (Status) status = NULL;
  gboolean only_asks = g_ascii_strcasecmp (text, "status") == 0;

  if (*text == '\0' || *text == '#')
    return;
  if (!only_asks)
    act_text_run (job->session, text, &job->progress, &error);
  terminal_show_progress (NULL, 0, NULL);
  status = session_dup_status (job->session);
  if (json)
    console_print_json (status, error);
  else if (error != NULL)
    terminal_print (stderr, "septet: %s", error->message);
  else if (only_asks)
    console_print_status (status);
  else if (g_ascii_strncasecmp (text, "revoke", strlen ("revoke")) == 0)
    console_print_invites (status, FALSE);
}

/* Returns FALSE at the end of the input. */
static gboolean
read_input (const Job *job, GString *line, gboolean json)
{
  char buffer[BUFSIZ];
  gssize size = read (STDIN_FILENO, buffer, sizeof buffer);

  if (size < 0 && (errno == EINTR || errno == EAGAIN))
    return TRUE;
  for (gssize i = 0; i < size; i++)
    if (buffer[i] == '\n')
      {
        obey (job, line->str, json);
        g_string_truncate (line, 0);
      }
    else if (line->len < MAX_LINE_BYTES)
      g_string_append_c (line, buffer[i]);
  if (size == 0)
    obey (job, line->str, json);
  return size > 0;
}

static void
print_chat (const Job *job, guint64 *last)
{
  g_autoptr (GPtrArray) chat = session_dup_chat (job->session, *last);

  for (guint i = 0; i < chat->len; i++)
    {
      const ChatLine *line = chat->pdata[i];

      if (line->is_event)
        terminal_print (stderr, "* %s", line->text);
      else
        terminal_print (stderr, "<%s> %s", line->name, line->text);
      *last = line->number;
    }
}

/* Waits a moment, or until a signal comes, and returns whether @input can be read. */
static gboolean
wait_a_moment (const Job *job, int input)
{
  GPollFD watched[2] = { { input, G_IO_IN, 0 } };
  gboolean watches_signal = g_cancellable_make_pollfd (job->progress.cancellable, &watched[1]);

  g_poll (watched, watches_signal ? 2 : 1, LOOK_INTERVAL_MS);
  if (watches_signal)
    g_cancellable_release_fd (job->progress.cancellable);
  return watched[0].revents != 0;
}

void
console_run (const Job *job, gboolean json)
{
  g_autoptr (Status) status = session_dup_status (job->session);
  g_autoptr (GString) line = g_string_new (NULL);
  int input = STDIN_FILENO;
  guint64 last = 0;

  /* Neither a shell's background nor a reader that has gone may stop the session. */
  sigaction (SIGTTIN, &(struct sigaction){ .sa_handler = SIG_IGN }, NULL);
  sigaction (SIGPIPE, &(struct sigaction){ .sa_handler = SIG_IGN }, NULL);
  console_print_invites (status, json);
  while (progress_check (&job->progress, NULL))
    {
      if (wait_a_moment (job, input) && !read_input (job, line, json))
        input = -1;
      print_chat (job, &last);
    }
}

gboolean
console_stand_by (const Job *job, GError **error)
{
  while (progress_check (&job->progress, error))
    {
      g_autoptr (Status) status = session_dup_status (job->session);

      if (status->can_host_on)
        return TRUE;
      if (status->mode != MODE_PEER || status->has_ended)
        return septet_fail (error, SEPTET_ERROR_DENIED,
                            "only a member of a peer session can take it over");
      wait_a_moment (job, -1);
    }
  return FALSE;
}
