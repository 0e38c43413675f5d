/* The start page: ways to begin, recent files, the examples, and documents that a crash left
 * unsaved. */

#include "start-page.h"

#include "control/control.h"
#include "examples.h"
#include "recent.h"
#include "resources.h"
#include "text.h"

/* On a row or a question: the name of its example, or the path of its document. */
#define TARGET "target"

struct _UiStartPage
{
  AdwBin parent_instance;
  GtkWidget *unsaved_group;
  GtkListBox *unsaved_list;
  GtkWidget *recent_group;
  GtkListBox *recent_list;
  GtkWidget *example_group;
  GtkListBox *example_list;
};

G_DEFINE_FINAL_TYPE (UiStartPage, ui_start_page, ADW_TYPE_BIN)

static void list_unsaved (UiStartPage *self);

static void
on_row_activated (UiStartPage *self, GObject *row, GtkListBox *list)
{
  g_signal_emit_by_name (self, list == self->example_list ? "example-chosen" : "file-chosen",
                         g_object_get_data (row, TARGET));
}

static void
on_discard_confirmed (UiStartPage *self, const char *response, GObject *question)
{
  g_autoptr (GError) error = NULL;

  if (!control_discard_unsaved (g_object_get_data (question, TARGET), &error))
    g_signal_emit_by_name (self, "failed", "Could Not Discard", error);
  list_unsaved (self);
}

static void
on_discard_clicked (UiStartPage *self, GtkWidget *button)
{
  GObject *row = G_OBJECT (gtk_widget_get_ancestor (button, ADW_TYPE_ACTION_ROW));
  AdwMessageDialog *question = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (button)), "Discard This Document?",
                              "It was never saved to a file, so it will be lost for good."));

  adw_message_dialog_add_responses (question, "close", "_Cancel", "discard", "_Discard", NULL);
  adw_message_dialog_set_response_appearance (question, "discard", ADW_RESPONSE_DESTRUCTIVE);
  g_object_set_data_full (G_OBJECT (question), TARGET, g_strdup (g_object_get_data (row, TARGET)),
                          g_free);
  g_signal_connect_object (question, "response::discard", G_CALLBACK (on_discard_confirmed), self,
                           G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (question));
}

static AdwActionRow *
add_row (GtkListBox *list, const char *icon, const char *title, const char *subtitle,
         const char *target)
{
  AdwActionRow *row = ui_text_row_new (title, subtitle);

  g_object_set (row, "icon-name", icon, "activatable", TRUE, NULL);
  g_object_set_data_full (G_OBJECT (row), TARGET, g_strdup (target), g_free);
  gtk_list_box_append (list, GTK_WIDGET (row));
  return row;
}

static char *
describe_unsaved (const ControlUnsaved *unsaved)
{
  g_autoptr (GDateTime) time = g_date_time_new_from_unix_local (unsaved->time);
  g_autofree char *when
      = time != NULL ? g_date_time_format (time, ", the last on %-d %b at %R") : NULL;

  return g_strdup_printf ("%" G_GUINT64_FORMAT " %s%s", unsaved->commands,
                          unsaved->commands == 1 ? "change" : "changes", when != NULL ? when : "");
}

static void
list_unsaved (UiStartPage *self)
{
  g_autoptr (GPtrArray) documents = control_list_unsaved ();

  ui_list_clear (self->unsaved_list);
  for (guint i = 0; i < documents->len; i++)
    {
      const ControlUnsaved *unsaved = g_ptr_array_index (documents, i);
      g_autofree char *subtitle = describe_unsaved (unsaved);
      AdwActionRow *row = add_row (self->unsaved_list, "document-open-recent-symbolic",
                                   unsaved->title, subtitle, unsaved->path);

      g_signal_connect_swapped (ui_text_row_add_button (row, "user-trash-symbolic", "Discard"),
                                "clicked", G_CALLBACK (on_discard_clicked), self);
    }
  gtk_widget_set_visible (self->unsaved_group, documents->len > 0);
}

static void
list_recent (UiStartPage *self)
{
  g_auto (GStrv) paths = ui_recent_list ();

  ui_list_clear (self->recent_list);
  for (char **path = paths; *path != NULL; path++)
    {
      g_autofree char *name = g_filename_display_basename (*path);
      g_autofree char *folder = ui_dup_folder_name (*path);

      add_row (self->recent_list, "document-open-recent-symbolic", name, folder, *path);
    }
  gtk_widget_set_visible (self->recent_group, paths[0] != NULL);
}

static void
list_examples (UiStartPage *self)
{
  g_auto (GStrv) names = example_list ();

  for (char **name = names; *name != NULL; name++)
    {
      g_autoptr (Example) example = example_load (*name);
      AdwActionRow *row = add_row (self->example_list, "septet-part-symbolic", example->title,
                                   example->description, *name);

      adw_action_row_add_suffix (row, gtk_image_new_from_icon_name ("go-next-symbolic"));
    }
  gtk_widget_set_visible (self->example_group, names[0] != NULL);
}

static void
ui_start_page_class_init (UiStartPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_signal_new ("example-chosen", UI_TYPE_START_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_STRING);
  g_signal_new ("file-chosen", UI_TYPE_START_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 1, G_TYPE_STRING);
  g_signal_new ("failed", UI_TYPE_START_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                2, G_TYPE_STRING, G_TYPE_POINTER);
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/start-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiStartPage, unsaved_group);
  gtk_widget_class_bind_template_child (widget_class, UiStartPage, unsaved_list);
  gtk_widget_class_bind_template_child (widget_class, UiStartPage, recent_group);
  gtk_widget_class_bind_template_child (widget_class, UiStartPage, recent_list);
  gtk_widget_class_bind_template_child (widget_class, UiStartPage, example_group);
  gtk_widget_class_bind_template_child (widget_class, UiStartPage, example_list);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  gtk_widget_class_bind_template_callback (widget_class, list_unsaved);
  gtk_widget_class_bind_template_callback (widget_class, list_recent);
}

static void
ui_start_page_init (UiStartPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  list_examples (self);
}
