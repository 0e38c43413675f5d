/* The units and functions of expressions. Their names ignore letter case. */

#pragma once

#include <glib.h>

#define EXPRESSION_UNITS "mm, cm, m, um, in, ft, deg, rad"

/* @factor turns the unit into millimetres or degrees. */
gboolean expression_find_unit (const char *name, double *factor);

gboolean expression_call_function (const char *name, const double *arguments, guint count,
                                   double *value, GError **error);
