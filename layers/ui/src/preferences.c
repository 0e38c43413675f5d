/* Joins the rows of the preferences to the settings, which take effect and are kept at once. */

#include "preferences.h"

#include "appearance.h"
#include "resources.h"
#include "viewport-mouse.h"
#include "window-private.h"

static void
on_style_chosen (AdwComboRow *row, GParamSpec *spec, UiWindow *window)
{
  g_autoptr (GError) error = NULL;

  if (!ui_appearance_set_style (adw_combo_row_get_selected (row), &error))
    ui_window_tell (window, "This look will not be remembered. %s", error->message);
}

static void
on_mouse_chosen (GtkCheckButton *button, UiViewport *viewport)
{
  if (gtk_check_button_get_active (button))
    g_object_set (viewport, "mouse", gtk_widget_get_name (GTK_WIDGET (button)), NULL);
}

static void
list_presets (AdwPreferencesGroup *group, UiViewport *viewport)
{
  g_autofree char *chosen = NULL;
  GtkWidget *previous = NULL;

  g_object_get (viewport, "mouse", &chosen, NULL);
  for (guint i = 0; mouse_preset_get (i) != NULL; i++)
    {
      const MousePreset *preset = mouse_preset_get (i);
      GtkWidget *button
          = g_object_new (GTK_TYPE_CHECK_BUTTON, "name", preset->name, "group", previous, "active",
                          g_str_equal (chosen, preset->name), NULL);
      GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "title", preset->title, "subtitle",
                                     preset->summary, "activatable-widget", button, NULL);

      g_signal_connect_object (button, "toggled", G_CALLBACK (on_mouse_chosen), viewport, 0);
      adw_action_row_add_prefix (ADW_ACTION_ROW (row), button);
      adw_preferences_group_add (group, row);
      previous = button;
    }
}

void
ui_preferences_show (UiWindow *window, UiViewport *viewport)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (RESOURCE ("ui/preferences.ui"));
  GtkWindow *dialog = GTK_WINDOW (gtk_builder_get_object (builder, "window"));
  AdwComboRow *style = ADW_COMBO_ROW (gtk_builder_get_object (builder, "style"));

  adw_combo_row_set_selected (style, ui_appearance_get_style ());
  g_signal_connect_object (style, "notify::selected", G_CALLBACK (on_style_chosen), window, 0);
  g_object_bind_property (viewport, "perspective", gtk_builder_get_object (builder, "perspective"),
                          "active", G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
  list_presets (ADW_PREFERENCES_GROUP (gtk_builder_get_object (builder, "mouse")), viewport);
  gtk_window_set_transient_for (dialog, GTK_WINDOW (window));
  gtk_window_present (dialog);
}
