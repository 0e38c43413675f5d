/* What the window shows while no document is open. Signals:
 *
 *   example-chosen (name)    see examples.h
 *   file-chosen (path)
 *   failed (heading, const GError *)
 */

#pragma once

#include <adwaita.h>

#define UI_TYPE_START_PAGE (ui_start_page_get_type ())
G_DECLARE_FINAL_TYPE (UiStartPage, ui_start_page, UI, START_PAGE, AdwBin)
