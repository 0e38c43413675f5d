/* Asks before what was done in an open sketch is lost. */

#include "sketch-panel.h"

typedef struct
{
  UiSketchPanel *panel;
  void (*answered) (gboolean closed, gpointer data);
  gpointer data;
} Question;

static void
on_response (Question *question, const char *response)
{
  gboolean closes = g_str_equal (response, "discard");

  if (closes)
    ui_sketch_panel_close (question->panel);
  if (question->answered != NULL)
    question->answered (closes, question->data);
  g_object_unref (question->panel);
  g_free (question);
}

void
ui_sketch_panel_cancel (UiSketchPanel *self, void (*answered) (gboolean closed, gpointer data),
                        gpointer data)
{
  Sketcher *sketcher = ui_sketch_panel_get_sketcher (self);
  Question *question
      = g_memdup2 (&(Question){ g_object_ref (self), answered, data }, sizeof *question);
  AdwMessageDialog *dialog;

  if (sketcher == NULL || !sketcher_has_work (sketcher))
    {
      on_response (question, "discard");
      return;
    }
  dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (
      GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))), "Discard the Unfinished Sketch?",
      "What you have done since you opened it will be lost."));
  adw_message_dialog_add_responses (dialog, "close", "_Keep Sketching", "discard", "_Discard",
                                    NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  g_signal_connect_swapped (dialog, "response", G_CALLBACK (on_response), question);
  gtk_window_present (GTK_WINDOW (dialog));
}
