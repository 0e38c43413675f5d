/* Everything that is printed and may hold a name from a file or a colleague. Any thread may call.
 */

#pragma once

#include <glib.h>
#include <stdio.h>

/* Prints one line, in place of any progress. Control characters are replaced, so that a name
 * cannot move the cursor or forge another line. */
void terminal_print (FILE *stream, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Prints compact JSON as one line, with every control character as an escape. */
void terminal_print_json (const char *json);

/* A ProgressFunc: one line on standard error, if that is a terminal. A NULL @what wipes it. */
void terminal_show_progress (const char *what, double fraction, gpointer data);
