/* The card in which a new note is written. It is pinned to what is selected in the view while the
 * card is open, and saves the view as it is at the end. It shows and hides itself. */

#pragma once

#include "company.h"

#define UI_TYPE_NOTE_DRAFT (ui_note_draft_get_type ())
G_DECLARE_FINAL_TYPE (UiNoteDraft, ui_note_draft, UI, NOTE_DRAFT, AdwBin)

void ui_note_draft_attach (UiNoteDraft *self, UiCompany *company);
void ui_note_draft_open (UiNoteDraft *self);
