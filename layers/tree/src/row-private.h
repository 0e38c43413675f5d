/* How the tree makes and changes its rows. */

#pragma once

#include "tree/row.h"

typedef enum
{
  ROW_SELECTED = 1 << 0,
  ROW_MARKED = 1 << 1,
} RowFlags;

/* @title is static. */
TreeRow *tree_row_new_section (const char *title);

/* Gives the section of features its rollback bar, which is in its model but is no child. */
void tree_row_add_bar (TreeRow *self);

/* Makes the children of @self, and theirs, follow @nodes, which belong to @ntd. */
void tree_row_set_children (TreeRow *self, const Ntd *ntd, const GPtrArray *nodes);
void tree_row_set_flags (TreeRow *self, RowFlags flags);

/* Of TreeRow; never NULL. */
const GPtrArray *tree_row_get_child_array (TreeRow *self);
