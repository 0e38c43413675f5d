/* The values of a history's variables, which may use each other in any order. */

#pragma once

#include "history.h"

typedef struct Variables Variables;

/* Evaluates them all. After that any thread may read them, while @history lives. */
Variables *variables_new (const History *history);
void variables_free (Variables *variables);

/* Fails for a name that is unknown, or whose own expression fails. */
gboolean variables_get (const Variables *variables, const char *name, double *value,
                        GError **error);

/* Evaluates a VALUE_TEXT or a VALUE_NUMBER. */
gboolean variables_evaluate (const Variables *variables, const Value *expression, double *value,
                             GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Variables, variables_free)
