/* Shows the chat's lines as they come, and sends the user's. */

#include "chat-page.h"

#include "resources.h"
#include "tags.h"
#include "text.h"
#include "window-private.h"

#define END_SLACK_PIXELS 24

struct _UiChatPage
{
  AdwBin parent_instance;
  UiCompany *company;
  guint64 number; /* Of the last line that is shown. */
  guint n_lines;
  guint unread;
  gboolean keeps_to_end;
  guint scroll_source;
  GtkAdjustment *scroll;
  GtkBox *lines;
  GtkLabel *problem;
  GtkEditable *entry;
};

G_DEFINE_FINAL_TYPE (UiChatPage, ui_chat_page, ADW_TYPE_BIN)

guint
ui_chat_page_get_unread (UiChatPage *self)
{
  return self->unread;
}

static void
set_unread (UiChatPage *self, guint count)
{
  self->unread = count;
  g_signal_emit_by_name (self, "unread-changed");
}

static void
add_line (UiChatPage *self, const ChatLine *line)
{
  GtkWidget *widget = line->is_event
                          ? ui_paragraph_new (line->text, "aside")
                          : ui_remark_new (line->name, line->colour, line->time, line->text);

  if (!line->is_event)
    gtk_label_set_selectable (GTK_LABEL (gtk_widget_get_last_child (widget)), TRUE);
  if (self->n_lines == CHAT_MAX_LINES)
    gtk_box_remove (self->lines, gtk_widget_get_first_child (GTK_WIDGET (self->lines)));
  else
    self->n_lines++;
  gtk_box_append (self->lines, widget);
  self->number = line->number;
}

/* Whether a banner says already what that member has just done. */
static gboolean
has_banner (const Status *status, Seat seat)
{
  const Member *member = status_find_member (status, seat);
  const GArray *proposals = status->proposals;

  return (member != NULL && (member->wants_turn || member->is_presenting))
         || (proposals->len == 1 && g_array_index (proposals, Proposal, 0).seat == seat);
}

static void
on_chat_changed (UiChatPage *self)
{
  const GPtrArray *chat = control_get_chat (self->company->control);
  const Status *status = control_get_status (self->company->control);
  const Member *own = status_get_self (status);
  guint unread = self->unread;

  if (chat->len == 0 || ((const ChatLine *)chat->pdata[chat->len - 1])->number < self->number)
    {
      ui_box_clear (self->lines);
      self->number = self->n_lines = unread = 0;
    }
  for (guint i = 0; i < chat->len; i++)
    {
      const ChatLine *line = g_ptr_array_index (chat, i);
      gboolean is_news
          = !gtk_widget_get_mapped (GTK_WIDGET (self)) && (own == NULL || line->seat != own->seat);

      if (line->number <= self->number)
        continue;
      if (is_news && line->is_event && i + 1 == chat->len && own != NULL
          && !has_banner (status, line->seat))
        ui_window_tell (self->company->window, "%s", line->text);
      unread += is_news && !line->is_event;
      add_line (self, line);
    }
  set_unread (self, unread);
}

static void
scroll_to_end (gpointer data)
{
  UiChatPage *self = data;

  self->scroll_source = 0;
  gtk_adjustment_set_value (self->scroll, gtk_adjustment_get_upper (self->scroll));
}

/* This comes in the middle of a layout, which would not show a new position. */
static void
on_length_changed (UiChatPage *self)
{
  if (self->keeps_to_end && self->scroll_source == 0)
    self->scroll_source = g_idle_add_once (scroll_to_end, self);
}

static void
on_scrolled (UiChatPage *self)
{
  self->keeps_to_end = gtk_adjustment_get_value (self->scroll)
                           + gtk_adjustment_get_page_size (self->scroll) + END_SLACK_PIXELS
                       >= gtk_adjustment_get_upper (self->scroll);
}

typedef struct
{
  UiChatPage *page;
  char *text;
} Sending;

/* A message that did not get through comes back into the field. */
static void
on_sent (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autofree Sending *sending = data;
  g_autoptr (UiChatPage) self = sending->page;
  g_autofree char *text = sending->text;
  g_autoptr (GError) error = NULL;

  control_finish (SEPTET_CONTROL (control), result, &error);
  if (gtk_widget_get_root (GTK_WIDGET (self)) == NULL)
    return;
  ui_label_show_error (self->problem, error);
  if (error != NULL)
    gtk_editable_insert_text (self->entry, text, -1, &(int){ 0 });
}

static void
on_send (UiChatPage *self)
{
  g_autofree char *text = g_strstrip (g_strdup (gtk_editable_get_text (self->entry)));
  Sending *sending;

  if (*text == '\0')
    return;
  sending = g_new (Sending, 1);
  *sending = (Sending){ g_object_ref (self), g_strdup (text) };
  self->keeps_to_end = TRUE;
  gtk_editable_set_text (self->entry, "");
  control_act (self->company->control, &(Act){ ACT_CHAT, .text = text }, on_sent, sending);
}

static void
on_map (UiChatPage *self)
{
  set_unread (self, 0);
}

static gboolean
ui_chat_page_grab_focus (GtkWidget *widget)
{
  return gtk_entry_grab_focus_without_selecting (GTK_ENTRY (UI_CHAT_PAGE (widget)->entry));
}

void
ui_chat_page_attach (UiChatPage *self, UiCompany *company)
{
  self->company = company;
  g_signal_connect_object (company->control, "chat-changed", G_CALLBACK (on_chat_changed), self,
                           G_CONNECT_SWAPPED);
}

static void
ui_chat_page_dispose (GObject *object)
{
  g_clear_handle_id (&UI_CHAT_PAGE (object)->scroll_source, g_source_remove);
  G_OBJECT_CLASS (ui_chat_page_parent_class)->dispose (object);
}

static void
ui_chat_page_class_init (UiChatPageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = ui_chat_page_dispose;
  widget_class->grab_focus = ui_chat_page_grab_focus;
  g_signal_new ("unread-changed", UI_TYPE_CHAT_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/chat-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiChatPage, scroll);
  gtk_widget_class_bind_template_child (widget_class, UiChatPage, lines);
  gtk_widget_class_bind_template_child (widget_class, UiChatPage, problem);
  gtk_widget_class_bind_template_child (widget_class, UiChatPage, entry);
  gtk_widget_class_bind_template_callback (widget_class, on_length_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_scrolled);
  gtk_widget_class_bind_template_callback (widget_class, on_send);
  gtk_widget_class_bind_template_callback (widget_class, on_map);
}

static void
ui_chat_page_init (UiChatPage *self)
{
  self->keeps_to_end = TRUE;
  gtk_widget_init_template (GTK_WIDGET (self));
}
