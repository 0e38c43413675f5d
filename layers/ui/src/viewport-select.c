/* Turns the pointer's place and its clicks into hover, selection and picks. */

#include "viewport-private.h"

gboolean
ui_viewport_pick (UiViewport *self, double x, double y, guint kinds, Pick *pick)
{
  Frame frame = viewport_get_frame (self);

  return viewport_use_renderer (self) && renderer_pick (self->renderer, &frame, x, y, kinds, pick);
}

gboolean
viewport_find_plane (UiViewport *self, const Pick *pick, Section *plane)
{
  return self->shown_model != NULL && section_from_face (self->shown_model, pick, plane);
}

static gboolean
wants_section_face (UiViewport *self)
{
  return self->section_bar != NULL && ui_section_bar_wants_face (self->section_bar);
}

static gboolean
pick_at (UiViewport *self, const UiPointer *pointer, Pick *pick)
{
  if (wants_section_face (self))
    return ui_viewport_pick (self, pointer->x, pointer->y, PICKS (ENTITY_FACE), pick)
           && viewport_find_plane (self, pick, &(Section){ 0 });
  return ui_viewport_pick (self, pointer->x, pointer->y,
                           self->in_dialog ? self->dialog_kinds : PICKS_ANY, pick);
}

void
viewport_update_hover (UiViewport *self)
{
  Pick pick = { 0 };
  gboolean found = self->has_pointer && self->tool == NULL && self->settle_source == 0
                   && !self->press.is_drag && pick_at (self, &self->pointer, &pick);

  if (found != self->has_hover || (found && !pick_is_same_entity (&pick, &self->hover)))
    viewport_redraw (self);
  self->has_hover = found;
  self->hover = pick;
}

static gboolean
contains_pick (const GArray *picks, const Pick *pick)
{
  for (guint i = 0; picks != NULL && i < picks->len; i++)
    if (pick_is_same_entity (&g_array_index (picks, Pick, i), pick))
      return TRUE;
  return FALSE;
}

void
ui_viewport_set_pairing (UiViewport *self, gboolean pairs)
{
  self->pairs = pairs;
}

void
ui_viewport_unlight_selection (UiViewport *self)
{
  self->is_unlit = TRUE;
  viewport_redraw (self);
}

gboolean
ui_viewport_is_taken (UiViewport *self)
{
  return self->in_dialog || self->tool != NULL;
}

static void
click_left (UiViewport *self, const UiPointer *pointer, const Pick *pick)
{
  gboolean toggle = (pointer->modifiers & (GDK_CONTROL_MASK | GDK_SHIFT_MASK)) != 0;
  Section plane;

  if (wants_section_face (self))
    {
      if (pick != NULL && viewport_find_plane (self, pick, &plane))
        ui_section_bar_start_at_face (self->section_bar, plane);
    }
  else if (self->in_dialog)
    {
      if (pick != NULL)
        g_signal_emit_by_name (self, "picked", pick);
    }
  else if (pick != NULL && pointer->n_clicks == 2 && !toggle)
    g_signal_emit_by_name (self, "activated", pick);
  else if (pick != NULL)
    control_select_pick (
        self->control, pick,
        toggle || (self->pairs && control_get_selection (self->control)->picks->len == 1));
  else if (!toggle)
    control_clear_selection (self->control);
}

/* The menu is about what is under the pointer, together with any selection that it is part of. */
static void
click_right (UiViewport *self, const UiPointer *pointer, const Pick *pick)
{
  if (!self->in_dialog && self->tool == NULL && pick != NULL
      && !contains_pick (control_get_selection (self->control)->picks, pick))
    control_select_pick (self->control, pick, FALSE);
  g_signal_emit_by_name (self, "menu", pointer->x, pointer->y);
}

void
viewport_click (UiViewport *self, guint button, const UiPointer *pointer)
{
  Pick pick;
  const Pick *found = pick_at (self, pointer, &pick) ? &pick : NULL;

  if (self->control == NULL)
    return;

  if (button == GDK_BUTTON_PRIMARY)
    click_left (self, pointer, found);
  else if (button == GDK_BUTTON_SECONDARY)
    click_right (self, pointer, found);
  else if (pointer->n_clicks == 2)
    ui_viewport_fit (self);
}
