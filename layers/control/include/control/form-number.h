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

/* For lengths in a display @unit, where NULL is the millimetre. Both take and give expressions. In
 * inches, the first makes 2 into 2in and w+1 into w+1in, but leaves 2*w. The second is the way
 * back: 2in and 50.8 become 2, and 10 becomes 10mm. */
char *form_number_add_unit (const char *expression, const LengthUnit *unit);
char *form_number_drop_unit (const char *expression, const LengthUnit *unit);

/* As form_number_drop_unit(), but a bare number becomes a round one near it. */
char *form_number_round_suggestion (const char *expression, const LengthUnit *unit);

/* The digits of a length in @unit, rounded for showing. */
char *form_number_format_length (double millimetres, const LengthUnit *unit,
                                 gboolean decimal_comma);

/* A variable's value, in the display unit if its expression is written with a unit of length. NULL
 * if it has none, or if the expression says the same. */
char *form_number_describe_variable (const NtdNode *variable, const Ntd *ntd,
                                     gboolean decimal_comma);

G_END_DECLS
