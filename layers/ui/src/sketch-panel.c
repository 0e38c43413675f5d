/* The sketch panel: opening and closing a sketch, its state, and the hint. */

#include "sketch-private.h"

#include "control/together.h"
#include "resources.h"
#include "text.h"

G_DEFINE_FINAL_TYPE (UiSketchPanel, ui_sketch_panel, ADW_TYPE_BIN)

static void
set_class (gpointer widget, const char *name, gboolean is_on)
{
  if (is_on)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}

static void
show_freedom (UiSketchPanel *self)
{
  const Sketch *sketch = sketcher_get_sketch (self->sketcher);
  guint freedom = sketcher_get_freedom (self->sketcher);
  g_autofree char *text
      = g_strdup_printf (freedom == 1 ? "%u degree of freedom" : "%u degrees of freedom", freedom);

  gtk_label_set_text (self->freedom, freedom > 0 ? text : "Fully constrained");
  set_class (self->freedom, "settled", freedom == 0);
  gtk_widget_set_visible (GTK_WIDGET (self->freedom),
                          sketcher_get_plane (self->sketcher) != NULL && sketch->items->len > 0);
}

static void
show_hint (UiSketchPanel *self)
{
  const char *fault = sketcher_get_fault (self->sketcher);
  g_autofree char *sentence = fault != NULL ? ui_dup_sentence (fault) : NULL;
  const char *text = fault != NULL ? sentence : sketcher_get_hint (self->sketcher);

  if (text != NULL && !g_str_equal (text, gtk_label_get_text (self->hint)))
    gtk_label_set_text (self->hint, text);
  set_class (self->hint, "fault", fault != NULL);
  set_class (self->entry, "error", fault != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->hint), text != NULL);
}

static void
on_changed (UiSketchPanel *self)
{
  const SketchTool *tool = sketcher_get_tool (self->sketcher);

  /* A sketch that was refused stays open, and what was to follow it is forgotten. */
  if (!sketcher_is_busy (self->sketcher))
    g_clear_pointer (&self->next_command, g_free);
  gtk_widget_set_visible (self->sides_row, tool != NULL && tool->kind == OP_NGON);
  show_freedom (self);
  show_hint (self);
  sketch_plane_refresh (self);
  sketch_view_refresh (self);
  sketch_entry_refresh (self);
  sketch_toolbar_refresh (self);
  g_signal_emit_by_name (self, "changed");
}

/* The sketch is left selected, so that the next feature takes it. */
static void
on_ended (UiSketchPanel *self, Id feature)
{
  g_autofree char *command = g_steal_pointer (&self->next_command);

  ui_sketch_panel_close (self);
  if (feature != 0 && g_strcmp0 (command, "edit") != 0)
    control_select_node (self->control, feature, FALSE);
  if (command != NULL)
    g_action_group_activate_action (G_ACTION_GROUP (gtk_widget_get_root (GTK_WIDGET (self))),
                                    command, NULL);
}

void
ui_sketch_panel_open (UiSketchPanel *self, Id feature)
{
  const NtdNode *node = feature != 0 ? ntd_find (control_get_ntd (self->control), feature) : NULL;
  GtkWidget *window = GTK_WIDGET (gtk_widget_get_root (GTK_WIDGET (self)));

  ui_sketch_panel_close (self);
  self->sketcher = feature != 0 ? sketcher_new_for_edit (self->control, feature)
                                : sketcher_new (self->control);
  g_signal_connect_swapped (self->sketcher, "changed", G_CALLBACK (on_changed), self);
  g_signal_connect_swapped (self->sketcher, "placed", G_CALLBACK (sketch_view_face), self);
  g_signal_connect_swapped (self->sketcher, "ended", G_CALLBACK (on_ended), self);
  self->keys = sketch_keys_new (self);
  self->question_serial = 0;
  gtk_widget_add_controller (window, self->keys);
  gtk_label_set_text (self->title, node != NULL ? node->name : "Sketch");
  gtk_spin_button_set_value (self->sides, sketcher_get_sides (self->sketcher));
  gtk_widget_show (GTK_WIDGET (self));
  control_show_dialog (self->control, "Sketch", feature);
  sketch_view_begin (self);
  on_changed (self);
}

Sketcher *
ui_sketch_panel_get_sketcher (UiSketchPanel *self)
{
  return self->sketcher;
}

void
ui_sketch_panel_finish (UiSketchPanel *self, const char *command)
{
  g_autoptr (Sketcher) sketcher = g_object_ref (self->sketcher);

  gtk_widget_grab_focus (GTK_WIDGET (self->viewport));
  g_free (self->next_command);
  self->next_command = g_strdup (command);
  sketcher_finish (sketcher);
}

static void
drop_sketcher (UiSketchPanel *self)
{
  g_autoptr (Sketcher) sketcher = g_steal_pointer (&self->sketcher);

  if (sketcher != NULL)
    g_object_run_dispose (G_OBJECT (sketcher));
  g_clear_pointer (&self->next_command, g_free);
}

void
ui_sketch_panel_close (UiSketchPanel *self)
{
  if (self->sketcher == NULL)
    return;
  control_show_dialog (self->control, NULL, 0);
  sketch_view_end (self);
  drop_sketcher (self);
  gtk_widget_remove_controller (gtk_event_controller_get_widget (self->keys), self->keys);
  self->keys = NULL;
  gtk_widget_grab_focus (GTK_WIDGET (self->viewport));
  gtk_widget_hide (GTK_WIDGET (self->hint));
  gtk_widget_hide (GTK_WIDGET (self->entry));
  gtk_widget_hide (GTK_WIDGET (self->planes));
  gtk_widget_hide (GTK_WIDGET (self));
  g_signal_emit_by_name (self, "changed");
}

static void
on_finish (UiSketchPanel *self)
{
  ui_sketch_panel_finish (self, NULL);
}

static void
on_cancel (UiSketchPanel *self)
{
  ui_sketch_panel_cancel (self, NULL, NULL);
}

static void
on_sides_changed (UiSketchPanel *self)
{
  if (self->sketcher != NULL)
    sketcher_set_sides (self->sketcher, gtk_spin_button_get_value_as_int (self->sides));
}

static void
on_picked (UiSketchPanel *self, const Pick *pick)
{
  if (self->sketcher != NULL)
    sketcher_take_pick (self->sketcher, pick);
}

void
ui_sketch_panel_attach (UiSketchPanel *self, Control *control, UiViewport *viewport,
                        GtkBox *toolbar)
{
  self->control = g_object_ref (control);
  self->viewport = g_object_ref (viewport);
  ui_viewport_add_overlay (viewport, GTK_WIDGET (self->entry));
  ui_viewport_add_overlay (viewport, GTK_WIDGET (self->hint));
  g_signal_connect_object (viewport, "picked", G_CALLBACK (on_picked), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (control, "document-replaced", G_CALLBACK (ui_sketch_panel_close), self,
                           G_CONNECT_SWAPPED);
  sketch_toolbar_fill (self, toolbar);
  sketch_entry_set_up (self);
  sketch_plane_set_up (self);
}

static void
ui_sketch_panel_dispose (GObject *object)
{
  UiSketchPanel *self = UI_SKETCH_PANEL (object);

  if (self->sketcher != NULL)
    ui_viewport_set_tool (self->viewport, NULL, NULL);
  drop_sketcher (self);
  g_clear_object (&self->actions);
  g_clear_object (&self->control);
  g_clear_object (&self->viewport);
  G_OBJECT_CLASS (ui_sketch_panel_parent_class)->dispose (object);
}

static void
ui_sketch_panel_class_init (UiSketchPanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();

  G_OBJECT_CLASS (class)->dispose = ui_sketch_panel_dispose;
  g_signal_new ("changed", UI_TYPE_SKETCH_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);

  gtk_css_provider_load_from_resource (style, RESOURCE ("ui/sketch.css"));
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (style),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  gtk_widget_class_set_css_name (widget_class, "sketchpanel");
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/sketch-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiSketchPanel, title);
  gtk_widget_class_bind_template_child (widget_class, UiSketchPanel, plane_row);
  gtk_widget_class_bind_template_child (widget_class, UiSketchPanel, plane_button);
  gtk_widget_class_bind_template_child (widget_class, UiSketchPanel, offset);
  gtk_widget_class_bind_template_child (widget_class, UiSketchPanel, planes);
  gtk_widget_class_bind_template_child (widget_class, UiSketchPanel, sides_row);
  gtk_widget_class_bind_template_child (widget_class, UiSketchPanel, sides);
  gtk_widget_class_bind_template_child (widget_class, UiSketchPanel, freedom);
  gtk_widget_class_bind_template_child (widget_class, UiSketchPanel, hint);
  gtk_widget_class_bind_template_child (widget_class, UiSketchPanel, entry);
  gtk_widget_class_bind_template_callback (widget_class, on_finish);
  gtk_widget_class_bind_template_callback (widget_class, on_cancel);
  gtk_widget_class_bind_template_callback (widget_class, on_sides_changed);
}

static void
ui_sketch_panel_init (UiSketchPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
