/* Decides what the view shows: the Control's model or a dialog's, less what is hidden. */

#include "viewport-private.h"

static Ngd *
dup_shown (UiViewport *self, const Ngd *ngd, Id sketch)
{
  Ngd *shown;

  if (ngd == NULL)
    return NULL;
  if (g_hash_table_size (self->hidden) + g_hash_table_size (self->revealed) == 0 && sketch == 0)
    return ngd_ref (ngd);

  shown = ngd_new ();
  for (guint i = 0; i < ngd->bodies->len; i++)
    {
      const NgdBody *body = g_ptr_array_index (ngd->bodies, i);

      if (body->id == sketch || g_hash_table_contains (self->revealed, &body->id))
        g_ptr_array_add (shown->bodies, ngd_body_copy_as_used (body, FALSE));
      else if (!g_hash_table_contains (self->hidden, &body->id))
        g_ptr_array_add (shown->bodies, ngd_body_ref (body));
    }
  for (guint i = 0; i < ngd->instances->len; i++)
    {
      const NgdInstance *instance = &g_array_index (ngd->instances, NgdInstance, i);

      if (!g_hash_table_contains (self->hidden, &instance->id))
        g_array_append_vals (shown->instances, instance, 1);
    }
  return shown;
}

/* Takes over the reference to @ngd. */
static void
replace (Ngd **place, Ngd *ngd)
{
  g_clear_pointer (place, ngd_unref);
  *place = ngd;
}

void
viewport_update_shown (UiViewport *self)
{
  const Ngd *model = self->control != NULL ? control_get_ngd (self->control) : NULL;

  replace (&self->shown_model,
           dup_shown (self, self->base != NULL ? self->base : model, self->dialog_sketch));
  replace (&self->shown_preview, dup_shown (self, self->preview, 0));
  ui_section_bar_set_box (self->section_bar, box_union (viewport_get_box (self->shown_model),
                                                        viewport_get_box (self->shown_preview)));
  viewport_update_hover (self);
  viewport_redraw (self);
}

void
viewport_update_model (UiViewport *self)
{
  viewport_update_shown (self);
  viewport_follow_model (self);
  g_signal_emit_by_name (self, "hidden-changed");
}

static void
on_tree_changed (UiViewport *self)
{
  ui_section_bar_set_unit (self->section_bar, control_get_unit (self->control));
}

static void
on_selection_changed (UiViewport *self)
{
  self->is_unlit = FALSE;
  viewport_redraw (self);
}

static void
on_document_replaced (UiViewport *self)
{
  g_hash_table_remove_all (self->hidden);
  g_hash_table_remove_all (self->revealed);
  g_object_set (self, "section", FALSE, NULL);
  adw_animation_pause (self->flight);
  camera_set_view (&self->camera, "iso");
  self->keeps_fitted = TRUE;
  self->fitted_box = box_empty ();
  viewport_update_model (self);
}

void
ui_viewport_set_control (UiViewport *self, Control *control)
{
  if (self->control != NULL)
    g_signal_handlers_disconnect_by_data (self->control, self);
  g_set_object (&self->control, control);
  if (control != NULL)
    g_object_connect (control, "swapped-signal::graphics-changed", viewport_update_model, self,
                      "swapped-signal::selection-changed", on_selection_changed, self,
                      "swapped-signal::tree-changed", on_tree_changed, self,
                      "swapped-signal::document-replaced", on_document_replaced, self, NULL);
  on_document_replaced (self);
}

void
ui_viewport_begin_dialog (UiViewport *self)
{
  self->in_dialog = TRUE;
  ui_viewport_set_picking (self, 0, NULL);
}

void
ui_viewport_end_dialog (UiViewport *self)
{
  self->in_dialog = FALSE;
  self->covered = 0;
  self->dialog_sketch = 0;
  replace (&self->base, NULL);
  ui_viewport_set_preview (self, NULL, 0);
  ui_viewport_set_picking (self, 0, NULL);
}

void
ui_viewport_set_picking (UiViewport *self, guint kinds, const GArray *picks)
{
  self->dialog_kinds = kinds;
  g_array_set_size (self->dialog_picks, 0);
  if (picks != NULL)
    g_array_append_vals (self->dialog_picks, picks->data, picks->len);
  viewport_update_hover (self);
  viewport_redraw (self);
}

void
ui_viewport_set_base (UiViewport *self, const Ngd *ngd)
{
  replace (&self->base, ngd != NULL ? ngd_ref (ngd) : NULL);
  viewport_update_shown (self);
}

void
ui_viewport_set_preview (UiViewport *self, const Ngd *ngd, Id feature)
{
  replace (&self->preview, ngd != NULL ? ngd_ref (ngd) : NULL);
  self->preview_feature = feature;
  viewport_update_model (self);
}
