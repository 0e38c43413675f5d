/* `septet convert`: writes a source in another format. */

#include "command.h"

#include "control/files.h"
#include "drawing-options.h"
#include "graphics/encode.h"
#include "summary.h"

static Outcome
run_convert (const Command *command, char **arguments)
{
  g_auto (DrawingOptions) drawing = { 0 };
  const GOptionEntry options[] = { DRAWING_OPTION_ENTRIES (&drawing), G_OPTION_ENTRY_NULL };
  Outcome outcome;
  g_auto (GStrv) operands = command_parse (command, options, arguments, &outcome);
  g_autoptr (GError) error = NULL;
  g_autoptr (Job) job = NULL;
  g_autoptr (Ntd) ntd = NULL;

  if (operands != NULL)
    outcome = drawing_options_read (&drawing, command, operands + 1);
  if (operands != NULL && outcome == OUTCOME_DONE)
    outcome = command_check_outputs (operands + 1);
  if (operands == NULL || outcome != OUTCOME_DONE)
    return outcome;
  job = job_new ();
  if (!source_open (job->session, operands[0], FALSE, &job->progress, &error)
      || !export_write_drawing (job->session, (const char *const *)operands + 1, drawing.query,
                                graphics_encode, &job->progress, &error))
    return command_refuse (error);
  ntd = session_dup_ntd (job->session);
  return ntd != NULL ? summary_print_problems (ntd) : OUTCOME_DONE;
}

const Command convert_command = {
  .name = "convert",
  .usage = "SOURCE OUT",
  .summary = "Writes the format that OUT's extension names.",
  .details = "A SOURCE is a .septet document, a .sep script, a STEP or IGES file, or an invite.\n"
             "OUT ends with .septet, .step, .iges, .stl, .3mf, .glb, .obj, .png, .dxf or .svg.",
  .min_operands = 2,
  .max_operands = 2,
  .run = run_convert,
};
