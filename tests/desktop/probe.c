/* Linked with the desktop program's own code, this lets a test look at the window. It only reads:
 * all input comes through the X server. It answers each line on the socket $SEPTET_PROBE_FD with a
 * line of JSON:
 *
 *   widgets    see probe_describe_windows()
 *   model      whether work is in progress, and the revisions that have arrived
 *   X Y Z      the screen pixel at which the 3D view shows that point
 */

#include "probe.h"

#include "window-private.h"

#include <fcntl.h>
#include <string.h>

static UiWindow *
get_window (void)
{
  GApplication *application = g_application_get_default ();
  GList *link
      = application != NULL ? gtk_application_get_windows (GTK_APPLICATION (application)) : NULL;

  while (link != NULL && !UI_IS_WINDOW (link->data))
    link = link->next;
  return link != NULL && gtk_widget_get_mapped (link->data) ? link->data : NULL;
}

static JsonObject *
describe_model (Control *control)
{
  const Ntd *ntd = control_get_ntd (control);
  const Ngd *ngd = control_get_ngd (control);
  JsonObject *object = json_object_new ();

  json_object_set_boolean_member (object, "busy", control_get_progress (control, NULL) != NULL);
  json_object_set_int_member (object, "tree", ntd != NULL ? (gint64)ntd->revision : -1);
  json_object_set_int_member (object, "graphics", ngd != NULL ? (gint64)ngd->revision : -1);
  return object;
}

static JsonArray *
locate_point (UiViewport *viewport, char *text)
{
  Vec3 point;
  double x, y;

  point.x = g_ascii_strtod (text, &text);
  point.y = g_ascii_strtod (text, &text);
  point.z = g_ascii_strtod (text, &text);
  if (!camera_project (ui_viewport_get_camera (viewport), point, &x, &y))
    return json_array_new ();
  return probe_locate (GTK_WIDGET (viewport), x, y);
}

static char *
answer (char *question)
{
  g_autoptr (JsonNode) node = json_node_alloc ();
  UiWindow *window = get_window ();

  if (window == NULL)
    json_node_init_null (node);
  else if (g_str_equal (question, "widgets"))
    json_node_take_array (json_node_init (node, JSON_NODE_ARRAY), probe_describe_windows ());
  else if (g_str_equal (question, "model"))
    json_node_take_object (json_node_init (node, JSON_NODE_OBJECT),
                           describe_model (window->control));
  else
    json_node_take_array (json_node_init (node, JSON_NODE_ARRAY),
                          locate_point (window->viewport, question));
  return json_to_string (node, FALSE);
}

static gboolean
on_question (GIOChannel *channel, GIOCondition condition, gpointer data)
{
  g_autofree char *question = NULL;
  g_autofree char *text = NULL;

  if (g_io_channel_read_line (channel, &question, NULL, NULL, NULL) != G_IO_STATUS_NORMAL)
    return G_SOURCE_REMOVE;
  text = answer (g_strstrip (question));
  g_io_channel_write_chars (channel, text, -1, NULL, NULL);
  g_io_channel_write_chars (channel, "\n", 1, NULL, NULL);
  g_io_channel_flush (channel, NULL);
  return G_SOURCE_CONTINUE;
}

__attribute__ ((constructor)) static void
start_probe (void)
{
  const char *number = g_getenv ("SEPTET_PROBE_FD");
  g_autoptr (GIOChannel) channel = NULL;
  int descriptor;

  if (number == NULL)
    return;
  descriptor = (int)g_ascii_strtoll (number, NULL, 10);
  fcntl (descriptor, F_SETFD, FD_CLOEXEC);
  channel = g_io_channel_unix_new (descriptor);

  /* Below input, and level with drawing: any lower, and an animation would starve it. */
  g_io_add_watch_full (channel, GDK_PRIORITY_REDRAW, G_IO_IN, on_question, NULL, NULL);
}
