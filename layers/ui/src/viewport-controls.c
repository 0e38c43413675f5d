/* The controls that lie over the picture: the cube, the buttons under it, and the section bar. */

#include "viewport-private.h"

#define MARGIN_PIXELS 8
#define PADDING_PIXELS 4

static void
aim_section_bar (UiViewport *self)
{
  ui_section_bar_set_eye (self->section_bar, camera_get_frame (&self->camera).z);
}

static gboolean
find_selected_plane (UiViewport *self, Section *plane)
{
  const GArray *picks = viewport_get_frame (self).selection.picks;

  return picks != NULL && picks->len == 1
         && viewport_find_plane (self, &g_array_index (picks, Pick, 0), plane);
}

void
viewport_show_section (UiViewport *self, gboolean shown)
{
  GtkWidget *bar = GTK_WIDGET (self->section_bar);
  Section plane;

  if (shown == gtk_widget_get_visible (bar))
    return;

  gtk_widget_set_visible (bar, shown);
  aim_section_bar (self);
  if (shown && find_selected_plane (self, &plane))
    ui_section_bar_start_at_face (self->section_bar, plane);
  else if (shown)
    ui_section_bar_start (self->section_bar);
  viewport_redraw (self);
}

/* A GPropertyAction would hold the view that holds it. */
static gboolean
name_to_state (GBinding *binding, const GValue *name, GValue *state, gpointer data)
{
  g_value_set_variant (state, g_variant_new_string (g_value_get_string (name)));
  return TRUE;
}

static gboolean
state_to_name (GBinding *binding, const GValue *state, GValue *name, gpointer data)
{
  g_value_set_string (name, g_variant_get_string (g_value_get_variant (state), NULL));
  return TRUE;
}

static gboolean
name_to_tooltip (GBinding *binding, const GValue *name, GValue *tooltip, gpointer data)
{
  g_value_set_string (tooltip, mouse_preset_find (g_value_get_string (name))->summary);
  return TRUE;
}

static GtkWidget *
make_mouse_button (UiViewport *self)
{
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  g_autoptr (GSimpleAction) action = g_simple_action_new_stateful (
      "preset", G_VARIANT_TYPE_STRING, g_variant_new_string (self->mouse->name));
  g_autoptr (GMenu) presets = g_menu_new ();
  g_autoptr (GMenu) menu = g_menu_new ();
  GtkWidget *button;

  for (guint i = 0; mouse_preset_get (i) != NULL; i++)
    {
      g_autofree char *target = g_strconcat ("mouse.preset::", mouse_preset_get (i)->name, NULL);

      g_menu_append (presets, mouse_preset_get (i)->title, target);
    }
  g_menu_append_section (menu, "Mouse Buttons", G_MENU_MODEL (presets));
  button = g_object_new (GTK_TYPE_MENU_BUTTON, "icon-name", "septet-mouse-symbolic", "menu-model",
                         menu, "direction", GTK_ARROW_UP, "focus-on-click", FALSE, "has-frame",
                         FALSE, NULL);

  g_object_bind_property_full (self, "mouse", action, "state", G_BINDING_BIDIRECTIONAL,
                               name_to_state, state_to_name, NULL, NULL);
  g_object_bind_property_full (self, "mouse", button, "tooltip-text", G_BINDING_SYNC_CREATE,
                               name_to_tooltip, NULL, NULL, NULL);
  g_action_map_add_action (G_ACTION_MAP (actions), G_ACTION (action));
  gtk_widget_insert_action_group (button, "mouse", G_ACTION_GROUP (actions));
  return button;
}

static GtkWidget *
make_button (GType type, const char *icon, const char *tooltip)
{
  return g_object_new (type, "icon-name", icon, "tooltip-text", tooltip, "focus-on-click", FALSE,
                       "has-frame", FALSE, NULL);
}

static GtkWidget *
make_toggle (UiViewport *self, const char *property, const char *icon, const char *tooltip)
{
  GtkWidget *button = make_button (GTK_TYPE_TOGGLE_BUTTON, icon, tooltip);

  gtk_widget_set_name (button, property);
  g_object_bind_property (self, property, button, "active",
                          G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
  return button;
}

static GtkWidget *
make_buttons (UiViewport *self)
{
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "halign",
                              GTK_ALIGN_END, "valign", GTK_ALIGN_END, "margin-end", MARGIN_PIXELS,
                              "margin-bottom", MARGIN_PIXELS, NULL);
  GtkWidget *fit
      = make_button (GTK_TYPE_BUTTON, "septet-fit-symbolic", "Fit the model in the view");

  gtk_widget_add_css_class (GTK_WIDGET (box), "floating");
  g_signal_connect_swapped (fit, "clicked", G_CALLBACK (ui_viewport_fit), self);
  gtk_box_append (box, fit);
  gtk_box_append (box,
                  make_toggle (self, "perspective", "septet-perspective-symbolic", "Perspective"));
  gtk_box_append (box, make_toggle (self, "section", "septet-section-symbolic", "Section view"));
  gtk_box_append (box, make_mouse_button (self));
  for (GtkWidget *child = fit; child != NULL; child = gtk_widget_get_next_sibling (child))
    g_object_set (child, "margin-start", PADDING_PIXELS, "margin-end", PADDING_PIXELS, "margin-top",
                  child == fit ? PADDING_PIXELS : 0, "margin-bottom", PADDING_PIXELS, NULL);
  return GTK_WIDGET (box);
}

void
viewport_init_controls (UiViewport *self)
{
  GtkWidget *cube = viewport_cube_new (self);

  self->section_bar
      = g_object_new (UI_TYPE_SECTION_BAR, "visible", FALSE, "halign", GTK_ALIGN_CENTER, "valign",
                      GTK_ALIGN_END, "margin-bottom", MARGIN_PIXELS, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self->section_bar), "toolbar");
  gtk_widget_add_css_class (GTK_WIDGET (self->section_bar), "floating");
  g_signal_connect_swapped (self->section_bar, "changed", G_CALLBACK (viewport_show_motion), self);
  g_signal_connect (self, "camera-changed", G_CALLBACK (aim_section_bar), NULL);

  g_object_set (cube, "halign", GTK_ALIGN_END, "valign", GTK_ALIGN_START, "margin-top",
                MARGIN_PIXELS, "margin-end", MARGIN_PIXELS, NULL);
  gtk_overlay_add_overlay (self->overlay, cube);
  gtk_overlay_add_overlay (self->overlay, make_buttons (self));
  gtk_overlay_add_overlay (self->overlay, GTK_WIDGET (self->section_bar));
}
