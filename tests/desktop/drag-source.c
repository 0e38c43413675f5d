/* Stands in for a file manager: a small window from which the files that it is given are dragged.
 */

#include <gtk/gtk.h>

#define SIDE_PIXELS 120

int
main (int argc, char **argv)
{
  g_autoptr (GString) uris = g_string_new (NULL);
  g_autoptr (GBytes) bytes = NULL;
  g_autoptr (GdkContentProvider) content = NULL;
  GtkWidget *window;

  gtk_init ();
  for (int i = 1; i < argc; i++)
    {
      g_autofree char *uri = g_filename_to_uri (argv[i], NULL, NULL);

      g_string_append_printf (uris, "%s\r\n", uri);
    }
  bytes = g_bytes_new (uris->str, uris->len);
  content = gdk_content_provider_new_for_bytes ("text/uri-list", bytes);
  window = g_object_new (GTK_TYPE_WINDOW, "title", "Files", "decorated", FALSE, "default-width",
                         SIDE_PIXELS, "default-height", SIDE_PIXELS, NULL);
  gtk_widget_add_controller (window, g_object_new (GTK_TYPE_DRAG_SOURCE, "content", content, NULL));
  gtk_window_present (GTK_WINDOW (window));
  while (gtk_widget_get_visible (window))
    g_main_context_iteration (NULL, TRUE);
  return 0;
}
