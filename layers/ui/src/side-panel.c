/* Switches between the pages of the side panel, and keeps their buttons in step. */

#include "side-panel.h"

#include "command.h"
#include "finish-panel.h"
#include "measure-panel.h"
#include "resources.h"
#include "variables-panel.h"

struct _UiSidePanel
{
  AdwBin parent_instance;
  GtkBox *buttons;
  GtkLabel *title;
  GtkStack *pages;
  UiMeasurePanel *measure;
  UiVariablesPanel *variables;
  UiFinishPanel *finish;
};

G_DEFINE_FINAL_TYPE (UiSidePanel, ui_side_panel, ADW_TYPE_BIN)

void
ui_side_panel_show (UiSidePanel *self, const char *page)
{
  if (page != NULL)
    {
      GtkWidget *child = gtk_stack_get_child_by_name (self->pages, page);

      gtk_stack_set_visible_child (self->pages, child);
      gtk_label_set_text (self->title,
                          gtk_stack_page_get_title (gtk_stack_get_page (self->pages, child)));
    }
  gtk_widget_set_visible (GTK_WIDGET (self), page != NULL);
  for (GtkWidget *button = gtk_widget_get_first_child (GTK_WIDGET (self->buttons)); button != NULL;
       button = gtk_widget_get_next_sibling (button))
    gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (button),
                                  g_strcmp0 (page, gtk_widget_get_name (button)) == 0);
}

static void
on_close (UiSidePanel *self)
{
  ui_side_panel_show (self, NULL);
}

static void
on_button_clicked (UiSidePanel *self, GtkWidget *button)
{
  gboolean is_on = gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (button));

  ui_side_panel_show (self, is_on ? gtk_widget_get_name (button) : NULL);
}

void
ui_side_panel_add_buttons (UiSidePanel *self, GtkBox *box)
{
  UiWindow *window = UI_WINDOW (gtk_widget_get_root (GTK_WIDGET (self)));

  self->buttons = box;
  for (GtkWidget *child = gtk_widget_get_first_child (GTK_WIDGET (self->pages)); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      GtkStackPage *page = gtk_stack_get_page (self->pages, child);
      const UiCommand *command = ui_command_find (window, gtk_stack_page_get_name (page));
      g_autofree char *tooltip = ui_dup_label_with_shortcut (command->label, command->shortcut);
      GtkWidget *button = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "name", command->name, "icon-name",
                                        gtk_stack_page_get_icon_name (page), "tooltip-text",
                                        tooltip, "has-frame", FALSE, "focus-on-click", FALSE, NULL);

      g_signal_connect_object (button, "clicked", G_CALLBACK (on_button_clicked), self,
                               G_CONNECT_SWAPPED | G_CONNECT_AFTER);
      gtk_box_append (box, button);
    }
}

void
ui_side_panel_attach (UiSidePanel *self, Control *control, UiViewport *viewport)
{
  ui_measure_panel_attach (self->measure, control, viewport);
  ui_variables_panel_attach (self->variables, control);
  ui_finish_panel_attach (self->finish, control, viewport);
}

static void
ui_side_panel_class_init (UiSidePanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (UI_TYPE_FINISH_PANEL);
  g_type_ensure (UI_TYPE_MEASURE_PANEL);
  g_type_ensure (UI_TYPE_VARIABLES_PANEL);
  gtk_widget_class_set_css_name (widget_class, "sidepanel");
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/side-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiSidePanel, title);
  gtk_widget_class_bind_template_child (widget_class, UiSidePanel, pages);
  gtk_widget_class_bind_template_child (widget_class, UiSidePanel, measure);
  gtk_widget_class_bind_template_child (widget_class, UiSidePanel, variables);
  gtk_widget_class_bind_template_child (widget_class, UiSidePanel, finish);
  gtk_widget_class_bind_template_callback (widget_class, on_close);
}

static void
ui_side_panel_init (UiSidePanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
