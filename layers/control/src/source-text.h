/* A script's bytes as text, whichever editor saved them. */

#pragma once

#include <glib.h>

/* Gives UTF-8 with the same lines, or fails and sets @error_line. */
char *source_text_decode (GBytes *bytes, guint *error_line, GError **error);
