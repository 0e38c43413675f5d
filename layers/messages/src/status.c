/* A session's status in memory. */

#include "messages/status.h"

static void
member_clear (gpointer data)
{
  g_free (((Member *)data)->name);
}

static void
invite_clear (gpointer data)
{
  Invite *invite = data;

  g_free (invite->role);
  g_free (invite->text);
}

static void
proposal_clear (gpointer data)
{
  Proposal *proposal = data;

  g_free (proposal->summary);
  mtpd_unref (proposal->command);
}

Status *
status_new (void)
{
  Status *status = g_atomic_rc_box_new0 (Status);

  status->members = g_array_new (FALSE, TRUE, sizeof (Member));
  g_array_set_clear_func (status->members, member_clear);
  status->invites = g_array_new (FALSE, TRUE, sizeof (Invite));
  g_array_set_clear_func (status->invites, invite_clear);
  status->proposals = g_array_new (FALSE, TRUE, sizeof (Proposal));
  g_array_set_clear_func (status->proposals, proposal_clear);
  return status;
}

void
status_add_member (Status *status, const Member *member)
{
  Member copy = *member;

  copy.name = g_strdup (member->name);
  g_array_append_val (status->members, copy);
}

void
status_add_invite (Status *status, const char *role, const char *text)
{
  Invite invite = { g_strdup (role), g_strdup (text) };

  g_array_append_val (status->invites, invite);
}

void
status_add_proposal (Status *status, const Proposal *proposal)
{
  Proposal copy = *proposal;

  copy.summary = g_strdup (proposal->summary);
  copy.command = mtpd_ref (proposal->command);
  g_array_append_val (status->proposals, copy);
}

const Member *
status_find_member (const Status *status, Seat seat)
{
  for (guint i = 0; i < status->members->len; i++)
    if (g_array_index (status->members, Member, i).seat == seat)
      return &g_array_index (status->members, Member, i);
  return NULL;
}

const Member *
status_get_self (const Status *status)
{
  for (guint i = 0; i < status->members->len; i++)
    if (g_array_index (status->members, Member, i).is_self)
      return &g_array_index (status->members, Member, i);
  return NULL;
}

const Member *
status_get_turn_holder (const Status *status)
{
  for (guint i = 0; i < status->members->len; i++)
    if (g_array_index (status->members, Member, i).has_turn)
      return &g_array_index (status->members, Member, i);
  return NULL;
}

const Member *
status_get_presenter (const Status *status)
{
  for (guint i = 0; i < status->members->len; i++)
    if (g_array_index (status->members, Member, i).is_presenting)
      return &g_array_index (status->members, Member, i);
  return NULL;
}

const Proposal *
status_find_proposal (const Status *status, Id id)
{
  for (guint i = 0; i < status->proposals->len; i++)
    if (g_array_index (status->proposals, Proposal, i).command->id == id)
      return &g_array_index (status->proposals, Proposal, i);
  return NULL;
}

gboolean
status_may_edit (const Status *status)
{
  const Member *holder = status_get_turn_holder (status);

  return status->connected && status->right == RIGHT_EDIT && (holder == NULL || holder->is_self);
}

const char *
right_name (Right right)
{
  if (right == RIGHT_EDIT)
    return "edit";
  return right == RIGHT_COMMENT ? "comment" : "view";
}

Status *
status_ref (const Status *status)
{
  return g_atomic_rc_box_acquire ((Status *)status);
}

static void
status_clear (gpointer data)
{
  Status *status = data;

  g_free (status->title);
  g_free (status->path);
  g_array_unref (status->members);
  g_array_unref (status->invites);
  g_array_unref (status->proposals);
}

void
status_unref (Status *status)
{
  g_atomic_rc_box_release_full (status, status_clear);
}
