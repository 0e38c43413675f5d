/* The dialog for one line of text. */

#include "prompt.h"

#include "resources.h"
#include "text.h"

struct _UiPrompt
{
  AdwWindow parent_instance;
  gboolean working;
  GtkLabel *explanation;
  GtkEntry *entry;
  GtkLabel *problem;
  GtkSpinner *spinner;
  GtkButton *accept_button;
};

G_DEFINE_FINAL_TYPE (UiPrompt, ui_prompt, ADW_TYPE_WINDOW)

static char *
dup_text (UiPrompt *self)
{
  return g_strstrip (g_strdup (gtk_editable_get_text (GTK_EDITABLE (self->entry))));
}

static void
refresh (UiPrompt *self)
{
  g_autofree char *text = dup_text (self);

  gtk_widget_set_sensitive (GTK_WIDGET (self->accept_button), !self->working && *text != '\0');
  gtk_editable_set_editable (GTK_EDITABLE (self->entry), !self->working);
  gtk_spinner_set_spinning (self->spinner, self->working);
}

static void
on_accept (UiPrompt *self)
{
  g_autofree char *text = dup_text (self);

  if (self->working || *text == '\0')
    return;
  self->working = TRUE;
  ui_label_show_error (self->problem, NULL);
  refresh (self);
  g_signal_emit_by_name (g_object_ref (self), "entered", text);
}

void
ui_prompt_end (UiPrompt *self, const GError *error)
{
  gboolean is_open = gtk_widget_get_visible (GTK_WIDGET (self));

  self->working = FALSE;
  if (is_open && error == NULL)
    gtk_window_destroy (GTK_WINDOW (self));
  else if (is_open)
    {
      ui_label_show_error (self->problem, error);
      refresh (self);
      gtk_widget_grab_focus (GTK_WIDGET (self->entry));
    }
  g_object_unref (self);
}

static gboolean
on_close_request (UiPrompt *self)
{
  if (self->working)
    g_signal_emit_by_name (self, "abandoned");
  return GDK_EVENT_PROPAGATE;
}

UiPrompt *
ui_prompt_show (GtkWindow *parent, const UiPromptWording *wording)
{
  UiPrompt *self
      = g_object_new (UI_TYPE_PROMPT, "transient-for", parent, "title", wording->title, NULL);

  gtk_label_set_text (self->explanation, wording->explanation);
  gtk_button_set_label (self->accept_button, wording->verb);
  gtk_entry_set_placeholder_text (self->entry, wording->placeholder);
  gtk_editable_set_text (GTK_EDITABLE (self->entry), wording->text);
  refresh (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  gtk_window_present (GTK_WINDOW (self));
  return self;
}

static void
ui_prompt_class_init (UiPromptClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_signal_new ("entered", UI_TYPE_PROMPT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_STRING);
  g_signal_new ("abandoned", UI_TYPE_PROMPT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                0);
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/prompt.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiPrompt, explanation);
  gtk_widget_class_bind_template_child (widget_class, UiPrompt, entry);
  gtk_widget_class_bind_template_child (widget_class, UiPrompt, problem);
  gtk_widget_class_bind_template_child (widget_class, UiPrompt, spinner);
  gtk_widget_class_bind_template_child (widget_class, UiPrompt, accept_button);
  gtk_widget_class_bind_template_callback (widget_class, refresh);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
  gtk_widget_class_bind_template_callback (widget_class, on_close_request);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
ui_prompt_init (UiPrompt *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
