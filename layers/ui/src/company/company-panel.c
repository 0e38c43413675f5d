/* Switches between people, chat and notes. */

#include "company-panel.h"

#include "notes-page.h"
#include "people-page.h"
#include "resources.h"
#include "window-private.h"

struct _UiCompanyPanel
{
  AdwBin parent_instance;
  GtkStack *pages;
  UiPeoplePage *people;
  GtkStackPage *chat_tab;
  UiChatPage *chat;
  UiNotesPage *notes;
};

G_DEFINE_FINAL_TYPE (UiCompanyPanel, ui_company_panel, ADW_TYPE_BIN)

void
ui_company_panel_show (UiCompanyPanel *self, const char *page)
{
  gtk_stack_set_visible_child_name (self->pages, page);
  gtk_widget_show (GTK_WIDGET (self));
  if (gtk_stack_get_visible_child (self->pages) == GTK_WIDGET (self->chat))
    gtk_widget_grab_focus (GTK_WIDGET (self->chat));
}

void
ui_company_panel_toggle (UiCompanyPanel *self, const char *page)
{
  if (gtk_widget_get_visible (GTK_WIDGET (self))
      && g_strcmp0 (gtk_stack_get_visible_child_name (self->pages), page) == 0)
    gtk_widget_hide (GTK_WIDGET (self));
  else
    ui_company_panel_show (self, page);
}

void
ui_company_panel_begin_note (UiCompanyPanel *self)
{
  ui_company_panel_show (self, "notes");
  ui_notes_page_begin_note (self->notes);
}

UiChatPage *
ui_company_panel_get_chat (UiCompanyPanel *self)
{
  return self->chat;
}

static void
on_unread_changed (UiCompanyPanel *self)
{
  gtk_stack_page_set_needs_attention (self->chat_tab, ui_chat_page_get_unread (self->chat) > 0);
}

static void
on_status_changed (UiCompanyPanel *self, Control *control)
{
  gtk_stack_page_set_visible (self->chat_tab,
                              control_get_status (control)->mode != MODE_STANDALONE);
}

static void
close_side_panel (UiSidePanel *panel)
{
  ui_side_panel_show (panel, NULL);
}

/* There is room for one of the two. */
static void
take_turns_with (UiCompanyPanel *self, UiSidePanel *other)
{
  g_signal_connect_object (self, "show", G_CALLBACK (close_side_panel), other, G_CONNECT_SWAPPED);
  g_signal_connect_object (other, "show", G_CALLBACK (gtk_widget_hide), self, G_CONNECT_SWAPPED);
}

void
ui_company_panel_attach (UiCompanyPanel *self, UiCompany *company)
{
  take_turns_with (self, company->window->side_panel);
  ui_people_page_attach (self->people, company);
  ui_chat_page_attach (self->chat, company);
  ui_notes_page_attach (self->notes, company);
  g_signal_connect_object (company->control, "status-changed", G_CALLBACK (on_status_changed), self,
                           G_CONNECT_SWAPPED);
}

static void
ui_company_panel_class_init (UiCompanyPanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (UI_TYPE_CHAT_PAGE);
  g_type_ensure (UI_TYPE_NOTES_PAGE);
  g_type_ensure (UI_TYPE_PEOPLE_PAGE);
  gtk_widget_class_set_css_name (widget_class, "companypanel");
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/company-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiCompanyPanel, pages);
  gtk_widget_class_bind_template_child (widget_class, UiCompanyPanel, people);
  gtk_widget_class_bind_template_child (widget_class, UiCompanyPanel, chat_tab);
  gtk_widget_class_bind_template_child (widget_class, UiCompanyPanel, chat);
  gtk_widget_class_bind_template_child (widget_class, UiCompanyPanel, notes);
  gtk_widget_class_bind_template_callback (widget_class, on_unread_changed);
  gtk_widget_class_bind_template_callback (widget_class, gtk_widget_hide);
}

static void
ui_company_panel_init (UiCompanyPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
