/* Asks for the exact figures of what is selected, and lists them. */

#include "measure-panel.h"

#include "control/form-number.h"
#include "control/readings.h"
#include "measure-line.h"
#include "resources.h"
#include "subjects.h"
#include "text.h"

struct _UiMeasurePanel
{
  AdwBin parent_instance;
  Control *control;
  UiViewport *viewport;
  GtkWidget *line;
  GCancellable *asking; /* For the one answer that is still wanted. */
  GtkLabel *subject;
  GtkListBox *readings;
  GtkLabel *error;
  GtkWidget *material_button;
};

G_DEFINE_FINAL_TYPE (UiMeasurePanel, ui_measure_panel, ADW_TYPE_BIN)

static void
add_reading (UiMeasurePanel *self, const Reading *reading)
{
  GtkBox *row
      = g_object_new (GTK_TYPE_BOX, "css-classes", (const char *[]){ "reading", NULL }, NULL);
  GtkWidget *label = gtk_label_new (reading->label);
  GtkWidget *figure = g_object_new (GTK_TYPE_LABEL, "label", reading->text, "hexpand", TRUE,
                                    "xalign", 1.0, "justify", GTK_JUSTIFY_RIGHT, "wrap", TRUE,
                                    "max-width-chars", 1, "selectable", TRUE, NULL);

  gtk_widget_add_css_class (label, "dim-label");
  gtk_widget_add_css_class (figure, "numeric");
  gtk_box_append (row, label);
  gtk_box_append (row, figure);
  gtk_list_box_append (self->readings, g_object_new (GTK_TYPE_LIST_BOX_ROW, "activatable", FALSE,
                                                     "focusable", FALSE, "child", row, NULL));
}

static void
show_answer (UiMeasurePanel *self, const Mtpd *answer)
{
  g_autoptr (GArray) readings
      = readings_list (answer, control_get_unit (self->control), form_number_locale_has_comma ());
  const Value *distance = mtpd_get (answer, "distance");
  const Value *from = mtpd_get (answer, "from");
  const Value *to = mtpd_get (answer, "to");

  for (guint i = 0; i < readings->len; i++)
    add_reading (self, &g_array_index (readings, Reading, i));
  gtk_widget_set_visible (GTK_WIDGET (self->readings), readings->len > 0);
  gtk_widget_set_visible (self->material_button,
                          mtpd_get (answer, "volume") != NULL && mtpd_get (answer, "mass") == NULL);
  if (distance != NULL && from != NULL && to != NULL && distance->number > FLT_EPSILON)
    ui_measure_line_show (self->line, value_get_vec3 (from), value_get_vec3 (to),
                          g_array_index (readings, Reading, 0).text);
}

static void
on_answer (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (UiMeasurePanel) self = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = control_request_finish (SEPTET_CONTROL (control), result, &error);

  if (g_task_get_cancellable (G_TASK (result)) != self->asking)
    return;
  ui_label_show_error (self->error, error);
  if (reply != NULL && reply->mtpd != NULL)
    show_answer (self, reply->mtpd);
}

/* Sketches, features and variables have nothing to measure, and an assembly is listed together
 * with its parts. @words gets what each thing is. */
static Value *
list_things (UiMeasurePanel *self, GPtrArray *words)
{
  const Selection *selection = control_get_selection (self->control);
  Value *things = value_new (VALUE_LIST);

  for (guint i = 0; i < selection->picks->len; i++)
    {
      const Pick *pick = &g_array_index (selection->picks, Pick, i);

      if (ui_pick_is_on_sketch (self->control, pick))
        continue;
      value_append (things, value_new_pick (pick));
      g_ptr_array_add (words, g_strdup (entity_kind_name (pick->kind)));
    }
  for (guint i = 0; i < selection->nodes->len; i++)
    {
      const NtdNode *node
          = ntd_find (control_get_ntd (self->control), g_array_index (selection->nodes, Id, i));

      if (node == NULL
          || (node->kind != NTD_BODY && (node->kind != NTD_PART || node->children->len == 0)))
        continue;
      value_append (things, value_new_feature (node->id));
      g_ptr_array_add (words, g_strdup_printf ("“%s”", node->name));
    }
  return things;
}

static char *
describe_things (const GPtrArray *words)
{
  char *text;

  if (words->len == 0)
    return g_strdup ("The whole model");
  if (words->len > 2)
    return g_strdup_printf ("%u things together", words->len);
  text = g_strjoin (" to ", words->pdata[0], words->len > 1 ? words->pdata[1] : NULL, NULL);
  text[0] = g_ascii_toupper (text[0]);
  return text;
}

static void
measure (UiMeasurePanel *self)
{
  g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (Mtpd) query = mtpd_new (OP_INSPECT, NULL);
  g_autoptr (Value) things = list_things (self, words);
  g_autofree char *subject = describe_things (words);

  gtk_label_set_text (self->subject, subject);
  if (words->len > 0)
    mtpd_set (query, "of", g_steal_pointer (&things));
  self->asking = g_cancellable_new ();
  control_request (self->control, query, self->asking, on_answer, g_object_ref (self));
}

static void
refresh (UiMeasurePanel *self)
{
  gboolean is_shown = gtk_widget_get_mapped (GTK_WIDGET (self));

  g_cancellable_cancel (self->asking);
  g_clear_object (&self->asking);
  if (self->line == NULL)
    return;
  ui_list_clear (self->readings);
  gtk_widget_hide (GTK_WIDGET (self->readings));
  gtk_widget_hide (self->material_button);
  gtk_widget_hide (self->line);
  ui_viewport_set_pairing (self->viewport, is_shown);
  if (is_shown && control_get_ntd (self->control) != NULL)
    measure (self);
}

void
ui_measure_panel_attach (UiMeasurePanel *self, Control *control, UiViewport *viewport)
{
  self->control = control;
  self->viewport = viewport;
  g_set_weak_pointer (&self->line, ui_measure_line_new (viewport));
  g_object_connect (control, "swapped-object-signal::selection-changed", refresh, self,
                    "swapped-object-signal::tree-changed", refresh, self,
                    "swapped-object-signal::graphics-changed", refresh, self, NULL);
  g_object_connect (self, "signal-after::map", refresh, NULL, "signal-after::unmap", refresh, NULL,
                    NULL);
}

static void
ui_measure_panel_dispose (GObject *object)
{
  UiMeasurePanel *self = UI_MEASURE_PANEL (object);

  g_clear_weak_pointer (&self->line);
  g_clear_object (&self->asking);
  G_OBJECT_CLASS (ui_measure_panel_parent_class)->dispose (object);
}

static void
ui_measure_panel_class_init (UiMeasurePanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ui_measure_panel_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/measure-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiMeasurePanel, subject);
  gtk_widget_class_bind_template_child (widget_class, UiMeasurePanel, readings);
  gtk_widget_class_bind_template_child (widget_class, UiMeasurePanel, error);
  gtk_widget_class_bind_template_child (widget_class, UiMeasurePanel, material_button);
}

static void
ui_measure_panel_init (UiMeasurePanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
