/* Reads a source's file, and tells what kind of source it is. */

#include "control/files.h"

#include "messages/error.h"
#include "source-script.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#define INVITE_SCHEME "septet://"
#define SQLITE_SIGNATURE "SQLite format 3"
#define STEP_SIGNATURE "ISO-10303-21"
#define IGES_SECTION_COLUMN 72
#define IGES_LINE_BYTES 80
#define HEAD_BYTES 4096
#define CHUNK_BYTES 65536
#define MAX_FILE_BYTES (1u << 30)
#define MAX_UNNAMED_SCRIPT_BYTES (1u << 22)

static const struct
{
  const char *suffix;
  SourceKind kind;
} suffixes[] = {
  { ".septet", SOURCE_DOCUMENT }, { ".sep", SOURCE_SCRIPT },  { ".step", SOURCE_IMPORT },
  { ".stp", SOURCE_IMPORT },      { ".stpz", SOURCE_IMPORT }, { ".iges", SOURCE_IMPORT },
  { ".igs", SOURCE_IMPORT },
};

static GBytes *
fail_to_read (const char *path, const char *reason, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);

  septet_fail (error, SEPTET_ERROR_INVALID, "cannot read \"%s\": %s", name, reason);
  return NULL;
}

/* Stops at the end, or once it has at least @enough bytes. */
static GBytes *
read_start (const char *path, gsize enough, GError **error)
{
  g_autoptr (GString) content = g_string_new (NULL);
  FILE *file = fopen (path, "rbe");
  int problem;

  if (file == NULL)
    return fail_to_read (path, g_strerror (errno), error);
  while (content->len < enough && !feof (file) && !ferror (file))
    {
      char chunk[CHUNK_BYTES];

      g_string_append_len (content, chunk, (gssize)fread (chunk, 1, sizeof chunk, file));
    }
  problem = ferror (file) ? errno : 0;
  fclose (file);
  if (problem != 0)
    return fail_to_read (path, g_strerror (problem), error);
  return g_string_free_to_bytes (g_steal_pointer (&content));
}

GBytes *
source_read_file (const char *path, GError **error)
{
  g_autoptr (GBytes) content = read_start (path, MAX_FILE_BYTES, error);

  if (content != NULL && g_bytes_get_size (content) >= MAX_FILE_BYTES)
    return fail_to_read (path, "it is larger than 1 GiB", error);
  return g_steal_pointer (&content);
}

char *
source_dup_title (const char *path)
{
  char *title = g_filename_display_basename (path);
  char *dot = strrchr (title, '.');

  if (dot != NULL && dot != title)
    *dot = '\0';
  return title;
}

static gboolean
identify_by_name (const char *path, SourceKind *kind)
{
  const char *suffix = strrchr (path, '.');

  for (guint i = 0; suffix != NULL && i < G_N_ELEMENTS (suffixes); i++)
    if (g_ascii_strcasecmp (suffix, suffixes[i].suffix) == 0)
      {
        *kind = suffixes[i].kind;
        return TRUE;
      }
  return FALSE;
}

/* Its first line is number 1 of the section S. */
static gboolean
looks_like_iges (const char *data, gsize size)
{
  g_autofree char *number = NULL;

  if (size < IGES_LINE_BYTES || data[IGES_SECTION_COLUMN] != 'S')
    return FALSE;
  number = g_strndup (data + IGES_SECTION_COLUMN + 1, IGES_LINE_BYTES - IGES_SECTION_COLUMN - 1);
  return strcmp (number + strspn (number, " 0"), "1") == 0;
}

static gboolean
identify_by_content (GBytes *content, SourceKind *kind)
{
  gsize size;
  const char *data = g_bytes_get_data (content, &size);
  g_autoptr (GArray) lines = NULL;

  if (size < MAX_UNNAMED_SCRIPT_BYTES)
    lines = source_script_parse (content, "", NULL);
  if (lines != NULL && lines->len > 0)
    *kind = SOURCE_SCRIPT;
  else if (size >= sizeof SQLITE_SIGNATURE
           && memcmp (data, SQLITE_SIGNATURE, sizeof SQLITE_SIGNATURE) == 0)
    *kind = SOURCE_DOCUMENT;
  else if (memmem (data, MIN (size, HEAD_BYTES), STEP_SIGNATURE, strlen (STEP_SIGNATURE)) != NULL
           || looks_like_iges (data, size))
    *kind = SOURCE_IMPORT;
  else
    return FALSE;
  return TRUE;
}

gboolean
source_identify (const char *source, SourceKind *kind, GError **error)
{
  g_autoptr (GBytes) content = NULL;
  g_autofree char *name = g_filename_display_name (source);

  /* An invite that was pasted from a message may have spaces before it. */
  if (g_ascii_strncasecmp (source + strspn (source, " \t\r\n"), INVITE_SCHEME,
                           strlen (INVITE_SCHEME))
      == 0)
    {
      *kind = SOURCE_INVITE;
      return TRUE;
    }

  /* A file that is there is not opened for its name's sake: closing it again would drop the locks
   * that SQLite holds on it in this process. */
  if (identify_by_name (source, kind) && g_file_test (source, G_FILE_TEST_IS_REGULAR))
    return TRUE;
  content = read_start (source, MAX_UNNAMED_SCRIPT_BYTES, error);
  if (content == NULL)
    return FALSE;
  if (!g_file_test (source, G_FILE_TEST_IS_REGULAR))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "\"%s\" is a pipe or a device; save its content as a file first", name);
  if (identify_by_content (content, kind))
    return TRUE;
  return septet_fail (error, SEPTET_ERROR_INVALID,
                      "\"%s\" is not a kind of file that Septet opens: a .septet document, a .sep "
                      "script, STEP or IGES",
                      name);
}
