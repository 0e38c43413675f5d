/* A button with the mode and the members' initials, which opens on the list of members. */

#include "session-button.h"

#include "resources.h"
#include "text.h"

#define MAX_AVATARS 4
#define SMALL_AVATAR_PX 24
#define LARGE_AVATAR_PX 32

struct _UiSessionButton
{
  AdwBin parent_instance;
  GtkLabel *mode;
  GtkBox *avatars;
  GtkLabel *explanation;
  GtkWidget *member_scroller;
  GtkListBox *members;
  GtkButton *leave_button;
};

G_DEFINE_FINAL_TYPE (UiSessionButton, ui_session_button, ADW_TYPE_BIN)

typedef struct
{
  const char *name;
  const char *explanation;
} Wording;

static Wording
describe_mode (const Status *status)
{
  if (status->mode == MODE_STANDALONE)
    return (Wording){ "Standalone", "Only you have this document open." };
  if (!status->is_host && !status->connected)
    return (Wording){ "Host unreachable", "The model cannot be changed until the host is back." };
  if (status->mode == MODE_PEER)
    return (Wording){ status->is_host ? "Hosting peers" : "Peer",
                      "Everyone’s machine builds the model itself." };
  if (status->is_host)
    return (Wording){ "Serving thin clients", "This machine builds the model for everyone." };
  return (Wording){ "Thin client", "The host’s machine builds the model for everyone." };
}

static GtkWidget *
member_row_new (const Member *member)
{
  const char *role = member->right == RIGHT_EDIT ? "Editor" : "Viewer";
  g_autofree char *subtitle
      = g_strconcat (member->is_host ? "Host" : role, member->is_self ? " (you)" : "", NULL);
  AdwActionRow *row = ui_text_row_new (member->name, subtitle);

  adw_action_row_add_prefix (row, adw_avatar_new (LARGE_AVATAR_PX, member->name, TRUE));
  return GTK_WIDGET (row);
}

static void
show_members (UiSessionButton *self, const GArray *members)
{
  GtkWidget *child;

  while ((child = gtk_widget_get_first_child (GTK_WIDGET (self->avatars))) != NULL)
    gtk_box_remove (self->avatars, child);
  ui_list_clear (self->members);
  for (guint i = 0; i < members->len; i++)
    {
      const Member *member = &g_array_index (members, Member, i);

      gtk_list_box_append (self->members, member_row_new (member));
      if (i >= MAX_AVATARS)
        continue;
      child = adw_avatar_new (SMALL_AVATAR_PX, member->name, TRUE);
      gtk_widget_set_tooltip_text (child, member->name);
      gtk_box_append (self->avatars, child);
    }
  if (members->len > MAX_AVATARS)
    {
      g_autofree char *more = g_strdup_printf ("+%u", members->len - MAX_AVATARS);

      gtk_box_append (self->avatars, gtk_label_new (more));
    }
  gtk_widget_set_visible (GTK_WIDGET (self->avatars), members->len > 0);
  gtk_widget_set_visible (self->member_scroller, members->len > 0);
}

static void
on_status_changed (UiSessionButton *self, Control *control)
{
  const Status *status = control_get_status (control);
  Wording wording = describe_mode (status);
  gboolean shared = status->mode != MODE_STANDALONE;
  const char *classes[] = { status->is_host || status->connected ? NULL : "error", NULL };

  gtk_label_set_text (self->mode, wording.name);
  gtk_widget_set_css_classes (GTK_WIDGET (self->mode), classes);
  gtk_label_set_text (self->explanation, wording.explanation);
  gtk_button_set_label (self->leave_button, status->is_host ? "Stop Sharing" : "Leave");
  gtk_widget_set_visible (GTK_WIDGET (self->leave_button), shared);
  show_members (self, status->members);
}

void
ui_session_button_attach (UiSessionButton *self, Control *control)
{
  g_signal_connect_object (control, "status-changed", G_CALLBACK (on_status_changed), self,
                           G_CONNECT_SWAPPED);
}

static void
ui_session_button_class_init (UiSessionButtonClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/session-button.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiSessionButton, mode);
  gtk_widget_class_bind_template_child (widget_class, UiSessionButton, avatars);
  gtk_widget_class_bind_template_child (widget_class, UiSessionButton, explanation);
  gtk_widget_class_bind_template_child (widget_class, UiSessionButton, member_scroller);
  gtk_widget_class_bind_template_child (widget_class, UiSessionButton, members);
  gtk_widget_class_bind_template_child (widget_class, UiSessionButton, leave_button);
  gtk_widget_class_bind_template_callback (widget_class, gtk_popover_popdown);
}

static void
ui_session_button_init (UiSessionButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
