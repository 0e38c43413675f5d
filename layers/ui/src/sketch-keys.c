/* The keyboard while a sketch is open. A text field keeps the keys that it uses. */

#include "sketch-private.h"

#include <string.h>

#define MODIFIERS (GDK_CONTROL_MASK | GDK_ALT_MASK | GDK_SUPER_MASK)

static gboolean
matches (GdkEvent *event, const char *shortcut)
{
  g_autoptr (GtkShortcutTrigger) trigger = gtk_shortcut_trigger_parse_string (shortcut);

  return gtk_shortcut_trigger_trigger (trigger, event, FALSE) != GDK_KEY_MATCH_NONE;
}

static const SketchTool *
find_tool (GdkEvent *event)
{
  guint count;
  const SketchTool *tools = sketch_tool_get_all (&count);

  for (guint i = 0; i < count; i++)
    if (matches (event, tools[i].shortcut))
      return &tools[i];
  return matches (event, "BackSpace|KP_Delete") ? sketch_tool_find ("erase") : NULL;
}

/* A number begins a size. What follows it belongs to that, even before the entry has opened. */
static gboolean
take_typing (UiSketchPanel *self, guint key, GdkModifierType state)
{
  gunichar character = gdk_keyval_to_unicode (key);
  gboolean is_numeric
      = character != 0 && character < G_MAXINT8 && strchr ("0123456789.,", (int)character) != NULL;
  char text[8] = { 0 };

  if ((state & MODIFIERS) || !g_unichar_isprint (character)
      || !(is_numeric ? sketcher_takes_typing (self->sketcher)
                      : sketcher_is_typing (self->sketcher)))
    return FALSE;
  g_unichar_to_utf8 (character, text);
  sketcher_type (self->sketcher, text);
  return TRUE;
}

static gboolean
take_key (UiSketchPanel *self, GdkEvent *event, gboolean is_on_button)
{
  const SketchTool *tool = find_tool (event);

  if (matches (event, "Return|KP_Enter|ISO_Enter") && !is_on_button)
    sketcher_enter (self->sketcher);
  else if (matches (event, "<Control>a"))
    sketcher_select_all (self->sketcher);
  else if (matches (event, "n"))
    sketch_view_face (self);
  else if (tool != NULL)
    sketcher_use_tool (self->sketcher, tool);
  else
    return FALSE;
  return TRUE;
}

static gboolean
on_key (GtkEventController *keys, guint key, guint code, GdkModifierType state, UiSketchPanel *self)
{
  g_autoptr (Sketcher) sketcher = g_object_ref (self->sketcher);
  GdkEvent *event = gtk_event_controller_get_current_event (keys);
  GtkRoot *window = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = gtk_root_get_focus (window);
  gboolean is_shown = focus != NULL && gtk_widget_get_mapped (focus);
  gboolean is_ours = is_shown
                     && (gtk_widget_is_ancestor (focus, GTK_WIDGET (self->entry))
                         || gtk_widget_is_ancestor (focus, GTK_WIDGET (self)));

  if (is_shown
      && (gtk_widget_get_native (focus) != GTK_NATIVE (window)
          || (GTK_IS_EDITABLE (focus) && !is_ours)))
    return GDK_EVENT_PROPAGATE;
  if (matches (event, "<Control>Return|<Control>KP_Enter"))
    ui_sketch_panel_finish (self, NULL);
  else if (key == GDK_KEY_Escape)
    {
      gtk_widget_grab_focus (GTK_WIDGET (self->viewport));
      sketcher_escape (sketcher);
    }
  else if (is_shown && GTK_IS_EDITABLE (focus))
    return GDK_EVENT_PROPAGATE;
  else
    return take_typing (self, key, state)
           || take_key (self, event, is_shown && GTK_IS_BUTTON (focus));
  return GDK_EVENT_STOP;
}

GtkEventController *
sketch_keys_new (UiSketchPanel *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_object (keys, "key-pressed", G_CALLBACK (on_key), self, 0);
  return keys;
}
