/* The editor for an earlier feature, a plane or an axis: one list of its words, the features that
 * fit, and what was clicked in the view. */

#include "field-private.h"

static const char *const axes[] = { "X", "Y", "Z", "-X", "-Y", "-Z", NULL };

typedef enum
{
  OPTION_NONE,
  OPTION_WORD,
  OPTION_FEATURE,
  OPTION_PICK, /* Or whatever else the field holds and the list does not offer. */
  OPTION_DIRECTION,
} OptionKind;

typedef struct
{
  OptionKind kind;
  const char *word;
  Id feature;
} Option;

static const Option *
get_option (UiField *self, guint index)
{
  return g_ptr_array_index (self->shown, index);
}

static Option
get_present_option (const FormField *field)
{
  if (field->word != NULL)
    return (Option){ OPTION_WORD, .word = field->word };
  if (field->feature != 0)
    return (Option){ OPTION_FEATURE, .feature = field->feature };
  if (field->items->len > 0)
    return (Option){ .kind = OPTION_PICK };
  return (Option){ .kind = field->parameter->type == PARAMETER_AXIS && field->cells->len > 0
                               ? OPTION_DIRECTION
                               : OPTION_NONE };
}

/* Starts from the axis that was chosen, if it was one of the six. */
static void
spell_out_direction (UiField *self, const char *word)
{
  const char *axis = word != NULL ? word : "Z";
  const char *length = *axis == '-' ? "-1" : "1";

  for (guint i = 0; i < SPACE_COORDINATES; i++)
    form_field_set_cell (self->field, i, g_str_has_suffix (axis, axes[i]) ? length : "0");
}

static void
on_selected (UiField *self, GParamSpec *property, GtkDropDown *list)
{
  guint index = gtk_drop_down_get_selected (list);
  const Option *option;

  if (self->updating || index >= self->shown->len)
    return;
  option = get_option (self, index);
  if (option->kind == OPTION_PICK)
    return;
  g_ptr_array_set_size (self->field->cells, 0);
  if (option->kind == OPTION_DIRECTION)
    spell_out_direction (self, self->field->word);
  form_field_clear_choice (self->field);
  form_field_set_word (self->field, option->word);
  self->field->feature = option->feature;
  draft_update (self->draft);
}

static void
add_option (UiField *self, GPtrArray *labels, Option option, const char *label)
{
  g_ptr_array_add (self->shown, g_memdup2 (&option, sizeof option));
  g_ptr_array_add (labels, g_strdup (label));
}

static void
list_options (UiField *self, GPtrArray *labels)
{
  const Parameter *parameter = self->field->parameter;
  const char *const *words = parameter->type == PARAMETER_AXIS ? axes : parameter->choices;
  g_autoptr (GPtrArray) nodes = form_field_list_features (self->field, draft_get_ntd (self->draft));

  if (!(parameter->flags & PARAMETER_REQUIRED) && parameter->fallback == NULL
      && parameter->excludes == NULL)
    add_option (self, labels, (Option){ .kind = OPTION_NONE },
                parameter->absent != NULL ? parameter->absent : "None");
  for (guint i = 0; words != NULL && words[i] != NULL; i++)
    add_option (self, labels, (Option){ OPTION_WORD, .word = words[i] }, words[i]);
  for (guint i = 0; i < nodes->len; i++)
    {
      const NtdNode *node = g_ptr_array_index (nodes, i);

      add_option (self, labels, (Option){ OPTION_FEATURE, .feature = node->id }, node->name);
    }
  if (parameter->type == PARAMETER_AXIS)
    add_option (self, labels, (Option){ .kind = OPTION_DIRECTION }, "Other direction");
}

/* For what the field holds, when that is not on offer. */
static char *
dup_unlisted_label (UiField *self, OptionKind kind)
{
  const NtdNode *node = NULL;

  if (kind == OPTION_PICK)
    return ui_field_dup_item_text (self, g_ptr_array_index (self->field->items, 0));
  if (kind == OPTION_WORD)
    return g_strdup (self->field->word);
  if (kind != OPTION_FEATURE)
    return g_strdup (self->shown->len > 0 ? "Choose…" : "There is none yet");
  if (draft_get_ntd (self->draft) != NULL)
    node = ntd_find (draft_get_ntd (self->draft), self->field->feature);
  return g_strdup (node != NULL ? node->name : "No longer there");
}

static void
update_reference (UiField *self)
{
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  Option present = get_present_option (self->field);
  guint index;

  g_ptr_array_set_size (self->shown, 0);
  list_options (self, labels);
  for (index = 0; index < self->shown->len; index++)
    if (get_option (self, index)->kind == present.kind
        && get_option (self, index)->feature == present.feature
        && g_strcmp0 (get_option (self, index)->word, present.word) == 0)
      break;
  if (index == self->shown->len)
    {
      g_autofree char *label = dup_unlisted_label (self, present.kind);

      add_option (self, labels, (Option){ .kind = OPTION_PICK }, label);
    }
  ui_field_set_labels (GTK_DROP_DOWN (self->main), labels, index);

  if (present.kind == OPTION_DIRECTION && self->detail == NULL)
    {
      self->detail = ui_field_new_coordinates (self, 0, SPACE_COORDINATES);
      gtk_box_insert_child_after (self->editor, self->detail, self->main);
    }
  else if (present.kind != OPTION_DIRECTION && self->detail != NULL)
    gtk_box_remove (self->editor, g_steal_pointer (&self->detail));
}

void
ui_field_build_reference (UiField *self)
{
  self->main
      = GTK_WIDGET (ui_field_add_drop_down (self, (const char *const[]){ NULL }, 0, on_selected));
  self->shown = g_ptr_array_new_with_free_func (g_free);
  self->update = update_reference;
  if (form_field_is_empty (self->field))
    g_ptr_array_set_size (self->field->cells, 0);
  if (self->field->parameter->picks != 0)
    {
      g_autofree char *things = ui_field_dup_pickable (self->field);
      g_autofree char *hint = g_strdup_printf ("or click %s", things);
      GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", hint, "xalign", 1.0, NULL);

      gtk_widget_add_css_class (label, "suffix");
      gtk_box_append (self->editor, label);
    }
}
