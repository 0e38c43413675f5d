/* Describes the widgets that are on the screen. */

#include "probe.h"

#include <gdk/x11/gdkx.h>

JsonArray *
probe_locate (GtkWidget *widget, double x, double y)
{
  GtkNative *native = gtk_widget_get_native (widget);
  GdkSurface *surface = gtk_native_get_surface (native);
  Display *display = gdk_x11_display_get_xdisplay (gdk_surface_get_display (surface));
  int scale = gdk_surface_get_scale_factor (surface);
  JsonArray *pixel = json_array_new ();
  double left, top;
  int screen_x, screen_y;
  Window child;

  gtk_widget_translate_coordinates (widget, GTK_WIDGET (native), x, y, &x, &y);
  gtk_native_get_surface_transform (native, &left, &top);
  XTranslateCoordinates (display, gdk_x11_surface_get_xid (surface), DefaultRootWindow (display),
                         (int)((x + left) * scale), (int)((y + top) * scale), &screen_x, &screen_y,
                         &child);
  json_array_add_int_element (pixel, screen_x);
  json_array_add_int_element (pixel, screen_y);
  return pixel;
}

static const char *
get_text (GtkWidget *widget)
{
  if (GTK_IS_LABEL (widget))
    return gtk_label_get_text (GTK_LABEL (widget));
  if (GTK_IS_EDITABLE (widget))
    return gtk_editable_get_text (GTK_EDITABLE (widget));
  if (GTK_IS_WINDOW (widget))
    return gtk_window_get_title (GTK_WINDOW (widget));
  return NULL;
}

static JsonObject *
describe (GtkWidget *widget)
{
  JsonObject *object = json_object_new ();
  JsonArray *children = json_array_new ();
  g_auto (GStrv) class_list = gtk_widget_get_css_classes (widget);
  g_autofree char *classes = g_strjoinv (" ", class_list);
  int width = gtk_widget_get_width (widget);
  int height = gtk_widget_get_height (widget);

  json_object_set_string_member (object, "type", G_OBJECT_TYPE_NAME (widget));
  json_object_set_string_member (object, "name", gtk_widget_get_name (widget));
  json_object_set_string_member (object, "text", get_text (widget));
  json_object_set_string_member (object, "tooltip", gtk_widget_get_tooltip_text (widget));
  json_object_set_string_member (object, "classes", classes);
  if (GTK_IS_ACTIONABLE (widget))
    json_object_set_string_member (object, "action",
                                   gtk_actionable_get_action_name (GTK_ACTIONABLE (widget)));
  json_object_set_boolean_member (object, "enabled", gtk_widget_is_sensitive (widget));
  json_object_set_boolean_member (object, "focused", gtk_widget_has_focus (widget));
  json_object_set_boolean_member (
      object, "active", GTK_IS_WINDOW (widget) && gtk_window_is_active (GTK_WINDOW (widget)));
  json_object_set_boolean_member (object, "selected",
                                  gtk_widget_get_state_flags (widget) & GTK_STATE_FLAG_SELECTED);
  json_object_set_boolean_member (object, "dropping",
                                  gtk_widget_get_state_flags (widget) & GTK_STATE_FLAG_DROP_ACTIVE);
  if (width > 0 && height > 0)
    json_object_set_array_member (object, "centre",
                                  probe_locate (widget, width / 2.0, height / 2.0));

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (gtk_widget_get_mapped (child))
      json_array_add_object_element (children, describe (child));
  json_object_set_array_member (object, "children", children);
  return object;
}

JsonArray *
probe_describe_windows (void)
{
  GListModel *windows = gtk_window_get_toplevels ();
  JsonArray *array = json_array_new ();

  for (guint i = 0; i < g_list_model_get_n_items (windows); i++)
    {
      g_autoptr (GtkWidget) window = g_list_model_get_item (windows, i);

      if (gtk_widget_get_mapped (window))
        json_array_add_object_element (array, describe (window));
    }
  return array;
}
