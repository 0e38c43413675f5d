/* The style sheet, and the choice of light or dark, which is remembered. */

#pragma once

#include <glib.h>

void ui_appearance_load (void);

/* If only the remembering fails, the look has changed all the same. */
gboolean ui_appearance_toggle_dark (GError **error);
