/* `septet run`: runs a script, and writes what it made. */

#include "command.h"

#include "control/files.h"
#include "drawing-options.h"
#include "graphics/encode.h"
#include "summary.h"

#include <gio/gunixinputstream.h>
#include <string.h>
#include <unistd.h>

#define STANDARD_INPUT "-"
#define STANDARD_INPUT_NAME "<stdin>"
#define UNTITLED "Untitled"

typedef struct
{
  const char *script;
  GStrv sources; /* A list, so that a second --in is noticed. */
  GStrv outputs;
  gboolean json;
  DrawingOptions drawing;
} Run;

static gboolean
reads_standard_input (const Run *run)
{
  return strcmp (run->script, STANDARD_INPUT) == 0;
}

static GBytes *
read_standard_input (GError **error)
{
  g_autoptr (GInputStream) input = g_unix_input_stream_new (STDIN_FILENO, FALSE);
  g_autoptr (GOutputStream) text = g_memory_output_stream_new_resizable ();

  if (g_output_stream_splice (text, input, G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET, NULL, error) < 0)
    return NULL;
  return g_memory_output_stream_steal_as_bytes (G_MEMORY_OUTPUT_STREAM (text));
}

static GBytes *
read_script (const Run *run, GError **error)
{
  SourceKind kind = SOURCE_SCRIPT;

  if (reads_standard_input (run))
    return read_standard_input (error);

  /* Telling a pipe's kind would use up its content. */
  if (g_file_test (run->script, G_FILE_TEST_IS_REGULAR)
      && source_identify (run->script, &kind, NULL) && kind != SOURCE_SCRIPT)
    {
      septet_fail (error, SEPTET_ERROR_INVALID,
                   "\"%s\" is not a script; give it to --in, `septet info` or `septet convert`",
                   run->script);
      return NULL;
    }
  return source_read_file (run->script, error);
}

static gboolean
open_start (const Run *run, const Job *job, GError **error)
{
  g_autofree char *title = NULL;

  if (run->sources != NULL)
    return source_open (job->session, run->sources[0], FALSE, &job->progress, error);
  if (!reads_standard_input (run))
    title = source_dup_title (run->script);
  else
    title = run->outputs != NULL ? source_dup_title (run->outputs[0]) : g_strdup (UNTITLED);
  return session_create (job->session, title, STORAGE_SCRATCH, error);
}

/* The outputs come last, so that whatever is refused leaves them untouched. */
static Summary *
build (const Run *run, const Job *job, GBytes *text, GError **error)
{
  g_autofree char *name
      = g_filename_display_name (reads_standard_input (run) ? STANDARD_INPUT_NAME : run->script);
  g_autofree char *folder = g_path_get_dirname (run->script);
  g_autoptr (Summary) summary = NULL;

  if (!open_start (run, job, error)
      || !source_run_script (job->session, text, name, folder, &job->progress, error))
    return NULL;
  summary = summary_new (job, error);
  if (summary == NULL)
    return NULL;
  if (run->outputs != NULL
      && !export_write_drawing (job->session, (const char *const *)run->outputs, run->drawing.query,
                                graphics_encode, &job->progress, error))
    return NULL;
  return g_steal_pointer (&summary);
}

static Outcome
perform (const Command *command, const Run *run)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) text = NULL;
  g_autoptr (Job) job = NULL;
  g_autoptr (Summary) summary = NULL;
  Outcome outcome = command_check_outputs (run->outputs);

  if (run->sources != NULL && run->sources[1] != NULL)
    return command_fail_usage (command, "--in can be given only once");
  if (outcome != OUTCOME_DONE)
    return outcome;

  /* Before the job takes over Ctrl-C, which could not end a wait for typed input. */
  text = read_script (run, &error);
  if (text == NULL)
    return command_refuse (error);
  job = job_new ();
  summary = build (run, job, text, &error);
  if (summary == NULL)
    return command_refuse (error);
  if (run->json)
    summary_print_json (summary);
  else
    summary_print_brief (summary);
  return summary_print_problems (summary->ntd);
}

static Outcome
run_script (const Command *command, char **arguments)
{
  Run run = { 0 };
  const GOptionEntry options[] = {
    { "in", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &run.sources,
      "Start from SOURCE, and not from an empty document.", "SOURCE" },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME_ARRAY, &run.outputs,
      "Write OUT in the format that its extension names.", "OUT" },
    { "json", 0, 0, G_OPTION_ARG_NONE, &run.json, "Print the end state as JSON.", NULL },
    DRAWING_OPTION_ENTRIES (&run.drawing),
    G_OPTION_ENTRY_NULL,
  };
  Outcome outcome;
  g_auto (GStrv) operands = command_parse (command, options, arguments, &outcome);

  if (operands != NULL)
    {
      run.script = operands[0];
      outcome = drawing_options_read (&run.drawing, command, run.outputs);
    }
  if (operands != NULL && outcome == OUTCOME_DONE)
    outcome = perform (command, &run);
  drawing_options_clear (&run.drawing);
  g_strfreev (run.sources);
  g_strfreev (run.outputs);
  return outcome;
}

const Command run_command = {
  .name = "run",
  .usage = "SCRIPT [--in SOURCE] [-o OUT]... [--json]",
  .summary = "Runs a script; - is standard input.",
  .details = "A file given to --in is left unchanged, unless it is an OUT too. With an invite,\n"
             "the commands go into the live session. `septet help` lists a script's operations.",
  .min_operands = 1,
  .max_operands = 1,
  .run = run_script,
};
