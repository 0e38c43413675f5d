/* Expressions as people type them. */

#include "control/form-number.h"

#include "messages/error.h"
#include "messages/expression.h"
#include "messages/geometry.h"
#include "messages/script.h"

#include <locale.h>

gboolean
form_number_locale_has_comma (void)
{
  return g_str_equal (localeconv ()->decimal_point, ",");
}

static gboolean
is_name_character (char character)
{
  return g_ascii_isalnum (character) || character == '_' || (guchar)character > G_MAXINT8;
}

/* It is in 1,5 and ,5 but not in max(w1,5) or max(2, 5). */
static gboolean
is_decimal_comma (const char *text, const char *comma)
{
  const char *start = comma;

  if (!g_ascii_isdigit (comma[1]))
    return FALSE;
  while (start > text && g_ascii_isdigit (start[-1]))
    start--;
  return start == text || (!is_name_character (start[-1]) && strchr (").", start[-1]) == NULL);
}

char *
form_number_to_expression (const char *typed, gboolean decimal_comma)
{
  char *text = g_strstrip (g_strdup (typed));

  for (char *at = text; decimal_comma && *at != '\0'; at++)
    if (*at == ',' && is_decimal_comma (text, at))
      *at = '.';
  return g_strdelimit (text, ";", ',');
}

char *
form_number_to_typed (const char *expression, gboolean decimal_comma)
{
  char *text = g_strdup (expression);

  if (!decimal_comma)
    return text;
  g_strdelimit (text, ",", ';');
  for (char *at = text; *at != '\0'; at++)
    if (*at == '.' && g_ascii_isdigit (at[1]))
      *at = ',';
  return text;
}

char *
form_number_format (double number, gboolean decimal_comma)
{
  g_autofree char *text = number_to_string (number);

  return form_number_to_typed (text, decimal_comma);
}

gboolean
form_number_is_plain (const char *typed, gboolean decimal_comma)
{
  g_autofree char *text = form_number_to_expression (typed, decimal_comma);

  return g_regex_match_simple ("^[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)$", text, 0, 0);
}

static gboolean
look_up (const char *name, double *value, gpointer data, GError **error)
{
  const Ntd *ntd = data;
  g_autoptr (GPtrArray) known = g_ptr_array_new ();
  const char *suggestion;

  for (guint i = 0; ntd != NULL && i < ntd->variables->len; i++)
    {
      const NtdNode *variable = g_ptr_array_index (ntd->variables, i);

      if (g_str_equal (variable->name, name))
        {
          *value = variable->value;
          return TRUE;
        }
      g_ptr_array_add (known, variable->name);
    }
  g_ptr_array_add (known, NULL);
  suggestion = script_suggest (name, (const char *const *)known->pdata);
  if (suggestion != NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "there is no variable \"%s\"; did you mean \"%s\"?", name, suggestion);
  return septet_fail (error, SEPTET_ERROR_INVALID, "there is no variable \"%s\"", name);
}

gboolean
form_number_evaluate (const char *typed, gboolean decimal_comma, const Ntd *ntd, double *value,
                      GError **error)
{
  g_autofree char *text = form_number_to_expression (typed, decimal_comma);

  /* Where the comma groups thousands, 1,500 must not pass for one and a half. */
  if (!decimal_comma && g_regex_match_simple ("^[^(]*[0-9],[0-9]", text, 0, 0))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "write decimals with a point, as in 1.5, and thousands without a comma");
  return expression_evaluate (text, look_up, (gpointer)ntd, value, error);
}
