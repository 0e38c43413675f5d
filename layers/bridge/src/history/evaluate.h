/* Checks a command's values against the table of operations, and works out their numbers. */

#pragma once

#include "variables.h"

/* A copy of a bound @command in which every key with a fallback has a value, every expression is a
 * VALUE_NUMBER, an axis is a VALUE_POINT of unit length, and a choice is spelt as in the table. */
Mtpd *command_evaluate (const Mtpd *command, const Variables *variables, GError **error);

/* Whether it is a plane or an axis for which a feature or a pick can stand. */
gboolean parameter_is_datum (const Parameter *parameter);

/* The one of @parameter's choices that @value spells, or NULL. */
const char *parameter_match_choice (const Parameter *parameter, const Value *value);

/* Fails with a message that lists the keys which @operation does have. */
gboolean operation_fail_unknown_key (const Operation *operation, const char *key, GError **error);

/* Whether the choice that @parameter depends on, if any, is made among the evaluated @values. Only
 * then can it be required. */
gboolean parameter_applies (const Parameter *parameter, const Mtpd *values);
