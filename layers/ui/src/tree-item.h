/* The widget of one row of the tree. */

#pragma once

#include "tree/row.h"
#include "viewport.h"

#define UI_TYPE_TREE_ITEM (ui_tree_item_get_type ())
G_DECLARE_FINAL_TYPE (UiTreeItem, ui_tree_item, UI, TREE_ITEM, AdwBin)

/* For a list view of GtkTreeListRows that hold TreeRows. Its eye buttons act on @viewport. */
GtkListItemFactory *ui_tree_item_factory_new (UiViewport *viewport);
void ui_tree_item_set_class (UiTreeItem *self, const char *name, gboolean wanted);

/* NULL while it shows none. */
TreeRow *ui_tree_item_get_row (UiTreeItem *self);
