/* Writes a zip archive with libarchive. */

#include "zip.h"

#include "messages/error.h"

#include <archive.h>
#include <archive_entry.h>
#include <string.h>

static la_ssize_t
collect (struct archive *archive, void *bytes, const void *data, size_t size)
{
  g_byte_array_append (bytes, data, size);
  return (la_ssize_t)size;
}

static gboolean
write_entry (struct archive *archive, const ZipEntry *entry)
{
  struct archive_entry *header = archive_entry_new ();
  la_ssize_t size = (la_ssize_t)strlen (entry->text);
  gboolean written;

  archive_entry_set_pathname (header, entry->path);
  archive_entry_set_mode (header, AE_IFREG | 0644);
  archive_entry_set_size (header, size);
  written = archive_write_header (archive, header) == ARCHIVE_OK
            && archive_write_data (archive, entry->text, size) == size;
  archive_entry_free (header);
  return written;
}

GBytes *
zip_pack (const ZipEntry *entries, guint n_entries, GError **error)
{
  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  struct archive *archive = archive_write_new ();
  gboolean written = archive_write_set_format_zip (archive) == ARCHIVE_OK
                     && archive_write_set_bytes_in_last_block (archive, 1) == ARCHIVE_OK
                     && archive_write_open (archive, bytes, NULL, collect, NULL) == ARCHIVE_OK;

  for (guint i = 0; i < n_entries && written; i++)
    written = write_entry (archive, &entries[i]);
  written = written && archive_write_close (archive) == ARCHIVE_OK;
  if (!written)
    septet_fail (error, SEPTET_ERROR_STORAGE, "the file cannot be packed: %s",
                 archive_error_string (archive));
  archive_write_free (archive);

  return written ? g_byte_array_free_to_bytes (g_steal_pointer (&bytes)) : NULL;
}
