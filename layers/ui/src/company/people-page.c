/* Keeps the list of members, and the way of editing, in step with the status. */

#include "people-page.h"

#include "member-row.h"
#include "resources.h"
#include "tags.h"
#include "text.h"

struct _UiPeoplePage
{
  AdwBin parent_instance;
  UiCompany *company;
  GSimpleAction *policy;
  GtkListBox *members;
  GtkWidget *alone;
  GtkWidget *invite_button;
  GtkWidget *present_button;
  GtkWidget *policies;
};

G_DEFINE_FINAL_TYPE (UiPeoplePage, ui_people_page, ADW_TYPE_BIN)

static char *
summarise (const UiCompany *company, const Status *status)
{
  GString *summary = g_string_new (NULL);

  g_string_printf (summary, "%d %d", status->policy, status->is_host);
  for (guint i = 0; i < status->members->len; i++)
    {
      const Member *member = &g_array_index (status->members, Member, i);

      g_string_append_printf (
          summary, "\n%" G_GUINT64_FORMAT " %u %d%d%d%d%d %s", member->seat, member->colour,
          member->right, member->has_turn, member->wants_turn, member->is_presenting,
          company->is_following && company->leader == member->seat, member->name);
    }
  return g_string_free (summary, FALSE);
}

static void
show_members (UiPeoplePage *self, const Status *status)
{
  g_autofree char *own_name = status->members->len == 0 ? control_dup_own_name () : NULL;
  g_autofree char *summary = own_name == NULL ? summarise (self->company, status) : NULL;
  Member alone = { .name = own_name, .is_self = TRUE, .colour = STRANGER_COLOUR };

  if (!ui_is_outdated (self->members, own_name != NULL ? own_name : summary))
    return;
  ui_list_clear (self->members);
  if (own_name != NULL)
    gtk_list_box_append (self->members, ui_member_row_new (self->company, &alone));
  for (guint i = 0; i < status->members->len; i++)
    gtk_list_box_append (
        self->members,
        ui_member_row_new (self->company, &g_array_index (status->members, Member, i)));
}

static void
refresh (UiPeoplePage *self)
{
  const Status *status = control_get_status (self->company->control);
  gboolean is_shared = status->mode != MODE_STANDALONE;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  show_members (self, status);
  gtk_widget_set_visible (self->alone, !is_shared);
  gtk_widget_set_visible (self->invite_button, status->is_host);
  gtk_widget_set_visible (self->present_button, is_shared);
  gtk_widget_set_visible (self->policies, is_shared && status->is_host);
  g_simple_action_set_state (self->policy, g_variant_new_int32 (status->policy));
}

static void
on_policy_chosen (UiPeoplePage *self, GVariant *policy)
{
  ui_act_send (self->company->window,
               &(Act){ ACT_SET_POLICY, .policy = g_variant_get_int32 (policy) });
}

void
ui_people_page_attach (UiPeoplePage *self, UiCompany *company)
{
  self->company = company;
  g_signal_connect_object (company, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  g_signal_connect_after (self, "map", G_CALLBACK (refresh), NULL);
}

static void
ui_people_page_class_init (UiPeoplePageClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, RESOURCE ("ui/people-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, UiPeoplePage, members);
  gtk_widget_class_bind_template_child (widget_class, UiPeoplePage, alone);
  gtk_widget_class_bind_template_child (widget_class, UiPeoplePage, invite_button);
  gtk_widget_class_bind_template_child (widget_class, UiPeoplePage, present_button);
  gtk_widget_class_bind_template_child (widget_class, UiPeoplePage, policies);
}

static void
ui_people_page_init (UiPeoplePage *self)
{
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  g_autoptr (GSimpleAction) policy = g_simple_action_new_stateful (
      "policy", G_VARIANT_TYPE_INT32, g_variant_new_int32 (POLICY_TOGETHER));

  self->policy = policy;
  g_signal_connect_swapped (policy, "activate", G_CALLBACK (on_policy_chosen), self);
  g_action_map_add_action (G_ACTION_MAP (actions), G_ACTION (policy));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "people", G_ACTION_GROUP (actions));
  gtk_widget_init_template (GTK_WIDGET (self));
}
