/* Lists the commands that match what is typed, best first. */

#include "search.h"

#include "command.h"
#include "resources.h"
#include "text.h"

#define MAX_SHOWN 10
#define COMMAND "command"

typedef enum
{
  MATCH_START,
  MATCH_LABEL,
  MATCH_ELSEWHERE,
  MATCH_NONE,
} Match;

struct _UiSearch
{
  AdwBin parent_instance;
  const GPtrArray *commands;
  GtkWidget *former_focus; /* Weak. */
  GtkEditable *entry;
  GtkListBox *results;
};

G_DEFINE_FINAL_TYPE (UiSearch, ui_search, ADW_TYPE_BIN)

static Match
match (const UiCommand *command, const char *typed)
{
  const Operation *operation = operation_find (command->name);
  g_autofree char *words
      = g_strjoin (" ", command->label, command->name, command->section,
                   operation != NULL ? operation->help : command->keywords, NULL);

  if (g_ascii_strncasecmp (command->label, typed, strlen (typed)) == 0)
    return MATCH_START;
  if (g_str_match_string (typed, command->label, TRUE))
    return MATCH_LABEL;
  return g_str_match_string (typed, words, TRUE) ? MATCH_ELSEWHERE : MATCH_NONE;
}

static gboolean
is_enabled (UiSearch *self, const UiCommand *command)
{
  return g_action_group_get_action_enabled (
      G_ACTION_GROUP (gtk_widget_get_root (GTK_WIDGET (self))), command->name);
}

static GtkWidget *
new_note (const char *text)
{
  return g_object_new (GTK_TYPE_LABEL, "label", text, "css-classes",
                       (const char *[]){ "dim-label", "caption", NULL }, NULL);
}

static void
add_row (UiSearch *self, const UiCommand *command)
{
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0));
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, "sensitive",
                                 is_enabled (self, command), "focusable", FALSE, NULL);
  g_autofree char *icon = g_strdup_printf ("septet-%s-symbolic", command->name);
  GtkIconTheme *icons = gtk_icon_theme_get_for_display (gdk_display_get_default ());
  g_autofree char *keys = ui_dup_shortcut_label (command->shortcut);

  gtk_box_append (
      box, gtk_image_new_from_icon_name (gtk_icon_theme_has_icon (icons, icon) ? icon : NULL));
  gtk_box_append (box, g_object_new (GTK_TYPE_LABEL, "label", command->label, "hexpand", TRUE,
                                     "xalign", 0.0, NULL));
  gtk_box_append (box, new_note (keys));
  g_object_set_data (G_OBJECT (row), COMMAND, (gpointer)command);
  gtk_list_box_append (self->results, row);
}

/* Before anything is typed, it offers the features. What cannot be done now comes last. */
static void
list_results (UiSearch *self)
{
  g_autofree char *typed = g_strstrip (g_strdup (gtk_editable_get_text (self->entry)));
  guint count = 0;

  ui_list_clear (self->results);
  for (guint rank = 0; rank < 2 * MATCH_NONE; rank++)
    for (guint i = 0; i < self->commands->len && count < MAX_SHOWN; i++)
      {
        const UiCommand *command = self->commands->pdata[i];
        Match found = *typed != '\0'                               ? match (command, typed)
                      : g_str_equal (command->section, "Features") ? MATCH_START
                                                                   : MATCH_LABEL;

        if (found == MATCH_NONE || found + (is_enabled (self, command) ? 0 : MATCH_NONE) != rank)
          continue;
        add_row (self, command);
        count++;
      }
  gtk_list_box_select_row (self->results, gtk_list_box_get_row_at_index (self->results, 0));
}

static void
dismiss (UiSearch *self)
{
  if (self->former_focus != NULL)
    gtk_widget_grab_focus (self->former_focus);
  gtk_widget_hide (GTK_WIDGET (self));
}

static void
on_row_activated (UiSearch *self, GtkListBoxRow *row)
{
  const UiCommand *command = row != NULL ? g_object_get_data (G_OBJECT (row), COMMAND) : NULL;

  if (command == NULL || !is_enabled (self, command))
    return;
  dismiss (self);
  g_action_group_activate_action (G_ACTION_GROUP (gtk_widget_get_root (GTK_WIDGET (self))),
                                  command->name, NULL);
}

static gboolean
on_key (UiSearch *self, guint key)
{
  GtkListBoxRow *row = gtk_list_box_get_selected_row (self->results);
  int next = (row != NULL ? gtk_list_box_row_get_index (row) : 0) + (key == GDK_KEY_Up ? -1 : 1);

  if (key == GDK_KEY_Escape)
    dismiss (self);
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    on_row_activated (self, row);
  else if (key != GDK_KEY_Up && key != GDK_KEY_Down)
    return GDK_EVENT_PROPAGATE;
  else if (gtk_list_box_get_row_at_index (self->results, next) != NULL)
    gtk_list_box_select_row (self->results, gtk_list_box_get_row_at_index (self->results, next));
  return GDK_EVENT_STOP;
}

/* It covers the whole window, so that a click beside its card closes it and does nothing else. */
static void
on_pressed (UiSearch *self, int presses, double x, double y)
{
  if (gtk_widget_pick (GTK_WIDGET (self), x, y, GTK_PICK_DEFAULT) == GTK_WIDGET (self))
    dismiss (self);
}

void
ui_search_open (UiSearch *self, const GPtrArray *commands)
{
  if (gtk_widget_get_visible (GTK_WIDGET (self)))
    {
      dismiss (self);
      return;
    }
  self->commands = commands;
  g_set_weak_pointer (&self->former_focus,
                      gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self))));
  gtk_editable_set_text (self->entry, "");
  list_results (self);
  gtk_widget_show (GTK_WIDGET (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
}

static void
ui_search_finalize (GObject *object)
{
  g_clear_weak_pointer (&UI_SEARCH (object)->former_focus);
  G_OBJECT_CLASS (ui_search_parent_class)->finalize (object);
}

static void
ui_search_class_init (UiSearchClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = ui_search_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/search.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiSearch, entry);
  gtk_widget_class_bind_template_child (widget_class, UiSearch, results);
  gtk_widget_class_bind_template_callback (widget_class, list_results);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_key);
  gtk_widget_class_bind_template_callback (widget_class, on_pressed);
}

static void
ui_search_init (UiSearch *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
