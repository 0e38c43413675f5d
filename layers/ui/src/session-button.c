/* The header's buttons for the session: the members' initials, chat and notes with what is new in
 * them, and the mode. */

#include "session-button.h"

#include "company/tags.h"
#include "resources.h"

#define MAX_AVATARS 4

struct _UiSessionButton
{
  AdwBin parent_instance;
  GtkWidget *people_button;
  GtkBox *avatars;
  GtkWidget *chat_button;
  GtkLabel *unread;
  GtkLabel *open_notes;
  GtkLabel *mode;
  GtkLabel *explanation;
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
  if (status->has_ended)
    return (Wording){ "Session over", "The host has ended the session, or removed you from it." };
  if (!status->is_host && !status->connected)
    return (Wording){ "Host unreachable", "The model cannot be changed until the host is back." };
  if (status->mode == MODE_PEER)
    return (Wording){ status->is_host ? "Hosting peers" : "Peer",
                      "Everyone’s machine builds the model itself." };
  if (status->is_host)
    return (Wording){ "Serving thin clients", "This machine builds the model for everyone." };
  return (Wording){ "Thin client", "The host’s machine builds the model for everyone." };
}

static void
show_members (UiSessionButton *self, const GArray *members)
{
  g_autofree char *more = g_strdup_printf ("+%u", members->len - MAX_AVATARS);

  ui_box_clear (self->avatars);
  for (guint i = 0; i < MIN (members->len, MAX_AVATARS); i++)
    {
      const Member *member = &g_array_index (members, Member, i);

      gtk_box_append (self->avatars, ui_badge_new (member->name, member->colour));
    }
  if (members->len > MAX_AVATARS)
    gtk_box_append (self->avatars, gtk_label_new (more));
  gtk_widget_set_visible (self->people_button, members->len > 0);
}

static void
show_count (GtkLabel *label, guint count)
{
  g_autofree char *text = g_strdup_printf ("%u", count);

  gtk_label_set_text (label, text);
  gtk_widget_set_visible (GTK_WIDGET (label), count > 0);
}

static void
on_unread_changed (UiSessionButton *self, UiChatPage *chat)
{
  show_count (self->unread, ui_chat_page_get_unread (chat));
}

static void
on_tree_changed (UiSessionButton *self, Control *control)
{
  const Ntd *ntd = control_get_ntd (control);
  guint count = 0;

  for (guint i = 0; ntd != NULL && i < ntd->notes->len; i++)
    count += !g_array_index (ntd->notes, Note, i).resolved;
  show_count (self->open_notes, count);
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
  gtk_widget_set_visible (self->chat_button, shared);
  show_members (self, status->members);
}

void
ui_session_button_attach (UiSessionButton *self, Control *control, UiChatPage *chat)
{
  g_signal_connect_object (chat, "unread-changed", G_CALLBACK (on_unread_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (control, "tree-changed", G_CALLBACK (on_tree_changed), self,
                           G_CONNECT_SWAPPED);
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
  gtk_widget_class_bind_template_child (widget_class, UiSessionButton, people_button);
  gtk_widget_class_bind_template_child (widget_class, UiSessionButton, chat_button);
  gtk_widget_class_bind_template_child (widget_class, UiSessionButton, unread);
  gtk_widget_class_bind_template_child (widget_class, UiSessionButton, open_notes);
  gtk_widget_class_bind_template_child (widget_class, UiSessionButton, leave_button);
  gtk_widget_class_bind_template_callback (widget_class, gtk_popover_popdown);
}

static void
ui_session_button_init (UiSessionButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
