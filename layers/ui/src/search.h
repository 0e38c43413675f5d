/* Finds a command of the window by a few letters, and runs it. It hides itself. */

#pragma once

#include <adwaita.h>

#define UI_TYPE_SEARCH (ui_search_get_type ())
G_DECLARE_FINAL_TYPE (UiSearch, ui_search, UI, SEARCH, AdwBin)

/* @commands, of UiCommand, are borrowed for as long as it lives. */
void ui_search_open (UiSearch *self, const GPtrArray *commands);
