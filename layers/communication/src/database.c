/* Opens SQLite databases that may come from anyone, and explains their failures. */

#include "database.h"

/* Another program holds SQLite's lock only for the time of one reading or one command. */
#define BUSY_TIMEOUT_MS 20000
#define PRIMARY_CODE_MASK 0xff

Database *
database_open (const char *path, const char *name, GError **error)
{
  g_autoptr (Database) database = g_new0 (Database, 1);
  /* An absolute path is never taken for a URI or for ":memory:". */
  g_autofree char *absolute = g_canonicalize_filename (path, NULL);

  database->name = g_strdup (name);

  /* Readers too ask for writing, to roll back what a killed program left half done. */
  if (sqlite3_open_v2 (absolute, &database->handle, SQLITE_OPEN_READWRITE, NULL) != SQLITE_OK)
    {
      database_fail (database, error);
      return NULL;
    }
  sqlite3_busy_timeout (database->handle, BUSY_TIMEOUT_MS);
  sqlite3_db_config (database->handle, SQLITE_DBCONFIG_DEFENSIVE, 1, NULL);
  sqlite3_db_config (database->handle, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, NULL);
  sqlite3_db_config (database->handle, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, NULL);
  sqlite3_db_config (database->handle, SQLITE_DBCONFIG_ENABLE_VIEW, 0, NULL);
  return g_steal_pointer (&database);
}

void
database_close (Database *database)
{
  sqlite3_close (database->handle);
  g_free (database->name);
  g_free (database);
}

static gboolean
fail_foreign (Database *database, GError **error)
{
  return septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" is not a Septet document",
                      database->name);
}

gboolean
database_fail_damaged (Database *database, const char *detail, GError **error)
{
  return septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" is damaged: %s", database->name, detail);
}

static const char *
explain (sqlite3 *handle)
{
  int code = sqlite3_extended_errcode (handle);

  if (code == SQLITE_READONLY_DBMOVED)
    return "it has been moved, replaced or deleted since it was opened; save it under a new name";
  switch (code & PRIMARY_CODE_MASK)
    {
    case SQLITE_READONLY:
      return "it or its folder is read-only; save it in another place to change it";
    case SQLITE_FULL:
      return "the disk is full";
    case SQLITE_BUSY:
      return "another program keeps it locked";
    case SQLITE_CONSTRAINT:
      return "another program has changed it; save it under a new name";
    default:
      return sqlite3_system_errno (handle) != 0 ? g_strerror (sqlite3_system_errno (handle))
                                                : sqlite3_errmsg (handle);
    }
}

gboolean
database_fail (Database *database, GError **error)
{
  int code = sqlite3_errcode (database->handle);

  if (code == SQLITE_NOTADB)
    return fail_foreign (database, error);
  if (code == SQLITE_CORRUPT || code == SQLITE_ERROR)
    return database_fail_damaged (database, sqlite3_errmsg (database->handle), error);
  return septet_fail (error, SEPTET_ERROR_STORAGE, "cannot use \"%s\": %s", database->name,
                      explain (database->handle));
}

gboolean
database_run (Database *database, const char *sql, GError **error)
{
  return sqlite3_exec (database->handle, sql, NULL, NULL, NULL) == SQLITE_OK
         || database_fail (database, error);
}

sqlite3_stmt *
database_prepare (Database *database, const char *sql, GError **error)
{
  sqlite3_stmt *statement = NULL;

  if (sqlite3_prepare_v2 (database->handle, sql, -1, &statement, NULL) != SQLITE_OK)
    database_fail (database, error);
  return statement;
}

sqlite3_stmt *
database_query_row (Database *database, const char *sql, GError **error)
{
  g_autoptr (sqlite3_stmt) statement = database_prepare (database, sql, error);

  if (statement == NULL)
    return NULL;

  int result = sqlite3_step (statement);
  if (result == SQLITE_ROW)
    return g_steal_pointer (&statement);
  if (result == SQLITE_DONE)
    database_fail_damaged (database, "a part of it is missing", error);
  else
    database_fail (database, error);
  return NULL;
}

static gboolean
read_pragma (Database *database, const char *sql, int *number, GError **error)
{
  g_autoptr (sqlite3_stmt) row = database_query_row (database, sql, error);

  *number = row != NULL ? sqlite3_column_int (row, 0) : 0;
  return row != NULL;
}

gboolean
database_check_format (Database *database, GError **error)
{
  int application, format;

  if (!read_pragma (database, "PRAGMA application_id", &application, error)
      || !read_pragma (database, "PRAGMA user_version", &format, error))
    return FALSE;
  if (application != DATABASE_APPLICATION_ID || format < 1)
    return fail_foreign (database, error);
  if (format > DATABASE_FORMAT)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "\"%s\" was saved by a newer Septet, in format %d, and this one reads "
                        "format %d; update Septet to open it",
                        database->name, format, DATABASE_FORMAT);
  return TRUE;
}
