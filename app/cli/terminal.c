/* Prints lines and progress without letting users' text command the terminal. */

#include "terminal.h"

#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define WIPE_LINE "\r\033[K"
#define REPLACEMENT_CHARACTER 0xfffd
#define DEFAULT_COLUMNS 80

/* Control characters, and those that reverse the direction of the text after them. */
static gboolean
is_commanding (gunichar character)
{
  return g_unichar_iscntrl (character) || (character >= 0x202a && character <= 0x202e)
         || (character >= 0x2066 && character <= 0x2069);
}

static GString *
make_plain (const char *text, guint max_columns)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  GString *plain = g_string_new (NULL);
  guint columns = 0;

  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (is_commanding (character))
        character = g_unichar_isspace (character) ? ' ' : REPLACEMENT_CHARACTER;
      columns += g_unichar_iswide (character) ? 2 : 1;
      if (columns > max_columns)
        break;
      g_string_append_unichar (plain, character);
    }
  return plain;
}

/* Not for a job in the background, which would write over the user's prompt. */
static gboolean
shows_progress (void)
{
  pid_t foreground = tcgetpgrp (STDERR_FILENO);

  return isatty (STDERR_FILENO) && (foreground == -1 || foreground == getpgrp ())
         && g_strcmp0 (g_getenv ("TERM"), "dumb") != 0;
}

static void
print_line (FILE *stream, const char *line)
{
  flockfile (stderr);
  terminal_show_progress (NULL, 0, NULL);
  fprintf (stream, "%s\n", line);
  fflush (stream);
  funlockfile (stderr);
}

void
terminal_print (FILE *stream, const char *format, ...)
{
  g_autofree char *text = NULL;
  g_autoptr (GString) plain = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  plain = make_plain (text, G_MAXUINT);
  print_line (stream, plain->str);
}

void
terminal_print_json (const char *json)
{
  g_autofree char *valid = g_utf8_make_valid (json, -1);
  g_autoptr (GString) line = g_string_new (NULL);

  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at))
    if (is_commanding (g_utf8_get_char (at)))
      g_string_append_printf (line, "\\u%04x", g_utf8_get_char (at));
    else
      g_string_append_unichar (line, g_utf8_get_char (at));
  print_line (stdout, line->str);
}

void
terminal_show_progress (const char *what, double fraction, gpointer data)
{
  struct winsize size = { 0 };
  g_autofree char *text = NULL;
  g_autoptr (GString) plain = NULL;

  if (!shows_progress ())
    return;
  if (what == NULL)
    text = g_strdup ("");
  else if (fraction >= 0)
    text = g_strdup_printf ("%3.0f%% %s", 100 * MIN (fraction, 1), what);
  else
    text = g_strdup_printf ("     %s", what);

  /* A line that wraps could not be wiped. */
  ioctl (STDERR_FILENO, TIOCGWINSZ, &size);
  plain = make_plain (text, (size.ws_col > 0 ? size.ws_col : DEFAULT_COLUMNS) - 1);
  fprintf (stderr, WIPE_LINE "%s", plain->str);
}
