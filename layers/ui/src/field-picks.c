/* The editor for faces, edges, vertices or several features: a list that clicks fill. */

#include "field-private.h"

#define LIST_HEIGHT_PX 130

static const char *const plurals[]
    = { [ENTITY_FACE] = "faces", [ENTITY_EDGE] = "edges", [ENTITY_VERTEX] = "vertices" };

char *
ui_field_dup_pickable (const FormField *field)
{
  const Parameter *parameter = field->parameter;
  static const EntityKind order[] = { ENTITY_EDGE, ENTITY_FACE, ENTITY_VERTEX };
  GString *prompt = g_string_new (NULL);

  if (parameter->type == PARAMETER_PICKS && parameter->accepts == OFFERS_PROFILE)
    return g_string_free (g_string_assign (prompt, "regions"), FALSE);
  if (parameter->picks == 0)
    g_string_append (prompt, parameter->accepts == OFFERS_BODY ? "bodies" : "features in the tree");
  for (guint i = 0; i < G_N_ELEMENTS (order); i++)
    {
      EntityKind kind = order[i];

      if (!(parameter->picks & PICKS (kind)))
        continue;
      g_string_append (prompt, prompt->len == 0 ? "" : " or ");
      if (parameter->type == PARAMETER_PICKS)
        g_string_append (prompt, plurals[kind]);
      else
        g_string_append_printf (prompt, "%s %s", kind == ENTITY_EDGE ? "an" : "a",
                                entity_kind_name (kind));
    }
  return g_string_free (prompt, FALSE);
}

static const NtdNode *
find_node (UiField *self, Id id)
{
  const Ntd *ntd = draft_get_ntd (self->draft);

  return ntd != NULL ? ntd_find (ntd, id) : NULL;
}

static gboolean
is_lost (UiField *self, const Value *item)
{
  if (item->kind == VALUE_FEATURE)
    return item->text == NULL && find_node (self, item->id) == NULL;
  return item->kind == VALUE_REFERENCE && item->items->len == 0;
}

char *
ui_field_dup_item_text (UiField *self, const Value *item)
{
  gboolean is_pick = item->kind != VALUE_REFERENCE;
  const char *kind = entity_kind_name (is_pick ? item->pick.kind : item->reference->kind);
  g_autofree char *name = ui_field_capitalize (kind);
  Vec3 point;

  if (is_lost (self, item))
    return g_strdup_printf ("Lost %s", item->kind == VALUE_FEATURE ? "feature" : kind);
  if (item->kind == VALUE_FEATURE)
    return g_strdup (item->text != NULL ? item->text : find_node (self, item->id)->name);
  point = is_pick ? item->pick.point : value_get_item (item, 0)->pick.point;
  return g_strdup_printf ("%s at %ld, %ld, %ld", name, lround (point.x), lround (point.y),
                          lround (point.z));
}

static void
on_remove (GtkWidget *button, UiField *self)
{
  g_ptr_array_remove_index (self->field->items, ui_field_get_index (button));
  draft_update (self->draft);
}

static GtkWidget *
new_row (UiField *self, guint index)
{
  const Value *item = g_ptr_array_index (self->field->items, index);
  g_autofree char *text = ui_field_dup_item_text (self, item);
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", TRUE,
                                   "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL);

  if (is_lost (self, item))
    {
      gtk_widget_add_css_class (label, "error");
      gtk_widget_set_tooltip_text (label, "An earlier step has changed, and this is no longer "
                                          "there. Remove it, and pick what takes its place.");
    }
  gtk_box_append (GTK_BOX (row), label);
  gtk_box_append (GTK_BOX (row),
                  ui_field_new_button (self, "window-close-symbolic", "Remove", index, on_remove));
  return row;
}

static gboolean
is_list_current (UiField *self)
{
  const GPtrArray *items = self->field->items;

  if (self->shown == NULL || self->shown->len != items->len)
    return FALSE;
  for (guint i = 0; i < items->len; i++)
    if (g_ptr_array_index (self->shown, i) != g_ptr_array_index (items, i))
      return FALSE;
  return TRUE;
}

static void
fill_list (UiField *self)
{
  const GPtrArray *items = self->field->items;
  g_autofree char *things = ui_field_dup_pickable (self->field);
  const char *absent = self->field->parameter->absent;
  g_autofree char *prompt = absent != NULL ? g_strdup_printf ("%s, or click %s", absent, things)
                                           : g_strdup_printf ("Click %s", things);
  GtkWidget *label;

  g_clear_pointer (&self->shown, g_ptr_array_unref);
  self->shown = g_ptr_array_new_with_free_func ((GDestroyNotify)value_unref);
  ui_field_empty_box (self->main);

  /* The newest pick comes first, so that it is in sight; the order of features may matter. */
  for (guint i = 0; i < items->len; i++)
    {
      g_ptr_array_add (self->shown, value_ref (g_ptr_array_index (items, i)));
      if (self->adder != NULL)
        gtk_box_append (GTK_BOX (self->main), new_row (self, i));
      else
        gtk_box_prepend (GTK_BOX (self->main), new_row (self, i));
    }
  if (items->len > 0)
    return;
  label = g_object_new (GTK_TYPE_LABEL, "label", prompt, "xalign", 0.0, NULL);
  gtk_widget_add_css_class (label, "dim-label");
  gtk_box_append (GTK_BOX (self->main), label);
}

/* The features that fit and are not in the list yet. */
static GPtrArray *
list_addable (UiField *self)
{
  GPtrArray *nodes = form_field_list_features (self->field, draft_get_ntd (self->draft));
  const GPtrArray *items = self->field->items;

  for (guint i = 0; i < items->len; i++)
    for (guint j = nodes->len; j-- > 0;)
      if (((NtdNode *)nodes->pdata[j])->id == ((Value *)items->pdata[i])->id)
        g_ptr_array_remove_index (nodes, j);
  return nodes;
}

static void
update_adder (UiField *self)
{
  g_autoptr (GPtrArray) nodes = list_addable (self);
  g_autoptr (GPtrArray) labels = g_ptr_array_new_null_terminated (1, NULL, TRUE);

  g_ptr_array_add (labels, "Add…");
  for (guint i = 0; i < nodes->len; i++)
    g_ptr_array_add (labels, ((NtdNode *)g_ptr_array_index (nodes, i))->name);
  ui_field_set_labels (self->adder, labels, 0);
  gtk_widget_set_sensitive (GTK_WIDGET (self->adder), nodes->len > 0);
}

static void
on_add (UiField *self, GParamSpec *property, GtkDropDown *list)
{
  g_autoptr (GPtrArray) nodes = list_addable (self);
  guint index = gtk_drop_down_get_selected (list);

  if (self->updating || index == 0 || index > nodes->len)
    return;
  form_field_take_node (self->field, ((NtdNode *)g_ptr_array_index (nodes, index - 1))->id,
                        draft_get_ntd (self->draft));
  draft_update (self->draft);
}

static void
update_picks (UiField *self)
{
  const FormField *field = self->field;
  g_autofree char *counted
      = g_strdup_printf ("%s (%u)", field->parameter->label, field->items->len);

  if (!is_list_current (self))
    fill_list (self);
  if (self->adder != NULL)
    update_adder (self);
  gtk_label_set_text (GTK_LABEL (self->label), field->items->len > 1 && field->word == NULL
                                                   ? counted
                                                   : field->parameter->label);
  gtk_widget_set_sensitive (self->main, field->word == NULL);
  for (GtkWidget *check = gtk_widget_get_first_child (self->detail); check != NULL;
       check = gtk_widget_get_next_sibling (check))
    gtk_check_button_set_active (
        GTK_CHECK_BUTTON (check),
        g_strcmp0 (field->word, field->parameter->choices[ui_field_get_index (check)]) == 0);
}

static void
on_word_toggled (GtkCheckButton *check, UiField *self)
{
  const char *word = self->field->parameter->choices[ui_field_get_index (check)];

  if (self->updating)
    return;
  form_field_set_word (self->field, gtk_check_button_get_active (check) ? word : NULL);
  draft_update (self->draft);
}

void
ui_field_build_picks (UiField *self)
{
  const char *const *words = self->field->parameter->choices;
  GtkWidget *frame
      = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER,
                      "vscrollbar-policy", GTK_POLICY_EXTERNAL, "propagate-natural-height", TRUE,
                      "max-content-height", LIST_HEIGHT_PX, NULL);

  self->main = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  gtk_scrolled_window_set_child (GTK_SCROLLED_WINDOW (frame), self->main);
  gtk_widget_add_css_class (frame, "picks");
  gtk_box_append (self->editor, frame);
  if (self->field->parameter->type == PARAMETER_FEATURES)
    self->adder = ui_field_add_drop_down (self, (const char *const[]){ NULL }, 0, on_add);

  self->detail = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, FIELD_SPACING_PX);
  for (guint i = 0; words != NULL && words[i] != NULL; i++)
    {
      g_autofree char *label = ui_field_capitalize (words[i]);
      GtkWidget *check = gtk_check_button_new_with_label (label);

      ui_field_set_index (check, i);
      g_signal_connect_object (check, "toggled", G_CALLBACK (on_word_toggled), self, 0);
      gtk_box_append (GTK_BOX (self->detail), check);
    }
  gtk_widget_set_visible (self->detail, words != NULL);
  gtk_box_append (self->editor, self->detail);
  self->update = update_picks;
}
