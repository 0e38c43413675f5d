/* Prints a session's status, for people and for programs. */

#include "console-status.h"

#include "control/act-text.h"
#include "summary.h"
#include "terminal.h"

static const char *const policy_names[]
    = { [POLICY_TOGETHER] = "together", [POLICY_TURNS] = "turns", [POLICY_REVIEW] = "review" };

static void
add_text (JsonBuilder *builder, const char *key, const char *text)
{
  json_builder_add_string_value (json_builder_set_member_name (builder, key), text);
}

static void
add_invites (JsonBuilder *builder, const Status *status)
{
  json_builder_begin_object (json_builder_set_member_name (builder, "invites"));
  for (guint i = 0; i < status->invites->len; i++)
    add_text (builder, g_array_index (status->invites, Invite, i).role,
              g_array_index (status->invites, Invite, i).text);
  json_builder_end_object (builder);
}

static void
add_members (JsonBuilder *builder, const Status *status)
{
  json_builder_begin_array (json_builder_set_member_name (builder, "members"));
  for (guint i = 0; i < status->members->len; i++)
    {
      const Member *member = &g_array_index (status->members, Member, i);

      json_builder_begin_object (builder);
      json_builder_add_int_value (json_builder_set_member_name (builder, "number"),
                                  (gint64)member->seat);
      add_text (builder, "name", member->name);
      add_text (builder, "right", right_name (member->right));
      json_builder_add_boolean_value (json_builder_set_member_name (builder, "has_turn"),
                                      member->has_turn);
      json_builder_add_boolean_value (json_builder_set_member_name (builder, "wants_turn"),
                                      member->wants_turn);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

static void
add_proposals (JsonBuilder *builder, const Status *status)
{
  json_builder_begin_array (json_builder_set_member_name (builder, "proposals"));
  for (guint i = 0; i < status->proposals->len; i++)
    {
      const Proposal *proposal = &g_array_index (status->proposals, Proposal, i);
      g_autofree char *label = act_text_dup_label (proposal);

      json_builder_begin_object (builder);
      add_text (builder, "label", label);
      add_text (builder, "author", proposal->command->author_name);
      add_text (builder, "summary", proposal->summary);
      json_builder_end_object (builder);
    }
  json_builder_end_array (builder);
}

void
console_print_json (const Status *status, const GError *refusal)
{
  g_autoptr (JsonBuilder) builder = json_builder_new ();

  json_builder_begin_object (builder);
  if (refusal != NULL)
    add_text (builder, "error", refusal->message);
  add_text (builder, "policy", policy_names[status->policy]);
  add_members (builder, status);
  add_proposals (builder, status);
  add_invites (builder, status);
  json_builder_end_object (builder);
  summary_print_built (builder);
}

void
console_print_invites (const Status *status, gboolean json)
{
  if (json)
    {
      g_autoptr (JsonBuilder) builder = json_builder_new ();

      add_invites (json_builder_begin_object (builder), status);
      summary_print_built (json_builder_end_object (builder));
      return;
    }
  terminal_print (stdout, "Sharing \"%s\" with %s until Ctrl-C. The invites are:", status->title,
                  status->mode == MODE_PEER ? "peers" : "thin clients");
  for (guint i = 0; i < status->invites->len; i++)
    {
      const Invite *invite = &g_array_index (status->invites, Invite, i);

      terminal_print (stdout, "  %-8s %s", invite->role, invite->text);
    }
}

void
console_print_status (const Status *status)
{
  console_print_invites (status, FALSE);
  terminal_print (stdout, "Members (%s):", policy_names[status->policy]);
  for (guint i = 0; i < status->members->len; i++)
    {
      const Member *member = &g_array_index (status->members, Member, i);

      terminal_print (stdout, "  %-8" G_GUINT64_FORMAT " %s, may %s%s%s", member->seat,
                      member->name, right_name (member->right),
                      member->has_turn ? ", has the turn" : "",
                      member->wants_turn ? ", asks for the turn" : "");
    }
  if (status->proposals->len > 0)
    terminal_print (stdout, "Waiting for review:");
  for (guint i = 0; i < status->proposals->len; i++)
    {
      const Proposal *proposal = &g_array_index (status->proposals, Proposal, i);
      g_autofree char *label = act_text_dup_label (proposal);

      terminal_print (stdout, "  %s %s by %s", label, proposal->summary,
                      proposal->command->author_name);
    }
}
