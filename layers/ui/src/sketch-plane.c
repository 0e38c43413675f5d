/* The part of the sketch panel that chooses the plane and its offset. */

#include "sketch-private.h"

#define WORD_KEY "word"
#define DATUM_KEY "datum"

static void
on_plane_clicked (GObject *button, UiSketchPanel *self)
{
  const Id *datum = g_object_get_data (button, DATUM_KEY);

  gtk_widget_grab_focus (GTK_WIDGET (self->viewport));
  if (datum != NULL)
    sketcher_set_datum (self->sketcher, *datum);
  else
    sketcher_set_plane (self->sketcher, g_object_get_data (button, WORD_KEY));
}

static GObject *
add_choice (UiSketchPanel *self, const char *label)
{
  GtkWidget *button = gtk_button_new_with_label (label);

  gtk_label_set_ellipsize (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))),
                           PANGO_ELLIPSIZE_END);
  gtk_label_set_max_width_chars (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))), 1);
  g_signal_connect (button, "clicked", G_CALLBACK (on_plane_clicked), self);
  gtk_box_append (self->planes, button);
  return G_OBJECT (button);
}

/* Datums that come after the sketch cannot carry it. */
static void
list_planes (UiSketchPanel *self)
{
  static const char *const planes[][2]
      = { { "XY", "Top (XY)" }, { "XZ", "Front (XZ)" }, { "YZ", "Right (YZ)" } };
  const GPtrArray *features = control_get_ntd (self->control)->features;
  const Sketch *sketch = sketcher_get_sketch (self->sketcher);
  GtkWidget *old;

  while ((old = gtk_widget_get_first_child (GTK_WIDGET (self->planes))) != NULL)
    gtk_box_remove (self->planes, old);
  for (guint i = 0; i < G_N_ELEMENTS (planes); i++)
    g_object_set_data (add_choice (self, planes[i][1]), WORD_KEY, (gpointer)planes[i][0]);
  for (guint i = 0; i < features->len; i++)
    {
      const NtdNode *node = features->pdata[i];
      const Operation *operation = operation_get (node->operation);

      if (node->id == sketch->command->feature)
        break;
      if (operation != NULL && (operation->offers & OFFERS_PLANE) && node->state == STATE_OK)
        g_object_set_data_full (add_choice (self, node->name), DATUM_KEY,
                                g_memdup2 (&node->id, sizeof node->id), g_free);
    }
}

static void
on_change_plane (UiSketchPanel *self)
{
  if (sketcher_is_choosing_plane (self->sketcher))
    sketcher_escape (self->sketcher);
  else
    sketcher_choose_plane (self->sketcher);
}

static void
on_offset_left (UiSketchPanel *self)
{
  if (self->sketcher != NULL)
    sketcher_set_offset (self->sketcher, gtk_editable_get_text (self->offset));
}

static void
on_offset_entered (UiSketchPanel *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->viewport));
}

void
sketch_plane_set_up (UiSketchPanel *self)
{
  GtkEventController *focus = gtk_event_controller_focus_new ();

  g_signal_connect_swapped (self->plane_button, "clicked", G_CALLBACK (on_change_plane), self);
  g_signal_connect_swapped (self->offset, "activate", G_CALLBACK (on_offset_entered), self);
  g_signal_connect_object (focus, "leave", G_CALLBACK (on_offset_left), self, G_CONNECT_SWAPPED);
  gtk_widget_add_controller (GTK_WIDGET (self->offset), focus);
}

void
sketch_plane_refresh (UiSketchPanel *self)
{
  gboolean is_choosing = sketcher_is_choosing_plane (self->sketcher);
  g_autofree char *name = sketcher_dup_plane_name (self->sketcher);
  g_autofree char *offset = sketcher_dup_offset (self->sketcher);

  if (is_choosing && !gtk_widget_get_visible (GTK_WIDGET (self->planes)))
    list_planes (self);
  gtk_widget_set_visible (GTK_WIDGET (self->planes), is_choosing);
  gtk_widget_set_visible (self->plane_row, sketcher_get_plane (self->sketcher) != NULL);
  if (!g_str_equal (name,
                    gtk_label_get_text (GTK_LABEL (gtk_button_get_child (self->plane_button)))))
    gtk_label_set_text (GTK_LABEL (gtk_button_get_child (self->plane_button)), name);
  if (!(gtk_widget_get_state_flags (GTK_WIDGET (self->offset)) & GTK_STATE_FLAG_FOCUS_WITHIN)
      && !sketcher_is_busy (self->sketcher)
      && !g_str_equal (offset, gtk_editable_get_text (self->offset)))
    gtk_editable_set_text (self->offset, offset);
}
