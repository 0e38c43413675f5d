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

Status *
status_new (void)
{
  Status *status = g_atomic_rc_box_new0 (Status);

  status->members = g_array_new (FALSE, TRUE, sizeof (Member));
  g_array_set_clear_func (status->members, member_clear);
  status->invites = g_array_new (FALSE, TRUE, sizeof (Invite));
  g_array_set_clear_func (status->invites, invite_clear);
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
}

void
status_unref (Status *status)
{
  g_atomic_rc_box_release_full (status, status_clear);
}
