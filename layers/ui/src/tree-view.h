/* The data tree on the left of the window. It shows a Control's NTD and selection. Signal:
 *
 *   menu (double x, double y)    a right click, which has selected the row under it
 */

#pragma once

#include "viewport.h"

#define UI_TYPE_TREE_VIEW (ui_tree_view_get_type ())
G_DECLARE_FINAL_TYPE (UiTreeView, ui_tree_view, UI, TREE_VIEW, AdwBin)

void ui_tree_view_attach (UiTreeView *self, Control *control, UiViewport *viewport);

/* The feature that made a picked face, or NULL. */
const NtdNode *ui_tree_view_find_maker (UiTreeView *self, const Pick *pick);
