/* The text form of MTPD. */

#pragma once

#include "messages/mtpd.h"

G_BEGIN_DECLS

typedef struct
{
  Mtpd *command;
  guint line; /* From 1; for a block, its first line. */
} ScriptLine;

/* Parses UTF-8 text into a GArray of ScriptLine, which frees its commands. Values are read by
 * their syntax alone: a scalar or a quoted string becomes VALUE_TEXT, and so does a file's name.
 * On failure @error_line is set, and the message does not repeat it. */
GArray *script_parse (const char *text, guint *error_line, GError **error);

/* A command in a block has its line's number for a revision. Whoever refuses it passes that on at
 * the end of the message, and whoever knows the script takes it off again, or gets @fallback. */
void script_blame_line (const Mtpd *command, GError **error);
guint script_take_blamed_line (GError **error, guint fallback);

/* One value, as it stands after `key=`. */
Value *script_parse_value (const char *text, GError **error);

/* The other way, for text, numbers, points, lists and point picks. */
char *script_format_value (const Value *value);

/* The one of @known (which ends with NULL) that @word is most likely a slip for, or NULL. */
const char *script_suggest (const char *word, const char *const *known);

G_END_DECLS
