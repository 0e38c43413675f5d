/* What a host tells its members: the status as each sees it, presence, chat, and when any of these
 * or the model has changed. */

#include "host-private.h"

void
host_announce (Host *host)
{
  host->status_serial = ++host->serial;
  monitor_unlock_changed (&host->monitor);
  host->watcher.changed (host->watcher.data);
}

static void
describe_seats (Host *host, Seat own, Status *status)
{
  for (guint i = 0; i < host->seats->len; i++)
    {
      const Seated *seated = host->seats->pdata[i];
      Member member = seated->member;

      member.is_self = member.seat == own;
      member.has_turn = host->sharing->policy == POLICY_TURNS && host->turn == member.seat;
      if (member.is_self)
        {
          status->author = member.author;
          status->right = member.right;
        }
      if (host->mode != MODE_STANDALONE && seated->is_present)
        status_add_member (status, &member);
    }
}

Status *
host_dup_status (Host *host, Seat seat)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);
  const Status *sharing = host->sharing;
  Status *status = status_new ();

  status->mode = host->mode;
  status->is_open = TRUE;
  status->is_host = seat == SEAT_HOST;
  status->connected = TRUE;
  status->policy = sharing->policy;
  status->title
      = host->path != NULL ? host_dup_file_title (host->path) : document_dup_title (host->document);
  describe_seats (host, seat, status);
  for (guint i = 0; i < sharing->proposals->len; i++)
    status_add_proposal (status, &g_array_index (sharing->proposals, Proposal, i));
  if (!status->is_host)
    return status;
  status->path = g_strdup (host->path);
  for (guint i = 0; host->mode != MODE_STANDALONE && i < sharing->invites->len; i++)
    {
      const Invite *invite = &g_array_index (sharing->invites, Invite, i);

      status_add_invite (status, invite->role, invite->text);
    }
  return status;
}

void
host_show (Host *host, Seat seat, const Presence *presence)
{
  g_autoptr (Presence) copy = presence_copy (presence);
  Seated *seated;

  copy->seat = seat;
  monitor_lock (&host->monitor);
  seated = host_find_seat (host, seat);
  if (seated != NULL)
    {
      g_clear_pointer (&seated->presence, presence_unref);
      seated->presence = g_steal_pointer (&copy);
      seated->presence_serial = ++host->serial;
    }
  monitor_unlock_changed (&host->monitor);
  if (seat != SEAT_HOST)
    host->watcher.presence_changed (host->watcher.data);
}

static gboolean
shows_news (const Seated *seated, Seat own, guint64 serial)
{
  return seated->is_present && seated->presence != NULL && seated->member.seat != own
         && seated->presence_serial > serial;
}

GPtrArray *
host_dup_presences (Host *host, Seat seat, guint64 serial)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);
  GPtrArray *presences = presences_new ();

  for (guint i = 0; i < host->seats->len; i++)
    if (shows_news (host->seats->pdata[i], seat, serial))
      g_ptr_array_add (presences, presence_ref (((Seated *)host->seats->pdata[i])->presence));
  return presences;
}

void
host_add_line (Host *host, const Seated *seated, char *text, gboolean is_event)
{
  g_autoptr (ChatLine) line = chat_line_new ();

  line->number = ++host->n_lines;
  line->time = g_get_real_time () / G_USEC_PER_SEC;
  line->seat = seated->member.seat;
  line->name = g_strdup (seated->member.name);
  line->colour = seated->member.colour;
  line->text = text;
  line->is_event = is_event;
  chat_append (host->chat, line);
}

void
host_tell (Host *host, const Seated *seated, const char *format, ...)
{
  g_autofree char *deed = NULL;
  va_list arguments;

  va_start (arguments, format);
  deed = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  host_add_line (host, seated, g_strconcat (seated->member.name, " ", deed, NULL), TRUE);
}

GPtrArray *
host_dup_chat (Host *host, guint64 number)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);

  return chat_dup_after (host->chat, number);
}

typedef struct
{
  Host *host;
  HostWait *wait;
} Waiter;

static gboolean
take_news (gpointer data)
{
  const Host *host = ((Waiter *)data)->host;
  HostWait *wait = ((Waiter *)data)->wait;
  gboolean is_new;

  wait->has_status = host->status_serial > wait->serial;
  wait->has_model = host->model_serial > wait->serial;
  is_new = wait->has_status || wait->has_model;
  for (guint i = 0; wait->wants_presence && !is_new && i < host->seats->len; i++)
    is_new = shows_news (host->seats->pdata[i], wait->seat, wait->serial);
  if (is_new)
    wait->serial = host->serial;
  return is_new;
}

gboolean
host_wait (Host *host, HostWait *wait, const Progress *progress, GError **error)
{
  return monitor_wait (&host->monitor, take_news, &(Waiter){ host, wait }, progress, error)
         && host_check_seat (host, wait->seat, error);
}

guint64
host_get_status_serial (Host *host)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);

  return host->status_serial;
}

void
host_report (Host *host, const char *what, double fraction)
{
  host->watcher.progress (what, fraction, host->watcher.data);
}
