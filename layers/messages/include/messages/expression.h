/* Arithmetic over variables and units, such as `2 * w + 0.5in`. Results are millimetres or
 * degrees. */

#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* Gives a variable's value, or fails with the reason. */
typedef gboolean (*ExpressionLookup) (const char *name, double *value, gpointer data,
                                      GError **error);

/* Fails with SEPTET_ERROR_INVALID for bad syntax, a division by zero or a result that is not
 * finite, and passes on the error of @lookup. With a NULL @lookup, no variable is known. */
gboolean expression_evaluate (const char *text, ExpressionLookup lookup, gpointer data,
                              double *value, GError **error);

/* Whether a variable may be called @name. */
gboolean expression_check_name (const char *name, GError **error);

G_END_DECLS
