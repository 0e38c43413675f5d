/* The mode and who is there, in the header bar. */

#pragma once

#include "company/chat-page.h"

#include <adwaita.h>

#define UI_TYPE_SESSION_BUTTON (ui_session_button_get_type ())
G_DECLARE_FINAL_TYPE (UiSessionButton, ui_session_button, UI, SESSION_BUTTON, AdwBin)

void ui_session_button_attach (UiSessionButton *self, Control *control, UiChatPage *chat);
