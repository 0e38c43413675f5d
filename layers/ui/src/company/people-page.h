/* The page with the members, and the host's choice of how they edit. */

#pragma once

#include "company.h"

#define UI_TYPE_PEOPLE_PAGE (ui_people_page_get_type ())
G_DECLARE_FINAL_TYPE (UiPeoplePage, ui_people_page, UI, PEOPLE_PAGE, AdwBin)

void ui_people_page_attach (UiPeoplePage *self, UiCompany *company);
