/* Dragging a step, or the rollback bar, to another place in the history. */

#pragma once

#include "control/control.h"

#include <gtk/gtk.h>

/* @list shows UiTreeItems. What this adds to it lives as long as it does. */
void ui_tree_drag_install (GtkListView *list, Control *control);
