/* The units and functions of expressions. Angles are in degrees. */

#include "expression-names.h"

#include "messages/error.h"
#include "messages/script.h"

#include <math.h>

#define DEGREES_PER_RADIAN (180 / G_PI)

static const struct
{
  const char *name;
  double factor;
} units[] = {
  { "mm", 1 },    { "cm", 10 },    { "m", 1000 }, { "um", 0.001 }, { "µm", 0.001 },
  { "in", 25.4 }, { "ft", 304.8 }, { "deg", 1 },  { "°", 1 },      { "rad", DEGREES_PER_RADIAN },
};

/* Exact at right angles, so that faces which should meet do. */
static double
sine (double degrees)
{
  double result = sin (fmod (degrees, 360) / DEGREES_PER_RADIAN);

  return fmod (degrees, 90) == 0 ? round (result) : result;
}

static double
cosine (double degrees)
{
  return sine (90 - degrees);
}

static double
tangent (double degrees)
{
  return cosine (degrees) == 0 ? NAN : sine (degrees) / cosine (degrees);
}

typedef struct
{
  const char *name;
  double (*of_one) (double);
  double (*of_two) (double, double);
  gboolean takes_more; /* It is folded over any further arguments. */
  gboolean gives_radians;
} Function;

static const Function functions[] = {
  { "sqrt", .of_one = sqrt },
  { "abs", .of_one = fabs },
  { "round", .of_one = round },
  { "floor", .of_one = floor },
  { "ceil", .of_one = ceil },
  { "min", .of_two = fmin, .takes_more = TRUE },
  { "max", .of_two = fmax, .takes_more = TRUE },
  { "sin", .of_one = sine },
  { "cos", .of_one = cosine },
  { "tan", .of_one = tangent },
  { "asin", .of_one = asin, .gives_radians = TRUE },
  { "acos", .of_one = acos, .gives_radians = TRUE },
  { "atan", .of_one = atan, .gives_radians = TRUE },
  { "atan2", .of_two = atan2, .gives_radians = TRUE },
};

gboolean
expression_find_unit (const char *name, double *factor)
{
  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    if (g_ascii_strcasecmp (units[i].name, name) == 0)
      {
        *factor = units[i].factor;
        return TRUE;
      }
  return FALSE;
}

static gboolean
apply (const Function *function, const double *arguments, guint count, double *value,
       GError **error)
{
  if (function->of_one != NULL && count != 1)
    return septet_fail (error, SEPTET_ERROR_INVALID, "%s takes one number", function->name);
  if (function->of_two != NULL && (count < 2 || (count > 2 && !function->takes_more)))
    return septet_fail (error, SEPTET_ERROR_INVALID, "%s takes two numbers%s", function->name,
                        function->takes_more ? " or more" : "");

  *value = function->of_one != NULL ? function->of_one (arguments[0]) : arguments[0];
  for (guint i = 1; function->of_two != NULL && i < count; i++)
    *value = function->of_two (*value, arguments[i]);
  if (function->gives_radians)
    *value *= DEGREES_PER_RADIAN;
  return TRUE;
}

gboolean
expression_call_function (const char *name, const double *arguments, guint count, double *value,
                          GError **error)
{
  const char *known[G_N_ELEMENTS (functions) + 1] = { NULL };
  const char *suggestion;

  for (guint i = 0; i < G_N_ELEMENTS (functions); i++)
    {
      if (g_ascii_strcasecmp (functions[i].name, name) == 0)
        return apply (&functions[i], arguments, count, value, error);
      known[i] = functions[i].name;
    }
  suggestion = script_suggest (name, known);
  if (suggestion != NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "there is no function \"%s\"; did you mean \"%s\"?", name, suggestion);
  return septet_fail (error, SEPTET_ERROR_INVALID,
                      "there is no function \"%s\"; to multiply, write *", name);
}
