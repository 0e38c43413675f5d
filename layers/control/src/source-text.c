/* Decodes a script: UTF-8, UTF-16 and UTF-32, and a legacy code page where it leaves no doubt. */

#include "source-text.h"

#include "messages/error.h"

#include <string.h>

/* ÄÖÜßäöüáéíóúç°µ, which the code pages of western and central Europe agree on. */
#define COMMON_LATIN_BYTES "\xc4\xd6\xdc\xdf\xe4\xf6\xfc\xe1\xe9\xed\xf3\xfa\xe7\xb0\xb5"
#define MAX_ACCENTS_IN_A_ROW 2

/* By the byte-order mark, or the zero byte of a first character that is ASCII. */
static const char *
find_wide_encoding (const guint8 *data, gsize size)
{
  if (size >= 4 && memcmp (data, "\xff\xfe\0\0", 4) == 0)
    return "UTF-32LE";
  if (size >= 4 && memcmp (data, "\0\0\xfe\xff", 4) == 0)
    return "UTF-32BE";
  if (size >= 2 && ((data[0] == 0xff && data[1] == 0xfe) || (data[0] != 0 && data[1] == 0)))
    return "UTF-16LE";
  if (size >= 2 && ((data[0] == 0xfe && data[1] == 0xff) || (data[0] == 0 && data[1] != 0)))
    return "UTF-16BE";
  return NULL;
}

static guint
count_lines (const char *text, const char *end)
{
  guint line = 1;

  for (; text < end; text++)
    line += text[0] == '\n' || (text[0] == '\r' && text[1] != '\n');
  return line;
}

/* No code page uses #, " or a line's end within a character, so this is safe before decoding. */
static void
blank_comments (char *text)
{
  gboolean quoted = FALSE;
  gboolean commented = FALSE;

  for (; *text != '\0'; text++)
    if (*text == '\n' || *text == '\r')
      quoted = commented = FALSE;
    else if (commented || (*text == '#' && !quoted))
      {
        commented = TRUE;
        *text = ' ';
      }
    else if (quoted && text[0] == '\\' && (text[1] == '"' || text[1] == '\\'))
      text++;
    else if (*text == '"')
      quoted = !quoted;
}

/* The first byte that is not plainly an accent in a Latin word, or NULL. Statistical detection
 * needs more text than a few names, and a wrong guess would rename features unnoticed. */
static const char *
find_doubtful_byte (const char *text)
{
  for (const char *at = text; *at != '\0'; at++)
    {
      gsize accents = strspn (at, COMMON_LATIN_BYTES);

      if ((guchar)*at <= G_MAXINT8)
        continue;
      if (accents == 0 || accents > MAX_ACCENTS_IN_A_ROW
          || !(g_ascii_isalnum (at[accents]) || (at > text && g_ascii_isalnum (at[-1]))))
        return at;
      at += accents - 1;
    }
  return NULL;
}

static char *
decode_legacy (char *text, guint *error_line, GError **error)
{
  const char *doubtful;

  blank_comments (text);
  if (g_utf8_validate (text, -1, NULL))
    return g_strdup (text);
  doubtful = find_doubtful_byte (text);
  if (doubtful == NULL)
    return g_convert (text, -1, "UTF-8", "ISO-8859-1", NULL, NULL, error);
  *error_line = count_lines (text, doubtful);
  septet_fail (error, SEPTET_ERROR_INVALID,
               "this line is in a legacy code page, which the file does not name; save the script "
               "with the encoding UTF-8");
  return NULL;
}

char *
source_text_decode (GBytes *bytes, guint *error_line, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  const char *encoding = find_wide_encoding ((const guint8 *)data, size);
  g_autofree char *text = NULL;

  *error_line = 1;
  if (encoding != NULL)
    text = g_convert (data, (gssize)size, "UTF-8", encoding, NULL, &size, NULL);
  else
    text = g_strndup (size > 0 ? data : "", size);
  if (text == NULL || strlen (text) != size)
    {
      *error_line = text != NULL ? count_lines (text, text + strlen (text)) : 1;
      septet_fail (error, SEPTET_ERROR_INVALID,
                   "this is not text, or its encoding is damaged; a script is text in UTF-8");
      return NULL;
    }
  if (g_utf8_validate (text, -1, NULL))
    return g_steal_pointer (&text);
  return decode_legacy (text, error_line, error);
}
