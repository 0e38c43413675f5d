/* What the user has selected. */

#include "control-private.h"

const Selection *
control_get_selection (Control *self)
{
  return &self->selection;
}

static void
announce (Control *self)
{
  g_signal_emit_by_name (self, "selection-changed");
}

static void
empty (Selection *selection)
{
  g_array_set_size (selection->picks, 0);
  g_array_set_size (selection->nodes, 0);
}

void
control_clear_selection (Control *self)
{
  if (self->selection.picks->len == 0 && self->selection.nodes->len == 0)
    return;
  empty (&self->selection);
  announce (self);
}

void
control_select_pick (Control *self, const Pick *pick, gboolean toggle)
{
  GArray *picks = self->selection.picks;
  Pick copy = *pick; /* It may be one of those that go. */
  guint index = 0;

  if (!toggle)
    empty (&self->selection);
  while (index < picks->len && !pick_is_same_entity (&g_array_index (picks, Pick, index), &copy))
    index++;
  if (index < picks->len)
    g_array_remove_index (picks, index);
  else
    g_array_append_val (picks, copy);
  announce (self);
}

void
control_select_picks (Control *self, const GArray *picks, gboolean add)
{
  GArray *selected = self->selection.picks;
  guint n_before;

  if (!add)
    empty (&self->selection);
  n_before = selected->len;
  for (guint i = 0; i < picks->len; i++)
    {
      const Pick *pick = &g_array_index (picks, Pick, i);
      guint index = 0;

      while (index < n_before
             && !pick_is_same_entity (&g_array_index (selected, Pick, index), pick))
        index++;
      if (index == n_before)
        g_array_append_vals (selected, pick, 1);
    }
  announce (self);
}

static void
add_with_instances (GHashTable *ids, const NtdNode *node)
{
  g_hash_table_add (ids, (gpointer)&node->id);
  if (node->kind == NTD_ASSEMBLY)
    for (guint i = 0; i < node->children->len; i++)
      add_with_instances (ids, g_ptr_array_index (node->children, i));
}

static void
append_with_instances (GArray *nodes, const NtdNode *node)
{
  g_array_append_val (nodes, node->id);
  if (node->kind == NTD_ASSEMBLY)
    for (guint i = 0; i < node->children->len; i++)
      append_with_instances (nodes, g_ptr_array_index (node->children, i));
}

/* Takes out @node and what is listed with it, and says whether @node itself was there. */
static gboolean
remove_with_instances (GArray *nodes, const NtdNode *node)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (g_int64_hash, g_int64_equal);
  gboolean found = FALSE;
  guint kept = 0;

  add_with_instances (ids, node);
  for (guint i = 0; i < nodes->len; i++)
    {
      Id id = g_array_index (nodes, Id, i);

      found |= id == node->id;
      if (!g_hash_table_contains (ids, &id))
        g_array_index (nodes, Id, kept++) = id;
    }
  g_array_set_size (nodes, kept);
  return found;
}

void
control_select_node (Control *self, Id id, gboolean toggle)
{
  const NtdNode *node = self->ntd != NULL ? ntd_find (self->ntd, id) : NULL;

  if (!toggle)
    empty (&self->selection);
  if (node != NULL && !remove_with_instances (self->selection.nodes, node))
    append_with_instances (self->selection.nodes, node);
  announce (self);
}

gboolean
control_prune_selection (Control *self)
{
  GArray *picks = self->selection.picks;
  GArray *nodes = self->selection.nodes;
  guint before = picks->len + nodes->len;

  for (guint i = picks->len; i-- > 0;)
    {
      const Pick *pick = &g_array_index (picks, Pick, i);
      const NgdBody *body = self->ngd != NULL ? ngd_find_body (self->ngd, pick->body) : NULL;

      if (body == NULL || body->version != pick->version)
        g_array_remove_index (picks, i);
    }
  for (guint i = nodes->len; i-- > 0;)
    if (self->ntd == NULL || ntd_find (self->ntd, g_array_index (nodes, Id, i)) == NULL)
      g_array_remove_index (nodes, i);
  return picks->len + nodes->len != before;
}
