/* NTD in memory. */

#include "messages/ntd.h"

static GPtrArray *
nodes_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify)ntd_node_free);
}

NtdNode *
ntd_node_new (NtdKind kind, Id id, const char *name)
{
  NtdNode *node = g_new0 (NtdNode, 1);

  node->kind = kind;
  node->id = id;
  node->name = g_strdup (name);
  node->children = nodes_new ();
  return node;
}

void
ntd_node_free (NtdNode *node)
{
  g_free (node->name);
  g_free (node->message);
  g_free (node->expression);
  g_ptr_array_unref (node->children);
  g_free (node);
}

static void
undo_clear (gpointer data)
{
  NtdUndo *undo = data;

  g_free (undo->undo);
  g_free (undo->redo);
}

Ntd *
ntd_new (const char *title)
{
  Ntd *ntd = g_atomic_rc_box_new0 (Ntd);

  ntd->root = ntd_node_new (NTD_ASSEMBLY, 0, title);
  ntd->unit = length_unit_get_all ();
  ntd->features = nodes_new ();
  ntd->variables = nodes_new ();
  ntd->warnings = g_ptr_array_new_with_free_func (g_free);
  ntd->changes = changes_new ();
  ntd->notes = notes_new ();
  ntd->undo = g_array_new (FALSE, TRUE, sizeof (NtdUndo));
  g_array_set_clear_func (ntd->undo, undo_clear);
  return ntd;
}

Ntd *
ntd_ref (const Ntd *ntd)
{
  return g_atomic_rc_box_acquire ((Ntd *)ntd);
}

static void
ntd_clear (gpointer data)
{
  Ntd *ntd = data;

  ntd_node_free (ntd->root);
  g_ptr_array_unref (ntd->features);
  g_ptr_array_unref (ntd->variables);
  g_ptr_array_unref (ntd->warnings);
  g_array_unref (ntd->changes);
  g_array_unref (ntd->notes);
  g_array_unref (ntd->undo);
}

void
ntd_unref (Ntd *ntd)
{
  g_atomic_rc_box_release_full (ntd, ntd_clear);
}

static const NtdNode *
find_among (const GPtrArray *nodes, Id id)
{
  const NtdNode *found = NULL;

  for (guint i = 0; i < nodes->len && found == NULL; i++)
    {
      const NtdNode *node = g_ptr_array_index (nodes, i);

      found = node->id == id ? node : find_among (node->children, id);
    }
  return found;
}

const NtdNode *
ntd_find (const Ntd *ntd, Id id)
{
  const GPtrArray *lists[] = { ntd->features, ntd->variables, ntd->root->children };
  const NtdNode *found = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (lists) && found == NULL; i++)
    found = find_among (lists[i], id);
  return found;
}

const NtdUndo *
ntd_get_undo (const Ntd *ntd, Id author)
{
  for (guint i = 0; i < ntd->undo->len; i++)
    if (g_array_index (ntd->undo, NtdUndo, i).author == author)
      return &g_array_index (ntd->undo, NtdUndo, i);
  return NULL;
}

const char *
state_name (State state)
{
  static const char *const names[] = { "ok", "suppressed", "failed", "unresolved", "rolled-back" };

  return names[state];
}
