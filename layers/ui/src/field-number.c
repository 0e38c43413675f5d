/* Editors for what is typed: texts, numbers, points and lists of points. */

#include "field-private.h"

#include "control/form-number.h"

#define ENTRY_WIDTH_CHARS 3

static char *
dup_unit_suffix (UiField *self)
{
  static const char *const suffixes[]
      = { [UNIT_NONE] = "", [UNIT_LENGTH] = " mm", [UNIT_ANGLE] = "°" };
  const LengthUnit *unit = form_field_get_unit (self->field);

  return unit != NULL ? g_strconcat (" ", unit->name, NULL)
                      : g_strdup (suffixes[self->field->parameter->unit]);
}

static void
on_typed (GtkEditable *text, UiField *self)
{
  form_field_set_cell (self->field, ui_field_get_index (text), gtk_editable_get_text (text));
  draft_update (self->draft);
}

/* The arrow keys step a plain number by one, and with Shift by a tenth. */
static gboolean
on_key (GtkEventController *keys, guint key, guint code, GdkModifierType state, UiField *self)
{
  GtkEditable *text = GTK_EDITABLE (gtk_event_controller_get_widget (keys));
  gboolean comma = self->form->decimal_comma;
  gboolean is_fine = (state & GDK_SHIFT_MASK) && !(self->field->parameter->flags & PARAMETER_WHOLE);
  g_autofree char *stepped = NULL;
  double value;

  if ((key != GDK_KEY_Up && key != GDK_KEY_Down)
      || !form_number_is_plain (gtk_editable_get_text (text), comma)
      || !form_number_evaluate (gtk_editable_get_text (text), comma, NULL, &value, NULL))
    return GDK_EVENT_PROPAGATE;

  value += (key == GDK_KEY_Up ? 1 : -1) * (is_fine ? 0.1 : 1);
  if (value <= 0 && (self->field->parameter->flags & PARAMETER_POSITIVE))
    return GDK_EVENT_STOP;
  stepped = form_number_format (value, comma);
  gtk_editable_set_text (text, stepped);
  gtk_editable_select_region (text, 0, -1);
  return GDK_EVENT_STOP;
}

/* The first click selects the whole number, so that typing replaces it. */
static void
on_entry_pressed (GtkGesture *click, int presses, double x, double y, GtkWidget *text)
{
  if (gtk_widget_is_focus (text))
    return;
  gtk_widget_grab_focus (text);
  gtk_gesture_set_state (click, GTK_EVENT_SEQUENCE_CLAIMED);
}

/* A box that looks like an entry, as a GtkEntry has no room for a unit. @placeholder may be NULL.
 */
static GtkWidget *
new_entry (UiField *self, guint cell, const char *name, const char *placeholder)
{
  GtkWidget *entry = g_object_new (GTK_TYPE_BOX, "css-name", "entry", NULL);
  GtkWidget *text
      = g_object_new (GTK_TYPE_TEXT, "text", form_field_get_cell (self->field, cell), "hexpand",
                      TRUE, "width-chars", ENTRY_WIDTH_CHARS, "max-width-chars", ENTRY_WIDTH_CHARS,
                      "truncate-multiline", TRUE, "placeholder-text", placeholder, NULL);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkGesture *click = gtk_gesture_click_new ();

  gtk_accessible_update_property (GTK_ACCESSIBLE (text), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  ui_field_set_index (text, cell);
  g_signal_connect_object (text, "changed", G_CALLBACK (on_typed), self, 0);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_object (keys, "key-pressed", G_CALLBACK (on_key), self, 0);
  gtk_widget_add_controller (text, keys);
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (click), GTK_PHASE_CAPTURE);
  g_signal_connect (click, "pressed", G_CALLBACK (on_entry_pressed), text);
  gtk_widget_add_controller (entry, GTK_EVENT_CONTROLLER (click));
  gtk_box_append (GTK_BOX (entry), text);
  return entry;
}

/* Faint words inside @entry, before or after what is typed. */
static GtkWidget *
add_note (GtkWidget *entry, const char *text, gboolean is_before)
{
  GtkWidget *note = gtk_label_new (text);

  gtk_widget_add_css_class (note, is_before ? "prefix" : "suffix");
  gtk_widget_set_can_target (note, FALSE);
  if (is_before)
    gtk_box_prepend (GTK_BOX (entry), note);
  else
    gtk_box_append (GTK_BOX (entry), note);
  return note;
}

/* What the cells come to, such as "= 25.4 mm"; NULL if they show it themselves, or are wrong. */
static char *
dup_result (UiField *self)
{
  g_autoptr (GString) result = g_string_new ("= ");
  g_autofree char *suffix = dup_unit_suffix (self);
  gboolean comma = self->form->decimal_comma;
  gboolean is_plain = TRUE;

  for (guint i = 0; i < self->field->cells->len; i++)
    {
      const char *typed = form_field_get_cell (self->field, i);
      g_autofree char *number = NULL;
      double value;

      if (!form_field_evaluate (self->field, i, draft_get_ntd (self->draft), &value, NULL))
        return NULL;
      number = form_number_format_length (value, form_field_get_unit (self->field), comma);
      g_string_append_printf (result, "%s%s", i == 0 ? "" : comma ? "; " : ", ", number);
      is_plain = is_plain && form_number_is_plain (typed, comma);
    }
  return is_plain ? NULL : g_strconcat (result->str, suffix, NULL);
}

static void
update_number (UiField *self)
{
  g_autofree char *result = dup_result (self);
  gboolean is_plain
      = form_number_is_plain (form_field_get_cell (self->field, 0), self->form->decimal_comma);
  g_autofree char *unit = is_plain ? dup_unit_suffix (self) : g_strdup ("");

  gtk_label_set_text (GTK_LABEL (self->detail), result != NULL ? result : unit);
}

static void
update_point (UiField *self)
{
  g_autofree char *result = dup_result (self);
  const char *text = form_field_is_empty (self->field) ? self->field->parameter->absent : result;

  gtk_label_set_text (GTK_LABEL (self->detail), text != NULL ? text : "");
  gtk_widget_set_visible (self->detail, text != NULL);
}

void
ui_field_build_text (UiField *self)
{
  const Parameter *parameter = self->field->parameter;

  self->main = new_entry (self, 0, parameter->label,
                          parameter->fallback != NULL ? parameter->fallback : parameter->absent);
  gtk_box_append (self->editor, self->main);
}

void
ui_field_build_number (UiField *self)
{
  ui_field_build_text (self);
  self->detail = add_note (self->main, "", FALSE);
  self->update = update_number;
}

GtkWidget *
ui_field_new_coordinates (UiField *self, guint first, guint count)
{
  static const char *const names[] = { "X", "Y", "Z" };
  GtkWidget *box = g_object_new (GTK_TYPE_BOX, "homogeneous", TRUE, NULL);

  gtk_widget_add_css_class (box, "linked");
  for (guint i = 0; i < MIN (count, G_N_ELEMENTS (names)); i++)
    {
      g_autofree char *name = g_strdup_printf ("%s %s", self->field->parameter->label, names[i]);
      GtkWidget *entry = new_entry (self, first + i, name, NULL);

      add_note (entry, names[i], TRUE);
      gtk_box_append (GTK_BOX (box), entry);
    }
  return box;
}

void
ui_field_build_point (UiField *self)
{
  gtk_box_append (self->editor, ui_field_new_coordinates (self, 0, self->field->cells->len));
  self->detail = g_object_new (GTK_TYPE_LABEL, "xalign", 1.0, "ellipsize", PANGO_ELLIPSIZE_END,
                               "max-width-chars", 1, NULL);
  gtk_widget_add_css_class (self->detail, "suffix");
  gtk_box_append (self->editor, self->detail);
  self->update = update_point;
}
