/* The 3D view as a widget: its properties, its signals and its GL area. */

#include "viewport-private.h"

enum
{
  PROPERTY_PERSPECTIVE = 1,
  PROPERTY_MOUSE,
  PROPERTY_SECTION,
};

G_DEFINE_FINAL_TYPE (UiViewport, ui_viewport, ADW_TYPE_BIN)

void
viewport_redraw (UiViewport *self)
{
  if (self->area != NULL)
    gtk_gl_area_queue_render (self->area);
}

Frame
viewport_get_frame (UiViewport *self)
{
  Frame frame = { .camera = self->camera,
                  .scale = gtk_widget_get_scale_factor (GTK_WIDGET (self)),
                  .model = self->shown_model,
                  .preview = self->shown_preview,
                  .preview_feature = self->preview_feature,
                  .hover = self->has_hover ? &self->hover : NULL,
                  .dark = adw_style_manager_get_dark (adw_style_manager_get_default ()),
                  .show_ground = TRUE,
                  .moving = self->settle_source != 0 };

  if (self->section_bar != NULL)
    frame.section = ui_section_bar_get_section (self->section_bar);
  if (self->in_dialog)
    frame.selection.picks = self->dialog_picks;
  else if (self->control != NULL && !self->is_unlit)
    frame.selection = *control_get_selection (self->control);
  viewport_add_company (self, &frame);
  return frame;
}

gboolean
viewport_use_renderer (UiViewport *self)
{
  if (self->renderer != NULL)
    gtk_gl_area_make_current (self->area);
  return self->renderer != NULL;
}

/* The area shows an error in place of the picture. */
static void
on_realize (UiViewport *self)
{
  g_autoptr (GError) error = NULL;

  gtk_gl_area_make_current (self->area);
  if (gtk_gl_area_get_error (self->area) != NULL)
    return;

  self->renderer = renderer_new (&error);
  if (self->renderer == NULL)
    gtk_gl_area_set_error (self->area, error);
}

static void
on_unrealize (UiViewport *self)
{
  if (viewport_use_renderer (self))
    g_clear_pointer (&self->renderer, renderer_free);
}

static gboolean
on_render (UiViewport *self)
{
  Frame frame = viewport_get_frame (self);

  if (self->renderer != NULL)
    renderer_draw (self->renderer, &frame);
  return TRUE;
}

static void
on_resize (UiViewport *self)
{
  GtkWidget *area = GTK_WIDGET (self->area);

  viewport_resize (self, gtk_widget_get_width (area), gtk_widget_get_height (area));
}

void
ui_viewport_add_overlay (UiViewport *self, GtkWidget *widget)
{
  gtk_overlay_add_overlay (self->overlay, widget);
  gtk_overlay_set_clip_overlay (self->overlay, widget, TRUE);
  gtk_widget_insert_after (widget, GTK_WIDGET (self->overlay), GTK_WIDGET (self->area));
}

void
ui_viewport_remove_overlay (UiViewport *self, GtkWidget *widget)
{
  gtk_overlay_remove_overlay (self->overlay, widget);
}

static void
snapshot_widget (GtkWidget *widget, GtkSnapshot *snapshot)
{
  GTK_WIDGET_CLASS (ui_viewport_parent_class)->snapshot (widget, snapshot);
  viewport_draw_box (UI_VIEWPORT (widget), snapshot);
}

static gboolean
grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (UI_VIEWPORT (widget)->area));
}

static void
get_property (GObject *object, guint id, GValue *value, GParamSpec *spec)
{
  UiViewport *self = UI_VIEWPORT (object);

  if (id == PROPERTY_PERSPECTIVE)
    g_value_set_boolean (value, self->camera.field_of_view > 0);
  else if (id == PROPERTY_SECTION)
    g_value_set_boolean (value, gtk_widget_get_visible (GTK_WIDGET (self->section_bar)));
  else
    g_value_set_string (value, self->mouse->name);
}

static void
set_property (GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
  UiViewport *self = UI_VIEWPORT (object);

  if (id == PROPERTY_SECTION)
    {
      viewport_show_section (self, g_value_get_boolean (value));
      return;
    }
  if (id == PROPERTY_PERSPECTIVE)
    viewport_set_perspective (self, g_value_get_boolean (value));
  else
    self->mouse = mouse_preset_find (g_value_get_string (value));
  viewport_save_settings (self);
}

static void
dispose (GObject *object)
{
  UiViewport *self = UI_VIEWPORT (object);

  if (self->flight != NULL)
    adw_animation_pause (self->flight);
  g_clear_object (&self->flight);
  g_clear_handle_id (&self->settle_source, g_source_remove);
  if (self->control != NULL)
    g_signal_handlers_disconnect_by_data (self->control, self);
  g_clear_object (&self->control);
  self->has_pointer = FALSE;
  self->section_bar = NULL;
  G_OBJECT_CLASS (ui_viewport_parent_class)->dispose (object);
  self->area = NULL;
}

static void
finalize (GObject *object)
{
  UiViewport *self = UI_VIEWPORT (object);

  g_clear_pointer (&self->base, ngd_unref);
  g_clear_pointer (&self->preview, ngd_unref);
  g_clear_pointer (&self->shown_model, ngd_unref);
  g_clear_pointer (&self->shown_preview, ngd_unref);
  g_clear_pointer (&self->proposal, ngd_unref);
  g_clear_pointer (&self->glows, g_array_unref);
  g_array_unref (self->dialog_picks);
  g_hash_table_unref (self->hidden);
  g_hash_table_unref (self->revealed);
  G_OBJECT_CLASS (ui_viewport_parent_class)->finalize (object);
}

static void
add_signal (const char *name, guint n_arguments, GType argument)
{
  GType arguments[] = { argument, argument };

  g_signal_newv (name, UI_TYPE_VIEWPORT, G_SIGNAL_RUN_LAST, NULL, NULL, NULL, NULL, G_TYPE_NONE,
                 n_arguments, arguments);
}

static void
ui_viewport_class_init (UiViewportClass *class)
{
  GObjectClass *object_class = G_OBJECT_CLASS (class);

  object_class->get_property = get_property;
  object_class->set_property = set_property;
  object_class->dispose = dispose;
  object_class->finalize = finalize;
  GTK_WIDGET_CLASS (class)->snapshot = snapshot_widget;
  GTK_WIDGET_CLASS (class)->grab_focus = grab_focus;

  g_object_class_install_property (
      object_class, PROPERTY_PERSPECTIVE,
      g_param_spec_boolean ("perspective", NULL, NULL, FALSE, G_PARAM_READWRITE));
  g_object_class_install_property (
      object_class, PROPERTY_MOUSE,
      g_param_spec_string ("mouse", NULL, NULL, mouse_preset_get (0)->name, G_PARAM_READWRITE));
  g_object_class_install_property (
      object_class, PROPERTY_SECTION,
      g_param_spec_boolean ("section", NULL, NULL, FALSE, G_PARAM_READWRITE));

  add_signal ("boxed", 1, G_TYPE_POINTER);
  add_signal ("picked", 1, G_TYPE_POINTER);
  add_signal ("activated", 1, G_TYPE_POINTER);
  add_signal ("menu", 2, G_TYPE_DOUBLE);
  add_signal ("hidden-changed", 0, G_TYPE_NONE);
  add_signal ("glows-changed", 0, G_TYPE_NONE);
  add_signal ("camera-changed", 0, G_TYPE_NONE);
}

static void
ui_viewport_init (UiViewport *self)
{
  self->dialog_picks = g_array_new (FALSE, FALSE, sizeof (Pick));
  self->hidden = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
  self->revealed = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);

  self->area = g_object_new (GTK_TYPE_GL_AREA, "hexpand", TRUE, "vexpand", TRUE, "focusable", TRUE,
                             "auto-render", FALSE, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->area), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  "3D view", -1);
  g_signal_connect_swapped (self->area, "realize", G_CALLBACK (on_realize), self);
  g_signal_connect_swapped (self->area, "unrealize", G_CALLBACK (on_unrealize), self);
  g_signal_connect_swapped (self->area, "render", G_CALLBACK (on_render), self);
  g_signal_connect_swapped (self->area, "resize", G_CALLBACK (on_resize), self);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (viewport_redraw), self, G_CONNECT_SWAPPED);

  self->overlay = g_object_new (GTK_TYPE_OVERLAY, "child", self->area, NULL);
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->overlay));

  viewport_init_camera (self);
  viewport_load_settings (self);
  viewport_init_buttons (self);
  viewport_init_scroll (self);
  viewport_init_controls (self);
}
