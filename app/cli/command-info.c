/* `septet info`: prints what a source holds. */

#include "command.h"

#include "control/files.h"
#include "summary.h"

static Outcome
run_info (const Command *command, char **arguments)
{
  gboolean json = FALSE;
  const GOptionEntry options[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &json, "Print it as JSON.", NULL },
    G_OPTION_ENTRY_NULL,
  };
  Outcome outcome;
  g_auto (GStrv) operands = command_parse (command, options, arguments, &outcome);
  g_autoptr (GError) error = NULL;
  g_autoptr (Job) job = NULL;
  g_autoptr (Summary) summary = NULL;

  if (operands == NULL)
    return outcome;
  job = job_new ();
  if (source_open (job->session, operands[0], FALSE, &job->progress, &error))
    summary = summary_new (job, &error);
  if (summary == NULL)
    return command_refuse (error);
  if (json)
    summary_print_json (summary);
  else
    summary_print_text (summary);
  return summary_print_problems (summary->ntd);
}

const Command info_command = {
  .name = "info",
  .usage = "SOURCE [--json]",
  .summary = "Prints the tree, the mass properties and the warnings.",
  .details = "A SOURCE is a .septet document, a .sep script, a STEP or IGES file, or an invite.",
  .min_operands = 1,
  .max_operands = 1,
  .run = run_info,
};
