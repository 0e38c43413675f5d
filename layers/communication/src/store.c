/* Holds, creates and replaces .septet files. */

#include "store.h"

#include "communication/session.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <sys/file.h>

#define NEW_FILE_MODE 0666

static gboolean
fail_system (const char *action, const char *path, GError **error)
{
  const char *reason = g_strerror (errno);
  g_autofree char *name = g_filename_display_basename (path);

  return septet_fail (error, SEPTET_ERROR_STORAGE, "cannot %s \"%s\": %s", action, name, reason);
}

static char *
resolve (const char *path)
{
  char *real = realpath (path, NULL);

  return real != NULL ? real : g_canonicalize_filename (path, NULL);
}

/* A descriptor, or -1. Where the file system has no such locks, SQLite's keep the file whole. */
static int
take_lock (const char *path, GError **error)
{
  g_autofree char *name = g_filename_display_basename (path);
  int lock = open (path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);

  if (lock < 0)
    fail_system ("open", path, error);
  else if (flock (lock, LOCK_EX | LOCK_NB) < 0 && errno == EWOULDBLOCK)
    {
      septet_fail (error, SEPTET_ERROR_STORAGE,
                   "\"%s\" is open in another Septet; close it there, or share it from there and "
                   "join",
                   name);
      close (lock);
      return -1;
    }
  return lock;
}

/* Closing alone would leave the lock with a child process that is just being started. */
static void
release_lock (int lock)
{
  if (lock < 0)
    return;
  flock (lock, LOCK_UN);
  close (lock);
}

static Database *
open_database (const char *path, const char *named_as, GError **error)
{
  g_autofree char *name = g_filename_display_basename (named_as);

  return database_open (path, name, error);
}

/* Takes over @lock. */
static Store *
open_locked (const char *path, int lock, GError **error)
{
  Store *store = g_new0 (Store, 1);

  store->path = resolve (path);
  store->lock = lock;
  store->database = open_database (store->path, path, error);
  if (store->database == NULL)
    g_clear_pointer (&store, store_close);
  return store;
}

Store *
store_open (const char *path, GError **error)
{
  int lock = take_lock (path, error);

  return lock >= 0 ? open_locked (path, lock, error) : NULL;
}

/* With a write-ahead log, SQLite would not notice that the file has been moved or deleted. */
void
store_set_quick (Store *store, gboolean is_quick)
{
  store->is_quick = is_quick && store_is_at (store, store->path);
  database_run (store->database,
                store->is_quick ? "PRAGMA journal_mode = WAL" : "PRAGMA journal_mode = DELETE",
                NULL);
}

/* The log is emptied, so that a crash leaves nothing to be played into another file of that name.
 */
void
store_settle (Store *store)
{
  if (store->is_quick)
    database_run (store->database, "PRAGMA wal_checkpoint (TRUNCATE)", NULL);
}

void
store_close (Store *store)
{
  if (store->is_quick)
    store_set_quick (store, FALSE);
  g_clear_pointer (&store->database, database_close);
  release_lock (store->lock);
  g_free (store->path);
  g_free (store);
}

/* A journal that a crash left would be played into the next file of that name. Reading the old
 * file settles it, and one without a file is of no use. */
static void
settle_journal (const char *path)
{
  static const char *const suffixes[] = { "-journal", "-wal", "-shm" };

  for (guint i = 0; i < G_N_ELEMENTS (suffixes); i++)
    {
      g_autofree char *journal = g_strconcat (path, suffixes[i], NULL);
      g_autoptr (Database) old = NULL;

      if (!g_file_test (journal, G_FILE_TEST_EXISTS))
        continue;
      old = open_database (path, path, NULL);
      if (old != NULL)
        database_check_format (old, NULL);
      g_clear_pointer (&old, database_close);
      g_unlink (journal);
    }
}

gboolean
session_prepare_to_replace (const char *path, GError **error)
{
  int lock = -1;

  if (g_file_test (path, G_FILE_TEST_EXISTS))
    {
      lock = take_lock (path, error);
      if (lock < 0)
        return FALSE;
    }
  settle_journal (path);
  release_lock (lock);
  return TRUE;
}

static gboolean
fill_draft (const char *draft, const char *path, const char *title, GPtrArray *commands,
            GError **error)
{
  g_autoptr (Database) database = open_database (draft, path, error);

  return database != NULL && database_run (database, "PRAGMA journal_mode = MEMORY", error)
         && tables_create (database, title, commands, error);
}

static gboolean
put_in_place (const char *draft, const char *path, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  GStatBuf old;
  int descriptor;

  if (g_stat (path, &old) == 0)
    {
      if (g_access (path, W_OK) < 0)
        return fail_system ("write", path, error);
      g_chmod (draft, old.st_mode & ACCESSPERMS);
    }
  if (!session_prepare_to_replace (path, error))
    return FALSE;
  if (g_rename (draft, path) < 0)
    return fail_system ("write", path, error);
  descriptor = open (folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (descriptor >= 0)
    {
      fsync (descriptor);
      close (descriptor);
    }
  return TRUE;
}

Store *
store_create (const char *path, const char *title, GPtrArray *commands, GError **error)
{
  g_autofree char *target = resolve (path);
  g_autofree char *folder = g_path_get_dirname (target);
  g_autofree char *draft = g_build_filename (folder, ".septet-XXXXXX", NULL);
  int lock = g_mkstemp_full (draft, O_RDWR | O_CLOEXEC, NEW_FILE_MODE);

  if (lock < 0)
    {
      fail_system ("write", path, error);
      return NULL;
    }
  flock (lock, LOCK_EX | LOCK_NB);
  if (!fill_draft (draft, path, title, commands, error) || !put_in_place (draft, target, error))
    {
      g_unlink (draft);
      release_lock (lock);
      return NULL;
    }
  return open_locked (path, lock, error);
}

gboolean
store_delete (Store *store, GError **error)
{
  if (store->is_quick)
    store_set_quick (store, FALSE);
  settle_journal (store->path);
  return g_unlink (store->path) == 0 || fail_system ("delete", store->path, error);
}

gboolean
store_is_at (const Store *store, const char *path)
{
  struct stat held, named;

  return fstat (store->lock, &held) == 0 && stat (path, &named) == 0 && held.st_dev == named.st_dev
         && held.st_ino == named.st_ino;
}

Document *
store_read (const char *path, GError **error)
{
  g_autoptr (Database) database = open_database (path, path, error);

  return database != NULL ? tables_read (database, error) : NULL;
}
