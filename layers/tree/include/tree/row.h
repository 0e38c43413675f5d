/* One line of the data tree: a section heading, the rollback bar, or a node of the NTD. A row stays
 * the same object for as long as its node stays under the same parent. Signal: changed. */

#pragma once

#include "messages/ntd.h"

#include <gio/gio.h>

G_BEGIN_DECLS

#define TREE_TYPE_ROW (tree_row_get_type ())
G_DECLARE_FINAL_TYPE (TreeRow, tree_row, TREE, ROW, GObject)

/* Borrowed until the tree is next updated. NULL for a section and for the bar. */
const NtdNode *tree_row_get_node (TreeRow *self);
const char *tree_row_get_name (TreeRow *self);

gboolean tree_row_is_bar (TreeRow *self);

/* What stands beside the name, such as a variable's value; or NULL. */
char *tree_row_dup_detail (TreeRow *self);

/* NULL for a section, and for a row that has left the tree. */
TreeRow *tree_row_get_parent (TreeRow *self);

/* Of TreeRow; NULL for the kinds of row that never have children. */
GListModel *tree_row_get_children (TreeRow *self);
gboolean tree_row_is_selected (TreeRow *self);

/* Whether a picked entity belongs to this part or body, or was made by this feature. */
gboolean tree_row_is_marked (TreeRow *self);

G_END_DECLS
