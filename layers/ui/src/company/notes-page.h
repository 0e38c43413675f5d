/* The document's notes, as a list and as pins in the view. */

#pragma once

#include "company.h"

#define UI_TYPE_NOTES_PAGE (ui_notes_page_get_type ())
G_DECLARE_FINAL_TYPE (UiNotesPage, ui_notes_page, UI, NOTES_PAGE, AdwBin)

void ui_notes_page_attach (UiNotesPage *self, UiCompany *company);
void ui_notes_page_begin_note (UiNotesPage *self);
