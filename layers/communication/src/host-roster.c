/* Who is in a host's session: seats, their colours, and the invites that lead to them. */

#include "host-private.h"

#include <string.h>

/* Far apart from each other, and dark enough for white text. Orange is last, as it is close to
 * the colour of one's own selection. */
static const guint32 colours[] = { 0x1c71d8ff, 0x9141acff, 0x1b8553ff, 0xc01c5bff,
                                   0x00788aff, 0x865e3cff, 0x5e5c9cff, 0xc64600ff };

static void
seated_free (gpointer data)
{
  Seated *seated = data;

  g_free (seated->member.name);
  g_free (seated->role);
  g_clear_pointer (&seated->presence, presence_unref);
  g_free (seated);
}

static void
ruling_clear (gpointer data)
{
  g_free (((Ruling *)data)->role);
}

static Seated *
add_seat (Host *host, const Member *member, const char *role)
{
  Seated *seated = g_new0 (Seated, 1);

  seated->member = (Member){ member->author, g_strdup (member->name), member->right,
                             .seat = host->next_seat++ };
  seated->role = g_strdup (role);
  g_ptr_array_add (host->seats, seated);
  return seated;
}

void
host_init_roster (Host *host, const Identity *identity)
{
  Member member = { .author = identity->author, .name = identity->name, .right = RIGHT_EDIT };
  Seated *own;

  host->sharing = status_new ();
  host->chat = chat_new ();
  host->rejections = g_ptr_array_new_with_free_func (g_free);
  host->seats = g_ptr_array_new_with_free_func (seated_free);
  host->rulings = g_array_new (FALSE, FALSE, sizeof (Ruling));
  g_array_set_clear_func (host->rulings, ruling_clear);
  host->serial = host->status_serial = host->model_serial = 1;
  own = add_seat (host, &member, NULL);
  own->is_present = own->member.is_host = TRUE;
  own->member.colour = colours[0];
}

void
host_clear_roster (Host *host)
{
  status_unref (host->sharing);
  g_ptr_array_unref (host->chat);
  g_ptr_array_unref (host->rejections);
  g_ptr_array_unref (host->seats);
  g_array_unref (host->rulings);
}

void
host_set_mode (Host *host, Mode mode)
{
  monitor_lock (&host->monitor);
  host->mode = mode;
  if (mode == MODE_STANDALONE)
    {
      status_unref (host->sharing);
      host->sharing = status_new ();
      host->turn = SEAT_HOST;
      host->next_seat = SEAT_HOST + 1;
      g_ptr_array_set_size (host->seats, 1);
      g_ptr_array_set_size (host->chat, 0);
      g_array_set_size (host->rulings, 0);
      host_find_seat (host, SEAT_HOST)->member.is_presenting = FALSE;
    }
  host_announce (host);
}

Seated *
host_find_seat (Host *host, Seat seat)
{
  for (guint i = 0; i < host->seats->len; i++)
    if (((Seated *)host->seats->pdata[i])->member.seat == seat)
      return host->seats->pdata[i];
  return NULL;
}

void
host_set_invite (Host *host, const char *role, const char *text)
{
  GArray *invites;
  guint index = 0;

  monitor_lock (&host->monitor);
  invites = host->sharing->invites;
  while (index < invites->len && strcmp (g_array_index (invites, Invite, index).role, role) != 0)
    index++;
  if (index == invites->len)
    status_add_invite (host->sharing, role, NULL);
  g_free (g_array_index (invites, Invite, index).text);
  g_array_index (invites, Invite, index).text = g_strdup (text);
  for (guint i = host->rulings->len; i-- > 0;)
    if (strcmp (g_array_index (host->rulings, Ruling, i).role, role) == 0)
      g_array_remove_index (host->rulings, i);
  host_announce (host);
}

void
host_rule (Host *host, const Seated *seated, const char *role)
{
  Ruling ruling = { seated->member.author, NULL, seated->member.right, seated->is_removed };

  ruling.role = g_strdup (role);
  g_array_append_val (host->rulings, ruling);
}

gboolean
host_admit (Host *host, const Member *member, const char *role, Seat *seat)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);
  Member ruled = *member;

  for (guint i = 0; i < host->rulings->len; i++)
    {
      const Ruling *ruling = &g_array_index (host->rulings, Ruling, i);

      if (ruling->author != member->author || strcmp (ruling->role, role) != 0)
        continue;
      if (ruling->is_removed)
        return FALSE;
      ruled.right = ruling->right;
    }
  *seat = add_seat (host, &ruled, role)->member.seat;
  return TRUE;
}

/* The first of those that the fewest present members have. */
static guint32
choose_colour (const Host *host)
{
  guint uses[G_N_ELEMENTS (colours)] = { 0 };
  guint best = 0;

  for (guint i = 0; i < G_N_ELEMENTS (colours); i++)
    {
      for (guint j = 0; j < host->seats->len; j++)
        {
          const Seated *seated = host->seats->pdata[j];

          uses[i] += seated->is_present && seated->member.colour == colours[i];
        }
      best = uses[i] < uses[best] ? i : best;
    }
  return colours[best];
}

void
host_drop_turn (Host *host, Seated *seated)
{
  seated->member.wants_turn = FALSE;
  if (host->turn == seated->member.seat)
    host->turn = SEAT_HOST;
}

void
host_set_present (Host *host, Seat seat, gboolean is_present)
{
  Seated *seated;

  monitor_lock (&host->monitor);
  seated = host_find_seat (host, seat);
  if (seated->member.colour == 0)
    seated->member.colour = choose_colour (host);
  seated->is_present = is_present && !seated->is_removed;
  seated->presence_serial = ++host->serial;
  if (!is_present)
    {
      host_drop_turn (host, seated);
      seated->member.is_presenting = FALSE;
    }
  host_announce (host);
}

void
host_release (Host *host, Seat seat)
{
  monitor_lock (&host->monitor);
  g_ptr_array_remove (host->seats, host_find_seat (host, seat));
  monitor_unlock_changed (&host->monitor);
}

Seated *
host_require_seat (Host *host, Seat seat, GError **error)
{
  Seated *seated = host_find_seat (host, seat);

  if (seated != NULL && !seated->is_removed)
    return seated;
  septet_fail (error, SEPTET_ERROR_DENIED, "the host has removed you from the session");
  return NULL;
}

gboolean
host_check_seat (Host *host, Seat seat, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);

  return host_require_seat (host, seat, error) != NULL;
}

Right
host_get_right (Host *host, Seat seat)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&host->monitor.mutex);
  const Seated *seated = host_require_seat (host, seat, NULL);

  return seated != NULL ? seated->member.right : RIGHT_VIEW;
}
