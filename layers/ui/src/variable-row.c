/* Edits one variable in place. Enter, or leaving the field, sends it; Escape takes it back. */

#include "variable-row.h"

#include "control/form-number.h"
#include "messages/error.h"
#include "request.h"
#include "resources.h"
#include "text.h"

struct _UiVariableRow
{
  AdwBin parent_instance;
  Control *control;
  Id id;
  char *held; /* The document's expression, as it is typed. */
  char *sent; /* What was typed last, so that leaving the field does not send it again. */
  GtkLabel *name;
  GtkEditable *expression;
  GtkLabel *value;
  GtkLabel *error;
};

G_DEFINE_FINAL_TYPE (UiVariableRow, ui_variable_row, ADW_TYPE_BIN)

static void
on_reply (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (UiVariableRow) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = control_request_finish (SEPTET_CONTROL (control), result, &error);

  if (gtk_widget_get_root (GTK_WIDGET (self)) != NULL)
    ui_label_show_error (self->error, error);
}

static void
commit (UiVariableRow *self)
{
  const char *typed = gtk_editable_get_text (self->expression);
  gboolean comma = form_number_locale_has_comma ();
  g_autofree char *expression = form_number_to_expression (typed, comma);
  g_autoptr (Mtpd) command = mtpd_new (OP_VAR, gtk_label_get_text (self->name));

  if (g_strcmp0 (typed, self->held) == 0 || g_strcmp0 (typed, self->sent) == 0)
    return;
  g_free (self->sent);
  self->sent = g_strdup (typed);
  mtpd_set (command, "value", value_new_text (expression));
  control_request (self->control, command, NULL, on_reply, g_object_ref (self));
}

static void
on_activate (UiVariableRow *self)
{
  g_clear_pointer (&self->sent, g_free);
  commit (self);
}

/* The focus also leaves a row that is being taken away, and a window that is no longer active. */
static void
on_leave (UiVariableRow *self)
{
  const Ntd *ntd = control_get_ntd (self->control);
  GtkRoot *window = gtk_widget_get_root (GTK_WIDGET (self));

  if (ntd != NULL && ntd_find (ntd, self->id) != NULL && gtk_window_is_active (GTK_WINDOW (window)))
    commit (self);
}

static gboolean
on_key (UiVariableRow *self, guint key)
{
  if (key != GDK_KEY_Escape || g_str_equal (gtk_editable_get_text (self->expression), self->held))
    return GDK_EVENT_PROPAGATE;
  gtk_editable_set_text (self->expression, self->held);
  ui_label_show_error (self->error, NULL);
  return GDK_EVENT_STOP;
}

static void
on_delete (UiVariableRow *self)
{
  g_autoptr (Mtpd) command = mtpd_new (OP_DELETE, gtk_label_get_text (self->name));

  command->feature = self->id;
  ui_send (GTK_WIDGET (self), command);
}

void
ui_variable_row_update (UiVariableRow *self, const NtdNode *variable)
{
  gboolean comma = form_number_locale_has_comma ();
  const char *typed = gtk_editable_get_text (self->expression);
  g_autofree char *before = self->held;
  g_autofree char *value
      = form_number_describe_variable (variable, control_get_ntd (self->control), comma);
  g_autoptr (GError) error = NULL;

  self->id = variable->id;
  self->held = form_number_to_typed (variable->expression ? variable->expression : "", comma);
  gtk_label_set_text (self->value, value != NULL ? value : "");
  if (before != NULL && !g_str_equal (typed, before)
      && (g_strcmp0 (typed, self->sent) != 0 || g_str_equal (before, self->held)))
    return;
  g_clear_pointer (&self->sent, g_free);
  if (!g_str_equal (typed, self->held))
    gtk_editable_set_text (self->expression, self->held);
  if (variable->message != NULL)
    septet_fail (&error, SEPTET_ERROR_INVALID, "%s", variable->message);
  ui_label_show_error (self->error, error);
}

const char *
ui_variable_row_get_name (UiVariableRow *self)
{
  return gtk_label_get_text (self->name);
}

UiVariableRow *
ui_variable_row_new (Control *control, const char *name)
{
  UiVariableRow *self = g_object_new (UI_TYPE_VARIABLE_ROW, NULL);

  self->control = control;
  gtk_label_set_text (self->name, name);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->name), name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->expression), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  name, -1);
  return self;
}

static void
ui_variable_row_finalize (GObject *object)
{
  g_free (UI_VARIABLE_ROW (object)->held);
  g_free (UI_VARIABLE_ROW (object)->sent);
  G_OBJECT_CLASS (ui_variable_row_parent_class)->finalize (object);
}

static void
ui_variable_row_class_init (UiVariableRowClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ui_variable_row_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/variable-row.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiVariableRow, name);
  gtk_widget_class_bind_template_child (widget_class, UiVariableRow, expression);
  gtk_widget_class_bind_template_child (widget_class, UiVariableRow, value);
  gtk_widget_class_bind_template_child (widget_class, UiVariableRow, error);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
  gtk_widget_class_bind_template_callback (widget_class, on_delete);
}

static void
ui_variable_row_init (UiVariableRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
