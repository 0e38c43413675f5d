/* The editor for a sketch's entities: a group of fields for each, and buttons that add more. */

#include "field-private.h"

static char *
dup_icon_name (const Operation *operation)
{
  return g_strdup_printf ("septet-%s-symbolic", operation->name);
}

static void
on_remove (GtkWidget *button, UiField *self)
{
  GtkWidget *group = gtk_widget_get_parent (gtk_widget_get_parent (button));
  guint index = 0;

  for (GtkWidget *at = group; (at = gtk_widget_get_prev_sibling (at)) != NULL;)
    index++;
  gtk_box_remove (GTK_BOX (self->main), group);
  g_ptr_array_remove_index (self->field->entities, index);
  draft_update (self->draft);
}

static GtkWidget *
add_group (UiField *self, Form *entity)
{
  g_autofree char *icon = dup_icon_name (entity->operation);
  g_autoptr (GtkSizeGroup) labels = gtk_size_group_new (GTK_SIZE_GROUP_HORIZONTAL);
  GtkBox *group = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, FIELD_SPACING_PX));
  GtkBox *heading = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, FIELD_SPACING_PX));

  gtk_box_append (heading, gtk_image_new_from_icon_name (icon));
  gtk_box_append (heading, g_object_new (GTK_TYPE_LABEL, "label", entity->operation->label,
                                         "xalign", 0.0, "hexpand", TRUE, NULL));
  gtk_box_append (heading,
                  ui_field_new_button (self, "user-trash-symbolic", "Remove", 0, on_remove));
  gtk_box_append (group, GTK_WIDGET (heading));
  for (guint i = 0; i < entity->fields->len; i++)
    ui_field_append (group, self->draft, form_get_field (entity, i), labels);
  gtk_widget_add_css_class (GTK_WIDGET (group), "entity");
  gtk_box_append (GTK_BOX (self->main), GTK_WIDGET (group));
  return GTK_WIDGET (group);
}

static void
on_add (GtkWidget *button, UiField *self)
{
  Form *entity = form_field_add_entity (self->field, operation_get (ui_field_get_index (button)));
  GtkWidget *heading = gtk_widget_get_first_child (add_group (self, entity));

  if (gtk_widget_get_next_sibling (heading) != NULL)
    gtk_widget_child_focus (gtk_widget_get_next_sibling (heading), GTK_DIR_TAB_FORWARD);
  draft_update (self->draft);
}

static GtkWidget *
new_add_button (UiField *self, const Operation *operation)
{
  g_autofree char *icon = dup_icon_name (operation);
  GtkWidget *content
      = g_object_new (ADW_TYPE_BUTTON_CONTENT, "icon-name", icon, "label", operation->label, NULL);
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", content, NULL);

  gtk_widget_set_halign (content, GTK_ALIGN_CENTER);
  ui_field_set_index (button, operation->code);
  g_signal_connect_object (button, "clicked", G_CALLBACK (on_add), self, 0);
  return button;
}

void
ui_field_build_entities (UiField *self)
{
  enum
  {
    COLUMNS = 3
  };
  GtkGrid *buttons = g_object_new (GTK_TYPE_GRID, "column-homogeneous", TRUE, "column-spacing",
                                   FIELD_SPACING_PX, "row-spacing", FIELD_SPACING_PX, NULL);
  guint count;
  const Operation *operations = operation_get_all (&count);

  ui_field_stack (self);
  for (guint i = 0, place = 0; i < count; i++)
    if (operations[i].code >= OP_RECT && operations[i].code <= OP_POLYGON)
      {
        gtk_grid_attach (buttons, new_add_button (self, &operations[i]), place % COLUMNS,
                         place / COLUMNS, 1, 1);
        place++;
      }
  self->main = gtk_box_new (GTK_ORIENTATION_VERTICAL, FIELD_SPACING_PX);
  for (guint i = 0; i < self->field->entities->len; i++)
    add_group (self, g_ptr_array_index (self->field->entities, i));
  gtk_box_append (self->editor, GTK_WIDGET (buttons));
  gtk_box_append (self->editor, self->main);
}
