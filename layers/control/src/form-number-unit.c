/* Lengths in a document's display unit. A command's bare numbers are always millimetres, so the
 * unit is written after each bare number that must be a length, and taken off again for showing. */

#include "control/form-number.h"

#include "messages/expression.h"

#include <string.h>

#define SPACES " \t"
#define NUMBER "([0-9]+\\.?[0-9]*|\\.[0-9]+)"
#define MINUS_SIGN "−"
#define SUGGESTED_DIGITS "%.2g"
#define SAME_MM 1e-9

static void append_sum (GString *out, const char *text, const char *unit);

/* Whether it holds a variable or a unit. A function's name and the e of 1e3 are neither. */
static gboolean
has_dimension (const char *text)
{
  return g_regex_match_simple ("°|(?<![\\p{L}_])(?!pi\\b|(?<=[0-9.])[eE][-+]?[0-9])"
                               "[\\p{L}_][\\p{L}\\p{N}_]*+(?!\\s*\\()",
                               text, 0, 0);
}

/* Whether the sign at @at adds or subtracts, unlike those in 2*-3 and 1e-3. */
static gboolean
is_between_terms (const char *start, const char *at)
{
  g_autofree char *before = g_strndup (start, at - start);

  return !g_regex_match_simple (
      "(^|[-+*/^" MINUS_SIGN "])\\s*$|(?<![\\p{L}\\p{N}_])" NUMBER "[eE]$", before, 0, 0);
}

/* The first of @symbols that is outside all brackets, or the end. */
static const char *
find_outside (const char *text, const char *symbols)
{
  const char *at = text;

  for (int depth = 0; *at != '\0'; at++)
    {
      char symbol = g_str_has_prefix (at, MINUS_SIGN) ? '-' : *at;

      depth += (symbol == '(') - (symbol == ')');
      if (depth == 0 && strchr (symbols, symbol) != NULL
          && (strchr ("+-", symbol) == NULL || is_between_terms (text, at)))
        break;
    }
  return at;
}

/* In 2*(w+1) and max(w,1) the brackets must hold a length; in (n+1)*pitch they need not. */
static void
append_product (GString *out, const char *term, const char *unit)
{
  g_autoptr (GRegex) shape = g_regex_new (
      "^(\\s*[-+]?(?:[^()]*\\*)?\\s*(?:min|max|abs)?\\s*\\()(.*)(\\)\\s*(?:[*/][^()]*)?)$", 0, 0,
      NULL);
  g_auto (GStrv) parts = g_regex_split (shape, term, 0);
  g_autofree char *outside = NULL;

  if (g_strv_length (parts) > 3
      && !g_regex_match_simple ("^((?:[^()]++|\\((?1)\\))*)\\)", parts[2], 0, 0))
    outside = g_strconcat (parts[1], parts[3], NULL);
  if (outside == NULL || has_dimension (outside))
    {
      g_string_append (out, term);
      return;
    }
  g_string_append (out, parts[1]);
  append_sum (out, parts[2], unit);
  g_string_append (out, parts[3]);
}

static void
append_term (GString *out, const char *term, const char *unit)
{
  g_autofree char *bare = g_strstrip (g_strdup (term));
  int indent = (int)strspn (term, SPACES);
  const char *format = "^[-+]?(" NUMBER "|[0-9]+/[0-9]+)$";
  gboolean is_simple = g_regex_match_simple (format, bare, 0, 0);

  if (has_dimension (term))
    append_product (out, term, unit);
  else if (g_regex_match_simple ("^[-+]?[0.]*$", bare, 0, 0))
    g_string_append (out, term);
  else
    g_string_append_printf (out, "%.*s%s%s%s%s%s", indent, term, is_simple ? "" : "(", bare,
                            is_simple ? "" : ")", unit, term + indent + strlen (bare));
}

static void
append_sum (GString *out, const char *text, const char *unit)
{
  while (*text != '\0')
    {
      const char *end = find_outside (text, "+-,");
      const char *next = *end != '\0' ? g_utf8_next_char (end) : end;
      g_autofree char *term = g_strndup (text, end - text);

      append_term (out, term, unit);
      g_string_append_len (out, end, next - end);
      text = next;
    }
}

static gboolean
look_up_any (const char *name, double *value, gpointer data, GError **error)
{
  *value = G_E;
  return TRUE;
}

/* What is not an expression stays as it was typed, for the message that refuses it. */
static char *
write_unit (const char *expression, const char *unit)
{
  g_autoptr (GError) error = NULL;
  GString *out;
  double value;

  if (!expression_evaluate (expression, look_up_any, NULL, &value, &error)
      && strstr (error->message, "no real value") == NULL
      && strstr (error->message, "by zero") == NULL)
    return g_strdup (expression);
  out = g_string_new (NULL);
  append_sum (out, expression, unit);
  return g_string_free (out, FALSE);
}

static gboolean
is_millimetre (const LengthUnit *unit)
{
  return unit == NULL || unit == length_unit_get_all ();
}

char *
form_number_add_unit (const char *expression, const LengthUnit *unit)
{
  return is_millimetre (unit) ? g_strdup (expression) : write_unit (expression, unit->name);
}

char *
form_number_drop_unit (const char *expression, const LengthUnit *unit)
{
  g_autofree char *digits = NULL;
  double value;

  if (is_millimetre (unit))
    return g_strdup (expression);
  if (g_str_has_suffix (expression, unit->name))
    digits = g_strndup (expression, strlen (expression) - strlen (unit->name));
  if (digits != NULL && g_regex_match_simple ("^[-+]?(" NUMBER "|[0-9]+/[0-9]+) *$", digits, 0, 0))
    return g_strchomp (g_steal_pointer (&digits));
  if (form_number_is_plain (expression, FALSE))
    {
      value = g_ascii_strtod (expression, NULL);
      g_free (digits);
      digits = form_number_format_length (value, unit, FALSE);
      if (fabs (g_ascii_strtod (digits, NULL) * unit->millimetres - value) < SAME_MM)
        return g_steal_pointer (&digits);
    }
  return write_unit (expression, "mm");
}

char *
form_number_round_suggestion (const char *expression, const LengthUnit *unit)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (is_millimetre (unit) || !form_number_is_plain (expression, FALSE))
    return form_number_drop_unit (expression, unit);
  g_ascii_formatd (digits, sizeof digits, SUGGESTED_DIGITS,
                   g_ascii_strtod (expression, NULL) / unit->millimetres);
  return form_number_format_length (g_ascii_strtod (digits, NULL) * unit->millimetres, unit, FALSE);
}

char *
form_number_format_length (double millimetres, const LengthUnit *unit, gboolean decimal_comma)
{
  const LengthUnit *shown = unit != NULL ? unit : length_unit_get_all ();
  g_autofree char *format = g_strdup_printf ("%%.%df", shown->decimals);
  char digits[DBL_MAX_10_EXP + G_ASCII_DTOSTR_BUF_SIZE];
  gsize end
      = strlen (g_ascii_formatd (digits, sizeof digits, format, millimetres / shown->millimetres));

  while (digits[end - 1] == '0')
    end--;
  digits[end - (digits[end - 1] == '.')] = '\0';
  return form_number_to_typed (g_str_equal (digits, "-0") ? "0" : digits, decimal_comma);
}

char *
form_number_describe_variable (const NtdNode *variable, const Ntd *ntd, gboolean decimal_comma)
{
  const char *expression = variable->expression != NULL ? variable->expression : "";
  gboolean is_length = g_regex_match_simple ("(?<![\\p{L}_])[0-9.)]\\s*([uµcm]?m|in|ft)\\b",
                                             expression, G_REGEX_CASELESS, 0);
  g_autofree char *digits = NULL;

  if (variable->state != STATE_OK || form_number_is_plain (expression, FALSE))
    return NULL;
  digits = form_number_format_length (variable->value, is_length ? ntd->unit : NULL, decimal_comma);
  return g_strconcat ("= ", digits, is_length ? " " : NULL, ntd->unit->name, NULL);
}
