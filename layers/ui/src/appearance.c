/* Loads the style sheet, and keeps the choice of light or dark in the user's settings. */

#include "appearance.h"

#include "resources.h"

#include <adwaita.h>

#define GROUP "appearance"
#define KEY "style"
#define PRIVATE_FOLDER_MODE 0700

static char *
dup_settings_path (void)
{
  return g_build_filename (g_get_user_config_dir (), "septet", "window.ini", NULL);
}

static GKeyFile *
read_settings (void)
{
  g_autofree char *path = dup_settings_path ();
  GKeyFile *settings = g_key_file_new ();

  g_key_file_load_from_file (settings, path, G_KEY_FILE_KEEP_COMMENTS, NULL);
  return settings;
}

static void
apply (const char *style)
{
  AdwColorScheme scheme = ADW_COLOR_SCHEME_DEFAULT;

  if (g_strcmp0 (style, "dark") == 0)
    scheme = ADW_COLOR_SCHEME_FORCE_DARK;
  else if (g_strcmp0 (style, "light") == 0)
    scheme = ADW_COLOR_SCHEME_FORCE_LIGHT;
  adw_style_manager_set_color_scheme (adw_style_manager_get_default (), scheme);
}

void
ui_appearance_load (void)
{
  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();
  g_autoptr (GKeyFile) settings = read_settings ();
  g_autofree char *style = g_key_file_get_string (settings, GROUP, KEY, NULL);

  gtk_css_provider_load_from_resource (provider, RESOURCE ("ui/style.css"));
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  apply (style);
}

gboolean
ui_appearance_toggle_dark (GError **error)
{
  AdwStyleManager *manager = adw_style_manager_get_default ();
  gboolean dark = !adw_style_manager_get_dark (manager);
  g_autoptr (GKeyFile) settings = read_settings ();
  g_autofree char *path = dup_settings_path ();
  g_autofree char *folder = g_path_get_dirname (path);
  const char *style = "system";

  /* Going back to the desktop's own look follows the desktop again. */
  apply (style);
  if (adw_style_manager_get_dark (manager) != dark)
    style = dark ? "dark" : "light";
  apply (style);

  g_key_file_set_string (settings, GROUP, KEY, style);
  g_mkdir_with_parents (folder, PRIVATE_FOLDER_MODE);
  return g_key_file_save_to_file (settings, path, error);
}
