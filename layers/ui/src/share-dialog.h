/* Starts a session, and shows its invites. */

#pragma once

#include "control/control.h"

#include <adwaita.h>

#define UI_TYPE_SHARE_DIALOG (ui_share_dialog_get_type ())
G_DECLARE_FINAL_TYPE (UiShareDialog, ui_share_dialog, UI, SHARE_DIALOG, AdwWindow)

void ui_share_dialog_show (GtkWindow *parent, Control *control);
