/* The list of commands, their help, and the parsing of their arguments. */

#include "command.h"

#include "control/files.h"
#include "interrupt.h"
#include "messages/error.h"
#include "terminal.h"

#include <string.h>

const Command *const *
command_get_all (void)
{
  static const Command *const commands[]
      = { &run_command,  &info_command,  &measure_command, &convert_command,
          &host_command, &serve_command, &help_command,    NULL };

  return commands;
}

const Command *
command_find (const char *name)
{
  for (const Command *const *command = command_get_all (); *command != NULL; command++)
    if (strcmp ((*command)->name, name) == 0)
      return *command;
  return NULL;
}

void
command_print_overview (void)
{
  puts ("Septet is a parametric CAD program for working together.\n\n"
        "  septet [SOURCE]\n"
        "      Opens the window.");
  for (const Command *const *command = command_get_all (); *command != NULL; command++)
    printf ("  septet %s %s\n      %s\n", (*command)->name, (*command)->usage, (*command)->summary);
  puts ("  septet --version\n\n"
        "A SOURCE is a .septet document, a .sep script, a STEP or IGES file, or an invite.\n"
        "`septet COMMAND --help` says more about a command.\n\n"
        "Exit status: 0 done; 1 refused, and no output file touched; 2 wrong usage;\n"
        "3 done and written, but a step has failed or is unresolved.");
}

void
command_print_help (const Command *command)
{
  char *arguments[] = { (char *)command->name, "--help", NULL };

  command->run (command, arguments);
}

Outcome
command_fail_usage (const Command *command, const char *format, ...)
{
  g_autofree char *reason = NULL;
  va_list arguments;

  va_start (arguments, format);
  reason = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  terminal_print (stderr, "septet: %s", reason);
  if (command != NULL)
    terminal_print (stderr, "Usage: septet %s %s", command->name, command->usage);
  else
    terminal_print (stderr, "`septet --help` lists the commands.");
  return OUTCOME_USAGE;
}

Outcome
command_refuse (const GError *error)
{
  /* Editors jump to a message that starts with FILE:LINE:. */
  gboolean has_place = g_regex_match_simple ("^[^\"]+:[0-9]+: ", error->message, G_REGEX_RAW, 0)
                       && !g_error_matches (error, SEPTET_ERROR, SEPTET_ERROR_NETWORK);

  if (interrupt_has_come ())
    terminal_print (stderr, "septet: cancelled");
  else
    terminal_print (stderr, "%s%s", has_place ? "" : "septet: ", error->message);
  return OUTCOME_REFUSED;
}

Outcome
command_refuse_missing (const char *what)
{
  terminal_print (stderr, "septet: %s is not available yet", what);
  return OUTCOME_REFUSED;
}

Outcome
command_check_outputs (char **paths)
{
  g_autoptr (GError) error = NULL;

  for (; paths != NULL && *paths != NULL; paths++)
    if (!export_check_target (*paths, &error))
      return command_refuse (error);
  return OUTCOME_DONE;
}

static void
print_options (const Command *command, const GOptionEntry *options)
{
  printf ("Usage: septet %s %s\n\n%s\n", command->name, command->usage, command->summary);
  if (options->long_name != NULL)
    putchar ('\n');
  for (const GOptionEntry *option = options; option->long_name != NULL; option++)
    {
      g_autoptr (GString) form = g_string_new (NULL);

      if ((option->flags & G_OPTION_FLAG_HIDDEN) != 0)
        continue;
      if (option->short_name != '\0')
        g_string_append_printf (form, "-%c, ", option->short_name);
      g_string_append_printf (form, "--%s %s", option->long_name,
                              option->arg_description != NULL ? option->arg_description : "");
      printf ("  %-20s%s\n", form->str, option->description);
    }
  if (command->details != NULL)
    printf ("\n%s\n", command->details);
}

GStrv
command_parse (const Command *command, const GOptionEntry *options, char **arguments,
               Outcome *outcome)
{
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  g_auto (GStrv) remaining = g_strdupv (arguments);
  g_auto (GStrv) operands = NULL;
  g_autoptr (GError) error = NULL;
  gboolean wants_help = FALSE;
  const GOptionEntry common[] = {
    { "help", 'h', 0, G_OPTION_ARG_NONE, &wants_help, NULL, NULL },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &operands, NULL, NULL },
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_set_help_enabled (context, FALSE);
  g_option_context_add_main_entries (context, options, NULL);
  g_option_context_add_main_entries (context, common, NULL);
  g_option_context_parse_strv (context, &remaining, &error);
  if (operands == NULL)
    operands = g_strdupv ((char *[]){ NULL });

  *outcome = OUTCOME_DONE;
  if (error != NULL)
    *outcome = command_fail_usage (command, "%s", error->message);
  else if (wants_help)
    print_options (command, options);
  else if (g_strv_length (operands) < command->min_operands)
    *outcome = command_fail_usage (command, "an argument is missing");
  else if (g_strv_length (operands) > command->max_operands)
    *outcome = command_fail_usage (command, "\"%s\" is one argument too many",
                                   operands[command->max_operands]);
  else
    return g_steal_pointer (&operands);
  return NULL;
}
