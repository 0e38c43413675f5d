/* Shows a note with its replies, and answers it. */

#include "note-card.h"

#include "resources.h"
#include "tags.h"
#include "text.h"

#define RADIANS_PER_DEGREE (G_PI / 180)

struct _UiNoteCard
{
  GtkListBoxRow parent_instance;
  UiCompany *company;
  Id id;
  Vec3 point;
  Viewpoint view;
  gboolean resolved;
  GtkWidget *pin; /* Weak. */

  GtkLabel *number;
  GtkBox *remarks;
  GtkLabel *state;
  GtkWidget *answers;
  GtkEditable *reply;
  GtkButton *resolve_button;
  GtkWidget *remove_button;
  GtkLabel *problem;
};

G_DEFINE_FINAL_TYPE (UiNoteCard, ui_note_card, GTK_TYPE_LIST_BOX_ROW)

gboolean
ui_may_comment (const Status *status)
{
  return status->is_open && status->right >= RIGHT_COMMENT
         && (status->is_host || status->connected);
}

Id
ui_note_card_get_id (UiNoteCard *self)
{
  return self->id;
}

static void
show_remarks (UiNoteCard *self, const GArray *remarks)
{
  g_autoptr (GString) summary = g_string_new (NULL);

  for (guint i = 0; i < remarks->len; i++)
    g_string_append_printf (summary, "%s%s: %s", i > 0 ? "\n" : "",
                            g_array_index (remarks, Remark, i).author_name,
                            g_array_index (remarks, Remark, i).text);
  if (!ui_is_outdated (self->remarks, summary->str))
    return;
  gtk_widget_set_tooltip_text (self->pin, summary->str);
  ui_box_clear (self->remarks);
  for (guint i = 0; i < remarks->len; i++)
    {
      const Remark *remark = &g_array_index (remarks, Remark, i);

      gtk_box_append (self->remarks,
                      ui_remark_new (remark->author_name, COLOUR_NONE, remark->time, remark->text));
    }
}

static void
show_state (UiNoteCard *self, const Note *note, guint number)
{
  gboolean is_chosen = gtk_list_box_row_is_selected (GTK_LIST_BOX_ROW (self));
  g_autofree char *label = g_strdup_printf ("%u", number);
  gpointer marked[] = { self, self->pin };

  gtk_label_set_text (self->number, label);
  gtk_button_set_label (GTK_BUTTON (self->pin), label);
  gtk_label_set_text (self->state,
                      note->resolved ? "Resolved" : "Adrift: what it was pinned to is gone.");
  gtk_widget_set_visible (GTK_WIDGET (self->state), note->resolved || note->adrift);
  for (guint i = 0; i < G_N_ELEMENTS (marked); i++)
    {
      ui_set_css_class (marked[i], "resolved", note->resolved);
      ui_set_css_class (marked[i], "adrift", note->adrift && !note->resolved);
      ui_set_css_class (marked[i], "chosen", is_chosen);
    }
  gtk_widget_set_visible (self->pin, is_chosen || !note->resolved);
  ui_marker_move (self->pin, note->point);
}

void
ui_note_card_update (UiNoteCard *self, const Note *note, guint number)
{
  const Status *status = control_get_status (self->company->control);
  gboolean is_own
      = note->remarks->len > 0 && g_array_index (note->remarks, Remark, 0).author == status->author;

  self->point = note->point;
  self->view = note->view;
  self->resolved = note->resolved;
  show_remarks (self, note->remarks);
  show_state (self, note, number);
  gtk_widget_set_visible (self->answers, gtk_list_box_row_is_selected (GTK_LIST_BOX_ROW (self))
                                             && ui_may_comment (status));
  gtk_button_set_label (self->resolve_button, note->resolved ? "Reopen" : "Resolve");
  gtk_widget_set_visible (self->remove_button, is_own || status->mode == MODE_STANDALONE);
}

/* A note without a saved view is brought to the middle. */
void
ui_note_card_go_to_view (UiNoteCard *self)
{
  Camera camera = *ui_viewport_get_camera (self->company->viewport);

  camera.target = self->view.span > 0 ? self->view.target : self->point;
  if (self->view.span > 0)
    {
      camera.azimuth = self->view.azimuth * RADIANS_PER_DEGREE;
      camera.elevation = CLAMP (self->view.elevation * RADIANS_PER_DEGREE, -G_PI_2, G_PI_2);
      camera.half_height = self->view.span / 2;
    }
  ui_viewport_set_camera (self->company->viewport, &camera, TRUE);
}

static void
on_answered (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (UiNoteCard) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = control_request_finish (SEPTET_CONTROL (control), result, &error);

  if (gtk_widget_get_root (GTK_WIDGET (self)) == NULL)
    return;
  ui_label_show_error (self->problem, error);
  gtk_editable_set_editable (self->reply, TRUE);
  if (reply != NULL && reply->mtpd->operation == OP_REPLY)
    gtk_editable_set_text (self->reply, "");
}

static void
answer (UiNoteCard *self, OperationCode operation, const char *key, const char *text)
{
  g_autoptr (Mtpd) command = mtpd_new (operation, NULL);

  if (!gtk_editable_get_editable (self->reply))
    return;
  command->feature = self->id;
  mtpd_set (command, key, value_new_text (text));
  gtk_editable_set_editable (self->reply, FALSE);
  control_request (self->company->control, command, NULL, on_answered, g_object_ref (self));
}

static void
on_reply (UiNoteCard *self)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (self->reply)));

  if (*text != '\0')
    answer (self, OP_REPLY, "text", text);
}

static void
on_resolve (UiNoteCard *self)
{
  answer (self, OP_RESOLVE, "state", self->resolved ? "open" : "resolved");
}

static void
on_remove (UiNoteCard *self)
{
  answer (self, OP_RESOLVE, "state", "removed");
}

static void
on_pin_clicked (UiNoteCard *self)
{
  g_signal_emit_by_name (self, "pin-clicked");
}

UiNoteCard *
ui_note_card_new (UiCompany *company, Id note)
{
  UiNoteCard *self = g_object_new (UI_TYPE_NOTE_CARD, NULL);

  self->company = company;
  self->id = note;
  g_set_weak_pointer (&self->pin,
                      g_object_new (GTK_TYPE_BUTTON, "name", "pin", "focusable", FALSE, NULL));
  gtk_widget_add_css_class (self->pin, "note-pin");
  g_signal_connect_swapped (self->pin, "clicked", G_CALLBACK (on_pin_clicked), self);
  ui_markers_add (company->markers, self->pin, 0, 1);
  return self;
}

static void
ui_note_card_dispose (GObject *object)
{
  UiNoteCard *self = UI_NOTE_CARD (object);
  GtkWidget *pin = self->pin;

  g_clear_weak_pointer (&self->pin);
  g_clear_pointer (&pin, gtk_widget_unparent);
  G_OBJECT_CLASS (ui_note_card_parent_class)->dispose (object);
}

static void
ui_note_card_class_init (UiNoteCardClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ui_note_card_dispose;
  g_signal_new ("pin-clicked", UI_TYPE_NOTE_CARD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/note-card.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiNoteCard, number);
  gtk_widget_class_bind_template_child (widget_class, UiNoteCard, remarks);
  gtk_widget_class_bind_template_child (widget_class, UiNoteCard, state);
  gtk_widget_class_bind_template_child (widget_class, UiNoteCard, answers);
  gtk_widget_class_bind_template_child (widget_class, UiNoteCard, reply);
  gtk_widget_class_bind_template_child (widget_class, UiNoteCard, resolve_button);
  gtk_widget_class_bind_template_child (widget_class, UiNoteCard, remove_button);
  gtk_widget_class_bind_template_child (widget_class, UiNoteCard, problem);
  gtk_widget_class_bind_template_callback (widget_class, on_reply);
  gtk_widget_class_bind_template_callback (widget_class, on_resolve);
  gtk_widget_class_bind_template_callback (widget_class, on_remove);
  gtk_widget_class_bind_template_callback (widget_class, ui_note_card_go_to_view);
}

static void
ui_note_card_init (UiNoteCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
