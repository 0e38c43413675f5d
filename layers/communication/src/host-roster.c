/* Who is in a host's session, and the status that each of them sees. */

#include "host-private.h"

static void
seated_clear (gpointer data)
{
  g_free (((Seated *)data)->member.name);
}

void
host_init_roster (Host *host, const Identity *identity)
{
  Seated own
      = { SEAT_HOST, { identity->author, g_strdup (identity->name), RIGHT_EDIT, .is_host = TRUE } };

  host->sharing = status_new ();
  host->seats = g_array_new (FALSE, FALSE, sizeof (Seated));
  g_array_set_clear_func (host->seats, seated_clear);
  g_array_append_val (host->seats, own);
}

void
host_set_mode (Host *host, Mode mode)
{
  monitor_lock (&host->monitor);
  host->mode = mode;
  if (mode == MODE_STANDALONE)
    {
      g_array_set_size (host->sharing->invites, 0);
      g_array_set_size (host->seats, 1);
    }
  host_announce (host);
}

/* They show once the mode is set. */
void
host_add_invite (Host *host, const char *role, const char *text)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);

  status_add_invite (host->sharing, role, text);
}

void
host_add_member (Host *host, Seat seat, const Member *member)
{
  Seated seated = { seat, *member };

  seated.member.name = g_strdup (member->name);
  monitor_lock (&host->monitor);
  g_array_append_val (host->seats, seated);
  host_announce (host);
}

void
host_remove_member (Host *host, Seat seat)
{
  monitor_lock (&host->monitor);
  for (guint i = host->seats->len - 1; i > 0; i--)
    if (g_array_index (host->seats, Seated, i).seat == seat)
      g_array_remove_index (host->seats, i);
  host_announce (host);
}

static void
describe_seats (Host *host, Seat own, Status *status)
{
  for (guint i = 0; i < host->seats->len; i++)
    {
      const Seated *seated = &g_array_index (host->seats, Seated, i);
      Member member = seated->member;

      member.is_self = seated->seat == own;
      if (member.is_self)
        {
          status->author = member.author;
          status->right = member.right;
        }
      if (host->mode != MODE_STANDALONE)
        status_add_member (status, &member);
    }
}

Status *
host_dup_status (Host *host, Seat seat)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);
  Status *status = status_new ();

  status->mode = host->mode;
  status->is_open = TRUE;
  status->is_host = seat == SEAT_HOST;
  status->connected = TRUE;
  status->title
      = host->path != NULL ? host_dup_file_title (host->path) : document_dup_title (host->document);
  describe_seats (host, seat, status);
  if (!status->is_host)
    return status;
  status->path = g_strdup (host->path);
  for (guint i = 0; host->mode != MODE_STANDALONE && i < host->sharing->invites->len; i++)
    {
      const Invite *invite = &g_array_index (host->sharing->invites, Invite, i);

      status_add_invite (status, invite->role, invite->text);
    }
  return status;
}
