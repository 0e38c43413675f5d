/* Writes the tables of a .septet file. */

#include "tables.h"

#include "messages/wire.h"

#define FILE_COMPRESSION_LEVEL 3

/* With a rollback journal a document at rest is one file; EXTRA syncs the journal's removal. */
#define BEGIN_DURABLY "PRAGMA synchronous = EXTRA; BEGIN IMMEDIATE"

#define SCHEMA                                                                                     \
  "CREATE TABLE properties (key TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;"             \
  "CREATE TABLE log (revision INTEGER PRIMARY KEY, author INTEGER NOT NULL,"                       \
  " author_name TEXT, time INTEGER NOT NULL, command BLOB NOT NULL);"                              \
  "CREATE TABLE files (hash BLOB PRIMARY KEY, content BLOB NOT NULL);"

static gboolean
finish_insert (Database *database, sqlite3_stmt *insert, GError **error)
{
  return sqlite3_step (insert) == SQLITE_DONE || database_fail (database, error);
}

static void
bind_bytes (sqlite3_stmt *statement, int column, GBytes *bytes)
{
  sqlite3_bind_blob64 (statement, column, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes),
                       SQLITE_STATIC);
}

static gboolean
insert_file (Database *database, const Value *file, GError **error)
{
  g_autoptr (GBytes) content = wire_compress (file->bytes, FILE_COMPRESSION_LEVEL);
  g_autoptr (sqlite3_stmt) insert = database_prepare (
      database, "INSERT INTO files (hash, content) VALUES (?, ?) ON CONFLICT DO NOTHING", error);

  if (insert == NULL)
    return FALSE;
  sqlite3_bind_blob (insert, 1, file->hash.bytes, HASH_SIZE, SQLITE_STATIC);
  bind_bytes (insert, 2, content);
  return finish_insert (database, insert, error);
}

/* Without what has a column of its own. NULL for a command that could not be read back. */
static GBytes *
encode_command (const Mtpd *command, GError **error)
{
  g_autoptr (Mtpd) bare = mtpd_copy (command);

  g_clear_pointer (&bare->author_name, g_free);
  bare->author = 0;
  bare->time = 0;
  bare->revision = 0;

  g_autoptr (GBytes) encoded = mtpd_to_wire (bare);
  g_autoptr (Mtpd) decoded = mtpd_from_wire (encoded, NULL);
  if (decoded != NULL)
    return g_steal_pointer (&encoded);
  septet_fail (error, SEPTET_ERROR_INVALID, "the command is too large to be kept in a document");
  return NULL;
}

static gboolean
insert_command (Database *database, const Mtpd *command, GError **error)
{
  g_autoptr (GPtrArray) files = mtpd_list_files (command);
  g_autoptr (GBytes) encoded = encode_command (command, error);
  g_autoptr (sqlite3_stmt) insert = NULL;

  if (encoded == NULL)
    return FALSE;
  for (guint i = 0; i < files->len; i++)
    if (!insert_file (database, files->pdata[i], error))
      return FALSE;
  insert = database_prepare (
      database,
      "INSERT INTO log (revision, author, author_name, time, command) VALUES (?, ?, ?, ?, ?)",
      error);
  if (insert == NULL)
    return FALSE;
  sqlite3_bind_int64 (insert, 1, (gint64)command->revision);
  sqlite3_bind_int64 (insert, 2, (gint64)command->author);
  sqlite3_bind_text (insert, 3, command->author_name, -1, SQLITE_STATIC);
  sqlite3_bind_int64 (insert, 4, command->time);
  bind_bytes (insert, 5, encoded);
  return finish_insert (database, insert, error);
}

static gboolean
insert_title (Database *database, const char *title, GError **error)
{
  g_autoptr (sqlite3_stmt) insert = database_prepare (
      database, "INSERT INTO properties (key, value) VALUES ('title', ?)", error);

  if (insert == NULL)
    return FALSE;
  sqlite3_bind_text (insert, 1, title, -1, SQLITE_STATIC);
  return finish_insert (database, insert, error);
}

static gboolean
end_transaction (Database *database, gboolean is_complete, GError **error)
{
  if (is_complete && database_run (database, "COMMIT", error))
    return TRUE;
  database_run (database, "ROLLBACK", NULL);
  return FALSE;
}

gboolean
tables_create (Database *database, const char *title, GPtrArray *commands, GError **error)
{
  g_autofree char *schema
      = g_strdup_printf ("PRAGMA application_id = %d; PRAGMA user_version = %d; " SCHEMA,
                         DATABASE_APPLICATION_ID, DATABASE_FORMAT);
  gboolean good = database_run (database, BEGIN_DURABLY, error)
                  && database_run (database, schema, error)
                  && insert_title (database, title, error);

  for (guint i = 0; good && i < commands->len; i++)
    good = insert_command (database, commands->pdata[i], error);
  return end_transaction (database, good, error);
}

gboolean
tables_append (Database *database, const Mtpd *command, GError **error)
{
  gboolean good
      = database_run (database, BEGIN_DURABLY, error) && insert_command (database, command, error);

  return end_transaction (database, good, error);
}
