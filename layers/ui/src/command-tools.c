/* The commands that open a panel, the search or the preferences; and the display unit. */

#include "command.h"

#include "preferences.h"
#include "request.h"
#include "window-private.h"

static void
run_panel (UiWindow *window, const UiCommand *command)
{
  ui_side_panel_show (window->side_panel, command->name);
}

static void
run_search (UiWindow *window, const UiCommand *command)
{
  ui_search_open (window->search, window->commands);
}

static void
run_preferences (UiWindow *window, const UiCommand *command)
{
  ui_preferences_show (window, window->viewport);
}

static void
run_units (UiWindow *window, const UiCommand *command)
{
  gtk_menu_button_popup (window->unit_button);
}

const UiCommand ui_tool_commands[] = {
  { "search", "Search commands", "<Control>k", run_search, .alternative = "s" },
  { "measure", "Measure", "<Control>m", run_panel, .is_available = ui_command_has_document,
    .keywords = "distance angle radius diameter length area volume mass weight" },
  { "variables", "Variables", "<Control>t", run_panel, .is_available = ui_command_has_document,
    .keywords = "parameters table equations" },
  { "finish", "Colour and material", "<Control><Shift>m", run_panel,
    .is_available = ui_command_has_document, .keywords = "color appearance paint density" },
  { "units", "Display unit", NULL, run_units, .is_available = ui_command_can_change_history },
  { "preferences", "Preferences", "<Control>comma", run_preferences,
    .keywords = "settings options mouse navigation theme dark light" },
  { .name = NULL },
};

static void
on_unit_chosen (GAction *action, GVariant *name, UiWindow *window)
{
  g_autoptr (Mtpd) command = mtpd_new (OP_UNITS, NULL);

  mtpd_set (command, "length", value_new_text (g_variant_get_string (name, NULL)));
  if (length_unit_find (g_variant_get_string (name, NULL)) != control_get_unit (window->control))
    ui_send (GTK_WIDGET (window), command);
}

void
ui_unit_button_install (UiWindow *window)
{
  g_autoptr (GSimpleAction) action
      = g_simple_action_new_stateful ("unit", G_VARIANT_TYPE_STRING, g_variant_new_string (""));
  g_autoptr (GMenu) menu = g_menu_new ();

  for (const LengthUnit *unit = length_unit_get_all (); unit->name != NULL; unit++)
    {
      g_autofree char *target = g_strconcat ("win.unit::", unit->name, NULL);

      g_menu_append (menu, unit->label, target);
    }
  g_signal_connect (action, "activate", G_CALLBACK (on_unit_chosen), window);
  g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (action));
  gtk_menu_button_set_menu_model (window->unit_button, G_MENU_MODEL (menu));
}

void
ui_unit_button_refresh (UiWindow *window)
{
  GAction *action = g_action_map_lookup_action (G_ACTION_MAP (window), "unit");
  const char *name = control_get_unit (window->control)->name;
  g_autofree char *label = g_strconcat ("Unit: ", name, NULL);

  g_simple_action_set_state (G_SIMPLE_ACTION (action), g_variant_new_string (name));
  g_simple_action_set_enabled (G_SIMPLE_ACTION (action), ui_command_can_change_history (window));
  gtk_menu_button_set_label (window->unit_button, label);
}
