/* Editors for one of several things: a word, an axis or an earlier feature. */

#include "field-private.h"

/* More choices than these, or longer ones, do not fit side by side. */
#define MOST_BUTTONS 4
#define MOST_BUTTON_LETTERS 20

#define NAME_WIDTH_CHARS 20

static const char *const axes[] = { "X", "Y", "Z", "-X", "-Y", "-Z", NULL };

static guint
find_word (const char *const *words, const char *word)
{
  guint index = 0;

  while (words[index] != NULL && g_strcmp0 (words[index], word) != 0)
    index++;
  return index;
}

static void
on_set_up_item (GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_list_item_set_child (item, g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                               PANGO_ELLIPSIZE_MIDDLE, "max-width-chars",
                                               NAME_WIDTH_CHARS, NULL));
}

static void
on_bind_item (GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_label_set_text (GTK_LABEL (gtk_list_item_get_child (item)),
                      gtk_string_object_get_string (gtk_list_item_get_item (item)));
}

/* Sets self->main. A long name is shortened, as it would otherwise widen the dialog. */
static void
add_drop_down (UiField *self, const char *const *labels, guint selected,
               void (*chosen) (UiField *self))
{
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();

  g_signal_connect (factory, "setup", G_CALLBACK (on_set_up_item), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (on_bind_item), NULL);
  self->main = gtk_drop_down_new_from_strings (labels);
  gtk_drop_down_set_factory (GTK_DROP_DOWN (self->main), factory);
  gtk_drop_down_set_selected (GTK_DROP_DOWN (self->main), selected);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->main), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  self->field->parameter->label, -1);
  g_signal_connect_object (self->main, "notify::selected", G_CALLBACK (chosen), self,
                           G_CONNECT_SWAPPED);
  gtk_box_append (self->editor, self->main);
}

static guint
get_selected (UiField *self)
{
  return gtk_drop_down_get_selected (GTK_DROP_DOWN (self->main));
}

static void
choose (UiField *self, guint index)
{
  const char *const *choices = self->field->parameter->choices;

  form_field_set_word (self->field,
                       index < g_strv_length ((char **)choices) ? choices[index] : NULL);
  draft_update (self->draft);
}

static void
on_choice_selected (UiField *self)
{
  choose (self, get_selected (self));
}

static void
on_choice_toggled (GtkToggleButton *button, UiField *self)
{
  if (gtk_toggle_button_get_active (button))
    choose (self, ui_field_get_index (button));
}

static void
add_buttons (UiField *self, const char *const *labels, guint selected)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);

  gtk_widget_add_css_class (box, "linked");
  for (guint i = 0; labels[i] != NULL; i++)
    {
      GtkWidget *button
          = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", labels[i], "hexpand", TRUE, "group",
                          gtk_widget_get_first_child (box), "active", i == selected, NULL);

      ui_field_set_index (button, i);
      g_signal_connect_object (button, "toggled", G_CALLBACK (on_choice_toggled), self, 0);
      gtk_box_append (GTK_BOX (box), button);
    }
  gtk_box_append (self->editor, box);
}

void
ui_field_build_choice (UiField *self)
{
  const Parameter *parameter = self->field->parameter;
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  guint selected = find_word (parameter->choices, self->field->word);
  g_autofree char *letters = NULL;

  for (guint i = 0; parameter->choices[i] != NULL; i++)
    g_ptr_array_add (labels, g_strdelimit (ui_field_capitalize (parameter->choices[i]), "_", ' '));
  if (parameter->fallback == NULL
      && (self->field->word == NULL || !(parameter->flags & PARAMETER_REQUIRED)))
    g_ptr_array_add (labels, g_strdup (parameter->absent != NULL ? parameter->absent : "None"));

  letters = g_strjoinv (NULL, (char **)labels->pdata);
  if (labels->len <= MOST_BUTTONS && strlen (letters) <= MOST_BUTTON_LETTERS)
    add_buttons (self, (const char *const *)labels->pdata, selected);
  else
    add_drop_down (self, (const char *const *)labels->pdata, selected, on_choice_selected);
}

static void
on_axis_selected (UiField *self)
{
  form_field_set_word (self->field, axes[MIN (get_selected (self), G_N_ELEMENTS (axes) - 1)]);
  gtk_widget_set_visible (self->detail, self->field->word == NULL);
  draft_update (self->draft);
}

/* So that another direction starts from the present one. */
static void
spell_out_axis (FormField *field)
{
  const char *length = *field->word == '-' ? "-1" : "1";

  for (guint i = 0; i < field->cells->len; i++)
    form_field_set_cell (field, i, g_str_has_suffix (field->word, axes[i]) ? length : "0");
}

void
ui_field_build_axis (UiField *self)
{
  static const char *const labels[] = { "X", "Y", "Z", "−X", "−Y", "−Z", "Other direction", NULL };

  add_drop_down (self, labels, find_word (axes, self->field->word), on_axis_selected);
  if (self->field->word != NULL)
    spell_out_axis (self->field);
  self->detail = ui_field_new_coordinates (self, 0, self->field->cells->len);
  gtk_widget_set_visible (self->detail, self->field->word == NULL);
  gtk_box_append (self->editor, self->detail);
}

static void
on_feature_selected (UiField *self)
{
  if (self->updating || get_selected (self) >= self->shown->len)
    return;
  self->field->feature = *(Id *)g_ptr_array_index (self->shown, get_selected (self));
  form_field_set_word (self->field, NULL);
  draft_update (self->draft);
}

static void
add_feature (UiField *self, GPtrArray *labels, Id id, const char *label)
{
  g_ptr_array_add (self->shown, g_memdup2 (&id, sizeof id));
  g_ptr_array_add (labels, (gpointer)label);
}

static void
replace_labels (GtkStringList *list, const GPtrArray *labels)
{
  guint count = g_list_model_get_n_items (G_LIST_MODEL (list));
  gboolean is_same = count == labels->len;

  for (guint i = 0; is_same && i < count; i++)
    is_same = g_str_equal (gtk_string_list_get_string (list, i), g_ptr_array_index (labels, i));
  if (!is_same)
    gtk_string_list_splice (list, 0, count, (const char *const *)labels->pdata);
}

static void
update_feature (UiField *self)
{
  const FormField *field = self->field;
  const Ntd *ntd = draft_get_ntd (self->draft);
  g_autoptr (GPtrArray) features = form_field_list_features (field, ntd);
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  guint selected = 0;

  g_ptr_array_set_size (self->shown, 0);
  if (!(field->parameter->flags & PARAMETER_REQUIRED))
    add_feature (self, labels, 0,
                 field->parameter->absent != NULL ? field->parameter->absent : "None");
  else if (field->feature == 0)
    add_feature (self, labels, 0, features->len > 0 ? "Choose…" : "There is none yet");
  if (field->feature != 0 && (ntd == NULL || ntd_find (ntd, field->feature) == NULL))
    add_feature (self, labels, field->feature, "No longer there");
  for (guint i = 0; i < features->len; i++)
    {
      const NtdNode *node = g_ptr_array_index (features, i);

      add_feature (self, labels, node->id, node->name);
    }
  for (guint i = 0; i < self->shown->len; i++)
    if (*(Id *)g_ptr_array_index (self->shown, i) == field->feature)
      selected = i;

  replace_labels (GTK_STRING_LIST (gtk_drop_down_get_model (GTK_DROP_DOWN (self->main))), labels);
  gtk_drop_down_set_selected (GTK_DROP_DOWN (self->main), selected);
}

void
ui_field_build_feature (UiField *self)
{
  add_drop_down (self, (const char *const[]){ NULL }, 0, on_feature_selected);
  self->shown = g_ptr_array_new_with_free_func (g_free);
  self->update = update_feature;
}
