/* Shows the model as it would be with the oldest change that waits for the host. */

#include "company.h"

static const Proposal *
get_oldest (UiCompany *self)
{
  const GArray *proposals = control_get_status (self->control)->proposals;

  return proposals->len > 0 ? &g_array_index (proposals, Proposal, 0) : NULL;
}

/* A change that cannot be previewed is still named in its banner, and confirming it says why. */
static void
on_previewed (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (UiCompany) self = data;
  g_autoptr (Reply) reply = control_request_finish (SEPTET_CONTROL (control), result, NULL);

  if (g_task_get_cancellable (G_TASK (result)) != self->previewing)
    return;
  g_clear_object (&self->previewing);
  ui_viewport_set_proposal (self->viewport, reply != NULL ? reply->ngd : NULL,
                            get_oldest (self) != NULL ? get_oldest (self)->feature : 0);
}

static void
refresh (UiCompany *self)
{
  const Proposal *proposal = get_oldest (self);
  const Ntd *ntd = control_get_ntd (self->control);
  Id id = proposal != NULL && ntd != NULL ? proposal->command->id : 0;
  guint64 revision = id != 0 ? ntd->revision : 0;

  if (id == self->previewed && revision == self->previewed_revision)
    return;
  if (id != self->previewed)
    ui_viewport_set_proposal (self->viewport, NULL, 0);
  self->previewed = id;
  self->previewed_revision = revision;
  g_cancellable_cancel (self->previewing);
  g_clear_object (&self->previewing);
  if (id == 0)
    return;
  self->previewing = g_cancellable_new ();
  control_preview_proposal (self->control, proposal, self->previewing, on_previewed,
                            g_object_ref (self));
}

void
ui_review_install (UiCompany *self)
{
  ui_company_watch (self, self->control, "status-changed", G_CALLBACK (refresh));
  ui_company_watch (self, self->control, "tree-changed", G_CALLBACK (refresh));
}
