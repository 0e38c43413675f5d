/* STEP and IGES files as text: what both a client, which gathers an assembly's files without a
 * kernel, and the worker, which reads them, need to know. */

#pragma once

#include "messages/error.h"

G_BEGIN_DECLS

typedef enum
{
  CAD_FORMAT_STEP,
  CAD_FORMAT_IGES,
} CadFormat;

/* Undoes gzip, zip, UTF-16 and a byte-order mark, and tells the format from the content.
 * An error reads on from the file's name: "is empty". */
GBytes *cad_file_unpack (GBytes *bytes, CadFormat *format, GError **error);

/* Whether unpacked @text has the ending that its format prescribes. */
gboolean cad_file_is_complete (GBytes *text, CadFormat format);

/* Where the file that @referrer calls @reference may be, likeliest first. These paths and
 * @referrer are relative to the top assembly's folder, and none leads out of it. */
GStrv cad_file_list_places (const char *referrer, const char *reference);

/* Compares file names as Windows and macOS do. */
gboolean cad_file_names_match (const char *a, const char *b);

/* The name of the encoding that best explains @samples, the raw strings of one file. */
char *encoding_detect (GPtrArray *samples);

/* Always gives valid UTF-8. A string that is clearly UTF-8 is kept, whatever @encoding says. */
char *encoding_decode (const char *raw, const char *encoding);

/* Rewrites each string of unpacked STEP @text as percent-encoded UTF-8, and drops the comments.
 * No string then holds a quote, a backslash, a bracket, a line break or a byte beyond ASCII. */
GString *step_text_normalize (GBytes *text);

/* UTF-8 @name as a quoted STEP string, in ASCII. */
char *step_text_quote (const char *name);

G_END_DECLS
