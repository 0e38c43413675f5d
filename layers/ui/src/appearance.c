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

static const struct
{
  const char *name;
  AdwColorScheme scheme;
} styles[N_STYLES] = {
  [STYLE_SYSTEM] = { "system", ADW_COLOR_SCHEME_DEFAULT },
  [STYLE_LIGHT] = { "light", ADW_COLOR_SCHEME_FORCE_LIGHT },
  [STYLE_DARK] = { "dark", ADW_COLOR_SCHEME_FORCE_DARK },
};

static void
apply (UiStyle style)
{
  adw_style_manager_set_color_scheme (adw_style_manager_get_default (), styles[style].scheme);
}

UiStyle
ui_appearance_get_style (void)
{
  for (UiStyle style = 0; style < N_STYLES; style++)
    if (styles[style].scheme
        == adw_style_manager_get_color_scheme (adw_style_manager_get_default ()))
      return style;
  return STYLE_SYSTEM;
}

void
ui_appearance_load (void)
{
  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();
  g_autoptr (GKeyFile) settings = read_settings ();
  g_autofree char *name = g_key_file_get_string (settings, GROUP, KEY, NULL);

  gtk_css_provider_load_from_resource (provider, RESOURCE ("ui/style.css"));
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  for (UiStyle style = 0; style < N_STYLES; style++)
    if (g_strcmp0 (name, styles[style].name) == 0)
      apply (style);
}

gboolean
ui_appearance_set_style (UiStyle style, GError **error)
{
  g_autoptr (GKeyFile) settings = read_settings ();
  g_autofree char *path = dup_settings_path ();
  g_autofree char *folder = g_path_get_dirname (path);

  apply (style);
  g_key_file_set_string (settings, GROUP, KEY, styles[style].name);
  g_mkdir_with_parents (folder, PRIVATE_FOLDER_MODE);
  return g_key_file_save_to_file (settings, path, error);
}

gboolean
ui_appearance_toggle_dark (GError **error)
{
  AdwStyleManager *manager = adw_style_manager_get_default ();
  gboolean dark = !adw_style_manager_get_dark (manager);
  UiStyle wanted = dark ? STYLE_DARK : STYLE_LIGHT;

  /* Going back to the desktop's own look follows the desktop again. */
  apply (STYLE_SYSTEM);
  return ui_appearance_set_style (
      adw_style_manager_get_dark (manager) == dark ? STYLE_SYSTEM : wanted, error);
}
