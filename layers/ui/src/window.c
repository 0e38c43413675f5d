/* The main window: its widgets, and how they are joined to the Control. */

#include "window-private.h"

#include "command.h"
#include "context-menu.h"
#include "resources.h"
#include "text.h"
#include "toolbar.h"

G_DEFINE_FINAL_TYPE (UiWindow, ui_window, ADW_TYPE_APPLICATION_WINDOW)

static const char *
choose_page (UiWindow *self)
{
  if (control_get_status (self->control)->is_open)
    return "document";
  return self->source != NULL ? "opening" : "start";
}

static void
show_page (UiWindow *self, const char *name)
{
  if (g_strcmp0 (name, gtk_stack_get_visible_child_name (self->pages)) == 0)
    return;
  gtk_stack_set_visible_child_name (self->pages, name);
  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  if (control_get_status (self->control)->is_open)
    gtk_widget_grab_focus (GTK_WIDGET (self->viewport));
}

void
ui_window_refresh (UiWindow *self)
{
  const Ntd *ntd = control_get_ntd (self->control);

  show_page (self, choose_page (self));
  gtk_widget_set_visible (self->empty_hint,
                          ntd != NULL && ntd->features->len == 0 && ui_command_can_edit (self)
                              && !ui_feature_dialog_is_open (self->feature_dialog)
                              && ui_sketch_panel_get_sketcher (self->sketch_panel) == NULL);
  ui_window_refresh_header (self);
  ui_unit_button_refresh (self);
  ui_commands_refresh (self);
}

static void
on_document_replaced (UiWindow *self)
{
  self->source_revision = 0;
  if (ui_feature_dialog_is_open (self->feature_dialog))
    ui_feature_dialog_close (self->feature_dialog);
}

static void
on_notice (UiWindow *self, const char *text)
{
  g_autofree char *sentence = ui_dup_sentence (text);

  ui_window_tell (self, "%s", sentence);
}

static void
on_view_activated (UiWindow *self, const Pick *pick)
{
  control_select_pick (self->control, pick, FALSE);
  g_action_group_activate_action (G_ACTION_GROUP (self), "edit", NULL);
}

static gboolean
ui_window_close_request (GtkWindow *window)
{
  ui_window_close (UI_WINDOW (window));
  return GDK_EVENT_STOP;
}

static void
ui_window_finalize (GObject *object)
{
  UiWindow *self = UI_WINDOW (object);

  g_clear_weak_pointer (&self->toast);
  g_ptr_array_unref (self->commands);
  g_object_unref (self->control);
  g_free (self->source);
  g_free (self->next_argument);
  G_OBJECT_CLASS (ui_window_parent_class)->finalize (object);
}

static void
bind_template (GtkWidgetClass *class)
{
  gtk_widget_class_set_template_from_resource (class, RESOURCE ("ui/window.ui"));
  gtk_widget_class_bind_template_child (class, UiWindow, title);
  gtk_widget_class_bind_template_child (class, UiWindow, document_buttons);
  gtk_widget_class_bind_template_child (class, UiWindow, undo_button);
  gtk_widget_class_bind_template_child (class, UiWindow, redo_button);
  gtk_widget_class_bind_template_child (class, UiWindow, session_buttons);
  gtk_widget_class_bind_template_child (class, UiWindow, share_button);
  gtk_widget_class_bind_template_child (class, UiWindow, session_button);
  gtk_widget_class_bind_template_child (class, UiWindow, toasts);
  gtk_widget_class_bind_template_child (class, UiWindow, pages);
  gtk_widget_class_bind_template_child (class, UiWindow, start_page);
  gtk_widget_class_bind_template_child (class, UiWindow, toolbar);
  gtk_widget_class_bind_template_child (class, UiWindow, tree_view);
  gtk_widget_class_bind_template_child (class, UiWindow, warnings_panel);
  gtk_widget_class_bind_template_child (class, UiWindow, viewport);
  gtk_widget_class_bind_template_child (class, UiWindow, empty_hint);
  gtk_widget_class_bind_template_child (class, UiWindow, view_menu);
  gtk_widget_class_bind_template_child (class, UiWindow, feature_dialog);
  gtk_widget_class_bind_template_child (class, UiWindow, sketch_panel);
  gtk_widget_class_bind_template_child (class, UiWindow, sketch_toolbar);
  gtk_widget_class_bind_template_child (class, UiWindow, progress_panel);
  gtk_widget_class_bind_template_child (class, UiWindow, panel_buttons);
  gtk_widget_class_bind_template_child (class, UiWindow, unit_button);
  gtk_widget_class_bind_template_child (class, UiWindow, side_panel);
  gtk_widget_class_bind_template_child (class, UiWindow, search);
  gtk_widget_class_bind_template_child (class, UiWindow, recent_menu);
  gtk_widget_class_bind_template_child (class, UiWindow, company_panel);
  gtk_widget_class_bind_template_child (class, UiWindow, banners);
  gtk_widget_class_bind_template_callback (class, ui_window_refresh);
  gtk_widget_class_bind_template_callback (class, on_view_activated);
  gtk_widget_class_bind_template_callback (class, ui_context_menu_for_view);
  gtk_widget_class_bind_template_callback (class, ui_context_menu_for_tree);
  gtk_widget_class_bind_template_callback (class, ui_commands_refresh);
  gtk_widget_class_bind_template_callback (class, ui_window_open);
  gtk_widget_class_bind_template_callback (class, ui_window_open_example);
  gtk_widget_class_bind_template_callback (class, ui_window_show_error);
}

static void
ui_window_class_init (UiWindowClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ui_window_finalize;
  GTK_WINDOW_CLASS (class)->close_request = ui_window_close_request;
  g_signal_new ("opened", UI_TYPE_WINDOW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_POINTER);

  g_type_ensure (UI_TYPE_COMPANY_PANEL);
  g_type_ensure (UI_TYPE_FEATURE_DIALOG);
  g_type_ensure (UI_TYPE_PROGRESS_PANEL);
  g_type_ensure (UI_TYPE_SEARCH);
  g_type_ensure (UI_TYPE_SESSION_BUTTON);
  g_type_ensure (UI_TYPE_SIDE_PANEL);
  g_type_ensure (UI_TYPE_SKETCH_PANEL);
  g_type_ensure (UI_TYPE_START_PAGE);
  g_type_ensure (UI_TYPE_TREE_VIEW);
  g_type_ensure (UI_TYPE_VIEWPORT);
  g_type_ensure (UI_TYPE_WARNINGS_PANEL);
  bind_template (GTK_WIDGET_CLASS (class));
}

static void
ui_window_init (UiWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  ui_commands_install (self);
  ui_toolbar_fill (self->toolbar);
  ui_side_panel_add_buttons (self->side_panel, self->panel_buttons);
  ui_unit_button_install (self);
  ui_window_accept_files (self);

  /* The toolkit would give the focus to the first button, which the next Enter would press. */
  g_signal_connect_object (self->view_menu, "closed", G_CALLBACK (gtk_widget_grab_focus),
                           self->viewport, G_CONNECT_SWAPPED);
}

static void
follow (UiWindow *self, const char *signal, GCallback callback)
{
  g_signal_connect_object (self->control, signal, callback, self, G_CONNECT_SWAPPED);
}

UiWindow *
ui_window_new (GtkApplication *application, Control *control)
{
  UiWindow *self = g_object_new (UI_TYPE_WINDOW, "application", application, NULL);

  self->control = g_object_ref (control);

  /* Nothing is opened before ui_window_confirm_closing() has agreed. */
  control_set_discard_replaced (control, TRUE);
  ui_viewport_set_control (self->viewport, control);
  ui_feature_dialog_attach (self->feature_dialog, control, self->viewport);
  ui_tree_view_attach (self->tree_view, control, self->viewport);
  ui_side_panel_attach (self->side_panel, control, self->viewport);
  ui_sketch_panel_attach (self->sketch_panel, control, self->viewport, self->sketch_toolbar);
  self->company = ui_company_new (self);
  ui_banners_attach (self->banners, self->company);
  ui_company_panel_attach (self->company_panel, self->company);
  ui_session_button_attach (self->session_button, control,
                            ui_company_panel_get_chat (self->company_panel));
  ui_warnings_panel_attach (self->warnings_panel, control);
  ui_progress_panel_attach (self->progress_panel, control);
  follow (self, "document-replaced", G_CALLBACK (on_document_replaced));
  follow (self, "status-changed", G_CALLBACK (ui_window_refresh));
  follow (self, "tree-changed", G_CALLBACK (ui_window_refresh));
  follow (self, "selection-changed", G_CALLBACK (ui_commands_refresh));
  follow (self, "notice", G_CALLBACK (on_notice));
  ui_window_refresh (self);
  return self;
}
