/* Joins the parts that show the other members to a window. */

#include "company.h"

#include "resources.h"
#include "window-private.h"

G_DEFINE_FINAL_TYPE (UiCompany, ui_company, G_TYPE_OBJECT)

void
ui_company_announce (UiCompany *self)
{
  g_signal_emit_by_name (self, "changed");
}

void
ui_company_watch (UiCompany *self, gpointer source, const char *signal, GCallback callback)
{
  g_signal_connect_object (source, signal, callback, self, G_CONNECT_SWAPPED);
}

UiCompany *
ui_company_new (UiWindow *window)
{
  UiCompany *self = g_object_new (UI_TYPE_COMPANY, NULL);

  self->window = window;
  self->control = window->control;
  self->viewport = window->viewport;
  self->markers = ui_markers_new (self->viewport);
  g_object_set_data_full (G_OBJECT (window), "company", self, g_object_unref);
  g_signal_connect_swapped (window, "unrealize", G_CALLBACK (g_object_run_dispose), self);

  ui_acts_install (self);
  ui_follow_install (self);
  ui_pointers_install (self);
  ui_flashes_install (self);
  ui_review_install (self);
  ui_company_watch (self, self->control, "presence-changed", G_CALLBACK (ui_glows_refresh));
  ui_company_watch (self, self->control, "status-changed", G_CALLBACK (ui_glows_refresh));
  ui_company_watch (self, self->control, "status-changed", G_CALLBACK (ui_company_announce));
  return self;
}

static void
ui_company_dispose (GObject *object)
{
  UiCompany *self = UI_COMPANY (object);

  g_cancellable_cancel (self->previewing);
  g_clear_object (&self->previewing);
  g_clear_pointer (&self->flashes, g_ptr_array_unref);
  g_clear_pointer (&self->pointers, g_hash_table_unref);
  g_clear_pointer (&self->notice, g_free);
  G_OBJECT_CLASS (ui_company_parent_class)->dispose (object);
}

static void
ui_company_class_init (UiCompanyClass *class)
{
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();

  G_OBJECT_CLASS (class)->dispose = ui_company_dispose;
  g_signal_new ("changed", UI_TYPE_COMPANY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  gtk_css_provider_load_from_resource (style, RESOURCE ("ui/company.css"));
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (style),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void
ui_company_init (UiCompany *self)
{
}
