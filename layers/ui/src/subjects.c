/* From the selection to bodies. */

#include "subjects.h"

void
ui_add_bodies (GPtrArray *bodies, const NtdNode *node)
{
  if (node == NULL)
    return;
  for (guint i = 0; i < node->children->len; i++)
    ui_add_bodies (bodies, node->children->pdata[i]);
  for (guint i = 0; i < bodies->len; i++)
    if (((const NtdNode *)bodies->pdata[i])->id == node->id)
      return;
  if (node->kind == NTD_BODY)
    g_ptr_array_add (bodies, (NtdNode *)node);
}

GPtrArray *
ui_list_selected_bodies (Control *control)
{
  const Selection *selection = control_get_selection (control);
  const Ntd *ntd = control_get_ntd (control);
  GPtrArray *bodies = g_ptr_array_new ();

  for (guint i = 0; ntd != NULL && i < selection->nodes->len; i++)
    ui_add_bodies (bodies, ntd_find (ntd, g_array_index (selection->nodes, Id, i)));
  for (guint i = 0; ntd != NULL && i < selection->picks->len; i++)
    ui_add_bodies (bodies, ntd_find (ntd, g_array_index (selection->picks, Pick, i).body));
  return bodies;
}

gboolean
ui_pick_is_on_sketch (Control *control, const Pick *pick)
{
  const Ngd *ngd = control_get_ngd (control);
  const NgdBody *body = ngd != NULL ? ngd_find_body (ngd, pick->body) : NULL;

  return body != NULL && body->is_sketch;
}
