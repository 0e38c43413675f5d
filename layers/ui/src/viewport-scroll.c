/* The wheel zooms to the pointer. On a touchpad two fingers pan, with Shift orbit and with Ctrl
 * zoom, and a pinch zooms. */

#include "viewport-private.h"

#define ZOOM_PER_NOTCH 1.2

/* X11 counts a touchpad's travel in notches, where Wayland counts pixels. */
#define PIXELS_PER_NOTCH 30.0

static void
zoom_to_pointer (UiViewport *self, double factor)
{
  double x = self->has_pointer ? self->pointer.x : self->camera.width / 2;
  double y = self->has_pointer ? self->pointer.y : self->camera.height / 2;

  viewport_zoom (self, viewport_find_anchor (self, x, y), factor);
}

static void
slide_fingers (UiViewport *self, GdkModifierType state, double dx, double dy)
{
  if (state & GDK_CONTROL_MASK)
    zoom_to_pointer (self, pow (ZOOM_PER_NOTCH, dy / PIXELS_PER_NOTCH));
  else if (state & GDK_SHIFT_MASK)
    {
      if (self->settle_source == 0 || !self->is_sliding_round)
        self->press.pivot = viewport_find_pivot (self, self->pointer.x, self->pointer.y);
      viewport_orbit (self, self->press.pivot, dx, dy);
    }
  else
    viewport_pan (self, dx, dy);
  self->is_sliding_round = (state & GDK_SHIFT_MASK) && !(state & GDK_CONTROL_MASK);
}

static gboolean
on_scroll (GtkEventControllerScroll *scroll, double dx, double dy, UiViewport *self)
{
  GtkEventController *controller = GTK_EVENT_CONTROLLER (scroll);
  GdkDevice *device = gtk_event_controller_get_current_event_device (controller);
  GdkModifierType state = gtk_event_controller_get_current_event_state (controller);

  if (gtk_event_controller_scroll_get_unit (scroll) == GDK_SCROLL_UNIT_SURFACE)
    slide_fingers (self, state, -dx, -dy);
  else if (device != NULL && gdk_device_get_source (device) == GDK_SOURCE_TOUCHPAD)
    slide_fingers (self, state, -dx * PIXELS_PER_NOTCH, -dy * PIXELS_PER_NOTCH);
  else if (dy != 0)
    zoom_to_pointer (self, pow (ZOOM_PER_NOTCH, self->mouse->wheel_forward_zooms_out ? dy : -dy));
  return GDK_EVENT_STOP;
}

static void
on_pinch_begin (UiViewport *self)
{
  self->pinch_scale = 1;
}

static void
on_pinch (UiViewport *self, double scale)
{
  if (scale <= 0)
    return;

  zoom_to_pointer (self, scale / self->pinch_scale);
  self->pinch_scale = scale;
}

void
viewport_init_scroll (UiViewport *self)
{
  GtkEventController *scroll
      = gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
  GtkGesture *pinch = gtk_gesture_zoom_new ();

  g_signal_connect (scroll, "scroll", G_CALLBACK (on_scroll), self);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (on_pinch_begin), self);
  g_signal_connect_swapped (pinch, "scale-changed", G_CALLBACK (on_pinch), self);
  gtk_widget_add_controller (GTK_WIDGET (self->area), scroll);
  gtk_widget_add_controller (GTK_WIDGET (self->area), GTK_EVENT_CONTROLLER (pinch));
}
