/* Reads the tables of a .septet file, checking what it finds. */

#include "tables.h"

#include "messages/wire.h"

static GBytes *
dup_column_bytes (sqlite3_stmt *row, int column)
{
  gconstpointer data = sqlite3_column_blob (row, column);

  return g_bytes_new (data, sqlite3_column_bytes (row, column));
}

static char *
dup_column_text (sqlite3_stmt *row, int column)
{
  const char *text = (const char *)sqlite3_column_text (row, column);

  return g_utf8_make_valid (text != NULL ? text : "", -1);
}

static char *
read_title (Database *database, GError **error)
{
  g_autoptr (sqlite3_stmt) row
      = database_query_row (database, "SELECT value FROM properties WHERE key = 'title'", error);

  return row != NULL ? dup_column_text (row, 0) : NULL;
}

/* NULL unless it is there, and is what its hash says. */
static GBytes *
read_file (Database *database, const Hash *hash)
{
  g_autoptr (sqlite3_stmt) row
      = database_prepare (database, "SELECT content FROM files WHERE hash = ?", NULL);

  if (row == NULL)
    return NULL;
  sqlite3_bind_blob (row, 1, hash->bytes, HASH_SIZE, SQLITE_STATIC);
  if (sqlite3_step (row) != SQLITE_ROW)
    return NULL;

  g_autoptr (GBytes) frame = dup_column_bytes (row, 0);
  g_autoptr (GBytes) content = wire_expand (frame, DOCUMENT_MAX_FILE_BYTES, NULL);
  if (content == NULL)
    return NULL;

  Hash found = hash_bytes (content);
  return hash_equal (&found, hash) ? g_steal_pointer (&content) : NULL;
}

static gboolean
attach_files (Database *database, Document *document, Mtpd *command, GError **error)
{
  g_autoptr (GPtrArray) files = mtpd_list_files (command);

  for (guint i = 0; i < files->len; i++)
    {
      Value *file = files->pdata[i];

      file->bytes = document_dup_file (document, &file->hash);
      if (file->bytes == NULL)
        file->bytes = read_file (database, &file->hash);
      if (file->bytes == NULL)
        {
          g_autofree char *detail = g_strdup_printf ("its copy of \"%s\" is lost", file->text);

          return database_fail_damaged (database, detail, error);
        }
    }
  return TRUE;
}

static gboolean
read_command (Database *database, Document *document, sqlite3_stmt *row, GError **error)
{
  guint64 revision = document_get_revision (document) + 1;
  g_autoptr (GBytes) encoded = dup_column_bytes (row, 4);
  g_autoptr (Mtpd) command = mtpd_from_wire (encoded, NULL);

  if (command == NULL || (guint64)sqlite3_column_int64 (row, 0) != revision)
    {
      g_autofree char *detail
          = g_strdup_printf ("command %" G_GUINT64_FORMAT " cannot be read", revision);

      return database_fail_damaged (database, detail, error);
    }
  command->revision = revision;
  command->author = (Id)sqlite3_column_int64 (row, 1);
  g_free (command->author_name);
  command->author_name = dup_column_text (row, 2);
  command->time = sqlite3_column_int64 (row, 3);
  if (!attach_files (database, document, command, error))
    return FALSE;
  document_append (document, command);
  return TRUE;
}

/* The query of the log stays open while files are read, so all is of one moment. */
Document *
tables_read (Database *database, GError **error)
{
  g_autofree char *title = NULL;
  g_autoptr (Document) document = NULL;
  g_autoptr (sqlite3_stmt) rows = NULL;
  int result;

  if (!database_check_format (database, error))
    return NULL;
  title = read_title (database, error);
  if (title == NULL)
    return NULL;
  rows = database_prepare (
      database, "SELECT revision, author, author_name, time, command FROM log ORDER BY revision",
      error);
  if (rows == NULL)
    return NULL;
  document = document_new (title);
  while ((result = sqlite3_step (rows)) == SQLITE_ROW)
    if (!read_command (database, document, rows, error))
      return NULL;
  if (result == SQLITE_DONE)
    return g_steal_pointer (&document);
  database_fail (database, error);
  return NULL;
}

char *
tables_summarise (Database *database, guint64 *commands, gint64 *time, GError **error)
{
  g_autoptr (sqlite3_stmt) row = NULL;

  if (!database_check_format (database, error))
    return NULL;
  row = database_query_row (database, "SELECT count(*), max(time) FROM log", error);
  if (row == NULL)
    return NULL;
  *commands = sqlite3_column_int64 (row, 0);
  *time = sqlite3_column_int64 (row, 1);
  return read_title (database, error);
}
