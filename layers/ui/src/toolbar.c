/* Makes the toolbar from the operation table. A group shows its first operations as buttons, above
 * a menu that names them all. */

#include "toolbar.h"

#include "command.h"
#include "resources.h"

#define MAX_BUTTONS_IN_GROUP 6

static const char *const group_labels[N_GROUPS] = {
  [GROUP_CREATE] = "Create", [GROUP_MODIFY] = "Modify", [GROUP_REPEAT] = "Repeat",
  [GROUP_MOULD] = "Mould",   [GROUP_INSERT] = "Insert",
};

static GtkWidget *
button_new (const Operation *operation, const char *action)
{
  g_autofree char *icon = g_strdup_printf ("septet-%s-symbolic", operation->name);
  g_autofree char *title = ui_dup_label_with_shortcut (operation->label, operation->shortcut);
  g_autofree char *tooltip = g_markup_printf_escaped ("<b>%s</b>\n%s", title, operation->help);
  GtkWidget *button
      = g_object_new (GTK_TYPE_BUTTON, "icon-name", icon, "action-name", action, "tooltip-markup",
                      tooltip, "has-frame", FALSE, "focus-on-click", FALSE, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  operation->label, -1);
  return button;
}

static void
add_group (GtkBox *toolbar, OperationGroup group)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (RESOURCE ("ui/toolbar-group.ui"));
  GtkBox *buttons = GTK_BOX (gtk_builder_get_object (builder, "buttons"));
  g_autoptr (GMenu) menu = g_menu_new ();
  guint count;
  const Operation *operations = operation_get_all (&count);

  for (guint i = 0; i < count; i++)
    {
      g_autofree char *action = g_strconcat ("win.", operations[i].name, NULL);

      if (operations[i].group != group)
        continue;
      if (g_menu_model_get_n_items (G_MENU_MODEL (menu)) < MAX_BUTTONS_IN_GROUP)
        gtk_box_append (buttons, button_new (&operations[i], action));
      g_menu_append (menu, operations[i].label, action);
    }
  g_object_set (gtk_builder_get_object (builder, "menu_button"), "label", group_labels[group],
                "menu-model", menu, NULL);
  gtk_box_append (toolbar, GTK_WIDGET (gtk_builder_get_object (builder, "group")));
}

void
ui_toolbar_fill (GtkBox *toolbar)
{
  for (OperationGroup group = GROUP_NONE + 1; group < N_GROUPS; group++)
    add_group (toolbar, group);
}
