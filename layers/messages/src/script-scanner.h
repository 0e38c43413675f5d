/* Reads the words and values of a script, keeping count of its lines. */

#pragma once

#include "messages/mtpd.h"

/* A plain position, so a copy can look ahead. The text is valid UTF-8, and lines end with \n. */
typedef struct
{
  const char *at;
  guint line;
  guint depth; /* Of open brackets. */
} Scanner;

/* Skips spaces and a comment; within brackets, the ends of lines too. */
void scanner_skip_spaces (Scanner *scanner);

/* Each of the rest skips spaces first. */
gboolean scanner_accept (Scanner *scanner, char symbol);
gboolean scanner_at_line_end (Scanner *scanner);

/* Whether `key=` follows. */
gboolean scanner_at_key (const Scanner *scanner);

/* Up to a space, `=` or `#`; it may be empty. */
char *scanner_read_word (Scanner *scanner);

/* A word, or text in double quotes. */
char *scanner_read_name (Scanner *scanner, GError **error);

/* Empty text if the line ends or the next key starts. On failure, the line is that of the fault. */
Value *scanner_read_value (Scanner *scanner, GError **error);

/* Refuses what is left of the line. Returns FALSE. */
gboolean scanner_fail_expecting (Scanner *scanner, const char *expected, GError **error);

/* The word for a pick of @kind, such as "edge". */
const char *scanner_get_pick_word (EntityKind kind);
