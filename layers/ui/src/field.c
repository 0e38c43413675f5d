/* The frame of a field: its label, when it shows, and which editor it has. */

#include "field-private.h"

#define INDEX_KEY "septet-index"

G_DEFINE_FINAL_TYPE (UiField, ui_field, GTK_TYPE_BOX)

static void (*const builders[]) (UiField *self) = {
  [PARAMETER_NUMBER] = ui_field_build_number,   [PARAMETER_TEXT] = ui_field_build_text,
  [PARAMETER_POINT] = ui_field_build_point,     [PARAMETER_POINT2] = ui_field_build_point,
  [PARAMETER_CHOICE] = ui_field_build_choice,   [PARAMETER_AXIS] = ui_field_build_reference,
  [PARAMETER_PLANE] = ui_field_build_reference, [PARAMETER_FEATURE] = ui_field_build_reference,
  [PARAMETER_PICK] = ui_field_build_picks,      [PARAMETER_PICKS] = ui_field_build_picks,
  [PARAMETER_FEATURES] = ui_field_build_picks,  [PARAMETER_FILE] = ui_field_build_file,
};

void
ui_field_set_index (gpointer widget, guint index)
{
  g_object_set_data (widget, INDEX_KEY, GUINT_TO_POINTER (index));
}

guint
ui_field_get_index (gpointer widget)
{
  return GPOINTER_TO_UINT (g_object_get_data (widget, INDEX_KEY));
}

void
ui_field_empty_box (GtkWidget *box)
{
  while (gtk_widget_get_first_child (box) != NULL)
    gtk_box_remove (GTK_BOX (box), gtk_widget_get_first_child (box));
}

char *
ui_field_capitalize (const char *text)
{
  char *copy = g_utf8_make_valid (text, -1);

  copy[0] = g_ascii_toupper (copy[0]);
  return copy;
}

GtkWidget *
ui_field_new_button (UiField *self, const char *icon, const char *tooltip, guint index,
                     void (*clicked) (GtkWidget *button, UiField *self))
{
  GtkWidget *button = gtk_button_new_from_icon_name (icon);

  gtk_widget_add_css_class (button, "flat");
  gtk_widget_add_css_class (button, "small");
  gtk_widget_set_valign (button, GTK_ALIGN_CENTER);
  gtk_widget_set_focus_on_click (button, FALSE);
  gtk_widget_set_tooltip_text (button, tooltip);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, tooltip,
                                  -1);
  ui_field_set_index (button, index);
  g_signal_connect_object (button, "clicked", G_CALLBACK (clicked), self, 0);
  return button;
}

static void
set_class (UiField *self, const char *name, gboolean is_set)
{
  if (is_set)
    gtk_widget_add_css_class (GTK_WIDGET (self), name);
  else
    gtk_widget_remove_css_class (GTK_WIDGET (self), name);
}

static void
on_draft_changed (UiField *self)
{
  const DraftMessage *message = draft_get_message (self->draft);

  gtk_widget_set_visible (GTK_WIDGET (self), form_field_is_shown (self->field));
  set_class (self, "faulty", message->is_fault && message->field == self->field);
  set_class (self, "picking", draft_get_picking (self->draft) == self->field);
  self->updating = TRUE;
  if (self->update != NULL)
    self->update (self);
  self->updating = FALSE;
}

static void
on_pressed (UiField *self)
{
  draft_set_picking (self->draft, self->field);
}

static void
pick_when_used (UiField *self)
{
  GtkEventController *click = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());

  gtk_event_controller_set_propagation_phase (click, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self), click);
}

static UiField *
field_new (Draft *draft, FormField *field, GtkSizeGroup *labels)
{
  UiField *self = g_object_new (UI_TYPE_FIELD, "spacing", 2 * FIELD_SPACING_PX, NULL);
  g_autoptr (GString) help = g_string_new (field->parameter->help);

  self->draft = g_object_ref (draft);
  self->form = form_ref (field->form);
  self->field = field;
  g_string_replace (help, "`", "", 0);
  gtk_label_set_text (GTK_LABEL (self->label), field->parameter->label);
  gtk_widget_set_tooltip_text (self->label, help->str);
  gtk_widget_set_name (GTK_WIDGET (self), field->parameter->key);

  builders[field->parameter->type](self);
  if (gtk_orientable_get_orientation (GTK_ORIENTABLE (self)) == GTK_ORIENTATION_HORIZONTAL)
    gtk_size_group_add_widget (labels, self->label);
  if (form_field_takes_clicks (field))
    pick_when_used (self);
  g_signal_connect_object (draft, "changed", G_CALLBACK (on_draft_changed), self,
                           G_CONNECT_SWAPPED);
  on_draft_changed (self);
  return self;
}

static void
on_alternative_toggled (GtkToggleButton *button, Draft *draft)
{
  if (!gtk_toggle_button_get_active (button))
    return;
  form_field_choose (form_get_field (draft_get_form (draft), ui_field_get_index (button)));
  draft_update (draft);
}

static void
show_alternatives (GtkWidget *box, Draft *draft)
{
  const Form *form = draft_get_form (draft);
  const FormField *first
      = form_get_field (form, ui_field_get_index (gtk_widget_get_first_child (box)));

  gtk_widget_set_visible (
      box, form_field_is_shown (first)
               || form_field_is_shown (form_find_field (form, first->parameter->excludes)));
}

/* Chooses between two fields that exclude each other. */
static GtkWidget *
new_alternatives (Draft *draft, FormField *first, FormField *second)
{
  GtkWidget *box = g_object_new (GTK_TYPE_BOX, "homogeneous", TRUE, NULL);
  FormField *fields[] = { first, second };

  gtk_widget_add_css_class (box, "linked");
  for (guint i = 0; i < G_N_ELEMENTS (fields); i++)
    {
      g_autofree char *label = g_utf8_strdown (fields[i]->parameter->label, -1);
      g_autofree char *text = g_strdup_printf ("By %s", label);
      GtkWidget *button
          = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", text, "group",
                          gtk_widget_get_first_child (box), "active", !fields[i]->excluded, NULL);

      gtk_widget_set_tooltip_text (button, fields[i]->parameter->help);
      ui_field_set_index (button, fields[i]->parameter - first->form->operation->parameters);
      g_signal_connect_object (button, "toggled", G_CALLBACK (on_alternative_toggled), draft, 0);
      gtk_box_append (GTK_BOX (box), button);
    }
  g_signal_connect_object (draft, "changed", G_CALLBACK (show_alternatives), box,
                           G_CONNECT_SWAPPED);
  show_alternatives (box, draft);
  return box;
}

void
ui_field_append (GtkBox *box, Draft *draft, FormField *field, GtkSizeGroup *labels)
{
  const char *excludes = field->parameter->excludes;
  FormField *other = excludes != NULL ? form_find_field (field->form, excludes) : NULL;

  g_return_if_fail (field->parameter->type < G_N_ELEMENTS (builders));
  g_return_if_fail (builders[field->parameter->type] != NULL);

  if (other != NULL && other->parameter > field->parameter && field->form == draft_get_form (draft))
    gtk_box_append (box, new_alternatives (draft, field, other));
  gtk_box_append (box, GTK_WIDGET (field_new (draft, field, labels)));
}

static void
ui_field_finalize (GObject *object)
{
  UiField *self = UI_FIELD (object);

  g_clear_pointer (&self->shown, g_ptr_array_unref);
  form_unref (self->form);
  g_object_unref (self->draft);
  G_OBJECT_CLASS (ui_field_parent_class)->finalize (object);
}

static void
ui_field_class_init (UiFieldClass *class)
{
  G_OBJECT_CLASS (class)->finalize = ui_field_finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (class), "field");
}

static void
ui_field_init (UiField *self)
{
  self->label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "valign", GTK_ALIGN_START, NULL);
  self->editor = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                               FIELD_SPACING_PX, "hexpand", TRUE, NULL);
  gtk_box_append (GTK_BOX (self), self->label);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->editor));
}
