/* Single values, to and from their text in a script. */

#include "messages/script.h"

#include "messages/error.h"
#include "script-scanner.h"

#include <string.h>

Value *
script_parse_value (const char *text, GError **error)
{
  Scanner scanner = { text, 1, 0 };
  g_autoptr (Value) value = NULL;

  if (!g_utf8_validate (text, -1, NULL))
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "the value is not UTF-8 text");
      return NULL;
    }
  value = scanner_read_value (&scanner, error);
  if (value == NULL)
    return NULL;

  /* As if within brackets, so that a second line is not overlooked. */
  scanner.depth++;
  if (scanner_at_line_end (&scanner))
    return g_steal_pointer (&value);
  scanner_fail_expecting (&scanner, "the end of the value", error);
  return NULL;
}

/* Whether @text reads back as itself without quotes. */
static gboolean
can_stand_bare (const char *text, guint depth)
{
  Scanner scanner = { text, 1, depth };
  g_autoptr (Value) value = NULL;

  if (*text == '\0' || !g_utf8_validate (text, -1, NULL))
    return FALSE;
  value = scanner_read_value (&scanner, NULL);
  return value != NULL && value->kind == VALUE_TEXT && strcmp (value->text, text) == 0;
}

static void
append_text (GString *out, const char *text, guint depth)
{
  if (can_stand_bare (text, depth))
    {
      g_string_append (out, text);
      return;
    }
  g_string_append_c (out, '"');
  for (; *text != '\0'; text++)
    {
      if (*text == '"' || *text == '\\')
        g_string_append_c (out, '\\');
      g_string_append_c (out, *text);
    }
  g_string_append_c (out, '"');
}

/* 0.1 stays 0.1, and no digit that matters is lost. */
static void
append_number (GString *out, double number)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  g_ascii_formatd (digits, sizeof digits, "%.15g", number + 0.0);
  if (g_ascii_strtod (digits, NULL) != number)
    g_ascii_dtostr (digits, sizeof digits, number);
  g_string_append (out, digits);
}

static void
append_value (GString *out, const Value *value, guint depth)
{
  const char *brackets = value->kind == VALUE_LIST ? "[]" : "()";

  if (value->kind == VALUE_NUMBER)
    {
      append_number (out, value->number);
      return;
    }
  if (value->kind != VALUE_LIST && value->kind != VALUE_POINT && value->kind != VALUE_POINT_PICK)
    {
      append_text (out, value->text != NULL ? value->text : "", depth);
      return;
    }
  if (value->kind == VALUE_POINT_PICK)
    g_string_append (out, scanner_get_pick_word (value->pick.kind));
  g_string_append_c (out, brackets[0]);
  for (guint i = 0; i < value->items->len; i++)
    {
      if (i > 0)
        g_string_append_c (out, ',');
      append_value (out, value_get_item (value, i), depth + 1);
    }
  g_string_append_c (out, brackets[1]);
}

char *
script_format_value (const Value *value)
{
  GString *out = g_string_new (NULL);

  append_value (out, value, 0);
  return g_string_free (out, FALSE);
}
