/* Hands over to the window's program, so that the command line itself never loads GTK. */

#pragma once

#include <glib.h>

/* Fails if there is no display, with @advice at the end of the message. */
gboolean window_check_display (const char *advice, GError **error);

/* Replaces this process, and returns only if it cannot. @source may be NULL; @options ends with
 * NULL. */
void window_launch (const char *source, const char *const *options, GError **error);
