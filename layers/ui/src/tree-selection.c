/* Joins the list view's selection to the Control's. */

#include "tree-selection.h"

#include "tree/row.h"

struct _UiTreeSelection
{
  GObject parent_instance;
  GListModel *rows;
  Control *control;
};

static GType
get_item_type (GListModel *model)
{
  return GTK_TYPE_TREE_LIST_ROW;
}

static guint
get_n_items (GListModel *model)
{
  return g_list_model_get_n_items (UI_TREE_SELECTION (model)->rows);
}

static gpointer
get_item (GListModel *model, guint position)
{
  return g_list_model_get_item (UI_TREE_SELECTION (model)->rows, position);
}

static void
list_model_init (GListModelInterface *interface)
{
  interface->get_item_type = get_item_type;
  interface->get_n_items = get_n_items;
  interface->get_item = get_item;
}

static TreeRow *
dup_row (GtkSelectionModel *model, guint position)
{
  g_autoptr (GtkTreeListRow) item = get_item (G_LIST_MODEL (model), position);

  return item != NULL ? gtk_tree_list_row_get_item (item) : NULL;
}

static gboolean
is_selected (GtkSelectionModel *model, guint position)
{
  g_autoptr (TreeRow) row = dup_row (model, position);

  return row != NULL && tree_row_is_selected (row);
}

static gboolean
select_range (GtkSelectionModel *model, guint position, guint count, gboolean unselect_rest)
{
  Control *control = UI_TREE_SELECTION (model)->control;

  if (unselect_rest)
    control_clear_selection (control);
  for (guint i = position; i < position + count; i++)
    {
      g_autoptr (TreeRow) row = dup_row (model, i);

      if (row != NULL && tree_row_get_node (row) != NULL && !tree_row_is_selected (row))
        control_select_node (control, tree_row_get_node (row)->id, TRUE);
    }
  return TRUE;
}

static gboolean
select_item (GtkSelectionModel *model, guint position, gboolean unselect_rest)
{
  return select_range (model, position, 1, unselect_rest);
}

static gboolean
unselect_item (GtkSelectionModel *model, guint position)
{
  g_autoptr (TreeRow) row = dup_row (model, position);

  if (row != NULL && tree_row_is_selected (row))
    control_select_node (UI_TREE_SELECTION (model)->control, tree_row_get_node (row)->id, TRUE);
  return TRUE;
}

static void
selection_model_init (GtkSelectionModelInterface *interface)
{
  interface->is_selected = is_selected;
  interface->select_item = select_item;
  interface->select_range = select_range;
  interface->unselect_item = unselect_item;
}

/* clang-format off */
G_DEFINE_FINAL_TYPE_WITH_CODE (UiTreeSelection, ui_tree_selection, G_TYPE_OBJECT,
  G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init)
  G_IMPLEMENT_INTERFACE (GTK_TYPE_SELECTION_MODEL, selection_model_init))
/* clang-format on */

static void
ui_tree_selection_finalize (GObject *object)
{
  UiTreeSelection *self = UI_TREE_SELECTION (object);

  g_object_unref (self->rows);
  g_object_unref (self->control);
  G_OBJECT_CLASS (ui_tree_selection_parent_class)->finalize (object);
}

static void
ui_tree_selection_class_init (UiTreeSelectionClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ui_tree_selection_finalize;
}

static void
ui_tree_selection_init (UiTreeSelection *self)
{
}

GtkSelectionModel *
ui_tree_selection_new (GListModel *rows, Control *control)
{
  UiTreeSelection *self = g_object_new (UI_TYPE_TREE_SELECTION, NULL);

  self->rows = g_object_ref (rows);
  self->control = g_object_ref (control);
  g_signal_connect_object (rows, "items-changed", G_CALLBACK (g_list_model_items_changed), self,
                           G_CONNECT_SWAPPED);
  return GTK_SELECTION_MODEL (self);
}
