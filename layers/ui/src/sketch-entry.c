/* The entry in which a dimension is typed, over its label. */

#include "sketch-private.h"

#define FEWEST_CHARACTERS 7
#define MOST_CHARACTERS 32

static void
place (UiSketchPanel *self)
{
  const SketchQuestion *question
      = self->sketcher != NULL ? sketcher_get_question (self->sketcher) : NULL;
  const Camera *camera = ui_viewport_get_camera (self->viewport);
  GtkWidget *entry = GTK_WIDGET (self->entry);
  int characters = (int)g_utf8_strlen (gtk_editable_get_text (self->entry), -1) + 1;
  GtkRequisition size;
  Vec2 at;

  if (question == NULL || !ui_sketch_canvas_project (self->canvas, question->at, &at))
    return;
  gtk_editable_set_width_chars (self->entry,
                                CLAMP (characters, FEWEST_CHARACTERS, MOST_CHARACTERS));
  gtk_editable_set_max_width_chars (self->entry, gtk_editable_get_width_chars (self->entry));
  gtk_widget_get_preferred_size (entry, NULL, &size);
  size.width -= gtk_widget_get_margin_start (entry);
  size.height -= gtk_widget_get_margin_top (entry);
  gtk_widget_set_margin_start (
      entry, (int)fmax (0, fmin (at.x - size.width / 2.0, camera->width - size.width)));
  gtk_widget_set_margin_top (
      entry, (int)fmax (0, fmin (at.y - size.height / 2.0, camera->height - size.height)));
}

static void
on_typed (UiSketchPanel *self)
{
  if (self->sketcher != NULL)
    sketcher_set_answer (self->sketcher, gtk_editable_get_text (self->entry));
  place (self);
}

static void
on_entered (UiSketchPanel *self)
{
  sketcher_enter (self->sketcher);
}

void
sketch_entry_set_up (UiSketchPanel *self)
{
  g_signal_connect_object (self->entry, "changed", G_CALLBACK (on_typed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->entry, "activate", G_CALLBACK (on_entered), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->viewport, "camera-changed", G_CALLBACK (place), self,
                           G_CONNECT_SWAPPED);
}

void
sketch_entry_refresh (UiSketchPanel *self)
{
  const SketchQuestion *question = sketcher_get_question (self->sketcher);
  GtkWidget *entry = GTK_WIDGET (self->entry);

  if (question == NULL && gtk_widget_get_visible (entry))
    gtk_widget_grab_focus (GTK_WIDGET (self->viewport));
  gtk_widget_set_visible (entry, question != NULL);
  if (question == NULL)
    return;
  if (gtk_widget_get_focus_child (entry) == NULL)
    gtk_entry_grab_focus_without_selecting (GTK_ENTRY (entry));
  if (question->serial == self->question_serial)
    return;
  self->question_serial = question->serial;
  g_signal_handlers_block_by_func (entry, on_typed, self);
  gtk_editable_set_text (self->entry, question->text);
  g_signal_handlers_unblock_by_func (entry, on_typed, self);
  gtk_editable_select_region (self->entry, question->is_suggestion ? 0 : -1, -1);
  place (self);
}
