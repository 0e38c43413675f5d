/* The palette and the list of materials. Each choice is a command at once. */

#include "finish-panel.h"

#include "control/form-number.h"
#include "request.h"
#include "resources.h"
#include "subjects.h"
#include "swatch.h"

#define SWATCH_PIXELS 24
#define PALETTE_COLUMNS 6
#define DEFAULT_COLOUR 0x9fb0c4ffu

/* The rows of the list of materials; the table's follow. */
enum
{
  MATERIAL_NONE,
  MATERIAL_OTHER,
  MATERIAL_FIRST,
};

struct _UiFinishPanel
{
  AdwBin parent_instance;
  Control *control;
  UiViewport *viewport;
  gboolean is_refreshing;
  GtkLabel *subject;
  GtkGrid *palette;
  GtkColorChooser *other_colour;
  GtkDropDown *material;
  GtkEditable *density;
};

G_DEFINE_FINAL_TYPE (UiFinishPanel, ui_finish_panel, ADW_TYPE_BIN)

/* With a NULL @text, the command has no value. */
static void
send (UiFinishPanel *self, OperationCode operation, const char *key, const char *text)
{
  g_autoptr (GPtrArray) bodies = ui_list_selected_bodies (self->control);
  g_autoptr (Mtpd) command = mtpd_new (operation, NULL);
  g_autoptr (Value) list = value_new (VALUE_LIST);

  for (guint i = 0; i < bodies->len; i++)
    value_append (list, value_new_feature (((const NtdNode *)bodies->pdata[i])->id));
  if (bodies->len > 0)
    mtpd_set (command, "of", g_steal_pointer (&list));
  if (text != NULL)
    mtpd_set (command, key, value_new_text (text));
  if (operation == OP_COLOUR)
    ui_viewport_unlight_selection (self->viewport);
  ui_send (GTK_WIDGET (self), command);
}

static void
on_colour_clicked (UiFinishPanel *self, GtkWidget *button)
{
  send (self, OP_COLOUR, "to", gtk_widget_get_name (button));
}

static void
on_other_colour (UiFinishPanel *self)
{
  g_autofree char *text = NULL;
  GdkRGBA rgba;

  gtk_color_chooser_get_rgba (self->other_colour, &rgba);
  text = colour_to_string (ui_colour_from_rgba (&rgba));
  send (self, OP_COLOUR, "to", text);
}

static void
on_material_chosen (UiFinishPanel *self)
{
  guint row = gtk_drop_down_get_selected (self->material);

  if (self->is_refreshing || self->control == NULL)
    return;
  if (row == MATERIAL_OTHER)
    gtk_widget_grab_focus (GTK_WIDGET (self->density));
  else
    send (self, OP_DENSITY, "material",
          row >= MATERIAL_FIRST ? substance_get_all ()[row - MATERIAL_FIRST].name : NULL);
}

static void
on_density_entered (UiFinishPanel *self)
{
  g_autofree char *expression = form_number_to_expression (gtk_editable_get_text (self->density),
                                                           form_number_locale_has_comma ());

  send (self, OP_DENSITY, "value", *expression != '\0' ? expression : NULL);
}

static void
show_density (UiFinishPanel *self, double density)
{
  g_autofree char *text = form_number_format (density, form_number_locale_has_comma ());
  guint row = density > 0 ? MATERIAL_OTHER : MATERIAL_NONE;

  for (guint i = 0; substance_get_all ()[i].name != NULL; i++)
    if (substance_get_all ()[i].density == density)
      row = MATERIAL_FIRST + i;
  self->is_refreshing = TRUE;
  gtk_drop_down_set_selected (self->material, row);
  gtk_editable_set_text (self->density, density > 0 ? text : "");
  self->is_refreshing = FALSE;
}

static void
show_subject (UiFinishPanel *self, const GPtrArray *bodies)
{
  g_autofree char *text = NULL;

  if (bodies->len == 1)
    text = g_strdup_printf ("“%s”", ((const NtdNode *)bodies->pdata[0])->name);
  else if (bodies->len > 1)
    text = g_strdup_printf ("%u bodies", bodies->len);
  gtk_label_set_text (self->subject, text != NULL ? text : "Every body");
}

/* Shows what the bodies have in common. */
static void
refresh (UiFinishPanel *self)
{
  const Ntd *ntd = control_get_ntd (self->control);
  g_autoptr (GPtrArray) bodies = NULL;
  const NtdNode *first;
  gboolean alike = TRUE;
  GdkRGBA rgba;

  if (ntd == NULL || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  bodies = ui_list_selected_bodies (self->control);
  show_subject (self, bodies);
  if (bodies->len == 0)
    ui_add_bodies (bodies, ntd->root);
  first = bodies->len > 0 ? bodies->pdata[0] : ntd->root;
  for (guint i = 0; i < bodies->len; i++)
    alike &= ((const NtdNode *)bodies->pdata[i])->density == first->density;
  show_density (self, alike ? first->density : 0);
  rgba = ui_colour_to_rgba (first->colour != COLOUR_NONE ? first->colour : DEFAULT_COLOUR);
  gtk_color_chooser_set_rgba (self->other_colour, &rgba);
  gtk_widget_set_sensitive (GTK_WIDGET (self),
                            control_get_status (self->control)->right == RIGHT_EDIT);
}

void
ui_finish_panel_attach (UiFinishPanel *self, Control *control, UiViewport *viewport)
{
  self->control = control;
  self->viewport = viewport;
  g_object_connect (control, "swapped-object-signal::selection-changed", refresh, self,
                    "swapped-object-signal::tree-changed", refresh, self, NULL);
  g_signal_connect_after (self, "map", G_CALLBACK (refresh), NULL);
}

static void
ui_finish_panel_class_init (UiFinishPanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/finish-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiFinishPanel, subject);
  gtk_widget_class_bind_template_child (widget_class, UiFinishPanel, palette);
  gtk_widget_class_bind_template_child (widget_class, UiFinishPanel, other_colour);
  gtk_widget_class_bind_template_child (widget_class, UiFinishPanel, material);
  gtk_widget_class_bind_template_child (widget_class, UiFinishPanel, density);
  gtk_widget_class_bind_template_callback (widget_class, on_colour_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_other_colour);
  gtk_widget_class_bind_template_callback (widget_class, on_material_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_density_entered);
}

static void
ui_finish_panel_init (UiFinishPanel *self)
{
  g_autoptr (GtkStringList) materials
      = gtk_string_list_new ((const char *[]){ "Not set", "Other", NULL });

  gtk_widget_init_template (GTK_WIDGET (self));
  for (int i = 0; named_colour_get_all ()[i].name != NULL; i++)
    {
      const NamedColour *named = &named_colour_get_all ()[i];
      GtkWidget *button = g_object_new (
          GTK_TYPE_BUTTON, "name", named->name, "tooltip-text", named->name, "has-frame", FALSE,
          "focus-on-click", FALSE, "child", ui_swatch_new (named->colour, SWATCH_PIXELS), NULL);

      g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_colour_clicked), self);
      gtk_grid_attach (self->palette, button, i % PALETTE_COLUMNS, i / PALETTE_COLUMNS, 1, 1);
    }
  for (const Substance *substance = substance_get_all (); substance->name != NULL; substance++)
    gtk_string_list_append (materials, substance->label);
  gtk_drop_down_set_model (self->material, G_LIST_MODEL (materials));
}
