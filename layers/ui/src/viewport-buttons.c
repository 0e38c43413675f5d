/* Follows the mouse's buttons through clicks and drags. It reads plain events, as GTK's gestures
 * end when a second button goes down, and FreeCAD's users orbit with two. */

#include "viewport-private.h"

#define CLICK_SLACK_PIXELS 4.0
#define ZOOM_PER_PIXEL 1.01

static GdkModifierType
get_button_mask (guint button)
{
  return button >= GDK_BUTTON_PRIMARY && button <= GDK_BUTTON_SECONDARY
             ? GDK_BUTTON1_MASK << (button - GDK_BUTTON_PRIMARY)
             : 0;
}

static void
read_pointer (UiViewport *self, GdkEvent *event)
{
  GtkNative *native = gtk_widget_get_native (GTK_WIDGET (self));
  UiPointer *pointer = &self->pointer;
  double x, y, left, top;

  gdk_event_get_position (event, &x, &y);
  gtk_native_get_surface_transform (native, &left, &top);
  gtk_widget_translate_coordinates (GTK_WIDGET (native), GTK_WIDGET (self->area), x - left, y - top,
                                    &pointer->x, &pointer->y);
  pointer->modifiers = gdk_event_get_modifier_state (event);
  self->has_pointer = TRUE;
}

static gboolean
is_near_press (UiViewport *self)
{
  return hypot (self->pointer.x - self->press.start.x, self->pointer.y - self->press.start.y)
         <= CLICK_SLACK_PIXELS;
}

static guint
count_clicks (UiViewport *self, guint button, guint32 time_ms)
{
  int limit_ms;

  g_object_get (gtk_widget_get_settings (GTK_WIDGET (self)), "gtk-double-click-time", &limit_ms,
                NULL);
  return (self->press.start.modifiers & get_button_mask (button)) && is_near_press (self)
                 && time_ms - self->press.time_ms <= (guint32)limit_ms
             ? self->press.start.n_clicks + 1
             : 1;
}

static void
on_press (UiViewport *self, guint button, guint32 time_ms)
{
  if (self->press.button != 0)
    return;

  gtk_widget_grab_focus (GTK_WIDGET (self->area));
  self->pointer.modifiers |= get_button_mask (button);
  self->pointer.n_clicks = count_clicks (self, button, time_ms);
  self->press = (Press){ .button = button, .start = self->pointer, .time_ms = time_ms };
  if (button == GDK_BUTTON_PRIMARY && self->tool != NULL)
    {
      self->press.left_action = DRAG_TOOL;
      self->tool->press (&self->pointer, self->tool_data);
    }
}

static DragAction
choose_left_action (UiViewport *self)
{
  const UiPointer *start = &self->press.start;
  Pick pick;

  if (self->mouse->left_orbits_model && !(start->modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK))
      && ui_viewport_pick (self, start->x, start->y, PICKS_ANY, &pick))
    return DRAG_ORBIT;
  return viewport_get_box_kinds (self) != 0 ? DRAG_BOX : DRAG_NONE;
}

static void
begin_drag (UiViewport *self)
{
  Press *press = &self->press;

  press->is_drag = TRUE;
  press->pivot = viewport_find_pivot (self, press->start.x, press->start.y);
  if (press->button == GDK_BUTTON_PRIMARY)
    press->left_action = choose_left_action (self);
  viewport_update_hover (self);
}

static void
drag (UiViewport *self, const UiPointer *from)
{
  const Press *press = &self->press;
  double dx = self->pointer.x - from->x;
  double dy = self->pointer.y - from->y;
  DragAction action = press->button == GDK_BUTTON_PRIMARY
                          ? press->left_action
                          : mouse_preset_get_action (self->mouse, self->pointer.modifiers);

  if (action == DRAG_ORBIT)
    viewport_orbit (self, press->pivot, dx, dy);
  else if (action == DRAG_PAN)
    viewport_pan (self, dx, dy);
  else if (action == DRAG_ZOOM)
    viewport_zoom (self, press->pivot, pow (ZOOM_PER_PIXEL, -dy));
  else if (action == DRAG_BOX)
    gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* The press is over before anyone hears of it, as they may open a menu or change the tool. */
static void
end_press (UiViewport *self, gboolean was_released)
{
  Press press = self->press;

  self->press.button = 0;
  self->press.is_drag = FALSE;
  self->press.left_action = DRAG_NONE;
  gtk_widget_queue_draw (GTK_WIDGET (self));

  if (press.left_action == DRAG_TOOL)
    self->tool->release (&self->pointer, self->tool_data);
  else if (was_released && press.left_action == DRAG_BOX)
    viewport_select_box (self, &press.start, &self->pointer);
  else if (was_released && !press.is_drag)
    viewport_click (self, press.button, &press.start);
  viewport_update_hover (self);
}

static void
on_motion (UiViewport *self, const UiPointer *from)
{
  Press *press = &self->press;

  /* A menu or another window has taken the release. */
  if (press->button != 0 && !(self->pointer.modifiers & MOUSE_BUTTONS))
    end_press (self, FALSE);

  if (self->tool != NULL && (press->button == 0 || press->left_action == DRAG_TOOL))
    self->tool->move (&self->pointer, self->tool_data);
  else if (press->button == 0)
    viewport_update_hover (self);
  else if (press->is_drag)
    drag (self, from);
  else if (!is_near_press (self))
    {
      begin_drag (self);
      drag (self, &press->start);
    }
}

static gboolean
on_event (UiViewport *self, GdkEvent *event)
{
  GdkEventType type = gdk_event_get_event_type (event);
  UiPointer from = self->pointer;
  guint button;

  if (type != GDK_MOTION_NOTIFY && type != GDK_BUTTON_PRESS && type != GDK_BUTTON_RELEASE)
    return GDK_EVENT_PROPAGATE;

  read_pointer (self, event);
  if (type == GDK_MOTION_NOTIFY)
    {
      on_motion (self, &from);
      return GDK_EVENT_PROPAGATE;
    }

  button = gdk_button_event_get_button (event);
  if (get_button_mask (button) == 0)
    return GDK_EVENT_PROPAGATE;

  if (type == GDK_BUTTON_PRESS)
    on_press (self, button, gdk_event_get_time (event));
  else if (button == self->press.button)
    end_press (self, TRUE);
  return GDK_EVENT_STOP;
}

static void
on_leave (UiViewport *self)
{
  self->has_pointer = FALSE;
  viewport_update_hover (self);
}

void
viewport_init_buttons (UiViewport *self)
{
  GtkEventController *events = gtk_event_controller_legacy_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();

  g_signal_connect_swapped (events, "event", G_CALLBACK (on_event), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  gtk_widget_add_controller (GTK_WIDGET (self->area), events);
  gtk_widget_add_controller (GTK_WIDGET (self->area), motion);
}

void
ui_viewport_set_tool (UiViewport *self, const UiViewportTool *tool, gpointer data)
{
  if (self->press.button == GDK_BUTTON_PRIMARY)
    self->press = (Press){ 0 };
  self->tool = tool;
  self->tool_data = data;
  self->keeps_fitted &= tool == NULL;
  viewport_update_hover (self);
}
