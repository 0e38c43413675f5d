/* The menus of a right click, which offer what fits the selection. */

#pragma once

#include "window.h"

/* For a position in the 3D view, and in the tree. What is there has been selected. */
void ui_context_menu_for_view (UiWindow *window, double x, double y);
void ui_context_menu_for_tree (UiWindow *window, double x, double y);
