/* The set of things that this view hides. */

#include "viewport-private.h"

static const NtdNode *
find_node (UiViewport *self, Id node)
{
  const Ntd *ntd = self->control != NULL ? control_get_ntd (self->control) : NULL;

  return ntd != NULL ? ntd_find (ntd, node) : NULL;
}

static gboolean
is_used (UiViewport *self, Id id)
{
  const Ngd *ngd = self->control != NULL ? control_get_ngd (self->control) : NULL;
  const NgdBody *body = ngd != NULL ? ngd_find_body (ngd, id) : NULL;

  return body != NULL && body->is_used;
}

static void
put (GHashTable *set, Id id, gboolean is_in)
{
  if (is_in)
    g_hash_table_add (set, g_memdup2 (&id, sizeof id));
  else
    g_hash_table_remove (set, &id);
}

static void
mark (UiViewport *self, Id id, const NtdNode *node, gboolean hidden)
{
  put (self->hidden, id, hidden && !is_used (self, id));
  put (self->revealed, id, !hidden && is_used (self, id));
  for (guint i = 0; node != NULL && node->kind == NTD_ASSEMBLY && i < node->children->len; i++)
    {
      const NtdNode *child = node->children->pdata[i];

      mark (self, child->id, child, hidden);
    }
}

static void
announce (UiViewport *self)
{
  viewport_update_shown (self);
  g_signal_emit_by_name (self, "hidden-changed");
}

void
ui_viewport_set_hidden (UiViewport *self, Id node, gboolean hidden)
{
  mark (self, node, find_node (self, node), hidden);
  announce (self);
}

gboolean
ui_viewport_get_hidden (UiViewport *self, Id node)
{
  return g_hash_table_contains (self->hidden, &node)
         || (is_used (self, node) && !g_hash_table_contains (self->revealed, &node));
}

void
ui_viewport_show_dialog_sketch (UiViewport *self, Id sketch)
{
  self->dialog_sketch = sketch;
}

gboolean
ui_viewport_can_hide (UiViewport *self, Id node)
{
  const Ngd *ngd = self->control != NULL ? control_get_ngd (self->control) : NULL;
  const NtdNode *found;

  if (ngd == NULL || ngd_find_body (ngd, node) != NULL)
    return ngd != NULL;
  found = find_node (self, node);
  return found != NULL && (found->children->len > 0 || ui_viewport_get_hidden (self, node))
         && found->kind != NTD_FEATURE;
}

gboolean
ui_viewport_hides_any (UiViewport *self)
{
  return g_hash_table_size (self->hidden) > 0;
}

void
ui_viewport_show_all (UiViewport *self)
{
  g_hash_table_remove_all (self->hidden);
  announce (self);
}
