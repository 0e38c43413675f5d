/* The data tree: an NTD as list models of rows, under the sections Variables, Features and Parts.
 * It is updated in place, so that a view keeps its expansion, scroll position and focus. */

#pragma once

#include "messages/ngd.h"
#include "messages/selection.h"
#include "tree/row.h"

G_BEGIN_DECLS

typedef struct Tree Tree;

Tree *tree_new (void);
void tree_free (Tree *tree);

/* Of TreeRow: the sections that are not empty. */
GListModel *tree_get_sections (Tree *tree);

/* A NULL @ntd empties the tree. */
void tree_update (Tree *tree, const Ntd *ntd);

/* The first row of that node, or NULL. A body has a row under each instance of its part. */
TreeRow *tree_find_node (Tree *tree, Id node);

/* The picked body's row under the picked instance; for a sketch, its feature's; or NULL. */
TreeRow *tree_find_body (Tree *tree, const Pick *pick);

/* The row of the feature that made a picked face, or NULL. */
TreeRow *tree_find_maker (Tree *tree, const Ngd *ngd, const Pick *pick);

/* Selects the rows of the selection's nodes and marks those of its picks, and no others. Either
 * argument may be NULL. */
void tree_set_selection (Tree *tree, const Selection *selection, const Ngd *ngd);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Tree, tree_free)

G_END_DECLS
