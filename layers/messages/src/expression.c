/* Evaluates arithmetic over variables and units, by recursive descent. */

#include "messages/expression.h"

#include "expression-names.h"
#include "messages/error.h"

#include <math.h>
#include <string.h>

#define MAX_DEPTH 64
#define MAX_ARGUMENTS 32
#define MINUS_SIGN 0x2212 /* As pasted from a data sheet. */
#define DIGITS "0123456789"

typedef struct
{
  const char *text;
  const char *at;
  ExpressionLookup lookup;
  gpointer data;
  guint depth;
} Reader;

static gboolean read_sum (Reader *reader, double *value, GError **error);

static const char *
skip_spaces (const char *at)
{
  while (g_unichar_isspace (g_utf8_get_char (at)))
    at = g_utf8_next_char (at);
  return at;
}

static gboolean
accept_symbol (Reader *reader, char symbol)
{
  reader->at = skip_spaces (reader->at);
  if (*reader->at != symbol && !(symbol == '-' && g_utf8_get_char (reader->at) == MINUS_SIGN))
    return FALSE;
  reader->at = g_utf8_next_char (reader->at);
  return TRUE;
}

/* @at itself if no name starts there. */
static const char *
find_name_end (const char *at)
{
  if (*at != '_' && !g_unichar_isalpha (g_utf8_get_char (at)))
    return at;
  while (*at == '_' || g_unichar_isalnum (g_utf8_get_char (at))
         || g_unichar_ismark (g_utf8_get_char (at)))
    at = g_utf8_next_char (at);
  return at;
}

static gboolean
fail_expecting (const Reader *reader, const char *expected, GError **error)
{
  const char *at = skip_spaces (reader->at);

  if (*at == '\0')
    return septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" ends where %s should follow",
                        reader->text, expected);
  if (*at == ',' && at > reader->text && g_ascii_isdigit (at[-1]) && g_ascii_isdigit (at[1]))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "\"%s\" has a comma; write decimals with a point, as in 2.5", reader->text);
  return septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" needs %s before \"%s\"", reader->text,
                      expected, at);
}

static gboolean
check_finite (const Reader *reader, double value, GError **error)
{
  if (isfinite (value))
    return TRUE;
  return septet_fail (error, SEPTET_ERROR_INVALID,
                      isnan (value) ? "\"%s\" has no real value" : "\"%s\" is too large",
                      reader->text);
}

static gboolean
divide (const Reader *reader, double *value, double divisor, GError **error)
{
  if (divisor == 0)
    return septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" divides by zero", reader->text);
  *value /= divisor;
  return TRUE;
}

/* Nothing is multiplied without a sign, so a word after a number or a bracket can only be a unit,
 * and variables are free to be called `m` or `in`. */
static gboolean
read_unit (Reader *reader, double *value, GError **error)
{
  const char *start = skip_spaces (reader->at);
  const char *end = g_str_has_prefix (start, "°") ? start + strlen ("°") : find_name_end (start);
  g_autofree char *name = g_strndup (start, end - start);
  double factor = 1;

  if (end == start)
    return TRUE;
  if (!expression_find_unit (name, &factor))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "\"%s\" in \"%s\" is not a unit (" EXPRESSION_UNITS
                        "); to multiply, write *",
                        name, reader->text);
  reader->at = end;
  *value *= factor;
  return TRUE;
}

/* Whether the number from @start to @end opens a fraction of a unit. Whoever writes 3/8in means
 * three eighths of an inch, and not 3 divided by 8 inches. */
static gboolean
opens_fraction (const Reader *reader, const char *start, const char *end)
{
  const char *before = start;
  const char *unit;

  while (before > reader->text && strchr (" \t+-", before[-1]) != NULL)
    before--;
  if (before > reader->text && strchr ("/^", before[-1]) != NULL)
    return FALSE;
  if (start + strspn (start, DIGITS) != end || end[0] != '/' || !g_ascii_isdigit (end[1]))
    return FALSE;
  unit = skip_spaces (end + 1 + strspn (end + 1, DIGITS));
  return find_name_end (unit) != unit && g_ascii_tolower (*unit) != 'e';
}

/* Decimal notation only, where strtod() would also take 0x10. */
static double
scan_number (Reader *reader)
{
  const char *end = reader->at + strspn (reader->at, DIGITS);
  g_autofree char *digits = NULL;

  if (*end == '.')
    end += 1 + strspn (end + 1, DIGITS);
  if (g_ascii_tolower (*end) == 'e')
    {
      const char *exponent = end + (end[1] == '+' || end[1] == '-' ? 2 : 1);

      if (g_ascii_isdigit (*exponent))
        end = exponent + strspn (exponent, DIGITS);
    }
  digits = g_strndup (reader->at, end - reader->at);
  reader->at = end;
  return g_ascii_strtod (digits, NULL);
}

static gboolean
read_number (Reader *reader, double *value, GError **error)
{
  const char *start = reader->at;

  *value = scan_number (reader);
  if (opens_fraction (reader, start, reader->at))
    {
      reader->at++;
      if (!divide (reader, value, scan_number (reader), error))
        return FALSE;
    }
  return read_unit (reader, value, error);
}

static gboolean
read_call (Reader *reader, const char *name, double *value, GError **error)
{
  double arguments[MAX_ARGUMENTS] = { 0 };
  guint count = 0;

  do
    {
      if (count == MAX_ARGUMENTS)
        return septet_fail (error, SEPTET_ERROR_INVALID, "%s is given more than %d numbers", name,
                            MAX_ARGUMENTS);
      if (!read_sum (reader, &arguments[count++], error))
        return FALSE;
    }
  while (accept_symbol (reader, ','));
  if (!accept_symbol (reader, ')'))
    return fail_expecting (reader, "a closing bracket", error);
  return expression_call_function (name, arguments, count, value, error)
         && read_unit (reader, value, error);
}

static gboolean
read_name (Reader *reader, double *value, GError **error)
{
  const char *end = find_name_end (reader->at);
  g_autofree char *name = g_strndup (reader->at, end - reader->at);

  if (end == reader->at)
    return fail_expecting (reader, "a number or a variable", error);
  reader->at = end;
  if (accept_symbol (reader, '('))
    return read_call (reader, name, value, error);
  if (strcmp (name, "pi") == 0)
    {
      *value = G_PI;
      return read_unit (reader, value, error);
    }
  if (reader->lookup == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "there is no variable \"%s\"", name);
  return reader->lookup (name, value, reader->data, error);
}

static gboolean
read_operand (Reader *reader, double *value, GError **error)
{
  if (accept_symbol (reader, '('))
    {
      if (!read_sum (reader, value, error))
        return FALSE;
      if (!accept_symbol (reader, ')'))
        return fail_expecting (reader, "a closing bracket", error);
      return read_unit (reader, value, error);
    }
  if (g_ascii_isdigit (reader->at[reader->at[0] == '.' ? 1 : 0]))
    return read_number (reader, value, error);
  return read_name (reader, value, error);
}

/* Signs and powers: -2^2 is -4, and 2^3^2 is 2^9. Every recursion passes through here. */
static gboolean
read_factor (Reader *reader, double *value, GError **error)
{
  double sign = 1;
  double exponent = 1;

  if (++reader->depth > MAX_DEPTH)
    return septet_fail (error, SEPTET_ERROR_INVALID, "the expression is nested too deeply");
  for (;;)
    {
      if (accept_symbol (reader, '-'))
        sign = -sign;
      else if (!accept_symbol (reader, '+'))
        break;
    }
  if (!read_operand (reader, value, error) || !check_finite (reader, *value, error))
    return FALSE;
  if (accept_symbol (reader, '^') && !read_factor (reader, &exponent, error))
    return FALSE;
  reader->depth--;
  *value = sign * pow (*value, exponent);
  return check_finite (reader, *value, error);
}

static gboolean
read_product (Reader *reader, double *value, GError **error)
{
  if (!read_factor (reader, value, error))
    return FALSE;
  for (;;)
    {
      gboolean divides = accept_symbol (reader, '/');
      double factor = 1;

      if (!divides && !accept_symbol (reader, '*'))
        return TRUE;
      if (!read_factor (reader, &factor, error))
        return FALSE;
      if (!divides)
        *value *= factor;
      else if (!divide (reader, value, factor, error))
        return FALSE;
    }
}

static gboolean
read_sum (Reader *reader, double *value, GError **error)
{
  if (!read_product (reader, value, error))
    return FALSE;
  for (;;)
    {
      gboolean subtracts = accept_symbol (reader, '-');
      double term = 0;

      if (!subtracts && !accept_symbol (reader, '+'))
        return check_finite (reader, *value, error);
      if (!read_product (reader, &term, error))
        return FALSE;
      *value += subtracts ? -term : term;
    }
}

gboolean
expression_evaluate (const char *text, ExpressionLookup lookup, gpointer data, double *value,
                     GError **error)
{
  Reader reader = { text, text, lookup, data, 0 };
  double result = 0;

  if (!g_utf8_validate (text, -1, NULL))
    return septet_fail (error, SEPTET_ERROR_INVALID, "the expression is not UTF-8 text");
  if (*skip_spaces (text) == '\0')
    return septet_fail (error, SEPTET_ERROR_INVALID, "a number is needed");
  if (!read_sum (&reader, &result, error))
    return FALSE;
  if (*skip_spaces (reader.at) != '\0')
    return fail_expecting (&reader, "one of + - * / ^", error);

  /* Adding zero turns -0 into 0, so that equal values hash alike. */
  *value = result + 0.0;
  return TRUE;
}

gboolean
expression_check_name (const char *name, GError **error)
{
  if (name == NULL || *name == '\0' || !g_utf8_validate (name, -1, NULL))
    return septet_fail (error, SEPTET_ERROR_INVALID, "a variable needs a name");
  if (*find_name_end (name) != '\0')
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "\"%s\" cannot name a variable: start with a letter, and use only "
                        "letters, digits and _",
                        name);
  if (strcmp (name, "pi") == 0)
    return septet_fail (error, SEPTET_ERROR_INVALID, "\"pi\" is a constant, and cannot be changed");
  return TRUE;
}
