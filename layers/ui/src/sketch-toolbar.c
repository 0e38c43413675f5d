/* The toolbar that stands in for the features' while a sketch is open, and its actions. */

#include "sketch-private.h"

#include "chooser.h"
#include "command.h"
#include "window-private.h"

#define IMPORT_ACTION "import-dxf"

static const char *const group_labels[N_SKETCH_TOOL_GROUPS] = {
  [SKETCH_TOOLS_DRAW] = "Draw",
  [SKETCH_TOOLS_MODIFY] = "Modify",
  [SKETCH_TOOLS_INSERT] = "Insert",
  [SKETCH_TOOLS_CONSTRAIN] = "Constrain",
};

static void
on_tool (GAction *action, GVariant *parameter, UiSketchPanel *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->viewport));
  if (self->sketcher != NULL)
    sketcher_use_tool (self->sketcher, sketch_tool_find (g_action_get_name (action)));
}

static void
on_file_chosen (const char *path, gpointer data)
{
  g_autoptr (UiSketchPanel) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) file
      = path != NULL && self->sketcher != NULL ? source_read_file (path, &error) : NULL;

  if (file != NULL)
    sketcher_import_dxf (self->sketcher, file);
  else if (error != NULL)
    ui_window_show_error (UI_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))), "Could Not Import",
                          error);
}

static void
on_import (GAction *action, GVariant *parameter, UiSketchPanel *self)
{
  ui_choose_dxf (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))), on_file_chosen,
                 g_object_ref (self));
}

static void
add_action (UiSketchPanel *self, GSimpleAction *action, GCallback callback)
{
  g_signal_connect_object (action, "activate", callback, self, 0);
  g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
  g_object_unref (action);
}

static void
add_button (GtkBox *buttons, const char *prefix, const char *action_name, const SketchTool *tool)
{
  g_autofree char *action = g_strconcat (prefix, action_name, NULL);
  g_autofree char *icon = g_strdup_printf ("septet-%s-symbolic", tool->name);
  g_autofree char *title = ui_dup_label_with_shortcut (tool->label, tool->shortcut);
  g_autofree char *tooltip = g_markup_printf_escaped (
      "<b>%s</b>\n%s", title, tool->help != NULL ? tool->help : operation_get (tool->kind)->help);
  GtkWidget *button
      = g_object_new (tool->behaviour != NULL ? GTK_TYPE_TOGGLE_BUTTON : GTK_TYPE_BUTTON,
                      "icon-name", icon, "action-name", action, "tooltip-markup", tooltip,
                      "has-frame", FALSE, "focus-on-click", FALSE, NULL);

  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  tool->label, -1);
  gtk_box_append (buttons, button);
}

/* Returns the box for its buttons. */
static GtkBox *
add_group (GtkBox *toolbar, const char *caption)
{
  GtkWidget *group = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *buttons = g_object_new (GTK_TYPE_BOX, "halign", GTK_ALIGN_CENTER, NULL);

  gtk_widget_add_css_class (group, "group");
  gtk_box_append (GTK_BOX (group), buttons);
  gtk_box_append (GTK_BOX (group), gtk_label_new (caption));
  gtk_box_append (toolbar, group);
  return GTK_BOX (buttons);
}

static void
add_feature (GtkBox *buttons, OperationCode code)
{
  const Operation *operation = operation_get (code);

  add_button (
      buttons, "win.", operation->name,
      &(SketchTool){ operation->name, operation->label, operation->shortcut, .kind = code });
}

void
sketch_toolbar_fill (UiSketchPanel *self, GtkBox *toolbar)
{
  guint count;
  const SketchTool *tools = sketch_tool_get_all (&count);
  GtkBox *buttons[N_SKETCH_TOOL_GROUPS];
  GtkBox *features;

  self->actions = g_simple_action_group_new ();
  gtk_widget_insert_action_group (GTK_WIDGET (toolbar), "sketch", G_ACTION_GROUP (self->actions));
  for (guint i = 0; i < N_SKETCH_TOOL_GROUPS; i++)
    buttons[i] = add_group (toolbar, group_labels[i]);
  for (guint i = 0; i < count; i++)
    {
      add_action (self,
                  g_simple_action_new_stateful (tools[i].name, NULL, g_variant_new_boolean (FALSE)),
                  G_CALLBACK (on_tool));
      add_button (buttons[tools[i].group], "sketch.", tools[i].name, &tools[i]);
    }
  add_action (self, g_simple_action_new (IMPORT_ACTION, NULL), G_CALLBACK (on_import));
  add_button (buttons[SKETCH_TOOLS_INSERT], "sketch.", IMPORT_ACTION,
              &(SketchTool){ "import", "Import DXF", .kind = OP_DXF });
  features = add_group (toolbar, "Make");
  add_feature (features, OP_EXTRUDE);
  add_feature (features, OP_REVOLVE);
}

static GSimpleAction *
find_action (UiSketchPanel *self, const char *name)
{
  return G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), name));
}

void
sketch_toolbar_refresh (UiSketchPanel *self)
{
  gboolean can_draw
      = sketcher_get_plane (self->sketcher) != NULL && !sketcher_is_choosing_plane (self->sketcher);
  guint count;
  const SketchTool *tools = sketch_tool_get_all (&count);

  for (guint i = 0; i < count; i++)
    {
      gboolean is_on = g_str_equal (tools[i].name, "construction")
                           ? sketcher_draws_construction (self->sketcher)
                           : &tools[i] == sketcher_get_tool (self->sketcher);

      g_simple_action_set_enabled (find_action (self, tools[i].name), can_draw);
      g_simple_action_set_state (find_action (self, tools[i].name), g_variant_new_boolean (is_on));
    }
  g_simple_action_set_enabled (find_action (self, IMPORT_ACTION), can_draw);
}
