/* The strings of a STEP file (ISO 10303-21): their bounds, their encoding and their escapes. */

#include "messages/cad-file.h"

#include <string.h>

#define REPLACEMENT_CHARACTER 0xFFFD
#define LATIN_1_PAGE 1

typedef void (*StringFunc) (const char *raw, gpointer data);

typedef struct
{
  GString *out;
  const char *encoding;
} Rewrite;

/* Some exporters do not double an apostrophe, so a quote ends a string only where it can. */
static gboolean
can_follow_string (const char *at, const char *end)
{
  while (at < end && g_ascii_isspace (*at))
    at++;
  return at == end || *at == ',' || *at == ')' || (*at == '/' && at + 1 < end && at[1] == '*');
}

/* Reads the string that starts after the quote at @at, and returns what follows it. */
static const char *
read_string (const char *at, const char *end, GString *raw)
{
  g_string_truncate (raw, 0);
  for (at++; at < end; at++)
    {
      if (*at == '\r' || *at == '\n' || *at == '\0')
        continue;
      if (*at == '\'' && at + 1 < end && at[1] == '\'')
        {
          /* The apostrophe in \S\' stands alone. */
          if (!g_str_has_suffix (raw->str, "\\S\\") || !can_follow_string (at + 2, end))
            at++;
        }
      else if (*at == '\'' && can_follow_string (at + 1, end))
        return at + 1;
      g_string_append_c (raw, *at);
    }
  return end;
}

/* Calls @func for each string. What is neither string nor comment goes to @out. */
static void
scan (GBytes *text, GString *out, StringFunc func, gpointer data)
{
  gsize size;
  const char *at = g_bytes_get_data (text, &size);
  const char *end = at + size;
  g_autoptr (GString) raw = g_string_new (NULL);

  while (at < end)
    {
      const char *start = at;
      while (at < end && *at != '\'' && !(*at == '/' && at + 1 < end && at[1] == '*'))
        at++;
      g_string_append_len (out, start, at - start);

      if (at < end && *at == '\'')
        {
          at = read_string (at, end, raw);
          func (raw->str, data);
        }
      else if (at < end)
        {
          const char *close = memmem (at + 2, end - at - 2, "*/", 2);
          at = close != NULL ? close + 2 : end;
        }
    }
}

static gboolean
read_hex (const char *at, int digits, gunichar *value)
{
  *value = 0;
  for (int i = 0; i < digits; i++)
    {
      if (!g_ascii_isxdigit (at[i]))
        return FALSE;
      *value = *value << 4 | g_ascii_xdigit_value (at[i]);
    }
  return TRUE;
}

static void
append_character (GString *out, gunichar character)
{
  gboolean valid = character != 0 && g_unichar_validate (character);

  g_string_append_unichar (out, valid ? character : REPLACEMENT_CHARACTER);
}

/* Reads the code points after \X2\ or \X4\, joining UTF-16 surrogates. */
static const char *
append_hex_run (GString *out, const char *at, int digits)
{
  gunichar code, low;

  while (read_hex (at, digits, &code))
    {
      at += digits;
      if ((code & ~0x3FFu) == 0xD800 && read_hex (at, digits, &low) && (low & ~0x3FFu) == 0xDC00)
        {
          code = 0x10000 + ((code & 0x3FF) << 10) + (low & 0x3FF);
          at += digits;
        }
      append_character (out, code);
    }
  return g_str_has_prefix (at, "\\X0\\") ? at + strlen ("\\X0\\") : at;
}

static void
append_from_page (GString *out, char low_half, int page)
{
  g_autofree char *encoding = g_strdup_printf ("ISO-8859-%d", page);
  char byte = (char)(low_half | 0x80);
  g_autofree char *character = g_convert (&byte, 1, "UTF-8", encoding, NULL, NULL, NULL);

  append_character (out, character != NULL ? g_utf8_get_char (character) : 0);
}

/* Reads the escape at @at. A backslash that starts none, as in a Windows path, is kept. */
static const char *
append_escape (GString *out, const char *at, int *page)
{
  gunichar code;

  if (g_str_has_prefix (at, "\\X2\\") && read_hex (at + 4, 4, &code))
    return append_hex_run (out, at + 4, 4);
  if (g_str_has_prefix (at, "\\X4\\") && read_hex (at + 4, 8, &code))
    return append_hex_run (out, at + 4, 8);
  if (g_str_has_prefix (at, "\\X\\") && read_hex (at + 3, 2, &code))
    {
      append_character (out, code);
      return at + 5;
    }
  if (g_str_has_prefix (at, "\\S\\") && g_ascii_isprint (at[3]))
    {
      append_from_page (out, at[3], *page);
      return at + 4;
    }
  if (at[1] == 'P' && at[2] >= 'A' && at[2] <= 'I' && at[3] == '\\')
    {
      *page = LATIN_1_PAGE + at[2] - 'A';
      return at + 4;
    }

  g_string_append_c (out, '\\');
  return at + (at[1] == '\\' ? 2 : 1);
}

static char *
unescape (const char *text)
{
  GString *out = g_string_new (NULL);
  int page = LATIN_1_PAGE;

  while (*text != '\0')
    if (*text == '\\')
      text = append_escape (out, text, &page);
    else
      g_string_append_c (out, *text++);
  return g_string_free (out, FALSE);
}

static void
collect_sample (const char *raw, gpointer samples)
{
  if (!g_str_is_ascii (raw))
    g_ptr_array_add (samples, g_strdup (raw));
}

static void
rewrite_string (const char *raw, gpointer data)
{
  Rewrite *rewrite = data;

  g_string_append_c (rewrite->out, '\'');
  if (*raw != '\0')
    {
      /* The second byte of a Chinese or Japanese character can be a backslash, so escapes come
       * after the encoding. */
      g_autofree char *decoded = encoding_decode (raw, rewrite->encoding);
      g_autofree char *plain = unescape (decoded);
      g_string_append_uri_escaped (rewrite->out, plain, " ", FALSE);
    }
  g_string_append_c (rewrite->out, '\'');
}

GString *
step_text_normalize (GBytes *text)
{
  g_autoptr (GPtrArray) samples = g_ptr_array_new_with_free_func (g_free);
  GString *out = g_string_sized_new (g_bytes_get_size (text));
  scan (text, out, collect_sample, samples);

  g_autofree char *encoding = encoding_detect (samples);
  Rewrite rewrite = { g_string_truncate (out, 0), encoding };
  scan (text, out, rewrite_string, &rewrite);
  return out;
}

/* How many hexadecimal digits @character needs; 0 if it is written as it is. */
static int
count_digits (gunichar character)
{
  if (character >= ' ' && character <= '~')
    return 0;
  return character <= 0xFFFF ? 4 : 8;
}

char *
step_text_quote (const char *name)
{
  GString *out = g_string_new ("'");
  int run_digits = 0;

  for (; *name != '\0'; name = g_utf8_next_char (name))
    {
      gunichar character = g_utf8_get_char (name);
      int digits = count_digits (character);

      if (digits != run_digits && run_digits != 0)
        g_string_append (out, "\\X0\\");
      if (digits != run_digits && digits != 0)
        g_string_append_printf (out, "\\X%d\\", digits / 2);
      run_digits = digits;

      if (digits != 0)
        g_string_append_printf (out, "%0*X", digits, character);
      else
        g_string_append_c (out, *name);
      if (*name == '\'' || *name == '\\')
        g_string_append_c (out, *name);
    }
  g_string_append (out, run_digits != 0 ? "\\X0\\'" : "'");
  return g_string_free (out, FALSE);
}
