/* The list of shortcuts, made from the commands, and the About window. */

#include "command.h"

#include "resources.h"
#include "window-private.h"

/* A GtkShortcutsWindow can only be filled by a builder. */
static char *
describe_shortcuts (const GPtrArray *commands)
{
  GString *xml = g_string_new ("<interface><object class='GtkShortcutsWindow' id='window'><child>"
                               "<object class='GtkShortcutsSection'>"
                               "<property name='max-height'>17</property>");
  const char *section = NULL;

  for (guint i = 0; i < commands->len; i++)
    {
      const UiCommand *command = g_ptr_array_index (commands, i);
      g_autofree char *keys = command->alternative != NULL
                                  ? g_strjoin (" ", command->alternative, command->shortcut, NULL)
                                  : g_strdup (command->shortcut);
      g_autofree char *line = NULL;

      if (command->shortcut == NULL)
        continue;
      line = g_markup_printf_escaped (
          "<child><object class='GtkShortcutsShortcut'><property name='title'>%s</property>"
          "<property name='accelerator'>%s</property></object></child>",
          command->label, keys);

      if (command->section != section)
        g_string_append_printf (
            xml, "%s<child><object class='GtkShortcutsGroup'><property name='title'>%s</property>",
            section != NULL ? "</object></child>" : "", command->section);
      section = command->section;
      g_string_append (xml, line);
    }
  g_string_append (xml, "</object></child></object></child></object></interface>");
  return g_string_free (xml, FALSE);
}

static void
run_shortcuts (UiWindow *window, const UiCommand *command)
{
  g_autofree char *xml = describe_shortcuts (window->commands);
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_string (xml, -1);
  GtkWindow *list = GTK_WINDOW (gtk_builder_get_object (builder, "window"));

  gtk_window_set_transient_for (list, GTK_WINDOW (window));
  gtk_window_set_modal (list, TRUE);
  gtk_window_present (list);
}

static void
run_about (UiWindow *window, const UiCommand *command)
{
  adw_show_about_window (GTK_WINDOW (window), "application-name", "Septet", "application-icon",
                         APPLICATION_ID, "version", SEPTET_VERSION, "license-type",
                         GTK_LICENSE_GPL_3_0, NULL);
}

const UiCommand ui_help_commands[] = {
  { "shortcuts", "Keyboard shortcuts", "<Control>question", .run = run_shortcuts },
  { "about", "About Septet", "<Shift>F1", .run = run_about },
  { .name = NULL },
};
