/* Asking for a file. */

#pragma once

#include "control/control.h"

#include <adwaita.h>

/* @path is NULL if the user cancelled. */
typedef void (*UiChosenFunc) (const char *path, gpointer data);

/* For any file that Septet opens. */
void ui_choose_source (GtkWindow *parent, UiChosenFunc chosen, gpointer data);

void ui_choose_dxf (GtkWindow *parent, UiChosenFunc chosen, gpointer data);

/* For a file to write, named after the document at first. The path ends in an extension of one of
 * @formats: the one that was typed, or else that of the format that was chosen. */
void ui_choose_target (GtkWindow *parent, const char *title, const Status *status,
                       const ExportFormat *formats, UiChosenFunc chosen, gpointer data);
