/* Box selection. Dragged to the right it takes what lies wholly inside, and to the left all that it
 * touches, as in most drawing programs. */

#include "viewport-private.h"

#define FILL_OPACITY 0.14
#define DASH_PIXELS 5.0

static const GdkRGBA window_colour = { 0.21f, 0.52f, 0.89f, 1 };
static const GdkRGBA crossing_colour = { 0.15f, 0.68f, 0.42f, 1 };

static Rectangle
make_rectangle (const UiPointer *a, const UiPointer *b)
{
  return (Rectangle){ round (MIN (a->x, b->x)), round (MIN (a->y, b->y)), round (MAX (a->x, b->x)),
                      round (MAX (a->y, b->y)) };
}

/* Edges go before faces in a dialog, as a fillet of a face would round edges outside the box. */
guint
viewport_get_box_kinds (UiViewport *self)
{
  if (!self->in_dialog)
    return self->control != NULL ? PICKS (ENTITY_FACE) | PICKS (ENTITY_EDGE) : 0;
  if (!g_signal_has_handler_pending (self, g_signal_lookup ("boxed", UI_TYPE_VIEWPORT), 0, FALSE))
    return 0;
  return self->dialog_kinds & PICKS (ENTITY_EDGE) ? PICKS (ENTITY_EDGE) : self->dialog_kinds;
}

void
viewport_draw_box (UiViewport *self, GtkSnapshot *snapshot)
{
  Rectangle box = make_rectangle (&self->press.start, &self->pointer);
  gboolean crossing = self->pointer.x < self->press.start.x;
  GdkRGBA colour = crossing ? crossing_colour : window_colour;
  graphene_rect_t bounds;
  cairo_t *cairo;

  if (self->press.left_action != DRAG_BOX
      || !graphene_rect_intersection (
          &GRAPHENE_RECT_INIT (box.left, box.top, box.right - box.left + 1,
                               box.bottom - box.top + 1),
          &GRAPHENE_RECT_INIT (0, 0, self->camera.width, self->camera.height), &bounds))
    return;

  cairo = gtk_snapshot_append_cairo (snapshot, &bounds);
  cairo_rectangle (cairo, box.left + 0.5, box.top + 0.5, box.right - box.left,
                   box.bottom - box.top);
  cairo_set_source_rgba (cairo, colour.red, colour.green, colour.blue, FILL_OPACITY);
  cairo_fill_preserve (cairo);
  gdk_cairo_set_source_rgba (cairo, &colour);
  cairo_set_line_width (cairo, 1);
  cairo_set_dash (cairo, (const double[]){ DASH_PIXELS }, crossing ? 1 : 0, 0);
  cairo_stroke (cairo);
  cairo_destroy (cairo);
}

void
viewport_select_box (UiViewport *self, const UiPointer *start, const UiPointer *end)
{
  Frame frame = viewport_get_frame (self);
  guint kinds = viewport_get_box_kinds (self);
  g_autoptr (GArray) picks = NULL;

  if (kinds == 0 || !viewport_use_renderer (self))
    return;

  picks = renderer_pick_rectangle (self->renderer, &frame, make_rectangle (start, end),
                                   end->x < start->x, kinds);
  if (self->in_dialog)
    g_signal_emit_by_name (self, "boxed", picks);
  else
    control_select_picks (self->control, picks,
                          (start->modifiers & (GDK_CONTROL_MASK | GDK_SHIFT_MASK)) != 0);
}
