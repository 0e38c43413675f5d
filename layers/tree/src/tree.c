/* The sections of the tree, and finding rows by node and by pick. */

#include "tree/tree.h"

#include "row-private.h"
#include "store.h"

enum
{
  SECTION_VARIABLES,
  SECTION_FEATURES,
  SECTION_PARTS,
  N_SECTIONS,
};

struct Tree
{
  TreeRow *sections[N_SECTIONS];
  GListStore *shown;
  GPtrArray *rows;   /* Every row but the sections, from top to bottom. */
  GHashTable *by_id; /* From a node's id to its first row. */
};

Tree *
tree_new (void)
{
  Tree *tree = g_new0 (Tree, 1);

  tree->sections[SECTION_VARIABLES] = tree_row_new_section ("Variables");
  tree->sections[SECTION_FEATURES] = tree_row_new_section ("Features");
  tree->sections[SECTION_PARTS] = tree_row_new_section ("Parts");
  tree_row_add_bar (tree->sections[SECTION_FEATURES]);
  tree->shown = g_list_store_new (TREE_TYPE_ROW);
  tree->rows = g_ptr_array_new ();
  tree->by_id = g_hash_table_new (g_int64_hash, g_int64_equal);
  return tree;
}

void
tree_free (Tree *tree)
{
  g_hash_table_unref (tree->by_id);
  g_ptr_array_unref (tree->rows);
  g_object_unref (tree->shown);
  for (guint i = 0; i < N_SECTIONS; i++)
    g_object_unref (tree->sections[i]);
  g_free (tree);
}

GListModel *
tree_get_sections (Tree *tree)
{
  return G_LIST_MODEL (tree->shown);
}

static void
index_children (Tree *tree, TreeRow *parent)
{
  const GPtrArray *children = tree_row_get_child_array (parent);

  for (guint i = 0; i < children->len; i++)
    {
      TreeRow *row = children->pdata[i];
      const Id *id = &tree_row_get_node (row)->id;

      g_ptr_array_add (tree->rows, row);
      if (!g_hash_table_contains (tree->by_id, id))
        g_hash_table_insert (tree->by_id, (gpointer)id, row);
      index_children (tree, row);
    }
}

void
tree_update (Tree *tree, const Ntd *ntd)
{
  g_autoptr (Ntd) next = ntd != NULL ? ntd_ref (ntd) : ntd_new ("");
  g_autoptr (GPtrArray) shown = g_ptr_array_new ();
  const GPtrArray *nodes[N_SECTIONS] = { next->variables, next->features, next->root->children };

  g_hash_table_remove_all (tree->by_id);
  g_ptr_array_set_size (tree->rows, 0);
  for (guint i = 0; i < N_SECTIONS; i++)
    {
      tree_row_set_children (tree->sections[i], next, nodes[i]);
      index_children (tree, tree->sections[i]);
      if (nodes[i]->len > 0)
        g_ptr_array_add (shown, tree->sections[i]);
    }
  store_follow (tree->shown, shown);
}

TreeRow *
tree_find_node (Tree *tree, Id node)
{
  return g_hash_table_lookup (tree->by_id, &node);
}

TreeRow *
tree_find_body (Tree *tree, const Pick *pick)
{
  TreeRow *part = tree_find_node (tree, pick->instance);
  const GPtrArray *bodies = part != NULL ? tree_row_get_child_array (part) : NULL;

  for (guint i = 0; bodies != NULL && i < bodies->len; i++)
    if (tree_row_get_node (bodies->pdata[i])->id == pick->body)
      return bodies->pdata[i];
  return tree_find_node (tree, pick->body);
}

TreeRow *
tree_find_maker (Tree *tree, const Ngd *ngd, const Pick *pick)
{
  const NgdBody *body = ngd != NULL ? ngd_find_body (ngd, pick->body) : NULL;

  if (body == NULL || body->version != pick->version || pick->kind != ENTITY_FACE)
    return NULL;
  for (guint i = 0; i < body->mesh->faces->len && i < body->face_features->len; i++)
    if (g_array_index (body->mesh->faces, NgdFace, i).id == pick->entity)
      return tree_find_node (tree, g_array_index (body->face_features, Id, i));
  return NULL;
}

static void
collect_marked (Tree *tree, const GArray *picks, const Ngd *ngd, GHashTable *marked)
{
  for (guint i = 0; i < picks->len; i++)
    {
      const Pick *pick = &g_array_index (picks, Pick, i);

      g_hash_table_add (marked, tree_find_node (tree, pick->instance));
      g_hash_table_add (marked, tree_find_body (tree, pick));
      g_hash_table_add (marked, tree_find_maker (tree, ngd, pick));
    }
}

void
tree_set_selection (Tree *tree, const Selection *selection, const Ngd *ngd)
{
  g_autoptr (GHashTable) selected = g_hash_table_new (g_int64_hash, g_int64_equal);
  g_autoptr (GHashTable) marked = g_hash_table_new (NULL, NULL);

  if (selection != NULL)
    {
      for (guint i = 0; i < selection->nodes->len; i++)
        g_hash_table_add (selected, &g_array_index (selection->nodes, Id, i));
      collect_marked (tree, selection->picks, ngd, marked);
    }

  for (guint i = 0; i < tree->rows->len; i++)
    {
      TreeRow *row = tree->rows->pdata[i];
      RowFlags flags = g_hash_table_contains (marked, row) ? ROW_MARKED : 0;

      if (g_hash_table_contains (selected, &tree_row_get_node (row)->id))
        flags |= ROW_SELECTED;
      tree_row_set_flags (row, flags);
    }
}
