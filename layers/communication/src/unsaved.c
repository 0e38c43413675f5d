/* Untitled documents: .septet files with random names under $XDG_STATE_HOME. */

#include "unsaved.h"

#include "communication/session.h"

#include <errno.h>
#include <glib/gstdio.h>

#define SUFFIX ".septet"
#define PRIVATE_FOLDER_MODE 0700

static char *
dup_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "septet", "unsaved", NULL);
}

Store *
unsaved_create (const char *title, GPtrArray *commands, GError **error)
{
  g_autofree char *folder = dup_folder ();
  g_autofree char *path
      = g_strdup_printf ("%s/%016" G_GINT64_MODIFIER "x" SUFFIX, folder, id_new_random ());

  if (g_mkdir_with_parents (folder, PRIVATE_FOLDER_MODE) < 0)
    {
      const char *reason = g_strerror (errno);
      g_autofree char *name = g_filename_display_name (folder);

      septet_fail (error, SEPTET_ERROR_STORAGE,
                   "cannot keep the untitled document in \"%s\": %s; save it first", name, reason);
      return NULL;
    }
  return store_create (path, title, commands, error);
}

gboolean
unsaved_holds (const char *path)
{
  g_autofree char *folder = dup_folder ();
  g_autofree char *parent = g_path_get_dirname (path);
  GStatBuf ours, theirs;

  return g_stat (folder, &ours) == 0 && g_stat (parent, &theirs) == 0
         && ours.st_dev == theirs.st_dev && ours.st_ino == theirs.st_ino;
}

static void
unsaved_free (gpointer data)
{
  Unsaved *unsaved = data;

  g_free (unsaved->path);
  g_free (unsaved->title);
  g_free (unsaved);
}

static void
add_if_left_behind (GPtrArray *found, const char *path)
{
  g_autoptr (Store) store = store_open (path, NULL);
  Unsaved unsaved = { 0 };

  if (store != NULL)
    unsaved.title = tables_summarise (store->database, &unsaved.commands, &unsaved.time, NULL);
  if (unsaved.title == NULL)
    return;
  unsaved.path = g_strdup (path);
  g_ptr_array_add (found, g_memdup2 (&unsaved, sizeof unsaved));
}

static int
compare_newest_first (gconstpointer a, gconstpointer b)
{
  gint64 first = (*(Unsaved *const *)a)->time;
  gint64 second = (*(Unsaved *const *)b)->time;

  return (first < second) - (first > second);
}

GPtrArray *
session_list_unsaved (void)
{
  g_autofree char *folder = dup_folder ();
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  GPtrArray *found = g_ptr_array_new_with_free_func (unsaved_free);
  const char *name;

  while (entries != NULL && (name = g_dir_read_name (entries)) != NULL)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      if (g_str_has_suffix (name, SUFFIX))
        add_if_left_behind (found, path);
    }
  g_ptr_array_sort (found, compare_newest_first);
  return found;
}

gboolean
session_discard_unsaved (const char *path, GError **error)
{
  g_autoptr (Store) store = store_open (path, error);

  if (store == NULL)
    return FALSE;
  if (!unsaved_holds (store->path))
    return septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" is not an unsaved document",
                        store->database->name);
  return store_delete (store, error);
}
