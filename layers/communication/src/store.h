/* A .septet file that is edited in place. One program at a time can hold it so; any number can
 * read it meanwhile. */

#pragma once

#include "tables.h"

typedef struct
{
  char *path; /* Absolute, and through no symbolic link. */
  int lock;   /* The descriptor that holds the file's flock(). */
  Database *database;
  gboolean is_quick;
} Store;

Store *store_open (const char *path, GError **error);

/* Writes a new file. What was at @path stays until the new one is whole and durable. */
Store *store_create (const char *path, const char *title, GPtrArray *commands, GError **error);
void store_close (Store *store);
gboolean store_delete (Store *store, GError **error);

/* A quick store makes a command durable in a write-ahead log, with fewer waits for the disk.
 * Settling then moves it into the file itself. Neither can fail in a way that loses anything. */
void store_set_quick (Store *store, gboolean is_quick);
void store_settle (Store *store);

/* Whether @path leads to the very file that @store holds. */
gboolean store_is_at (const Store *store, const char *path);

/* Reads a document without holding it. */
Document *store_read (const char *path, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Store, store_close)
