/* Remembers the mouse preset and the projection from one run to the next. */

#include "viewport-private.h"

#define GROUP "View"
#define PRIVATE_FOLDER_MODE 0700

static char *
dup_path (void)
{
  return g_build_filename (g_get_user_config_dir (), "septet", "view.ini", NULL);
}

/* Empty if there is none that can be read, which gives the defaults. */
static GKeyFile *
read_file (void)
{
  g_autofree char *path = dup_path ();
  GKeyFile *file = g_key_file_new ();

  g_key_file_load_from_file (file, path, G_KEY_FILE_KEEP_COMMENTS, NULL);
  return file;
}

void
viewport_load_settings (UiViewport *self)
{
  g_autoptr (GKeyFile) file = read_file ();
  g_autofree char *mouse = g_key_file_get_string (file, GROUP, "mouse", NULL);

  self->mouse = mouse_preset_find (mouse);
  if (g_key_file_get_boolean (file, GROUP, "perspective", NULL))
    self->camera.field_of_view = CAMERA_PERSPECTIVE_RADIANS;
}

void
viewport_save_settings (UiViewport *self)
{
  g_autoptr (GKeyFile) file = read_file ();
  g_autoptr (GError) error = NULL;
  g_autofree char *path = dup_path ();
  g_autofree char *folder = g_path_get_dirname (path);

  g_key_file_set_string (file, GROUP, "mouse", self->mouse->name);
  g_key_file_set_boolean (file, GROUP, "perspective", self->camera.field_of_view > 0);
  g_mkdir_with_parents (folder, PRIVATE_FOLDER_MODE);
  if (!g_key_file_save_to_file (file, path, &error))
    g_message ("The view's settings will not be remembered: %s", error->message);
}
