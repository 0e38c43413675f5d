/* The progress panel. It waits a moment before it appears, so that quick work does not flicker. */

#include "progress-panel.h"

#include "resources.h"

#define TICK_MS 100
#define TICKS_BEFORE_SHOWN 4

struct _UiProgressPanel
{
  AdwBin parent_instance;
  Control *control;
  guint timer;
  guint ticks;
  GtkLabel *label;
  GtkProgressBar *bar;
};

G_DEFINE_FINAL_TYPE (UiProgressPanel, ui_progress_panel, ADW_TYPE_BIN)

static gboolean
on_tick (gpointer data)
{
  UiProgressPanel *self = data;
  double fraction;
  const char *what = control_get_progress (self->control, &fraction);

  if (++self->ticks < TICKS_BEFORE_SHOWN)
    return G_SOURCE_CONTINUE;
  gtk_label_set_text (self->label, what);
  if (fraction < 0)
    gtk_progress_bar_pulse (self->bar);
  else
    gtk_progress_bar_set_fraction (self->bar, fraction);
  gtk_widget_show (GTK_WIDGET (self));
  return G_SOURCE_CONTINUE;
}

static void
on_progress_changed (UiProgressPanel *self)
{
  if (control_get_progress (self->control, NULL) == NULL)
    {
      g_clear_handle_id (&self->timer, g_source_remove);
      gtk_widget_hide (GTK_WIDGET (self));
    }
  else if (self->timer == 0)
    {
      self->ticks = 0;
      self->timer = g_timeout_add (TICK_MS, on_tick, self);
    }
}

static void
on_cancel (UiProgressPanel *self)
{
  control_cancel (self->control);
}

void
ui_progress_panel_attach (UiProgressPanel *self, Control *control)
{
  self->control = g_object_ref (control);
  g_signal_connect_object (control, "progress-changed", G_CALLBACK (on_progress_changed), self,
                           G_CONNECT_SWAPPED);
}

gboolean
ui_progress_panel_is_shown (UiProgressPanel *self)
{
  return gtk_widget_get_visible (GTK_WIDGET (self));
}

static void
ui_progress_panel_dispose (GObject *object)
{
  UiProgressPanel *self = UI_PROGRESS_PANEL (object);

  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_object (&self->control);
  G_OBJECT_CLASS (ui_progress_panel_parent_class)->dispose (object);
}

static void
ui_progress_panel_class_init (UiProgressPanelClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ui_progress_panel_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/progress-panel.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiProgressPanel, label);
  gtk_widget_class_bind_template_child (widget_class, UiProgressPanel, bar);
  gtk_widget_class_bind_template_callback (widget_class, on_cancel);
}

static void
ui_progress_panel_init (UiProgressPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
