/* Keeps a card for each note of the NTD. */

#include "notes-page.h"

#include "note-card.h"
#include "note-draft.h"
#include "resources.h"
#include "window-private.h"

struct _UiNotesPage
{
  AdwBin parent_instance;
  UiCompany *company;
  gboolean is_refreshing; /* Removing the selected card asks for another refresh. */
  UiNoteDraft *draft;
  GtkListBox *cards;
  GtkWidget *empty;
};

G_DEFINE_FINAL_TYPE (UiNotesPage, ui_notes_page, ADW_TYPE_BIN)

static void
on_pin_clicked (UiNotesPage *self, UiNoteCard *card)
{
  ui_company_panel_show (self->company->window->company_panel, "notes");
  gtk_list_box_select_row (self->cards, GTK_LIST_BOX_ROW (card));
  gtk_widget_grab_focus (GTK_WIDGET (card));
}

static void
on_card_activated (UiNotesPage *self, UiNoteCard *card)
{
  ui_note_card_go_to_view (card);
}

static UiNoteCard *
get_card (UiNotesPage *self, guint index)
{
  return (UiNoteCard *)gtk_list_box_get_row_at_index (self->cards, (int)index);
}

static gboolean
is_listed (const GArray *notes, guint first, Id id)
{
  for (guint i = first; notes != NULL && i < notes->len; i++)
    if (g_array_index (notes, Note, i).id == id)
      return TRUE;
  return FALSE;
}

static void
drop_gone_cards (UiNotesPage *self, const GArray *notes, guint index)
{
  UiNoteCard *card;

  while ((card = get_card (self, index)) != NULL
         && !is_listed (notes, index, ui_note_card_get_id (card)))
    gtk_list_box_remove (self->cards, GTK_WIDGET (card));
}

static void
refresh (UiNotesPage *self)
{
  const Ntd *ntd = control_get_ntd (self->company->control);
  guint count = ntd != NULL ? ntd->notes->len : 0;

  if (self->is_refreshing || !gtk_widget_get_realized (GTK_WIDGET (self->company->window)))
    return;
  self->is_refreshing = TRUE;
  for (guint i = 0; i < count; i++)
    {
      const Note *note = &g_array_index (ntd->notes, Note, i);
      UiNoteCard *card;

      drop_gone_cards (self, ntd->notes, i);
      card = get_card (self, i);
      if (card == NULL || ui_note_card_get_id (card) != note->id)
        {
          card = ui_note_card_new (self->company, note->id);
          g_signal_connect_swapped (card, "pin-clicked", G_CALLBACK (on_pin_clicked), self);
          gtk_list_box_insert (self->cards, GTK_WIDGET (card), (int)i);
        }
      ui_note_card_update (card, note, i + 1);
    }
  drop_gone_cards (self, NULL, count);
  gtk_widget_set_visible (self->empty, count == 0);
  self->is_refreshing = FALSE;
}

void
ui_notes_page_begin_note (UiNotesPage *self)
{
  gtk_list_box_unselect_all (self->cards);
  ui_note_draft_open (self->draft);
}

void
ui_notes_page_attach (UiNotesPage *self, UiCompany *company)
{
  static const char *const signals[] = { "tree-changed", "status-changed", "document-replaced" };

  self->company = company;
  ui_note_draft_attach (self->draft, company);
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_object (company->control, signals[i], G_CALLBACK (refresh), self,
                             G_CONNECT_SWAPPED);
  g_signal_connect_object (self->cards, "row-selected", G_CALLBACK (refresh), self,
                           G_CONNECT_SWAPPED);
}

static void
ui_notes_page_class_init (UiNotesPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_type_ensure (UI_TYPE_NOTE_DRAFT);
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/notes-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiNotesPage, draft);
  gtk_widget_class_bind_template_child (widget_class, UiNotesPage, cards);
  gtk_widget_class_bind_template_child (widget_class, UiNotesPage, empty);
  gtk_widget_class_bind_template_callback (widget_class, on_card_activated);
}

static void
ui_notes_page_init (UiNotesPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
