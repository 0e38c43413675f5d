/* Between the user's files and a session: sources, scripts and exports. These calls block. The
 * command line makes them directly, and the window through Control. */

#pragma once

#include "messages/mtpd.h"
#include "messages/ngd.h"
#include "messages/ntd.h"
#include "messages/progress.h"
#include "messages/value.h"

G_BEGIN_DECLS

typedef struct Session Session;

typedef enum
{
  SOURCE_DOCUMENT,
  SOURCE_SCRIPT,
  SOURCE_IMPORT, /* STEP or IGES. */
  SOURCE_INVITE,
} SourceKind;

/* By its extension in any letter case, or else by its content. Fails if it is none of them, or a
 * file that cannot be read. */
gboolean source_identify (const char *source, SourceKind *kind, GError **error);

/* Whether its extension says that it is a DXF drawing. */
gboolean source_is_drawing (const char *path);

/* A file's name without its folder and extension, as UTF-8. */
char *source_dup_title (const char *path);

/* The whole of a file or a pipe. The error names it. */
GBytes *source_read_file (const char *path, GError **error);

/* Opens a .septet document, a .sep script, a STEP or IGES file, or an invite. With @durable a
 * document is edited in place, and the others become untitled documents that survive a crash;
 * without it nothing on disk changes. On failure the session may have nothing open. */
gboolean source_open (Session *session, const char *source, gboolean durable,
                      const Progress *progress, GError **error);

/* Sends each command of a script and waits for it. An error starts with "@name:LINE: ". Files are
 * read relative to @folder. */
gboolean source_run_script (Session *session, GBytes *text, const char *name, const char *folder,
                            const Progress *progress, GError **error);

/* A VALUE_FILE for a STEP or IGES file, with the external files that it names and that lie in or
 * below its folder. */
Value *source_read_import (const char *path, GError **error);

/* Makes the file of a format that comes from NGD, such as "stl" or "png"; see graphics/encode.h. */
typedef GBytes *(*ExportEncoder) (const char *format, const Ntd *ntd, const Ngd *ngd,
                                  GError **error);

typedef struct
{
  const char *extension; /* The usual one, without the dot. */
  const char *label;
} ExportFormat;

/* Ends with a NULL extension. */
const ExportFormat *export_get_formats (void);

/* Fails unless the extension of @path names a format. */
gboolean export_check_path (const char *path, GError **error);

/* Whether @path asks for DXF or SVG. */
gboolean export_is_drawing (const char *path);

/* As export_check_path(), and fails too unless a file can be written there now. */
gboolean export_check_target (const char *path, GError **error);

/* Writes each of @paths, which ends with NULL, in the format that its extension names. Either all
 * are written or none is touched. */
gboolean export_write (Session *session, const char *const *paths, ExportEncoder encoder,
                       const Progress *progress, GError **error);

/* The same, where @drawing, an OP_DRAWING without its format, says what DXF and SVG files show. */
gboolean export_write_drawing (Session *session, const char *const *paths, const Mtpd *drawing,
                               ExportEncoder encoder, const Progress *progress, GError **error);

G_END_DECLS
