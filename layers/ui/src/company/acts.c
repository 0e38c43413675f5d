/* The actions behind the session's buttons and menus. */

#include "company.h"

#include "prompt.h"
#include "share-dialog.h"
#include "window-private.h"

#define ACT_TYPE "(uttuus)"
#define LOOPBACK_ADDRESS "127.0.0.1:0"

GVariant *
ui_act_to_target (const Act *act)
{
  return g_variant_new (ACT_TYPE, act->kind, act->seat, act->proposal, act->policy, act->right,
                        act->text != NULL ? act->text : "");
}

static void
on_acted (GObject *control, GAsyncResult *result, gpointer window)
{
  ui_window_finish (window, result, "That Did Not Work");
}

void
ui_act_send (UiWindow *window, const Act *act)
{
  control_act (window->control, act, on_acted, window);
}

static void
on_removal_answered (GObject *dialog, const char *response, UiWindow *window)
{
  const Seat *seat = g_object_get_data (dialog, "seat");

  if (g_str_equal (response, "remove"))
    ui_act_send (window, &(Act){ .kind = ACT_REMOVE, .seat = *seat });
}

static void
confirm_removal (UiWindow *window, const Member *member)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (
      GTK_WINDOW (window), NULL, "Their work stays. To come back, they will need a new invite."));

  adw_message_dialog_format_heading (dialog, "Remove %s?", member->name);
  adw_message_dialog_add_responses (dialog, "close", "_Cancel", "remove", "_Remove", NULL);
  adw_message_dialog_set_response_appearance (dialog, "remove", ADW_RESPONSE_DESTRUCTIVE);
  g_object_set_data_full (G_OBJECT (dialog), "seat", g_memdup2 (&member->seat, sizeof (Seat)),
                          g_free);
  g_signal_connect (dialog, "response", G_CALLBACK (on_removal_answered), window);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_act (GSimpleAction *action, GVariant *target, gpointer data)
{
  UiCompany *self = data;
  const Member *member;
  Act act;

  g_variant_get (target, "(uttuu&s)", &act.kind, &act.seat, &act.proposal, &act.policy, &act.right,
                 &act.text);
  member = status_find_member (control_get_status (self->control), act.seat);
  if (act.kind == ACT_REMOVE && member != NULL)
    confirm_removal (self->window, member);
  else
    ui_act_send (self->window, &act);
}

static void
on_follow (GSimpleAction *action, GVariant *seat, gpointer self)
{
  ui_follow_toggle (self, g_variant_get_uint64 (seat));
}

static void
on_hosted (GObject *control, GAsyncResult *result, gpointer window)
{
  if (ui_window_finish (window, result, "Could Not Host It On"))
    ui_share_dialog_show (window, SEPTET_CONTROL (control));
}

static void
on_host_on (GSimpleAction *action, GVariant *unused, gpointer data)
{
  UiCompany *self = data;

  control_host_on (self->control, LOOPBACK_ADDRESS, on_hosted, self->window);
}

static void
on_dismiss_notice (GSimpleAction *action, GVariant *unused, gpointer data)
{
  UiCompany *self = data;

  g_clear_pointer (&self->notice, g_free);
  ui_company_announce (self);
}

void
ui_acts_install (UiCompany *self)
{
  static const GActionEntry entries[] = {
    { "act", on_act, .parameter_type = ACT_TYPE },
    { "follow", on_follow, .parameter_type = "t" },
    { "host-on", .activate = on_host_on },
    { "dismiss-notice", .activate = on_dismiss_notice },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self->window), entries, G_N_ELEMENTS (entries),
                                   self);
}

static void
on_named (GObject *control, GAsyncResult *result, gpointer prompt)
{
  g_autoptr (GError) error = NULL;
  GtkWindow *window = gtk_window_get_transient_for (prompt);

  control_finish (SEPTET_CONTROL (control), result, &error);
  if (window != NULL)
    ui_company_announce (UI_WINDOW (window)->company);
  ui_prompt_end (prompt, error);
}

static void
on_name_entered (UiPrompt *prompt, const char *name, Control *control)
{
  control_set_own_name (control, name, on_named, prompt);
}

void
ui_ask_own_name (UiWindow *window)
{
  g_autofree char *name = control_dup_own_name ();
  UiPromptWording wording
      = { "Your Name", "Others see it beside your pointer, changes and notes.", "Set", "", name };

  g_signal_connect (ui_prompt_show (GTK_WINDOW (window), &wording), "entered",
                    G_CALLBACK (on_name_entered), window->control);
}
