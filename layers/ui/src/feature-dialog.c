/* The dialog of any operation: a Draft shown as fields, and in the 3D view. */

#include "feature-dialog.h"

#include "control/together.h"
#include "definition-save.h"
#include "field-private.h"

struct _UiFeatureDialog
{
  AdwBin parent_instance;

  GtkImage *icon;
  GtkLabel *title;
  GtkSpinner *spinner;
  GtkWidget *body;
  GtkSizeGroup *labels;
  GtkEditable *name;
  GtkBox *fields;
  GtkExpander *more;
  GtkBox *more_fields;
  GtkLabel *message;
  GtkWidget *cancel;
  GtkWidget *accept;

  Control *control;
  UiViewport *viewport;
  Draft *draft;             /* NULL while it is closed. */
  GtkEventController *keys; /* On the window, while it is open. */
  gboolean was_accepting;
};

G_DEFINE_FINAL_TYPE (UiFeatureDialog, ui_feature_dialog, ADW_TYPE_BIN)

static void
show_in_viewport (UiFeatureDialog *self)
{
  const Form *form = draft_get_form (self->draft);
  const FormField *picking = draft_get_picking (self->draft);
  g_autoptr (GArray) picks
      = form != NULL ? form_list_picks (form) : g_array_new (FALSE, FALSE, sizeof (Pick));
  const FormField *sketch = form != NULL ? form_find_field (form, "sketch") : NULL;
  Id feature;
  const Ngd *preview = draft_get_preview (self->draft, &feature);

  ui_viewport_show_dialog_sketch (self->viewport, sketch != NULL ? sketch->feature : 0);
  ui_viewport_set_base (self->viewport, draft_get_base (self->draft));
  ui_viewport_set_preview (self->viewport, preview, feature);
  ui_viewport_set_picking (self->viewport,
                           picking != NULL ? form_field_get_pick_kinds (picking) : 0, picks);
}

static void
show_message (UiFeatureDialog *self)
{
  const DraftMessage *message = draft_get_message (self->draft);
  g_autofree char *text = ui_field_capitalize (message->text != NULL ? message->text : "");
  const char *classes[] = { "message", message->is_fault ? "fault" : "dim-label", NULL };

  gtk_label_set_text (self->message, text);
  gtk_widget_set_css_classes (GTK_WIDGET (self->message), classes);
  gtk_widget_set_visible (GTK_WIDGET (self->message), message->text != NULL);
  if (message->is_fault && message->field != NULL
      && (message->field->parameter->flags & PARAMETER_ADVANCED))
    gtk_expander_set_expanded (self->more, TRUE);
}

static gboolean
has_advanced (const Form *form, gboolean (*test) (const FormField *field))
{
  for (guint i = 0; form != NULL && i < form->fields->len; i++)
    if ((form_get_field (form, i)->parameter->flags & PARAMETER_ADVANCED)
        && test (form_get_field (form, i)))
      return TRUE;
  return FALSE;
}

static void
on_changed (UiFeatureDialog *self)
{
  const Form *form = draft_get_form (self->draft);
  gboolean is_editable = form != NULL && !draft_is_accepting (self->draft);

  self->was_accepting = draft_is_accepting (self->draft);
  gtk_spinner_set_spinning (self->spinner, draft_is_busy (self->draft));
  gtk_widget_set_can_target (self->body, is_editable);
  gtk_widget_set_sensitive (self->accept, is_editable);
  gtk_widget_set_visible (GTK_WIDGET (self->more), has_advanced (form, form_field_is_shown));
  show_message (self);
  show_in_viewport (self);
}

/* The first thing that can be typed into, depth first. */
static GtkWidget *
find_text (GtkWidget *widget)
{
  GtkWidget *found = GTK_IS_TEXT (widget) ? widget : NULL;

  if (!gtk_widget_get_visible (widget) || GTK_IS_POPOVER (widget))
    return NULL;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_text (child);
  return found;
}

static void
on_loaded (UiFeatureDialog *self)
{
  const Form *form = draft_get_form (self->draft);
  gboolean is_variable = form->operation->code == OP_VAR;
  gboolean is_new = form->original_name == NULL;
  g_autofree char *name = g_strdup (form->name);
  GtkWidget *first;

  ui_field_empty_box (GTK_WIDGET (self->fields));
  ui_field_empty_box (GTK_WIDGET (self->more_fields));
  gtk_editable_set_text (self->name, name);
  gtk_widget_set_sensitive (GTK_WIDGET (self->name), is_new || !is_variable);
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->name), is_variable ? ""
                                                          : is_new    ? "Automatic"
                                                                      : form->original_name);
  for (guint i = 0; i < form->fields->len; i++)
    {
      FormField *field = form_get_field (form, i);
      gboolean is_advanced = (field->parameter->flags & PARAMETER_ADVANCED) != 0;

      ui_field_append (is_advanced ? self->more_fields : self->fields, self->draft, field,
                       self->labels);
    }
  gtk_expander_set_expanded (self->more, !is_new && has_advanced (form, form_field_is_given));
  gtk_widget_show (self->body);

  first = is_variable && is_new ? NULL : find_text (GTK_WIDGET (self->fields));
  gtk_widget_grab_focus (first != NULL ? first : GTK_WIDGET (self->name));
}

static void
on_name_changed (UiFeatureDialog *self)
{
  Form *form = self->draft != NULL ? draft_get_form (self->draft) : NULL;

  if (form == NULL)
    return;
  g_free (form->name);
  form->name = g_strdup (gtk_editable_get_text (self->name));
  draft_update (self->draft);
}

static void
on_accept (UiFeatureDialog *self)
{
  g_autoptr (Draft) draft = self->draft != NULL ? g_object_ref (self->draft) : NULL;

  if (draft != NULL)
    draft_accept (draft);
}

static void
on_picked (UiFeatureDialog *self, const Pick *pick)
{
  GtkWidget *text = find_text (GTK_WIDGET (self->fields));
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));

  if (self->draft == NULL)
    return;
  draft_take_pick (self->draft, pick);

  /* So that a size can be typed straight after a click. */
  if (text != NULL && (focus == NULL || !gtk_widget_is_ancestor (focus, GTK_WIDGET (self))))
    gtk_widget_grab_focus (text);
}

/* Enter and Escape work wherever the focus is in the window, unless they have a use there. */
static gboolean
on_key (UiFeatureDialog *self, guint key, guint code, GdkModifierType state)
{
  GtkRoot *window = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = gtk_root_get_focus (window);
  gboolean is_inside = focus != NULL && gtk_widget_is_ancestor (focus, GTK_WIDGET (self));
  gboolean is_enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_ISO_Enter;

  if (focus != NULL && gtk_widget_get_mapped (focus)
      && (gtk_widget_get_native (focus) != GTK_NATIVE (window)
          || (GTK_IS_EDITABLE (focus) && !is_inside)))
    return GDK_EVENT_PROPAGATE;

  if (key == GDK_KEY_Escape || (is_enter && focus == self->cancel))
    ui_feature_dialog_close (self);
  else if (is_enter)
    on_accept (self);
  else
    return is_inside && draft_is_accepting (self->draft);
  return GDK_EVENT_STOP;
}

/* A feature is defined in order to be saved. */
static void
on_ended (UiFeatureDialog *self)
{
  const Form *form = draft_get_form (self->draft);
  g_autofree char *defined = self->was_accepting && form->operation->code == OP_DEFINE
                                 ? g_strstrip (g_strdup (form->name))
                                 : NULL;

  ui_feature_dialog_close (self);
  if (defined != NULL)
    ui_save_definition (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))), defined);
}

static void
begin (UiFeatureDialog *self, const Operation *operation, Draft *draft, const char *title,
       Id edited)
{
  g_autofree char *icon = g_strdup_printf ("septet-%s-symbolic", operation->name);
  int width;

  self->draft = draft;
  g_signal_connect_swapped (draft, "loaded", G_CALLBACK (on_loaded), self);
  g_signal_connect_swapped (draft, "changed", G_CALLBACK (on_changed), self);
  g_signal_connect_swapped (draft, "ended", G_CALLBACK (on_ended), self);

  self->keys = gtk_event_controller_key_new ();
  gtk_event_controller_set_propagation_phase (self->keys, GTK_PHASE_CAPTURE);
  g_signal_connect_object (self->keys, "key-pressed", G_CALLBACK (on_key), self, G_CONNECT_SWAPPED);
  gtk_widget_add_controller (GTK_WIDGET (gtk_widget_get_root (GTK_WIDGET (self))),
                             g_object_ref (self->keys));

  gtk_image_set_from_icon_name (self->icon, icon);
  gtk_label_set_text (self->title, title);
  control_show_dialog (self->control, title, edited);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->title), operation->help);
  gtk_widget_hide (self->body);
  gtk_widget_show (GTK_WIDGET (self));
  ui_viewport_begin_dialog (self->viewport);
  if (draft_get_form (draft) != NULL)
    on_loaded (self);
  gtk_widget_measure (GTK_WIDGET (self), GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
  ui_viewport_make_room (self->viewport, width);
  on_changed (self);
}

void
ui_feature_dialog_open_new (UiFeatureDialog *self, OperationCode code)
{
  const Operation *operation = operation_get (code);

  g_return_if_fail (operation != NULL && self->control != NULL);

  ui_feature_dialog_close (self);
  begin (self, operation, draft_new (self->control, operation), operation->label, 0);
}

void
ui_feature_dialog_open_edit (UiFeatureDialog *self, Id id)
{
  const Ntd *ntd = control_get_ntd (self->control);
  const NtdNode *node = ntd != NULL ? ntd_find (ntd, id) : NULL;
  const Operation *operation = NULL;
  g_autofree char *title = NULL;

  if (node != NULL && (node->kind == NTD_VARIABLE || node->kind == NTD_FEATURE))
    operation = operation_get (node->kind == NTD_VARIABLE ? OP_VAR : node->operation);
  if (operation == NULL)
    return;
  title = g_strdup_printf ("Edit %s", operation->label);
  ui_feature_dialog_close (self);
  begin (self, operation, draft_new_for_edit (self->control, node), title, id);
}

gboolean
ui_feature_dialog_is_open (UiFeatureDialog *self)
{
  return self->draft != NULL;
}

static void
drop_draft (UiFeatureDialog *self)
{
  g_autoptr (Draft) draft = g_steal_pointer (&self->draft);

  if (draft != NULL)
    g_object_run_dispose (G_OBJECT (draft));
  g_clear_object (&self->keys);
}

void
ui_feature_dialog_close (UiFeatureDialog *self)
{
  if (self->draft == NULL)
    return;
  gtk_widget_remove_controller (gtk_event_controller_get_widget (self->keys), self->keys);
  drop_draft (self);
  control_show_dialog (self->control, NULL, 0);
  ui_viewport_end_dialog (self->viewport);
  gtk_widget_grab_focus (GTK_WIDGET (self->viewport));
  gtk_widget_hide (GTK_WIDGET (self));
  ui_field_empty_box (GTK_WIDGET (self->fields));
  ui_field_empty_box (GTK_WIDGET (self->more_fields));
  g_signal_emit_by_name (self, "closed");
}

void
ui_feature_dialog_attach (UiFeatureDialog *self, Control *control, UiViewport *viewport)
{
  g_set_object (&self->control, control);
  g_set_object (&self->viewport, viewport);
  g_signal_connect_object (viewport, "picked", G_CALLBACK (on_picked), self, G_CONNECT_SWAPPED);
}

static void
ui_feature_dialog_dispose (GObject *object)
{
  UiFeatureDialog *self = UI_FEATURE_DIALOG (object);

  drop_draft (self);
  g_clear_object (&self->control);
  g_clear_object (&self->viewport);
  G_OBJECT_CLASS (ui_feature_dialog_parent_class)->dispose (object);
}

static void
ui_feature_dialog_class_init (UiFeatureDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);
  g_autoptr (GtkCssProvider) style = gtk_css_provider_new ();

  G_OBJECT_CLASS (class)->dispose = ui_feature_dialog_dispose;
  g_signal_new ("closed", UI_TYPE_FEATURE_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);

  gtk_css_provider_load_from_resource (style, "/org/septet/Septet/ui/feature-dialog.css");
  gtk_style_context_add_provider_for_display (gdk_display_get_default (),
                                              GTK_STYLE_PROVIDER (style),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  gtk_widget_class_set_css_name (widget_class, "featuredialog");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/septet/Septet/ui/feature-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, UiFeatureDialog, icon);
  gtk_widget_class_bind_template_child (widget_class, UiFeatureDialog, title);
  gtk_widget_class_bind_template_child (widget_class, UiFeatureDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, UiFeatureDialog, body);
  gtk_widget_class_bind_template_child (widget_class, UiFeatureDialog, labels);
  gtk_widget_class_bind_template_child (widget_class, UiFeatureDialog, name);
  gtk_widget_class_bind_template_child (widget_class, UiFeatureDialog, fields);
  gtk_widget_class_bind_template_child (widget_class, UiFeatureDialog, more);
  gtk_widget_class_bind_template_child (widget_class, UiFeatureDialog, more_fields);
  gtk_widget_class_bind_template_child (widget_class, UiFeatureDialog, message);
  gtk_widget_class_bind_template_child (widget_class, UiFeatureDialog, cancel);
  gtk_widget_class_bind_template_child (widget_class, UiFeatureDialog, accept);
  gtk_widget_class_bind_template_callback (widget_class, on_name_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, ui_feature_dialog_close);
}

static void
ui_feature_dialog_init (UiFeatureDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
