/* The editor for one of several words, and the drop-down list that other editors use too. */

#include "field-private.h"

/* More choices than these, or longer ones, do not fit side by side. */
#define MOST_BUTTONS 4
#define MOST_BUTTON_LETTERS 20

#define NAME_WIDTH_CHARS 20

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

/* A long name is shortened, as it would otherwise widen the dialog. */
GtkDropDown *
ui_field_add_drop_down (UiField *self, const char *const *labels, guint selected,
                        void (*chosen) (UiField *self, GParamSpec *property, GtkDropDown *list))
{
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();
  GtkWidget *list = gtk_drop_down_new_from_strings (labels);

  g_signal_connect (factory, "setup", G_CALLBACK (on_set_up_item), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (on_bind_item), NULL);
  gtk_drop_down_set_factory (GTK_DROP_DOWN (list), factory);
  gtk_drop_down_set_selected (GTK_DROP_DOWN (list), selected);
  gtk_accessible_update_property (GTK_ACCESSIBLE (list), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  self->field->parameter->label, -1);
  g_signal_connect_object (list, "notify::selected", G_CALLBACK (chosen), self, G_CONNECT_SWAPPED);
  gtk_box_append (self->editor, list);
  return GTK_DROP_DOWN (list);
}

void
ui_field_set_labels (GtkDropDown *list, const GPtrArray *labels, guint selected)
{
  GtkStringList *strings = GTK_STRING_LIST (gtk_drop_down_get_model (list));
  guint count = g_list_model_get_n_items (G_LIST_MODEL (strings));
  gboolean is_same = count == labels->len;

  for (guint i = 0; is_same && i < count; i++)
    is_same = g_str_equal (gtk_string_list_get_string (strings, i), g_ptr_array_index (labels, i));
  if (!is_same)
    gtk_string_list_splice (strings, 0, count, (const char *const *)labels->pdata);
  gtk_drop_down_set_selected (list, selected);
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
on_choice_selected (UiField *self, GParamSpec *property, GtkDropDown *list)
{
  choose (self, gtk_drop_down_get_selected (list));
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
    ui_field_add_drop_down (self, (const char *const *)labels->pdata, selected, on_choice_selected);
}
