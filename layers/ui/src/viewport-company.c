/* What the 3D view shows for the sake of other members. */

#include "viewport-private.h"

void
ui_viewport_set_glows (UiViewport *self, GArray *glows)
{
  g_clear_pointer (&self->glows, g_array_unref);
  self->glows = g_array_ref (glows);
  viewport_redraw (self);
  g_signal_emit_by_name (self, "glows-changed");
}

const Glow *
ui_viewport_find_glow (UiViewport *self, Id node)
{
  for (guint i = self->glows != NULL ? self->glows->len : 0; i-- > 0;)
    {
      const Glow *glow = &g_array_index (self->glows, Glow, i);

      for (guint j = 0; j < glow->selection.nodes->len; j++)
        if (g_array_index (glow->selection.nodes, Id, j) == node)
          return glow;
    }
  return NULL;
}

void
ui_viewport_set_proposal (UiViewport *self, const Ngd *ngd, Id feature)
{
  g_clear_pointer (&self->proposal, ngd_unref);
  self->proposal = ngd != NULL ? ngd_ref (ngd) : NULL;
  self->proposal_feature = feature;
  viewport_redraw (self);
}

void
viewport_add_company (UiViewport *self, Frame *frame)
{
  frame->glows = self->glows;
  if (self->proposal == NULL || self->in_dialog)
    return;
  frame->preview = self->proposal;
  frame->preview_feature = self->proposal_feature;
}

Vec3
ui_viewport_locate_pointer (UiViewport *self, double x, double y)
{
  return self->has_hover ? self->hover.point : camera_get_ray (&self->camera, x, y).origin;
}
