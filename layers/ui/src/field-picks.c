/* The editor for faces, edges and vertices: a list that clicks in the view fill. */

#include "field-private.h"

#define LIST_HEIGHT_PX 130

static const char *const plurals[]
    = { [ENTITY_FACE] = "faces", [ENTITY_EDGE] = "edges", [ENTITY_VERTEX] = "vertices" };

static char *
dup_prompt (const Parameter *parameter)
{
  static const EntityKind order[] = { ENTITY_EDGE, ENTITY_FACE, ENTITY_VERTEX };
  GString *prompt = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (order); i++)
    {
      EntityKind kind = order[i];

      if (!(parameter->picks & PICKS (kind)))
        continue;
      g_string_append (prompt, prompt->len == 0 ? "Click " : " or ");
      if (parameter->type == PARAMETER_PICKS)
        g_string_append (prompt, plurals[kind]);
      else
        g_string_append_printf (prompt, "%s %s", kind == ENTITY_EDGE ? "an" : "a",
                                entity_kind_name (kind));
    }
  return g_string_free (prompt, FALSE);
}

static gboolean
is_lost (const Value *item)
{
  return item->kind == VALUE_REFERENCE && item->items->len == 0;
}

static char *
dup_item_text (const Value *item)
{
  gboolean is_pick = item->kind != VALUE_REFERENCE;
  const char *kind = entity_kind_name (is_pick ? item->pick.kind : item->reference->kind);
  g_autofree char *name = ui_field_capitalize (kind);
  Vec3 point;

  if (is_lost (item))
    return g_strdup_printf ("Lost %s", kind);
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
  g_autofree char *text = dup_item_text (item);
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "hexpand", TRUE,
                                   "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL);

  if (is_lost (item))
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
  g_autofree char *prompt = dup_prompt (self->field->parameter);
  GtkWidget *label;

  g_clear_pointer (&self->shown, g_ptr_array_unref);
  self->shown = g_ptr_array_new_with_free_func ((GDestroyNotify)value_unref);
  ui_field_empty_box (self->main);

  /* Newest first, so that it is in sight in a long list. */
  for (guint i = 0; i < items->len; i++)
    {
      g_ptr_array_add (self->shown, value_ref (g_ptr_array_index (items, i)));
      gtk_box_prepend (GTK_BOX (self->main), new_row (self, i));
    }
  if (items->len > 0)
    return;
  label = g_object_new (GTK_TYPE_LABEL, "label", prompt, "xalign", 0.0, NULL);
  gtk_widget_add_css_class (label, "dim-label");
  gtk_box_append (GTK_BOX (self->main), label);
}

static void
update_picks (UiField *self)
{
  const FormField *field = self->field;
  g_autofree char *counted
      = g_strdup_printf ("%s (%u)", field->parameter->label, field->items->len);

  if (!is_list_current (self))
    fill_list (self);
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
