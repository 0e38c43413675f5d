/* The main window: the start page, or one document. Signal:
 *
 *   opened (const GError *)    ui_window_open() has ended; the error is NULL if it succeeded
 */

#pragma once

#include "control/control.h"

#include <adwaita.h>

#define UI_TYPE_WINDOW (ui_window_get_type ())
G_DECLARE_FINAL_TYPE (UiWindow, ui_window, UI, WINDOW, AdwApplicationWindow)

UiWindow *ui_window_new (GtkApplication *application, Control *control);

/* Opens a file or an invite, after asking about work that this would lose. */
void ui_window_open (UiWindow *self, const char *source);

/* Closes without a question. Unsaved work stays recoverable. */
void ui_window_quit (UiWindow *self);
