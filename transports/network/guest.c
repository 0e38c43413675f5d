/* A member as its host knows it. */

#include "guest.h"

#include "pieces.h"

Guest *
guest_new (Host *host, Seat seat)
{
  Guest *guest = g_atomic_rc_box_new0 (Guest);

  guest->host = host;
  guest->seat = seat;
  g_mutex_init (&guest->mutex);
  guest->uploads = pieces_new ();
  return guest;
}

Guest *
guest_ref (Guest *guest)
{
  return g_atomic_rc_box_acquire (guest);
}

static void
guest_clear (gpointer data)
{
  Guest *guest = data;

  g_queue_clear_full (&guest->offers, (GDestroyNotify)g_hash_table_unref);
  g_hash_table_unref (guest->uploads);
  g_mutex_clear (&guest->mutex);
}

void
guest_unref (Guest *guest)
{
  g_atomic_rc_box_release_full (guest, guest_clear);
}
