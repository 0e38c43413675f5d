/* The session's chat. Signal: unread-changed. */

#pragma once

#include "company.h"

#define UI_TYPE_CHAT_PAGE (ui_chat_page_get_type ())
G_DECLARE_FINAL_TYPE (UiChatPage, ui_chat_page, UI, CHAT_PAGE, AdwBin)

void ui_chat_page_attach (UiChatPage *self, UiCompany *company);

/* How many messages have come since the page was last on the screen. */
guint ui_chat_page_get_unread (UiChatPage *self);
