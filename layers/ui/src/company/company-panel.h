/* The panel beside the 3D view with the pages "people", "chat" and "notes". */

#pragma once

#include "chat-page.h"

#define UI_TYPE_COMPANY_PANEL (ui_company_panel_get_type ())
G_DECLARE_FINAL_TYPE (UiCompanyPanel, ui_company_panel, UI, COMPANY_PANEL, AdwBin)

void ui_company_panel_attach (UiCompanyPanel *self, UiCompany *company);
void ui_company_panel_show (UiCompanyPanel *self, const char *page);

/* Closes the panel if it shows that page already. */
void ui_company_panel_toggle (UiCompanyPanel *self, const char *page);
void ui_company_panel_begin_note (UiCompanyPanel *self);
UiChatPage *ui_company_panel_get_chat (UiCompanyPanel *self);
