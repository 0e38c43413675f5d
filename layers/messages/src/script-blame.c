/* Carries the line of a block that is at fault in the message, which is all that an error keeps on
 * its way from a host. */

#include "messages/script.h"

#include <string.h>

#define MARK ", on line "

void
script_blame_line (const Mtpd *command, GError **error)
{
  g_autofree char *message = NULL;

  if (command == NULL || command->revision == 0 || error == NULL)
    return;
  message = (*error)->message;
  (*error)->message = g_strdup_printf ("%s" MARK "%" G_GUINT64_FORMAT, message, command->revision);
}

guint
script_take_blamed_line (GError **error, guint fallback)
{
  char *mark = error != NULL ? g_strrstr ((*error)->message, MARK) : NULL;
  guint64 line;

  if (mark == NULL
      || !g_ascii_string_to_unsigned (mark + strlen (MARK), 10, 1, G_MAXUINT, &line, NULL))
    return fallback;
  *mark = '\0';
  return line;
}
