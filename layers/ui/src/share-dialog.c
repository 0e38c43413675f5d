/* The Share dialog: the choice of mode and address, and once sharing has begun, the invites. */

#include "share-dialog.h"

#include "company/tags.h"
#include "control/together.h"
#include "resources.h"
#include "text.h"

#include <string.h>

#define INVITE "invite"
#define ROLE "role"
#define EVERY_ADDRESS "0.0.0.0"

struct _UiShareDialog
{
  AdwWindow parent_instance;
  Control *control;
  GtkButton *copied; /* The button of the invite that was copied last, or NULL. */
  GtkWidget *setup_page;
  GtkCheckButton *thin_choice;
  AdwComboRow *reach;
  GPtrArray *addresses; /* Of ControlAddress: the choices of @reach, but for its last. */
  GtkEditable *address;
  GtkLabel *problem;
  GtkWidget *invite_page;
  GtkListBox *invites;
  GtkWidget *local_note;
  GtkLabel *outcome;
};

G_DEFINE_FINAL_TYPE (UiShareDialog, ui_share_dialog, ADW_TYPE_WINDOW)

static void
on_copy (UiShareDialog *self, GtkButton *button)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)),
                          g_object_get_data (G_OBJECT (button), INVITE));
  if (self->copied != NULL)
    gtk_button_set_icon_name (self->copied, "edit-copy-symbolic");
  gtk_button_set_icon_name (button, "object-select-symbolic");
  self->copied = button;
}

static void
on_revoked (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (UiShareDialog) self = data;
  g_autoptr (GError) error = NULL;

  control_finish (SEPTET_CONTROL (control), result, &error);
  if (!gtk_widget_get_visible (GTK_WIDGET (self)))
    return;
  if (error != NULL)
    ui_label_show_error (self->outcome, error);
  else
    gtk_label_set_text (self->outcome,
                        "The old invite no longer works. Those who joined with it stay.");
  gtk_widget_show (GTK_WIDGET (self->outcome));
}

static void
on_revoke (UiShareDialog *self, GObject *button)
{
  control_act (self->control, &(Act){ ACT_REVOKE, .text = g_object_get_data (button, ROLE) },
               on_revoked, g_object_ref (self));
}

static void
add_revoke_button (UiShareDialog *self, AdwActionRow *row, const char *role)
{
  g_autofree char *tooltip = g_strdup_printf ("Revoke the %s invite, and make a new one", role);
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "label", "Revoke", "tooltip-text", tooltip,
                                    "valign", GTK_ALIGN_CENTER, "has-frame", FALSE, NULL);

  g_object_set_data_full (G_OBJECT (button), ROLE, g_strdup (role), g_free);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_revoke), self);
  adw_action_row_add_suffix (row, button);
}

static void
add_invite (UiShareDialog *self, const Invite *invite)
{
  g_autofree char *title = g_strdup_printf ("Invite for the %s role", invite->role);
  g_autofree char *tooltip = g_strdup_printf ("Copy the %s invite", invite->role);
  AdwActionRow *row = ui_text_row_new (title, invite->text);
  GtkWidget *button = ui_text_row_add_button (row, "edit-copy-symbolic", tooltip);

  add_revoke_button (self, row, invite->role);
  adw_action_row_set_subtitle_lines (row, 1);
  adw_action_row_set_activatable_widget (row, button);
  g_object_set_data_full (G_OBJECT (button), INVITE, g_strdup (invite->text), g_free);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_copy), self);
  gtk_list_box_append (self->invites, GTK_WIDGET (row));
}

static gboolean
is_local (const char *invite)
{
  g_autoptr (GUri) uri = g_uri_parse (invite, G_URI_FLAGS_NONE, NULL);
  const char *host = uri != NULL ? g_uri_get_host (uri) : NULL;
  g_autoptr (GInetAddress) address = host != NULL ? g_inet_address_new_from_string (host) : NULL;

  return address != NULL ? g_inet_address_get_is_loopback (address)
                         : g_strcmp0 (host, "localhost") == 0;
}

static void
show_page (UiShareDialog *self)
{
  const GArray *invites = control_get_status (self->control)->invites;
  g_autoptr (GString) summary = g_string_new (NULL);

  for (guint i = 0; i < invites->len; i++)
    g_string_append (summary, g_array_index (invites, Invite, i).text);
  if (!ui_is_outdated (self, summary->str))
    return;
  self->copied = NULL;
  ui_list_clear (self->invites);
  for (guint i = 0; i < invites->len; i++)
    add_invite (self, &g_array_index (invites, Invite, i));
  gtk_widget_set_visible (self->local_note,
                          invites->len > 0 && is_local (g_array_index (invites, Invite, 0).text));
  gtk_widget_set_visible (self->setup_page, invites->len == 0);
  gtk_widget_set_visible (self->invite_page, invites->len > 0);
}

static void
on_shared (GObject *control, GAsyncResult *result, gpointer data)
{
  g_autoptr (UiShareDialog) self = data;
  g_autoptr (GError) error = NULL;

  control_finish (SEPTET_CONTROL (control), result, &error);
  if (!gtk_widget_get_visible (GTK_WIDGET (self)))
    return;
  gtk_widget_set_sensitive (self->setup_page, TRUE);
  ui_label_show_error (self->problem, error);
  show_page (self);
}

static void
on_start (UiShareDialog *self)
{
  g_autofree char *address = g_strstrip (g_strdup (gtk_editable_get_text (self->address)));
  Mode mode = gtk_check_button_get_active (self->thin_choice) ? MODE_THIN : MODE_PEER;

  gtk_window_set_focus (GTK_WINDOW (self), NULL);
  gtk_widget_set_sensitive (self->setup_page, FALSE);
  control_share (self->control, mode, address, on_shared, g_object_ref (self));
}

/* The port that was typed stays. */
static void
on_reach_changed (UiShareDialog *self)
{
  guint index = adw_combo_row_get_selected (self->reach);
  const char *port = strrchr (gtk_editable_get_text (self->address), ':');
  const char *host = index < self->addresses->len
                         ? ((ControlAddress *)self->addresses->pdata[index])->host
                         : EVERY_ADDRESS;
  g_autofree char *address = g_strconcat (host, port != NULL ? port : ":0", NULL);

  gtk_editable_set_text (self->address, address);
}

static void
offer_addresses (UiShareDialog *self)
{
  g_autoptr (GtkStringList) choices = gtk_string_list_new (NULL);

  self->addresses = control_list_addresses ();
  g_object_set_data_full (G_OBJECT (self), "addresses", self->addresses,
                          (GDestroyNotify)g_ptr_array_unref);
  for (guint i = 0; i < self->addresses->len; i++)
    {
      const ControlAddress *address = g_ptr_array_index (self->addresses, i);

      gtk_string_list_take (choices,
                            address->is_loopback
                                ? g_strdup ("This machine only")
                                : g_strdup_printf ("%s (%s)", address->host, address->interface));
    }
  gtk_string_list_append (choices, "Every network");
  adw_combo_row_set_model (self->reach, G_LIST_MODEL (choices));
  g_signal_connect_object (self->reach, "notify::selected", G_CALLBACK (on_reach_changed), self,
                           G_CONNECT_SWAPPED);
}

static void
on_stop (UiShareDialog *self)
{
  GtkWindow *parent = gtk_window_get_transient_for (GTK_WINDOW (self));

  gtk_widget_activate_action (GTK_WIDGET (parent), "win.leave", NULL);
  gtk_window_close (GTK_WINDOW (self));
}

void
ui_share_dialog_show (GtkWindow *parent, Control *control)
{
  UiShareDialog *self = g_object_new (UI_TYPE_SHARE_DIALOG, "transient-for", parent, NULL);

  self->control = control;
  offer_addresses (self);
  g_signal_connect_object (control, "status-changed", G_CALLBACK (show_page), self,
                           G_CONNECT_SWAPPED);
  show_page (self);
  gtk_window_present (GTK_WINDOW (self));
}

static void
ui_share_dialog_class_init (UiShareDialogClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/share-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiShareDialog, setup_page);
  gtk_widget_class_bind_template_child (widget_class, UiShareDialog, thin_choice);
  gtk_widget_class_bind_template_child (widget_class, UiShareDialog, address);
  gtk_widget_class_bind_template_child (widget_class, UiShareDialog, problem);
  gtk_widget_class_bind_template_child (widget_class, UiShareDialog, invite_page);
  gtk_widget_class_bind_template_child (widget_class, UiShareDialog, invites);
  gtk_widget_class_bind_template_child (widget_class, UiShareDialog, local_note);
  gtk_widget_class_bind_template_child (widget_class, UiShareDialog, reach);
  gtk_widget_class_bind_template_child (widget_class, UiShareDialog, outcome);
  gtk_widget_class_bind_template_callback (widget_class, on_start);
  gtk_widget_class_bind_template_callback (widget_class, on_stop);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
ui_share_dialog_init (UiShareDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
