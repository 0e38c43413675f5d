/* A member's presence in memory. */

#include "messages/presence.h"

Presence *
presence_new (void)
{
  Presence *presence = g_atomic_rc_box_new0 (Presence);

  presence->selection.picks = g_array_new (FALSE, FALSE, sizeof (Pick));
  presence->selection.nodes = g_array_new (FALSE, FALSE, sizeof (Id));
  presence->references = g_ptr_array_new_with_free_func ((GDestroyNotify)reference_free);
  return presence;
}

Presence *
presence_copy (const Presence *presence)
{
  Presence *copy = g_atomic_rc_box_dup (sizeof *presence, (Presence *)presence);

  copy->dialog = g_strdup (presence->dialog);
  copy->selection.picks = g_array_copy (presence->selection.picks);
  copy->selection.nodes = g_array_copy (presence->selection.nodes);
  copy->references = g_ptr_array_new_with_free_func ((GDestroyNotify)reference_free);
  for (guint i = 0; i < presence->references->len; i++)
    g_ptr_array_add (copy->references, reference_copy (presence->references->pdata[i]));
  return copy;
}

Presence *
presence_ref (const Presence *presence)
{
  return g_atomic_rc_box_acquire ((Presence *)presence);
}

static void
presence_clear (gpointer data)
{
  Presence *presence = data;

  g_free (presence->dialog);
  g_array_unref (presence->selection.picks);
  g_array_unref (presence->selection.nodes);
  g_ptr_array_unref (presence->references);
}

void
presence_unref (Presence *presence)
{
  g_atomic_rc_box_release_full (presence, presence_clear);
}

GPtrArray *
presences_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify)presence_unref);
}

const Presence *
presences_find (const GPtrArray *presences, Seat seat)
{
  for (guint i = 0; i < presences->len; i++)
    if (((const Presence *)presences->pdata[i])->seat == seat)
      return presences->pdata[i];
  return NULL;
}
