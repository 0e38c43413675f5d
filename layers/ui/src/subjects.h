/* What the selection stands for, as the panels and menus need it. */

#pragma once

#include "control/control.h"

/* The NtdNodes of the bodies that are selected, picked on, or in a selected part; each once. */
GPtrArray *ui_list_selected_bodies (Control *control);

/* Adds the bodies at and below @node, which may be NULL, that are not among @bodies yet. */
void ui_add_bodies (GPtrArray *bodies, const NtdNode *node);

/* Whether @pick is on a sketch or a datum, and not on a body. */
gboolean ui_pick_is_on_sketch (Control *control, const Pick *pick);
