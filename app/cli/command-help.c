/* `septet help`: describes the operations of scripts, or a command. */

#include "command.h"

#include "manual.h"
#include "messages/script.h"

static Outcome
fail_unknown (const Command *command, const char *topic)
{
  g_autoptr (GPtrArray) known = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  guint count;
  const Operation *operations = operation_get_all (&count);
  const char *suggestion;

  for (guint i = 0; i < count; i++)
    if (operations[i].kind != OPERATION_QUERY)
      g_ptr_array_add (known, (char *)operations[i].name);
  suggestion = script_suggest (topic, (const char *const *)known->pdata);
  if (suggestion != NULL)
    return command_fail_usage (command, "there is no operation \"%s\"; did you mean \"%s\"?", topic,
                               suggestion);
  return command_fail_usage (command, "there is no operation \"%s\"", topic);
}

static Outcome
describe (const Command *command, const char *topic)
{
  const Operation *operation = operation_find (topic);

  if (operation != NULL && operation->kind != OPERATION_QUERY)
    manual_print_operation (operation);
  else if (command_find (topic) != NULL)
    command_print_help (command_find (topic));
  else
    return fail_unknown (command, topic);
  return OUTCOME_DONE;
}

static Outcome
run_help (const Command *command, char **arguments)
{
  gboolean markdown = FALSE;
  const GOptionEntry options[] = {
    { "markdown", 0, 0, G_OPTION_ARG_NONE, &markdown, "Print all operations as Markdown.", NULL },
    G_OPTION_ENTRY_NULL,
  };
  Outcome outcome;
  g_auto (GStrv) operands = command_parse (command, options, arguments, &outcome);

  if (operands == NULL)
    return outcome;
  if (markdown && operands[0] != NULL)
    return command_fail_usage (command, "--markdown is for all operations at once");
  if (operands[0] != NULL)
    return describe (command, operands[0]);
  if (markdown)
    manual_print_markdown ();
  else
    manual_print_list ();
  return OUTCOME_DONE;
}

const Command help_command = {
  .name = "help",
  .usage = "[OPERATION | --markdown]",
  .summary = "Lists the operations of scripts, or describes one.",
  .max_operands = 1,
  .run = run_help,
};
