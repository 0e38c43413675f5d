/* What models share: the kernel, and a memory of what members were shown. */

#include "model.h"

#define MAX_SHOWN 64

Bridge *
bridge_new (void)
{
  Bridge *bridge = g_new0 (Bridge, 1);

  bridge->kernel = kernel_new ();
  g_mutex_init (&bridge->lock);
  return bridge;
}

void
bridge_free (Bridge *bridge)
{
  g_queue_clear_full (&bridge->shown, (GDestroyNotify)design_unref);
  g_mutex_clear (&bridge->lock);
  kernel_free (bridge->kernel);
  g_free (bridge);
}

guint
bridge_count_computed (Bridge *bridge)
{
  return kernel_count_computed (bridge->kernel);
}

void
bridge_remember_shown (Bridge *bridge, const Design *design)
{
  g_mutex_lock (&bridge->lock);
  if (!g_queue_remove (&bridge->shown, design))
    design_ref (design);
  g_queue_push_head (&bridge->shown, (Design *)design);
  if (bridge->shown.length > MAX_SHOWN)
    design_unref (g_queue_pop_tail (&bridge->shown));
  g_mutex_unlock (&bridge->lock);
}

static gboolean
holds (const Design *design, const Pick *pick)
{
  const Body *body = design_find_body (design, pick->body);

  return body != NULL && body_get_version (body) == pick->version;
}

Design *
model_dup_picked_design (const Model *model, const Pick *pick)
{
  Design *found = NULL;

  for (guint count = model->outcomes->len; count > 0; count--)
    if (holds (model_get_design_after (model, count), pick))
      return design_ref (model_get_design_after (model, count));

  g_mutex_lock (&model->bridge->lock);
  for (GList *link = model->bridge->shown.head; link != NULL && found == NULL; link = link->next)
    if (holds (link->data, pick))
      found = design_ref (link->data);
  g_mutex_unlock (&model->bridge->lock);
  return found;
}
