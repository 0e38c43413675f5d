/* Unpacks and recognises STEP and IGES files, and says where their external files may be. */

#include "messages/cad-file.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#define MAX_UNPACKED_BYTES (1u << 30)
#define CHUNK_BYTES 65536
#define SNIFF_BYTES 4096
#define IGES_LINE_LENGTH 80

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

static gboolean
starts_with (GBytes *bytes, const char *prefix)
{
  return g_bytes_get_size (bytes) >= strlen (prefix)
         && memcmp (g_bytes_get_data (bytes, NULL), prefix, strlen (prefix)) == 0;
}

static GBytes *
drop_byte_order_mark (GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  const char *encoding = NULL;

  if (starts_with (bytes, "\xEF\xBB\xBF"))
    return g_bytes_new_from_bytes (bytes, 3, size - 3);

  if (starts_with (bytes, "\xFF\xFE") || starts_with (bytes, "\xFE\xFF"))
    encoding = "UTF-16";
  else if (size >= 2 && (data[0] == '\0') != (data[1] == '\0'))
    encoding = data[0] == '\0' ? "UTF-16BE" : "UTF-16LE";

  gsize used, length;
  char *text = encoding != NULL
                   ? g_convert (data, (gssize)size, "UTF-8", encoding, &used, &length, NULL)
                   : NULL;
  return text != NULL ? g_bytes_new_take (text, length) : g_bytes_ref (bytes);
}

static gboolean
recognize (GBytes *text, CadFormat *format)
{
  gsize size;
  const char *data = g_bytes_get_data (text, &size);
  g_autofree char *start = g_strndup (size > 0 ? data : "", MIN (size, SNIFF_BYTES));

  *format = CAD_FORMAT_STEP;
  if (g_regex_match_simple ("\\A(\\s|/\\*.*?\\*/)*ISO-10303-21\\s*;", start,
                            G_REGEX_RAW | G_REGEX_DOTALL | G_REGEX_CASELESS, 0))
    return TRUE;

  /* The first line is number 1 of the start or the global section. Text in several bytes a
   * character can have pushed that number to the right. */
  *format = CAD_FORMAT_IGES;
  return g_regex_match_simple ("\\A[\\r\\n]*[^\\r\\n]{72,216}[SG][ 0]{6}1", start, G_REGEX_RAW, 0);
}

static GBytes *
read_member (Archive *archive, GError **error)
{
  g_autoptr (GByteArray) content = g_byte_array_new ();
  g_autofree guint8 *chunk = g_malloc (CHUNK_BYTES);
  la_ssize_t count;

  while ((count = archive_read_data (archive, chunk, CHUNK_BYTES)) > 0)
    {
      if (content->len + count > MAX_UNPACKED_BYTES)
        {
          septet_fail (error, SEPTET_ERROR_INVALID, "unpacks to more than 1 GiB");
          return NULL;
        }
      g_byte_array_append (content, chunk, count);
    }
  if (count < 0)
    {
      septet_fail (error, SEPTET_ERROR_INVALID,
                   "cannot be unpacked: it is cut short, damaged or encrypted");
      return NULL;
    }

  g_autoptr (GBytes) bytes = g_byte_array_free_to_bytes (g_steal_pointer (&content));
  return drop_byte_order_mark (bytes);
}

/* The one STEP or IGES file in a gzip or zip archive. */
static GBytes *
read_archive (GBytes *bytes, GError **error)
{
  g_autoptr (Archive) archive = archive_read_new ();
  g_autoptr (GBytes) found = NULL;
  struct archive_entry *entry;
  CadFormat format;

  archive_read_support_filter_gzip (archive);
  archive_read_support_format_zip (archive);
  archive_read_support_format_raw (archive);
  int status = archive_read_open_memory (archive, g_bytes_get_data (bytes, NULL),
                                         g_bytes_get_size (bytes));

  while (status >= ARCHIVE_WARN
         && (status = archive_read_next_header (archive, &entry)) != ARCHIVE_EOF
         && status >= ARCHIVE_WARN)
    {
      g_autoptr (GBytes) member = read_member (archive, error);
      if (member == NULL)
        return NULL;
      if (!recognize (member, &format))
        continue;
      if (found != NULL)
        {
          septet_fail (error, SEPTET_ERROR_INVALID,
                       "holds several CAD files; unpack it and open one of them");
          return NULL;
        }
      found = g_steal_pointer (&member);
    }

  if (found == NULL)
    septet_fail (error, SEPTET_ERROR_INVALID, "%s",
                 status == ARCHIVE_EOF ? "is an archive without a STEP or IGES file"
                                       : "cannot be unpacked: it is cut short or damaged");
  return g_steal_pointer (&found);
}

GBytes *
cad_file_unpack (GBytes *bytes, CadFormat *format, GError **error)
{
  gboolean packed = starts_with (bytes, "\x1F\x8B") || starts_with (bytes, "PK\x03\x04");
  g_autoptr (GBytes) text = packed ? read_archive (bytes, error) : drop_byte_order_mark (bytes);

  if (text == NULL)
    return NULL;
  if (recognize (text, format))
    return g_steal_pointer (&text);

  const char *cause = "is neither a STEP nor an IGES file";
  if (g_bytes_get_size (text) == 0)
    cause = "is empty";
  else if (starts_with (text, "version https://git-lfs"))
    cause = "is only a Git LFS pointer; fetch the real file with \"git lfs pull\"";
  septet_fail (error, SEPTET_ERROR_INVALID, "%s", cause);
  return NULL;
}

gboolean
cad_file_is_complete (GBytes *text, CadFormat format)
{
  gsize size;
  const char *data = g_bytes_get_data (text, &size);

  if (format == CAD_FORMAT_STEP)
    return memmem (data, size, "END-ISO-10303-21", strlen ("END-ISO-10303-21")) != NULL;

  while (size > 0 && (guchar)data[size - 1] <= ' ')
    size--;
  gsize tail = MIN (size, 2 * IGES_LINE_LENGTH);
  g_autofree char *end = g_strndup (data + size - tail, tail);
  return g_regex_match_simple ("T[ 0-9]{0,7}\\z", end, G_REGEX_RAW, 0);
}

/* Joins @steps to @folder. NULL if that leads above the top. */
static char *
join_inside (const char *folder, char **steps)
{
  g_auto (GStrv) base = g_strsplit (folder, "/", -1);
  g_autoptr (GPtrArray) path = g_ptr_array_new ();
  char **lists[] = { base, steps };

  for (gsize i = 0; i < G_N_ELEMENTS (lists); i++)
    for (char **step = lists[i]; *step != NULL; step++)
      {
        if (g_str_equal (*step, "..") && path->len == 0)
          return NULL;
        if (g_str_equal (*step, ".."))
          g_ptr_array_remove_index (path, path->len - 1);
        else if (**step != '\0' && !g_str_equal (*step, "."))
          g_ptr_array_add (path, *step);
      }
  if (path->len == 0)
    return NULL;

  g_ptr_array_add (path, NULL);
  return g_strjoinv ("/", (char **)path->pdata);
}

GStrv
cad_file_list_places (const char *referrer, const char *reference)
{
  g_autoptr (GStrvBuilder) places = g_strv_builder_new ();
  g_autofree char *folder = g_path_get_dirname (referrer);
  g_autofree char *trimmed = g_strstrip (g_strdup (reference));
  g_auto (GStrv) steps = g_strsplit_set (trimmed, "/\\", -1);

  /* Files are often moved together, away from the path of the exporting machine, so ever shorter
   * tails of that path are tried. A file of the same name here is not the one in "../", though. */
  for (char **tail = steps; *tail != NULL; tail++)
    {
      g_autofree char *place = join_inside (folder, tail);
      if (place == NULL)
        break;
      g_strv_builder_add (places, place);
      if (g_str_equal (*tail, ".."))
        break;
    }
  return g_strv_builder_end (places);
}

static char *
fold_name (const char *name)
{
  g_autofree char *valid = g_utf8_make_valid (name, -1);
  g_autofree char *folded = g_utf8_casefold (valid, -1);

  return g_utf8_normalize (folded, -1, G_NORMALIZE_DEFAULT);
}

gboolean
cad_file_names_match (const char *a, const char *b)
{
  g_autofree char *folded_a = fold_name (a);
  g_autofree char *folded_b = fold_name (b);

  return g_str_equal (folded_a, folded_b);
}
