/* Sending a command from anywhere in the window. */

#pragma once

#include "control/control.h"

#include <gtk/gtk.h>

/* If @command is refused, the window that @widget is in says why. */
void ui_send (GtkWidget *widget, const Mtpd *command);
