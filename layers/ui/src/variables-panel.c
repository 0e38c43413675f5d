/* Keeps a row for each variable, and adds new ones. */

#include "variables-panel.h"

#include "control/form-number.h"
#include "control/form.h"
#include "resources.h"
#include "text.h"
#include "variable-row.h"

struct _UiVariablesPanel
{
  AdwBin parent_instance;
  Control *control;
  GtkBox *rows;
  GtkEditable *new_name;
  GtkEditable *new_expression;
  GtkLabel *error;
  GtkWidget *unit_note;
};

G_DEFINE_FINAL_TYPE (UiVariablesPanel, ui_variables_panel, ADW_TYPE_BIN)

/* The row for @name among @first and those after it, or NULL. */
static GtkWidget *
find_row (GtkWidget *first, const char *name)
{
  while (first != NULL && !g_str_equal (ui_variable_row_get_name (UI_VARIABLE_ROW (first)), name))
    first = gtk_widget_get_next_sibling (first);
  return first;
}

static GtkWidget *
get_row_after (UiVariablesPanel *self, GtkWidget *row)
{
  return row != NULL ? gtk_widget_get_next_sibling (row)
                     : gtk_widget_get_first_child (GTK_WIDGET (self->rows));
}

/* Rows are kept, so that a colleague's change takes away neither the focus nor what is typed. */
static void
refresh (UiVariablesPanel *self)
{
  const Ntd *ntd = control_get_ntd (self->control);
  GtkWidget *last = NULL;

  for (guint i = 0; ntd != NULL && i < ntd->variables->len; i++)
    {
      const NtdNode *variable = ntd->variables->pdata[i];
      GtkWidget *row = find_row (get_row_after (self, last), variable->name);

      if (row == NULL)
        {
          row = GTK_WIDGET (ui_variable_row_new (self->control, variable->name));
          gtk_box_append (self->rows, row);
        }
      gtk_box_reorder_child_after (self->rows, row, last);
      ui_variable_row_update (UI_VARIABLE_ROW (row), variable);
      last = row;
    }
  while (get_row_after (self, last) != NULL)
    gtk_box_remove (self->rows, get_row_after (self, last));
  gtk_widget_set_visible (GTK_WIDGET (self->rows), last != NULL);
  gtk_widget_set_visible (self->unit_note,
                          control_get_unit (self->control) != length_unit_get_all ());
  gtk_widget_set_sensitive (GTK_WIDGET (self),
                            control_get_status (self->control)->right == RIGHT_EDIT);
}

static void
on_added (GObject *control, GAsyncResult *result, gpointer data)
{
  UiVariablesPanel *self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = control_request_finish (SEPTET_CONTROL (control), result, &error);

  ui_label_show_error (self->error, error);
  if (reply == NULL)
    return;
  gtk_editable_set_text (self->new_name, "");
  gtk_editable_set_text (self->new_expression, "");
  gtk_widget_grab_focus (GTK_WIDGET (self->new_name));
}

static void
on_add (UiVariablesPanel *self)
{
  g_autoptr (Form) form = form_new (operation_get (OP_VAR), form_number_locale_has_comma ());
  g_autoptr (GError) error = NULL;
  g_autoptr (Mtpd) command = NULL;
  const FormField *culprit;

  g_free (form->name);
  form->name = g_strdup (gtk_editable_get_text (self->new_name));
  form_field_set_cell (form_get_field (form, 0), 0, gtk_editable_get_text (self->new_expression));
  command = form_build (form, control_get_ntd (self->control), &culprit, &error);
  ui_label_show_error (self->error, error);
  if (command != NULL)
    control_request (self->control, command, NULL, on_added, self);
  else
    gtk_widget_grab_focus (GTK_WIDGET (culprit != NULL ? self->new_expression : self->new_name));
}

static void
on_name_entered (UiVariablesPanel *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->new_expression));
}

void
ui_variables_panel_attach (UiVariablesPanel *self, Control *control)
{
  self->control = control;
  g_object_connect (control, "swapped-object-signal::document-replaced", refresh, self,
                    "swapped-object-signal::status-changed", refresh, self,
                    "swapped-object-signal::tree-changed", refresh, self, NULL);
}

static void
ui_variables_panel_class_init (UiVariablesPanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/variables-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiVariablesPanel, rows);
  gtk_widget_class_bind_template_child (widget_class, UiVariablesPanel, new_name);
  gtk_widget_class_bind_template_child (widget_class, UiVariablesPanel, new_expression);
  gtk_widget_class_bind_template_child (widget_class, UiVariablesPanel, error);
  gtk_widget_class_bind_template_child (widget_class, UiVariablesPanel, unit_note);
  gtk_widget_class_bind_template_callback (widget_class, on_add);
  gtk_widget_class_bind_template_callback (widget_class, on_name_entered);
}

static void
ui_variables_panel_init (UiVariablesPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
