/* Where a host's document is kept: opening it, logging to it, moving it and closing it. */

#include "host-private.h"
#include "unsaved.h"

#include <string.h>

char *
host_dup_file_title (const char *path)
{
  char *title = g_filename_display_basename (path);
  char *dot = strrchr (title, '.');

  if (dot != NULL && dot != title)
    *dot = '\0';
  return title;
}

static Model *
build (Bridge *bridge, const char *title, GPtrArray *commands, const Progress *progress,
       GError **error)
{
  g_autoptr (Model) empty = model_new (bridge, title);

  if (commands->len == 0)
    return g_steal_pointer (&empty);
  return model_replay (empty, (Mtpd *const *)commands->pdata, commands->len, progress, error);
}

/* With no store yet. */
static Host *
start (const HostSettings *settings, Document *document, const Progress *progress, GError **error)
{
  g_autofree char *title = document_dup_title (document);
  g_autoptr (GPtrArray) commands = document_dup_commands (document, 0);
  Model *model = build (settings->bridge, title, commands, progress, error);
  Host *host;

  if (model == NULL)
    return NULL;
  host = g_new0 (Host, 1);
  host->bridge = settings->bridge;
  host->watcher = settings->watcher;
  host->storage = settings->storage;
  host->document = document_new (title);
  for (guint i = 0; i < commands->len; i++)
    document_append (host->document, commands->pdata[i]);
  monitor_init (&host->monitor);
  host->model = model;
  host->ntd = model_dup_ntd (model);
  host_init_roster (host, settings->identity);
  return host;
}

/* Gives an untitled document its file, with @extra after the commands that it has. */
static gboolean
keep_untitled (Host *host, const Mtpd *extra, GError **error)
{
  g_autofree char *title = document_dup_title (host->document);
  g_autoptr (GPtrArray) commands = document_dup_commands (host->document, 0);

  if (extra != NULL)
    g_ptr_array_add (commands, mtpd_ref (extra));
  if (host->storage == STORAGE_SCRATCH || commands->len == 0)
    return TRUE;
  host->store = unsaved_create (title, commands, error);
  return host->store != NULL;
}

Host *
host_new (const HostSettings *settings, Document *document, const Progress *progress,
          GError **error)
{
  Host *host = start (settings, document, progress, error);

  if (host == NULL || keep_untitled (host, NULL, error))
    return host;
  host_free (host, FALSE);
  return NULL;
}

Host *
host_open (const HostSettings *settings, const char *path, const Progress *progress, GError **error)
{
  g_autoptr (Store) store = NULL;
  g_autoptr (Document) document = NULL;
  Host *host;

  if (settings->storage == STORAGE_SCRATCH)
    document = store_read (path, error);
  else
    {
      store = store_open (path, error);
      document = store != NULL ? tables_read (store->database, error) : NULL;
    }
  host = document != NULL ? start (settings, document, progress, error) : NULL;
  if (host == NULL)
    return NULL;
  if (store != NULL)
    store_set_quick (store, FALSE);
  if (store != NULL && !unsaved_holds (store->path))
    host->path = g_canonicalize_filename (path, NULL);
  host->store = g_steal_pointer (&store);
  return host;
}

static void
close_store (Host *host, gboolean discard)
{
  if (host->store != NULL && host->path == NULL && discard)
    store_delete (host->store, NULL);
  g_clear_pointer (&host->store, store_close);
}

void
host_free (Host *host, gboolean discard)
{
  close_store (host, discard);
  host_clear_roster (host);
  g_free (host->path);
  ntd_unref (host->ntd);
  model_unref (host->model);
  monitor_clear (&host->monitor);
  document_unref (host->document);
  g_free (host);
}

gboolean
host_log (Host *host, const Mtpd *command, GError **error)
{
  if (host->store == NULL)
    return keep_untitled (host, command, error);
  store_set_quick (host->store, host_is_shared (host));
  return tables_append (host->store->database, command, error);
}

/* The store changes only in host_save_as(), which the session never runs beside this. */
gboolean
host_is_editing (Host *host, const char *path)
{
  return host->path != NULL && store_is_at (host->store, host->path)
         && store_is_at (host->store, path);
}

/* A document takes its title from the first file that it is saved as. */
static gboolean
move (Host *host, const char *path, const Progress *progress, GError **error)
{
  g_autoptr (GPtrArray) commands = document_dup_commands (host->document, 0);
  g_autofree char *title
      = host->path == NULL ? host_dup_file_title (path) : document_dup_title (host->document);
  g_autoptr (Model) model = build (host->bridge, title, commands, progress, error);
  Store *store = model != NULL ? store_create (path, title, commands, error) : NULL;

  if (store == NULL)
    return FALSE;
  close_store (host, TRUE);
  host->store = store;
  host->storage = STORAGE_DURABLE;
  document_set_title (host->document, title);
  monitor_lock (&host->monitor);
  g_free (host->path);
  host->path = g_canonicalize_filename (path, NULL);
  host_announce (host);
  host_set_model (host, g_steal_pointer (&model));
  return TRUE;
}

gboolean
host_save_as (Host *host, const char *path, const Progress *progress, GError **error)
{
  gboolean good;

  if (host_is_editing (host, path))
    return TRUE;
  if (!host_lock_log (host, progress, error))
    return FALSE;
  good = move (host, path, progress, error);
  host_unlock_log (host);
  return good;
}
