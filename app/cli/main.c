/* The program `septet`: picks the command, or hands over to the window. It never sets a locale, so
 * that what it prints can be read by a script anywhere. */

#include "command.h"

#include "control/files.h"
#include "interrupt.h"
#include "messages/script.h"
#include "terminal.h"
#include "window.h"

#include <string.h>

static Outcome
fail_unknown_command (const char *word)
{
  g_autoptr (GPtrArray) known = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  const char *suggestion;

  for (const Command *const *command = command_get_all (); *command != NULL; command++)
    g_ptr_array_add (known, (char *)(*command)->name);
  suggestion = script_suggest (word, (const char *const *)known->pdata);
  if (suggestion != NULL)
    return command_fail_usage (NULL, "there is no command \"%s\"; did you mean \"%s\"?", word,
                               suggestion);
  return command_fail_usage (NULL, "there is no command or file \"%s\"", word);
}

/* @arguments holds a source, or nothing. */
static Outcome
open_window (char **arguments)
{
  const char *source = arguments[0];
  const char *no_options[] = { NULL };
  g_autoptr (GError) error = NULL;
  SourceKind kind;

  if (source != NULL && source[0] == '-')
    return command_fail_usage (NULL, "there is no option \"%s\" before a command", source);
  if (source != NULL && strpbrk (source, "./") == NULL && !g_file_test (source, G_FILE_TEST_EXISTS))
    return fail_unknown_command (source);
  if (source != NULL && arguments[1] != NULL)
    return command_fail_usage (NULL, "the window opens one SOURCE, so \"%s\" is too much",
                               arguments[1]);
  if ((source == NULL || source_identify (source, &kind, &error))
      && window_check_display ("`septet --help` lists what works without one", &error))
    window_launch (source, no_options, &error);
  return command_refuse (error);
}

static Outcome
dispatch (char **arguments)
{
  const char *word = arguments[0] != NULL ? arguments[0] : "";
  const Command *command = command_find (word);

  if (command != NULL)
    return command->run (command, arguments);
  if (strcmp (word, "diff") == 0)
    return command_refuse_missing ("comparing revisions with `diff`");
  if (strcmp (word, "--version") == 0)
    puts ("septet " SEPTET_VERSION);
  else if (strcmp (word, "--help") == 0 || strcmp (word, "-h") == 0)
    command_print_overview ();
  else
    return open_window (arguments);
  return OUTCOME_DONE;
}

int
main (int argc, char **argv)
{
  Outcome outcome = dispatch (argv + MIN (argc, 1));

  if (outcome == OUTCOME_REFUSED)
    interrupt_pass_on ();
  if (fflush (stdout) != 0 || ferror (stdout))
    {
      terminal_print (stderr, "septet: the standard output could not be written");
      return OUTCOME_REFUSED;
    }
  return (int)outcome;
}
