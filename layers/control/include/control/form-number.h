/* Expressions as people type them. With a decimal comma, 1,5 is one and a half and a semicolon
 * parts a function's arguments; a decimal point is understood everywhere. */

#pragma once

#include "messages/ntd.h"

G_BEGIN_DECLS

gboolean form_number_locale_has_comma (void);

/* From what is typed to what a command holds, and back. */
char *form_number_to_expression (const char *typed, gboolean decimal_comma);
char *form_number_to_typed (const char *expression, gboolean decimal_comma);

/* @number, rounded for showing. */
char *form_number_format (double number, gboolean decimal_comma);

/* Whether it is digits alone, with no unit, variable or arithmetic. */
gboolean form_number_is_plain (const char *typed, gboolean decimal_comma);

/* With the variables of @ntd, which may be NULL. */
gboolean form_number_evaluate (const char *typed, gboolean decimal_comma, const Ntd *ntd,
                               double *value, GError **error);

G_END_DECLS
