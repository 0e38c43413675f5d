/* Picks and lasting references, as data. */

#include "messages/reference.h"

gboolean
pick_is_same_entity (const Pick *a, const Pick *b)
{
  return a->instance == b->instance && a->body == b->body && a->version == b->version
         && a->kind == b->kind && a->entity == b->entity;
}

Reference *
reference_new (EntityKind kind)
{
  Reference *reference = g_new0 (Reference, 1);

  reference->kind = kind;
  reference->faces = g_ptr_array_new_with_free_func ((GDestroyNotify)g_array_unref);
  reference->beside = g_array_new (FALSE, FALSE, sizeof (FaceName));
  reference->apart = g_array_new (FALSE, FALSE, sizeof (FaceName));
  return reference;
}

static gpointer
copy_names (gconstpointer names, gpointer data)
{
  return g_array_copy ((GArray *)names);
}

Reference *
reference_copy (const Reference *reference)
{
  Reference *copy = g_memdup2 (reference, sizeof *reference);

  copy->faces = g_ptr_array_copy (reference->faces, copy_names, NULL);
  copy->beside = g_array_copy (reference->beside);
  copy->apart = g_array_copy (reference->apart);
  return copy;
}

void
reference_free (Reference *reference)
{
  g_ptr_array_unref (reference->faces);
  g_array_unref (reference->beside);
  g_array_unref (reference->apart);
  g_free (reference);
}
