/* The style sheet, and the choice of light or dark, which is remembered. */

#pragma once

#include <glib.h>

void ui_appearance_load (void);

/* If only the remembering fails, the look has changed all the same. */
gboolean ui_appearance_toggle_dark (GError **error);

typedef enum
{
  STYLE_SYSTEM,
  STYLE_LIGHT,
  STYLE_DARK,
  N_STYLES,
} UiStyle;

UiStyle ui_appearance_get_style (void);

/* It takes effect even if it cannot be remembered. */
gboolean ui_appearance_set_style (UiStyle style, GError **error);
