/* Lists the NTD's warnings under the tree. */

#include "warnings-panel.h"

#include "resources.h"
#include "text.h"

/* Laying out more wrapped text than this would hold the window up. */
#define MAX_SHOWN 200

struct _UiWarningsPanel
{
  AdwBin parent_instance;
  GtkLabel *heading;
  GtkLabel *text;
};

G_DEFINE_FINAL_TYPE (UiWarningsPanel, ui_warnings_panel, ADW_TYPE_BIN)

static void
on_tree_changed (UiWarningsPanel *self, Control *control)
{
  const Ntd *ntd = control_get_ntd (control);
  guint count = ntd != NULL ? ntd->warnings->len : 0;
  g_autofree char *heading = g_strdup_printf ("%u %s", count, count == 1 ? "warning" : "warnings");
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < MIN (count, MAX_SHOWN); i++)
    {
      g_autofree char *sentence = ui_dup_sentence (g_ptr_array_index (ntd->warnings, i));

      g_string_append_printf (text, "%s%s", i > 0 ? "\n\n" : "", sentence);
    }
  if (count > MAX_SHOWN)
    g_string_append_printf (text, "\n\n“septet info” lists %u more.", count - MAX_SHOWN);
  gtk_label_set_text (self->heading, heading);
  gtk_label_set_text (self->text, text->str);
  gtk_widget_set_visible (GTK_WIDGET (self), count > 0);
}

void
ui_warnings_panel_attach (UiWarningsPanel *self, Control *control)
{
  g_signal_connect_object (control, "tree-changed", G_CALLBACK (on_tree_changed), self,
                           G_CONNECT_SWAPPED);
}

static void
ui_warnings_panel_class_init (UiWarningsPanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/warnings-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiWarningsPanel, heading);
  gtk_widget_class_bind_template_child (widget_class, UiWarningsPanel, text);
}

static void
ui_warnings_panel_init (UiWarningsPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
