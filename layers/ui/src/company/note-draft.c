/* Makes a `note` command of a click, a text and the camera. */

#include "note-draft.h"

#include "resources.h"
#include "text.h"

#define DEGREES_PER_RADIAN (180 / G_PI)

struct _UiNoteDraft
{
  AdwBin parent_instance;
  UiCompany *company;
  gboolean has_pick;
  gboolean is_sending;
  Pick pick;
  GtkWidget *pin;

  GtkLabel *hint;
  GtkEditable *text;
  GtkLabel *problem;
  GtkWidget *pin_button;
};

G_DEFINE_FINAL_TYPE (UiNoteDraft, ui_note_draft, ADW_TYPE_BIN)

static void
refresh (UiNoteDraft *self)
{
  g_autofree char *hint
      = g_strdup_printf ("On this %s, seen as it is now.", entity_kind_name (self->pick.kind));

  gtk_label_set_text (self->hint,
                      self->has_pick ? hint : "Click a face, an edge or a corner of the model.");
  gtk_widget_set_sensitive (self->pin_button, self->has_pick && !self->is_sending
                                                  && *gtk_editable_get_text (self->text) != '\0');
  gtk_widget_set_visible (self->pin, self->has_pick && gtk_widget_get_mapped (GTK_WIDGET (self)));
}

static void
on_selection_changed (UiNoteDraft *self)
{
  const GArray *picks = control_get_selection (self->company->control)->picks;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) || picks->len == 0)
    return;
  self->has_pick = TRUE;
  self->pick = g_array_index (picks, Pick, picks->len - 1);
  ui_marker_move (self->pin, self->pick.point);
  gtk_entry_grab_focus_without_selecting (GTK_ENTRY (self->text));
  refresh (self);
}

static void
on_close (UiNoteDraft *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    gtk_widget_grab_focus (GTK_WIDGET (self->company->viewport));
  self->has_pick = FALSE;
  gtk_widget_hide (GTK_WIDGET (self));
  gtk_editable_set_text (self->text, "");
  ui_label_show_error (self->problem, NULL);
  refresh (self);
}

static void
on_pinned (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (UiNoteDraft) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = control_request_finish (SEPTET_CONTROL (control), result, &error);

  if (gtk_widget_get_root (GTK_WIDGET (self)) == NULL)
    return;
  self->is_sending = FALSE;
  ui_label_show_error (self->problem, error);
  refresh (self);
  if (reply == NULL)
    return;
  on_close (self);
  control_clear_selection (self->company->control);
}

static void
on_pin (UiNoteDraft *self)
{
  const Camera *camera = ui_viewport_get_camera (self->company->viewport);
  g_autoptr (Mtpd) command = mtpd_new (OP_NOTE, NULL);

  if (!gtk_widget_get_sensitive (self->pin_button))
    return;
  mtpd_set (command, "text", value_new_text (gtk_editable_get_text (self->text)));
  mtpd_set (command, "on", value_new_pick (&self->pick));
  mtpd_set (command, "target", value_new_vec3 (camera->target));
  mtpd_set (command, "azimuth", value_new_number (camera->azimuth * DEGREES_PER_RADIAN));
  mtpd_set (command, "elevation", value_new_number (camera->elevation * DEGREES_PER_RADIAN));
  mtpd_set (command, "span", value_new_number (2 * camera->half_height));
  self->is_sending = TRUE;
  refresh (self);
  control_request (self->company->control, command, NULL, on_pinned, g_object_ref (self));
}

void
ui_note_draft_open (UiNoteDraft *self)
{
  gtk_widget_show (GTK_WIDGET (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->text));
  on_selection_changed (self);
  refresh (self);
}

void
ui_note_draft_attach (UiNoteDraft *self, UiCompany *company)
{
  self->company = company;
  self->pin = g_object_new (GTK_TYPE_LABEL, "label", "+", "visible", FALSE, "can-target", FALSE,
                            "css-classes", (const char *[]){ "note-pin", "chosen", NULL }, NULL);
  ui_markers_add (company->markers, self->pin, 0, 1);
  g_object_set_data_full (G_OBJECT (self), "pin", g_object_ref (self->pin), g_object_unref);
  g_signal_connect_after (self, "map", G_CALLBACK (refresh), NULL);
  g_signal_connect_swapped (self, "unmap", G_CALLBACK (gtk_widget_hide), self->pin);
  g_signal_connect_object (company->control, "selection-changed", G_CALLBACK (on_selection_changed),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (company->control, "document-replaced", G_CALLBACK (on_close), self,
                           G_CONNECT_SWAPPED);
}

static gboolean
on_escape (GtkWidget *widget, GVariant *arguments, gpointer data)
{
  on_close (UI_NOTE_DRAFT (widget));
  return TRUE;
}

static void
ui_note_draft_class_init (UiNoteDraftClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/note-draft.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiNoteDraft, hint);
  gtk_widget_class_bind_template_child (widget_class, UiNoteDraft, text);
  gtk_widget_class_bind_template_child (widget_class, UiNoteDraft, problem);
  gtk_widget_class_bind_template_child (widget_class, UiNoteDraft, pin_button);
  gtk_widget_class_bind_template_callback (widget_class, refresh);
  gtk_widget_class_bind_template_callback (widget_class, on_close);
  gtk_widget_class_bind_template_callback (widget_class, on_pin);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Escape, 0, on_escape, NULL);
}

static void
ui_note_draft_init (UiNoteDraft *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
