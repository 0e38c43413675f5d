/* Makes the definition of a user-defined feature from steps of a history. */

#pragma once

#include "build/step.h"
#include "messages/definition.h"

/* The file for a `define` whose evaluated command is @values. @outcomes hold its steps. */
GBytes *definition_capture (const KernelJob *job, const History *history, const GPtrArray *outcomes,
                            const Mtpd *values, GError **error);

/* The list of the variables that the list @steps uses, at any remove. Those of @names, or without
 * @names all that use no other, are marked as parameters. */
Value *capture_variables (const History *history, const Value *steps, char **names, GError **error);

/* A copy of @command, in which each reference and feature is replaced by what @change returns. */
typedef Value *(*ValueChange) (const Value *value, gpointer data, GError **error);
Mtpd *command_map (const Mtpd *command, ValueChange change, gpointer data, GError **error);
