/* The tree as a list: what is unfolded, and following the selection. */

#include "tree-view.h"

#include "resources.h"
#include "tree-drag.h"
#include "tree-item.h"
#include "tree-selection.h"
#include "tree/tree.h"

struct _UiTreeView
{
  AdwBin parent_instance;
  Control *control;
  Tree *tree;
  GtkTreeListModel *rows;
  GHashTable *unfolded; /* The TreeRows that were unfolded for the user, who may fold them again. */
  GtkListView *list;
};

G_DEFINE_FINAL_TYPE (UiTreeView, ui_tree_view, ADW_TYPE_BIN)

static GListModel *
dup_children (gpointer row, gpointer data)
{
  GListModel *children = tree_row_get_children (row);

  return children != NULL ? g_object_ref (children) : NULL;
}

/* Unfolds the rows above @row on the way. */
static GtkTreeListRow *
dup_list_row (UiTreeView *self, TreeRow *row)
{
  TreeRow *parent = tree_row_get_parent (row);
  GListModel *siblings
      = parent != NULL ? tree_row_get_children (parent) : tree_get_sections (self->tree);
  g_autoptr (GtkTreeListRow) above = parent != NULL ? dup_list_row (self, parent) : NULL;
  guint position = 0;

  g_list_store_find (G_LIST_STORE (siblings), row, &position);
  if (above == NULL)
    return gtk_tree_list_model_get_child_row (self->rows, position);
  gtk_tree_list_row_set_expanded (above, TRUE);
  return gtk_tree_list_row_get_child_row (above, position);
}

/* Unfolds @list_row when it is first seen, and below it each only child. */
static void
unfold_new (UiTreeView *self, GtkTreeListRow *list_row, GHashTable *earlier)
{
  TreeRow *row = gtk_tree_list_row_get_item (list_row);
  g_autoptr (GtkTreeListRow) child = NULL;
  GListModel *children;

  g_hash_table_add (self->unfolded, row);
  if (!g_hash_table_contains (earlier, row))
    gtk_tree_list_row_set_expanded (list_row, TRUE);
  children = gtk_tree_list_row_get_children (list_row);
  if (children == NULL || g_list_model_get_n_items (children) != 1)
    return;
  child = gtk_tree_list_row_get_child_row (list_row, 0);
  unfold_new (self, child, earlier);
}

static GHashTable *
row_set_new (void)
{
  return g_hash_table_new_full (NULL, NULL, g_object_unref, NULL);
}

static void
show_selection (UiTreeView *self)
{
  guint count = g_list_model_get_n_items (G_LIST_MODEL (self->rows));

  tree_set_selection (self->tree, control_get_selection (self->control),
                      control_get_ngd (self->control));
  if (count > 0)
    gtk_selection_model_selection_changed (gtk_list_view_get_model (self->list), 0, count);
}

static void
show_ntd (UiTreeView *self)
{
  g_autoptr (GHashTable) earlier = self->unfolded;

  self->unfolded = row_set_new ();
  tree_update (self->tree, control_get_ntd (self->control));
  for (guint i = 0; i < g_list_model_get_n_items (tree_get_sections (self->tree)); i++)
    {
      g_autoptr (GtkTreeListRow) section = gtk_tree_list_model_get_child_row (self->rows, i);

      unfold_new (self, section, earlier);
    }
  show_selection (self);
}

/* In an assembly the part matters most, and within one part the feature. */
static void
reveal (UiTreeView *self, const Pick *pick)
{
  const Ngd *ngd = control_get_ngd (self->control);
  TreeRow *row = ngd != NULL && ngd->instances->len > 1
                     ? tree_find_node (self->tree, pick->instance)
                     : tree_find_maker (self->tree, ngd, pick);
  g_autoptr (GtkTreeListRow) list_row = row != NULL ? dup_list_row (self, row) : NULL;

  if (list_row != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self->list), "list.scroll-to-item", "u",
                                gtk_tree_list_row_get_position (list_row));
}

static void
on_selection_changed (UiTreeView *self)
{
  const GArray *picks = control_get_selection (self->control)->picks;

  show_selection (self);
  if (picks->len > 0)
    reveal (self, &g_array_index (picks, Pick, picks->len - 1));
}

static void
on_activate (UiTreeView *self, guint position)
{
  g_autoptr (GtkTreeListRow) list_row = gtk_tree_list_model_get_row (self->rows, position);
  g_autoptr (TreeRow) row = gtk_tree_list_row_get_item (list_row);

  if (gtk_tree_list_row_is_expandable (list_row))
    {
      gtk_tree_list_row_set_expanded (list_row, !gtk_tree_list_row_get_expanded (list_row));
      return;
    }
  if (tree_row_is_bar (row))
    return;
  control_select_node (self->control, tree_row_get_node (row)->id, FALSE);
  gtk_widget_activate_action (GTK_WIDGET (self),
                              tree_row_get_node (row)->kind == NTD_BODY ? "win.finish" : "win.edit",
                              NULL);
}

static void
on_right_click (UiTreeView *self, int presses, double x, double y)
{
  GtkWidget *under = gtk_widget_pick (GTK_WIDGET (self), x, y, GTK_PICK_DEFAULT);
  GtkWidget *item = under != NULL ? gtk_widget_get_ancestor (under, UI_TYPE_TREE_ITEM) : NULL;
  TreeRow *row = item != NULL ? ui_tree_item_get_row (UI_TREE_ITEM (item)) : NULL;
  const NtdNode *node = row != NULL ? tree_row_get_node (row) : NULL;

  if (node == NULL)
    control_clear_selection (self->control);
  else if (!tree_row_is_selected (row) || node->kind == NTD_FEATURE || node->kind == NTD_VARIABLE)
    control_select_node (self->control, node->id, FALSE);
  g_signal_emit_by_name (self, "menu", x, y);
}

const NtdNode *
ui_tree_view_find_maker (UiTreeView *self, const Pick *pick)
{
  TreeRow *row = tree_find_maker (self->tree, control_get_ngd (self->control), pick);

  return row != NULL ? tree_row_get_node (row) : NULL;
}

void
ui_tree_view_attach (UiTreeView *self, Control *control, UiViewport *viewport)
{
  g_autoptr (GtkListItemFactory) factory = ui_tree_item_factory_new (viewport);
  g_autoptr (GtkSelectionModel) model = ui_tree_selection_new (G_LIST_MODEL (self->rows), control);

  self->control = g_object_ref (control);
  gtk_list_view_set_factory (self->list, factory);
  gtk_list_view_set_model (self->list, model);
  ui_tree_drag_install (self->list, control);
  g_signal_connect_object (control, "document-replaced", G_CALLBACK (show_ntd), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (control, "tree-changed", G_CALLBACK (show_ntd), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (control, "selection-changed", G_CALLBACK (on_selection_changed), self,
                           G_CONNECT_SWAPPED);
}

static void
ui_tree_view_finalize (GObject *object)
{
  UiTreeView *self = UI_TREE_VIEW (object);

  g_hash_table_unref (self->unfolded);
  g_object_unref (self->rows);
  tree_free (self->tree);
  g_clear_object (&self->control);
  G_OBJECT_CLASS (ui_tree_view_parent_class)->finalize (object);
}

static void
ui_tree_view_class_init (UiTreeViewClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ui_tree_view_finalize;
  g_signal_new ("menu", UI_TYPE_TREE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                G_TYPE_DOUBLE, G_TYPE_DOUBLE);
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/tree-view.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiTreeView, list);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_right_click);
}

static void
ui_tree_view_init (UiTreeView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->tree = tree_new ();
  self->unfolded = row_set_new ();
  self->rows = gtk_tree_list_model_new (g_object_ref (tree_get_sections (self->tree)), FALSE, FALSE,
                                        dup_children, NULL, NULL);
}
