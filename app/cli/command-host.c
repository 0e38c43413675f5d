/* `septet host` and `septet serve`: share a document with peers or thin clients until stopped. */

#include "command.h"

#include "console.h"
#include "control/files.h"
#include "summary.h"
#include "terminal.h"
#include "window.h"

#include <glib/gstdio.h>
#include <string.h>

#define DOCUMENT_SUFFIX ".septet"

typedef struct
{
  Mode mode;
  const char *file;
  char *address;
  gboolean headless;
  gboolean stands_by;
  gboolean json;
} Hosting;

static gboolean
is_new_document (const char *file)
{
  const char *suffix = strrchr (file, '.');

  return suffix != NULL && g_ascii_strcasecmp (suffix, DOCUMENT_SUFFIX) == 0
         && !g_file_test (file, G_FILE_TEST_EXISTS);
}

static gboolean
is_address (const char *text)
{
  const char *colon = strrchr (text, ':');

  return colon != NULL && colon != text
         && g_ascii_string_to_unsigned (colon + 1, 10, 0, G_MAXUINT16, NULL, NULL);
}

static gboolean
create_document (const Job *job, const char *file, GError **error)
{
  g_autofree char *title = source_dup_title (file);
  const char *paths[] = { file, NULL };

  return session_create (job->session, title, STORAGE_SCRATCH, error)
         && export_write (job->session, paths, NULL, &job->progress, error);
}

static gboolean
start_sharing (const Hosting *hosting, const Job *job, GError **error)
{
  gboolean is_new = is_new_document (hosting->file);
  SourceKind kind;

  if (is_new && !create_document (job, hosting->file, error))
    return FALSE;
  if (!source_identify (hosting->file, &kind, error))
    return FALSE;
  if (kind == SOURCE_INVITE)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "an invite is for joining a session; to host one, give a .septet file");
  if (!source_open (job->session, hosting->file, TRUE, &job->progress, error))
    return FALSE;
  if (!session_share (job->session, hosting->mode, hosting->address, error))
    {
      /* Nobody has worked on what was made for the occasion. */
      session_close (job->session, kind != SOURCE_DOCUMENT);
      if (is_new)
        g_unlink (hosting->file);
      return FALSE;
    }
  if (kind != SOURCE_DOCUMENT)
    terminal_print (
        stderr,
        "septet: \"%s\" stays as it is, and edits go to an untitled document, which the "
        "window offers later; to have a file, run `septet convert INVITE NAME.septet`",
        hosting->file);
  return TRUE;
}

static gboolean
take_over (const Hosting *hosting, const Job *job, GError **error)
{
  if (!session_join (job->session, hosting->file, &job->progress, error))
    return FALSE;
  terminal_print (stderr, "septet: standing by, to host an untitled copy if the host goes");
  return console_stand_by (job, error)
         && session_host_on (job->session, hosting->address, &job->progress, error);
}

static Outcome
host_headless (const Hosting *hosting)
{
  g_autoptr (Job) job = job_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (Ntd) ntd = NULL;

  if (hosting->stands_by ? !take_over (hosting, job, &error)
                         : !start_sharing (hosting, job, &error))
    return interrupt_has_come () ? OUTCOME_DONE : command_refuse (error);
  ntd = session_dup_ntd (job->session);
  summary_print_problems (ntd);
  console_run (job, hosting->json);
  return OUTCOME_DONE;
}

static Outcome
host_in_window (const Hosting *hosting)
{
  const char *options[] = {
    "--share", "peer", "--listen", hosting->address, hosting->json ? "--json" : NULL, NULL,
  };
  g_autoptr (GError) error = NULL;

  if (!window_check_display ("add --headless to host without one", &error))
    return command_refuse (error);
  if (is_new_document (hosting->file))
    {
      g_autoptr (Job) job = job_new ();

      if (!create_document (job, hosting->file, &error))
        return command_refuse (error);
    }
  window_launch (hosting->file, options, &error);
  return command_refuse (error);
}

static Outcome
host (const Command *command, Hosting *hosting, const char *file)
{
  hosting->file = file;
  if (file == NULL)
    return command_fail_usage (command, "the FILE to share is missing");
  if (hosting->address == NULL)
    return command_fail_usage (command, "--listen HOST:PORT is missing");
  if (!is_address (hosting->address))
    return command_fail_usage (
        command, "--listen takes HOST:PORT, such as 127.0.0.1:7070, not \"%s\"", hosting->address);
  return hosting->headless || hosting->stands_by ? host_headless (hosting)
                                                 : host_in_window (hosting);
}

static Outcome
run_sharing (const Command *command, char **arguments)
{
  const gboolean serves = command == &serve_command;
  Hosting hosting = { .mode = serves ? MODE_THIN : MODE_PEER, .headless = serves };
  g_autofree char *data_folder = NULL;
  const GOptionEntry options[] = {
    { "listen", 0, 0, G_OPTION_ARG_FILENAME, &hosting.address,
      "Where members connect; port 0 takes a free port.", "HOST:PORT" },
    { "headless", 0, serves ? G_OPTION_FLAG_HIDDEN : 0, G_OPTION_ARG_NONE, &hosting.headless,
      "Do not open the window.", NULL },
    { "stand-by", 0, serves ? G_OPTION_FLAG_HIDDEN : 0, G_OPTION_ARG_NONE, &hosting.stands_by,
      "FILE is an invite: join, and host on when its host goes.", NULL },
    { "json", 0, 0, G_OPTION_ARG_NONE, &hosting.json, "Print the invites as a line of JSON.",
      NULL },
    { "data", 0, G_OPTION_FLAG_HIDDEN, G_OPTION_ARG_FILENAME, &data_folder, NULL, NULL },
    G_OPTION_ENTRY_NULL,
  };
  Outcome outcome;
  g_auto (GStrv) operands = command_parse (command, options, arguments, &outcome);

  if (operands != NULL && data_folder != NULL)
    outcome = command_refuse_missing ("serving a team's projects with --data");
  else if (operands != NULL)
    outcome = host (command, &hosting, operands[0]);
  g_free (hosting.address);
  return outcome;
}

#define DETAILS                                                                                    \
  "A .septet FILE is edited in place, and made if it is not there. A STEP file, an IGES\n"         \
  "file or a script is shared as an untitled document. Ctrl-C or SIGTERM ends the session.\n"      \
  "Without a window, session commands are read on standard input: status, chat TEXT,\n"            \
  "together, turns, grant MEMBER, take, review, confirm [LABEL], reject [LABEL] [REASON],\n"       \
  "right MEMBER view|comment|edit, remove MEMBER, revoke editor|viewer."

const Command host_command = {
  .name = "host",
  .usage = "FILE --listen HOST:PORT [--headless] [--stand-by] [--json]",
  .summary = "Hosts a peer session, in which each member computes the geometry.",
  .details = DETAILS,
  .max_operands = 1,
  .run = run_sharing,
};

const Command serve_command = {
  .name = "serve",
  .usage = "FILE --listen HOST:PORT [--json]",
  .summary = "Serves a document to thin clients, and computes the geometry for them.",
  .details = DETAILS,
  .max_operands = 1,
  .run = run_sharing,
};
