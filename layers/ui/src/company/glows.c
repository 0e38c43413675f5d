/* Gathers what is lit in the members' colours. */

#include "company.h"

#include <string.h>

static void
glow_clear (gpointer data)
{
  Glow *glow = data;

  g_array_unref (glow->selection.picks);
  g_array_unref (glow->selection.nodes);
  g_free (glow->owner);
}

/* @node may be 0, and @selection NULL. */
static void
add (GArray *glows, const char *owner, Colour colour, Id node, const Selection *selection)
{
  Glow glow = { .colour = colour, .owner = g_strdup (owner) };

  glow.selection.picks = g_array_new (FALSE, FALSE, sizeof (Pick));
  glow.selection.nodes = g_array_new (FALSE, FALSE, sizeof (Id));
  if (selection != NULL)
    {
      g_array_append_vals (glow.selection.picks, selection->picks->data, selection->picks->len);
      g_array_append_vals (glow.selection.nodes, selection->nodes->data, selection->nodes->len);
    }
  if (node != 0)
    g_array_append_val (glow.selection.nodes, node);
  g_array_append_val (glows, glow);
}

static Hash
hash_glows (const GArray *glows)
{
  Hash key = glows_extend_hash ((Hash){ 0 }, glows);

  for (guint i = 0; i < glows->len; i++)
    {
      const char *owner = g_array_index (glows, Glow, i).owner;

      key = hash_extend (key, owner, strlen (owner));
    }
  return key;
}

void
ui_glows_refresh (UiCompany *self)
{
  const Status *status = control_get_status (self->control);
  const GPtrArray *presences = control_get_presences (self->control);
  g_autoptr (GArray) glows = g_array_new (FALSE, FALSE, sizeof (Glow));
  Hash key;

  g_array_set_clear_func (glows, glow_clear);
  for (guint i = 0; i < presences->len; i++)
    {
      const Presence *presence = g_ptr_array_index (presences, i);
      const Member *member = status_find_member (status, presence->seat);

      if (member != NULL)
        add (glows, member->name, member->colour, presence->dialog_feature, &presence->selection);
    }
  for (guint i = 0; i < self->flashes->len; i++)
    {
      const Flash *flash = g_ptr_array_index (self->flashes, i);

      add (glows, flash->name, flash->colour, flash->subject, NULL);
    }

  /* Most presences differ only in the pointer, which needs no new picture. */
  key = hash_glows (glows);
  if (!hash_equal (&key, &self->glows_key))
    ui_viewport_set_glows (self->viewport, glows);
  self->glows_key = key;
}
