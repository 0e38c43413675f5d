/* Starts septet-desktop, which lies beside this program. */

#include "window.h"

#include "messages/error.h"

#include <errno.h>
#include <unistd.h>

#define DESKTOP_PROGRAM "septet-desktop"

static gboolean
is_set (const char *variable)
{
  const char *value = g_getenv (variable);

  return value != NULL && *value != '\0';
}

gboolean
window_check_display (const char *advice, GError **error)
{
  if (is_set ("DISPLAY") || is_set ("WAYLAND_DISPLAY") || is_set ("BROADWAY_DISPLAY"))
    return TRUE;
  return septet_fail (error, SEPTET_ERROR_INVALID, "there is no display to open the window on; %s",
                      advice);
}

void
window_launch (const char *source, const char *const *options, GError **error)
{
  g_autofree char *self = g_file_read_link ("/proc/self/exe", error);
  g_autofree char *folder = self != NULL ? g_path_get_dirname (self) : NULL;
  g_autoptr (GPtrArray) arguments = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  const char *program;

  if (self == NULL)
    return;
  g_ptr_array_add (arguments, g_build_filename (folder, DESKTOP_PROGRAM, NULL));
  if (source != NULL)
    g_ptr_array_add (arguments, g_strconcat (source[0] == '-' ? "./" : "", source, NULL));
  for (; *options != NULL; options++)
    g_ptr_array_add (arguments, g_strdup (*options));
  program = g_ptr_array_index (arguments, 0);
  execv (program, (char *const *)arguments->pdata);
  septet_fail (error, SEPTET_ERROR_INVALID, "cannot start the window's program, \"%s\": %s",
               program, g_strerror (errno));
}
