/* A row of the tree, and how its children follow the NTD. */

#include "messages/geometry.h"
#include "row-private.h"
#include "store.h"

struct _TreeRow
{
  GObject parent_instance;
  const char *title;
  Ntd *ntd; /* Keeps @node alive, even once the row has left the tree. */
  const NtdNode *node;
  TreeRow *parent;
  GPtrArray *children;
  GListStore *store; /* The children as a model, made when a view first asks. */
  RowFlags flags;
  TreeRow *bar;
  guint rolled_back; /* How many children lie below @bar. */
};

G_DEFINE_FINAL_TYPE (TreeRow, tree_row, G_TYPE_OBJECT)

static void
orphan_children (TreeRow *self)
{
  for (guint i = 0; i < self->children->len; i++)
    TREE_ROW (self->children->pdata[i])->parent = NULL;
}

static void
tree_row_finalize (GObject *object)
{
  TreeRow *self = TREE_ROW (object);

  orphan_children (self);
  g_ptr_array_unref (self->children);
  g_clear_object (&self->store);
  g_clear_object (&self->bar);
  g_clear_pointer (&self->ntd, ntd_unref);
  G_OBJECT_CLASS (tree_row_parent_class)->finalize (object);
}

static void
tree_row_class_init (TreeRowClass *class)
{
  G_OBJECT_CLASS (class)->finalize = tree_row_finalize;
  g_signal_new ("changed", TREE_TYPE_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
tree_row_init (TreeRow *self)
{
  self->children = g_ptr_array_new_with_free_func (g_object_unref);
}

TreeRow *
tree_row_new_section (const char *title)
{
  TreeRow *self = g_object_new (TREE_TYPE_ROW, NULL);

  self->title = title;
  return self;
}

void
tree_row_add_bar (TreeRow *self)
{
  self->bar = tree_row_new_section ("");
}

gboolean
tree_row_is_bar (TreeRow *self)
{
  return self->title != NULL && *self->title == '\0';
}

static void
update_store (TreeRow *self)
{
  g_autoptr (GPtrArray) shown = g_ptr_array_new ();

  g_ptr_array_extend (shown, self->children, NULL, NULL);
  if (self->bar != NULL)
    g_ptr_array_insert (shown, (int)(shown->len - self->rolled_back), self->bar);
  store_follow (self->store, shown);
}

static gboolean
look_alike (const NtdNode *a, const NtdNode *b)
{
  return a->state == b->state && a->operation == b->operation && a->value == b->value
         && a->colour == b->colour && a->children->len == b->children->len
         && g_strcmp0 (a->name, b->name) == 0 && g_strcmp0 (a->message, b->message) == 0
         && g_strcmp0 (a->expression, b->expression) == 0;
}

static void
set_node (TreeRow *self, const Ntd *ntd, const NtdNode *node)
{
  g_autoptr (Ntd) previous = self->ntd;
  gboolean changed = self->node != NULL && !look_alike (self->node, node);

  self->ntd = ntd_ref (ntd);
  self->node = node;
  if (node->children->len > 0 || self->children->len > 0)
    tree_row_set_children (self, ntd, node->children);
  if (changed)
    g_signal_emit_by_name (self, "changed");
}

/* The row among @spare that showed @node before, or a new one. */
static TreeRow *
take_row (GHashTable *spare, const NtdNode *node)
{
  TreeRow *row = g_hash_table_lookup (spare, &node->id);

  if (row == NULL || row->node->kind != node->kind)
    return g_object_new (TREE_TYPE_ROW, NULL);
  g_hash_table_remove (spare, &node->id);
  return g_object_ref (row);
}

void
tree_row_set_children (TreeRow *self, const Ntd *ntd, const GPtrArray *nodes)
{
  g_autoptr (GHashTable) spare = g_hash_table_new (g_int64_hash, g_int64_equal);
  g_autoptr (GPtrArray) previous = self->children;

  orphan_children (self);
  for (guint i = 0; i < previous->len; i++)
    {
      TreeRow *row = previous->pdata[i];

      g_hash_table_replace (spare, (gpointer)&row->node->id, row);
    }

  self->children = g_ptr_array_new_full (nodes->len, g_object_unref);
  for (guint i = 0; i < nodes->len; i++)
    {
      TreeRow *row = take_row (spare, nodes->pdata[i]);

      row->parent = self;
      set_node (row, ntd, nodes->pdata[i]);
      g_ptr_array_add (self->children, row);
    }
  self->rolled_back = MIN (ntd->rolled_back, nodes->len);
  if (self->store != NULL)
    update_store (self);
}

const GPtrArray *
tree_row_get_child_array (TreeRow *self)
{
  return self->children;
}

void
tree_row_set_flags (TreeRow *self, RowFlags flags)
{
  if (self->flags == flags)
    return;
  self->flags = flags;
  g_signal_emit_by_name (self, "changed");
}

const NtdNode *
tree_row_get_node (TreeRow *self)
{
  return self->node;
}

const char *
tree_row_get_name (TreeRow *self)
{
  if (self->node == NULL)
    return self->title;
  return self->node->name != NULL && self->node->name[0] != '\0' ? self->node->name : "Unnamed";
}

static char *
describe_variable (const NtdNode *node)
{
  g_autofree char *value = number_to_string (node->value);

  if (node->state != STATE_OK)
    return g_strdup (node->expression);
  if (node->expression == NULL || g_str_equal (node->expression, value))
    return g_steal_pointer (&value);
  return g_strdup_printf ("%s = %s", node->expression, value);
}

char *
tree_row_dup_detail (TreeRow *self)
{
  const NtdNode *node = self->node;

  if (node == NULL)
    return NULL;
  if (node->kind == NTD_VARIABLE)
    return describe_variable (node);
  if (node->state != STATE_OK && node->state != STATE_ROLLED_BACK)
    return g_strdup (state_name (node->state));
  if (node->kind == NTD_PART && node->children->len > 1)
    return g_strdup_printf ("%u bodies", node->children->len);
  return NULL;
}

TreeRow *
tree_row_get_parent (TreeRow *self)
{
  return self->parent;
}

GListModel *
tree_row_get_children (TreeRow *self)
{
  if (tree_row_is_bar (self)
      || (self->node != NULL && self->node->kind != NTD_ASSEMBLY && self->node->kind != NTD_PART))
    return NULL;
  if (self->store == NULL)
    {
      self->store = g_list_store_new (TREE_TYPE_ROW);
      update_store (self);
    }
  return G_LIST_MODEL (self->store);
}

gboolean
tree_row_is_selected (TreeRow *self)
{
  return (self->flags & ROW_SELECTED) != 0;
}

gboolean
tree_row_is_marked (TreeRow *self)
{
  return (self->flags & ROW_MARKED) != 0;
}
