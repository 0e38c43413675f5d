/* The two halves of running a script, so that bad syntax is refused before anything changes. */

#pragma once

#include "communication/session.h"

/* A GArray of ScriptLine. An error starts with "@name:LINE: ". */
GArray *source_script_parse (GBytes *text, const char *name, GError **error);

gboolean source_script_send (Session *session, GArray *lines, const char *name, const char *folder,
                             const Progress *progress, GError **error);
