/* Septet's entries in GTK's list of recent files, which heeds the desktop's privacy settings. */

#include "recent.h"

#define GROUP "septet"
#define MAX_LISTED 6
#define PRIVATE_FOLDER_MODE 0700

void
ui_recent_add (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autofree char *uri = g_file_get_uri (file);
  g_autofree char *type = g_content_type_guess (path, NULL, 0, NULL);
  GtkRecentData data = { .mime_type = type,
                         .app_name = (char *)"Septet",
                         .app_exec = (char *)"septet %f",
                         .groups = (char *[]){ (char *)GROUP, NULL } };

  g_mkdir_with_parents (g_get_user_data_dir (), PRIVATE_FOLDER_MODE);
  gtk_recent_manager_add_full (gtk_recent_manager_get_default (), uri, &data);
}

static gint
compare_newest_first (gconstpointer a, gconstpointer b)
{
  return g_date_time_compare (gtk_recent_info_get_modified ((GtkRecentInfo *)b),
                              gtk_recent_info_get_modified ((GtkRecentInfo *)a));
}

GStrv
ui_recent_list (void)
{
  GList *items = g_list_sort (gtk_recent_manager_get_items (gtk_recent_manager_get_default ()),
                              compare_newest_first);
  g_autoptr (GStrvBuilder) paths = g_strv_builder_new ();
  guint count = 0;

  for (const GList *link = items; link != NULL && count < MAX_LISTED; link = link->next)
    {
      g_autofree char *path
          = g_filename_from_uri (gtk_recent_info_get_uri (link->data), NULL, NULL);

      if (!gtk_recent_info_has_group (link->data, GROUP) || path == NULL
          || !g_file_test (path, G_FILE_TEST_IS_REGULAR))
        continue;
      g_strv_builder_add (paths, path);
      count++;
    }
  g_list_free_full (items, (GDestroyNotify)gtk_recent_info_unref);
  return g_strv_builder_end (paths);
}

char *
ui_dup_folder_name (const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);
  const char *home = g_get_home_dir ();
  gsize length = strlen (home);
  g_autofree char *shorter = NULL;

  if (g_str_has_prefix (folder, home) && (folder[length] == '/' || folder[length] == '\0'))
    shorter = g_strconcat ("~", folder + length, NULL);
  return g_filename_display_name (shorter != NULL ? shorter : folder);
}

static void
fill (GMenu *menu)
{
  g_auto (GStrv) paths = ui_recent_list ();

  g_menu_remove_all (menu);
  for (char **path = paths; *path != NULL; path++)
    {
      g_autofree char *name = g_filename_display_basename (*path);
      g_autoptr (GString) label = g_string_new (name);
      g_autoptr (GMenuItem) item = NULL;

      g_string_replace (label, "_", "__", 0);
      item = g_menu_item_new (label->str, NULL);
      g_menu_item_set_action_and_target (item, "win.open-recent", "^ay", *path);
      g_menu_append_item (menu, item);
    }
  if (paths[0] == NULL)
    g_menu_append (menu, "No Recent Files", "win.none");
}

void
ui_recent_follow (GMenu *menu)
{
  g_signal_connect_object (gtk_recent_manager_get_default (), "changed", G_CALLBACK (fill), menu,
                           G_CONNECT_SWAPPED);
  fill (menu);
}
