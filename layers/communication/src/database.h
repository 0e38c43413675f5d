/* SQLite as .septet files use it: opening with care, and errors that name the document. */

#pragma once

#include "messages/error.h"

#include <sqlite3.h>

#define DATABASE_APPLICATION_ID 0x53657074 /* "Sept" */
#define DATABASE_FORMAT 1

typedef struct
{
  sqlite3 *handle;
  char *name; /* For messages. */
} Database;

/* The file must exist. */
Database *database_open (const char *path, const char *name, GError **error);
void database_close (Database *database);

/* Refuses what is no document, and a format newer than this release's. */
gboolean database_check_format (Database *database, GError **error);

gboolean database_run (Database *database, const char *sql, GError **error);
sqlite3_stmt *database_prepare (Database *database, const char *sql, GError **error);

/* Prepares a query and steps to its first row, which must be there. */
sqlite3_stmt *database_query_row (Database *database, const char *sql, GError **error);

/* Explains SQLite's last failure, and returns FALSE. */
gboolean database_fail (Database *database, GError **error);
gboolean database_fail_damaged (Database *database, const char *detail, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Database, database_close)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (sqlite3_stmt, sqlite3_finalize)
