/* One note: its row in the list, and its pin in the view. Signal: pin-clicked. */

#pragma once

#include "company.h"

#define UI_TYPE_NOTE_CARD (ui_note_card_get_type ())
G_DECLARE_FINAL_TYPE (UiNoteCard, ui_note_card, UI, NOTE_CARD, GtkListBoxRow)

UiNoteCard *ui_note_card_new (UiCompany *company, Id note);
Id ui_note_card_get_id (UiNoteCard *self);

/* A reply that is being typed stays. The selected card shows its buttons. */
void ui_note_card_update (UiNoteCard *self, const Note *note, guint number);
void ui_note_card_go_to_view (UiNoteCard *self);

/* Whether this user can pin and answer notes now. */
gboolean ui_may_comment (const Status *status);
