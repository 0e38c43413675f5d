/* The tree's visible rows as a selection model that keeps no selection of its own: it reads the
 * rows', and passes changes on to the Control. */

#pragma once

#include "control/control.h"

#include <gtk/gtk.h>

#define UI_TYPE_TREE_SELECTION (ui_tree_selection_get_type ())
G_DECLARE_FINAL_TYPE (UiTreeSelection, ui_tree_selection, UI, TREE_SELECTION, GObject)

/* @rows holds a GtkTreeListRow for each TreeRow. */
GtkSelectionModel *ui_tree_selection_new (GListModel *rows, Control *control);
