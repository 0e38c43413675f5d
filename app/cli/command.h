/* A command of the program, such as `septet run`, and the parsing of its arguments. */

#pragma once

#include <glib.h>

/* Users' scripts rely on the numbers. */
typedef enum
{
  OUTCOME_DONE = 0,
  OUTCOME_REFUSED = 1,
  OUTCOME_USAGE = 2,
  OUTCOME_FLAGGED = 3, /* Done and written, but a step has failed or is unresolved. */
} Outcome;

typedef struct Command Command;

struct Command
{
  const char *name;
  const char *usage; /* What follows the name. */
  const char *summary;
  const char *details; /* Ends its --help; may be NULL. */
  guint min_operands;
  guint max_operands;

  /* @arguments starts with the command's name. */
  Outcome (*run) (const Command *command, char **arguments);
};

extern const Command run_command;
extern const Command info_command;
extern const Command measure_command;
extern const Command convert_command;
extern const Command host_command;
extern const Command serve_command;
extern const Command help_command;

/* Fills in @options and returns the operands. It returns NULL, with @outcome set, once it has
 * printed the help or what is wrong with the arguments. */
GStrv command_parse (const Command *command, const GOptionEntry *options, char **arguments,
                     Outcome *outcome);

/* Refuses the first of @paths that cannot be written, before any work is done. It may be NULL. */
Outcome command_check_outputs (char **paths);

void command_print_help (const Command *command);

/* These print the reason, and return OUTCOME_USAGE and OUTCOME_REFUSED. @command may be NULL. */
Outcome command_fail_usage (const Command *command, const char *format, ...) G_GNUC_PRINTF (2, 3);
Outcome command_refuse (const GError *error);

/* Refuses something that Septet cannot do yet. */
Outcome command_refuse_missing (const char *what);

/* NULL if there is none of that name. */
const Command *command_find (const char *name);

/* Ends with NULL. */
const Command *const *command_get_all (void);

/* What `septet --help` prints. */
void command_print_overview (void);
