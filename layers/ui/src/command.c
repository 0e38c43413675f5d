/* Turns the tables of commands into actions and shortcuts. */

#include "command.h"

#include "window-private.h"

const UiCommand *
ui_command_find (UiWindow *window, const char *name)
{
  for (guint i = 0; i < window->commands->len; i++)
    {
      const UiCommand *command = g_ptr_array_index (window->commands, i);

      if (g_str_equal (command->name, name))
        return command;
    }
  g_return_val_if_reached (NULL);
}

static void
on_activate (GAction *action, GVariant *parameter, UiWindow *window)
{
  const UiCommand *command = ui_command_find (window, g_action_get_name (action));

  command->run (window, command);
  ui_window_refresh (window);
}

static void
add_shortcut (GtkShortcutController *keys, const char *shortcut, const char *action)
{
  if (shortcut != NULL)
    gtk_shortcut_controller_add_shortcut (
        keys, gtk_shortcut_new (gtk_shortcut_trigger_parse_string (shortcut),
                                gtk_named_action_new (action)));
}

static void
add (UiWindow *window, GtkShortcutController *keys, const char *section, UiCommand command)
{
  g_autoptr (GSimpleAction) action = g_simple_action_new (command.name, NULL);
  g_autofree char *full_name = g_strconcat ("win.", command.name, NULL);

  command.section = section;
  g_ptr_array_add (window->commands, g_memdup2 (&command, sizeof command));
  g_signal_connect (action, "activate", G_CALLBACK (on_activate), window);
  g_action_map_add_action (G_ACTION_MAP (window), G_ACTION (action));
  add_shortcut (keys, command.shortcut, full_name);
  add_shortcut (keys, command.alternative, full_name);
}

static void
add_table (UiWindow *window, GtkShortcutController *keys, const char *section,
           const UiCommand *table)
{
  for (; table->name != NULL; table++)
    add (window, keys, section, *table);
}

void
ui_commands_install (UiWindow *window)
{
  /* Unlike an application's accelerators, these leave a text field the keys that it uses. */
  GtkShortcutController *keys = GTK_SHORTCUT_CONTROLLER (gtk_shortcut_controller_new ());
  guint count;
  const Operation *operations = operation_get_all (&count);

  window->commands = g_ptr_array_new_with_free_func (g_free);
  gtk_widget_add_controller (GTK_WIDGET (window), GTK_EVENT_CONTROLLER (keys));
  add_table (window, keys, "File", ui_file_commands);
  add_table (window, keys, "Together", ui_session_commands);
  add_table (window, keys, "Together", ui_company_commands);
  for (guint i = 0; i < count; i++)
    if (operations[i].group != GROUP_NONE)
      add (window, keys, "Features", ui_command_for_operation (&operations[i]));
  add_table (window, keys, "Edit", ui_edit_commands);
  add_table (window, keys, "Selection", ui_selection_commands);
  add_table (window, keys, "Tools", ui_tool_commands);
  add_table (window, keys, "View", ui_view_commands);
  add_table (window, keys, "Help", ui_help_commands);
}

void
ui_commands_refresh (UiWindow *window)
{
  for (guint i = 0; i < window->commands->len; i++)
    {
      const UiCommand *command = g_ptr_array_index (window->commands, i);
      GAction *action = g_action_map_lookup_action (G_ACTION_MAP (window), command->name);

      g_simple_action_set_enabled (G_SIMPLE_ACTION (action),
                                   command->is_available == NULL || command->is_available (window));
    }
}

gboolean
ui_command_has_document (UiWindow *window)
{
  return control_get_status (window->control)->is_open && window->source == NULL;
}

gboolean
ui_command_can_edit (UiWindow *window)
{
  return ui_command_has_document (window) && status_may_edit (control_get_status (window->control));
}

char *
ui_dup_shortcut_label (const char *shortcut)
{
  GdkModifierType modifiers;
  guint key;

  if (shortcut == NULL)
    return g_strdup ("");
  gtk_accelerator_parse (shortcut, &key, &modifiers);
  return gtk_accelerator_get_label (key, modifiers);
}

char *
ui_dup_label_with_shortcut (const char *label, const char *shortcut)
{
  g_autofree char *keys = ui_dup_shortcut_label (shortcut);

  return shortcut != NULL ? g_strdup_printf ("%s (%s)", label, keys) : g_strdup (label);
}
