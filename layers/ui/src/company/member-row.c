/* Who a member is and what they have open, with what the user can do about them. */

#include "member-row.h"

#include "tags.h"
#include "text.h"

#define SEAT "seat"

static Seat
get_seat (gpointer object)
{
  return *(const Seat *)g_object_get_data (object, SEAT);
}

static void
set_seat (gpointer object, Seat seat)
{
  g_object_set_data_full (object, SEAT, g_memdup2 (&seat, sizeof seat), g_free);
}

static void
append_activity (GString *text, const Presence *presence, const Ntd *ntd)
{
  const NtdNode *node = ntd != NULL && presence->dialog_feature != 0
                            ? ntd_find (ntd, presence->dialog_feature)
                            : NULL;

  if (node != NULL)
    g_string_append_printf (text, " · editing “%s”", node->name);
  else if (presence->dialog != NULL)
    g_string_append_printf (text, " · in %s", presence->dialog);
}

static void
describe (AdwActionRow *row, Control *control)
{
  static const char *const rights[]
      = { [RIGHT_VIEW] = "Can view", [RIGHT_COMMENT] = "Can comment", [RIGHT_EDIT] = "Can edit" };
  const Member *member = status_find_member (control_get_status (control), get_seat (row));
  const Presence *presence = presences_find (control_get_presences (control), get_seat (row));
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *markup = NULL;

  if (member == NULL)
    return;
  g_string_append (text, member->is_host ? "Host" : rights[MIN (member->right, RIGHT_EDIT)]);
  if (member->has_turn || member->wants_turn)
    g_string_append (text, member->has_turn ? " · has the turn" : " · wants the turn");
  if (member->is_presenting)
    g_string_append (text, " · presenting");
  if (presence != NULL)
    append_activity (text, presence, control_get_ntd (control));
  markup = g_markup_escape_text (text->str, -1);
  adw_action_row_set_subtitle (row, markup);
}

static void
on_right_chosen (GAction *action, GVariant *right, UiWindow *window)
{
  ui_act_send (window,
               &(Act){ ACT_SET_RIGHT, get_seat (action), .right = g_variant_get_int32 (right) });
}

static void
append_act (GMenu *menu, const char *label, Act act)
{
  g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

  g_menu_item_set_action_and_target_value (item, "win.act", ui_act_to_target (&act));
  g_menu_append_item (menu, item);
}

static GMenu *
host_menu_new (const Status *status, const Member *member)
{
  GMenu *menu = g_menu_new ();
  g_autoptr (GMenu) acts = g_menu_new ();

  G_STATIC_ASSERT (RIGHT_VIEW == 0 && RIGHT_COMMENT == 1 && RIGHT_EDIT == 2);
  g_menu_append (menu, "Can Edit", "member.right(2)");
  g_menu_append (menu, "Can Comment", "member.right(1)");
  g_menu_append (menu, "Can View", "member.right(0)");
  if (status->policy == POLICY_TURNS && member->right == RIGHT_EDIT && !member->has_turn)
    append_act (acts, "Give the Turn", (Act){ ACT_GRANT_TURN, .seat = member->seat });
  if (member->is_presenting)
    append_act (acts, "End the Presentation", (Act){ .kind = ACT_STOP_PRESENTING });
  append_act (acts, "Remove…", (Act){ ACT_REMOVE, .seat = member->seat });
  g_menu_append_section (menu, NULL, G_MENU_MODEL (acts));
  return menu;
}

static GtkWidget *
host_button_new (UiCompany *company, const Member *member)
{
  g_autoptr (GMenu) menu = host_menu_new (control_get_status (company->control), member);
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  g_autoptr (GSimpleAction) right = g_simple_action_new_stateful (
      "right", G_VARIANT_TYPE_INT32, g_variant_new_int32 (member->right));
  g_autofree char *tooltip = g_strdup_printf ("What %s may do", member->name);
  GtkWidget *button = g_object_new (GTK_TYPE_MENU_BUTTON, "icon-name", "view-more-symbolic",
                                    "menu-model", menu, "tooltip-text", tooltip, "has-frame", FALSE,
                                    "valign", GTK_ALIGN_CENTER, NULL);

  set_seat (right, member->seat);
  g_signal_connect (right, "activate", G_CALLBACK (on_right_chosen), company->window);
  g_action_map_add_action (G_ACTION_MAP (actions), G_ACTION (right));
  gtk_widget_insert_action_group (button, "member", G_ACTION_GROUP (actions));
  return button;
}

static void
add_follow_button (AdwActionRow *row, UiCompany *company, const Member *member)
{
  gboolean is_followed = company->is_following && company->leader == member->seat;
  g_autofree char *tooltip
      = g_strdup_printf ("%s %s", is_followed ? "Stop following" : "Follow", member->name);
  GtkWidget *button = ui_text_row_add_button (row, "view-reveal-symbolic", tooltip);

  gtk_button_set_has_frame (GTK_BUTTON (button), is_followed);
  ui_set_css_class (button, "suggested-action", is_followed);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "t", member->seat);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.follow");
}

GtkWidget *
ui_member_row_new (UiCompany *company, const Member *member)
{
  g_autofree char *title = g_strconcat (member->name, member->is_self ? " (you)" : "", NULL);
  AdwActionRow *row = ui_text_row_new (title, NULL);

  adw_action_row_add_prefix (row, ui_badge_new (member->name, member->colour));
  if (member->is_self)
    adw_action_row_add_suffix (row, g_object_new (GTK_TYPE_BUTTON, "label", "Rename", "action-name",
                                                  "win.own-name", "has-frame", FALSE, "valign",
                                                  GTK_ALIGN_CENTER, NULL));
  else
    add_follow_button (row, company, member);
  if (!member->is_self && control_get_status (company->control)->is_host)
    adw_action_row_add_suffix (row, host_button_new (company, member));

  set_seat (row, member->seat);
  describe (row, company->control);
  g_signal_connect_object (company->control, "presence-changed", G_CALLBACK (describe), row,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (row);
}
