/* Saving a user-defined feature to its file. */

#pragma once

#include "control/control.h"

#include <adwaita.h>

/* Asks where the `define` called @name goes; with an empty name, the newest. */
void ui_save_definition (GtkWindow *window, const char *name);
