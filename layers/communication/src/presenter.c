/* Carries presence both ways, each on a thread that skips what it is too slow for. Peers' kernels
 * may number entities differently, so among peers a pick travels with a lasting reference. */

#include "session-private.h"

#include "bridge/sharing.h"

#include <string.h>

/* The least time from one presence of a user to the next. */
#define SHOW_INTERVAL_MS 33

void
session_show (Session *session, const Presence *presence)
{
  Presence *copy = presence_copy (presence);

  g_array_set_size (copy->selection.picks, MIN (copy->selection.picks->len, PRESENCE_MAX_SELECTED));
  g_array_set_size (copy->selection.nodes, MIN (copy->selection.nodes->len, PRESENCE_MAX_SELECTED));
  monitor_lock (&session->monitor);
  g_clear_pointer (&session->presence, presence_unref);
  session->presence = copy;
  session->needs_showing = TRUE;
  monitor_unlock_changed (&session->monitor);
}

void
presenter_refresh (Session *session, gboolean shows_again)
{
  monitor_lock (&session->monitor);
  session->needs_locating = TRUE;
  session->needs_showing |= shows_again || session->is_unshown;
  monitor_unlock_changed (&session->monitor);
}

static gboolean
has_same_picks (const Presence *presence, const Presence *other)
{
  const GArray *picks = presence->selection.picks;

  return other != NULL && other->references->len > 0 && other->selection.picks->len == picks->len
         && memcmp (other->selection.picks->data, picks->data, picks->len * sizeof (Pick)) == 0;
}

static void
add_references (Connection *connection, Presence *presence, const Presence *last,
                const Progress *progress)
{
  g_autoptr (Model) model = connection->transport->dup_model (connection->link);
  const GArray *picks = presence->selection.picks;
  gboolean is_same = has_same_picks (presence, last);

  for (guint i = 0; i < picks->len; i++)
    g_ptr_array_add (presence->references,
                     is_same ? reference_copy (last->references->pdata[i])
                             : model_refer (model, &g_array_index (picks, Pick, i), progress));
}

/* Returns whether the others have it. */
static gboolean
show (Session *session, Presence *presence, const Presence *last)
{
  g_autoptr (UsedConnection) connection = connection_acquire (session, NULL);
  g_autoptr (Status) status = session_describe (session, connection);

  if (connection == NULL || status->mode == MODE_STANDALONE || !status->connected)
    return FALSE;

  Progress progress = { .cancellable = connection->closing };
  if (status->mode == MODE_PEER)
    add_references (connection, presence, last, &progress);
  return connection->transport->show (connection->link, presence, &progress, NULL);
}

typedef struct
{
  Session *session;
  Presence *presence;
} Showing;

/* Until it has been shown, any news of the session brings another try. */
static gboolean
take_presence (gpointer data)
{
  Showing *showing = data;
  Session *session = showing->session;

  if (session->is_ending || !session->needs_showing || session->presence == NULL)
    return session->is_ending;
  session->needs_showing = FALSE;
  session->is_unshown = TRUE;
  showing->presence = presence_copy (session->presence);
  return TRUE;
}

static gpointer
run_showing (gpointer data)
{
  Showing showing = { data, NULL };
  Session *session = data;
  g_autoptr (Presence) last = NULL;

  while (monitor_wait (&session->monitor, take_presence, &showing, NULL, NULL)
         && showing.presence != NULL)
    {
      gboolean is_shown = show (session, showing.presence, last);

      monitor_lock (&session->monitor);
      session->is_unshown = !is_shown;
      monitor_unlock (&session->monitor);
      g_clear_pointer (&last, presence_unref);
      last = g_steal_pointer (&showing.presence);
      g_usleep (SHOW_INTERVAL_MS * G_TIME_SPAN_MILLISECOND);
    }
  return NULL;
}

/* Takes over @presence, and returns it with picks on this machine's bodies. */
static Presence *
locate (Connection *connection, Presence *presence)
{
  if (presence->references->len == 0 || connection->transport->dup_model == NULL)
    return presence;

  g_autoptr (Model) model = connection->transport->dup_model (connection->link);
  Progress progress = { .cancellable = connection->closing };
  Presence *located = presence_copy (presence);
  g_array_set_size (located->selection.picks, 0);
  for (guint i = 0; i < presence->references->len; i++)
    model_locate (model, &g_array_index (presence->selection.picks, Pick, i),
                  presence->references->pdata[i], located->selection.picks, &progress);
  presence_unref (presence);
  return located;
}

static gboolean
take_locating (gpointer data)
{
  Session *session = data;
  gboolean has_work = session->needs_locating || session->is_ending;

  session->needs_locating = FALSE;
  return has_work;
}

static gpointer
run_locating (gpointer data)
{
  Session *session = data;
  guint n_published = 0;

  while (monitor_wait (&session->monitor, take_locating, session, NULL, NULL)
         && !g_atomic_int_get (&session->is_ending))
    {
      g_autoptr (UsedConnection) connection = connection_acquire (session, NULL);
      g_autoptr (GPtrArray) presences
          = connection != NULL ? connection->transport->dup_presences (connection->link)
                               : presences_new ();

      if (presences->len == 0 && n_published == 0)
        continue;
      for (guint i = 0; connection != NULL && i < presences->len; i++)
        presences->pdata[i] = locate (connection, presences->pdata[i]);
      n_published = presences->len;

      g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&session->publishing);
      session->listener.presences (presences, session->data);
    }
  return NULL;
}

void
presenter_start (Session *session)
{
  if (session->listener.presences == NULL)
    return;
  session->shower = g_thread_new ("presence out", run_showing, session);
  session->locator = g_thread_new ("presence in", run_locating, session);
}

void
presenter_stop (Session *session)
{
  g_clear_pointer (&session->shower, g_thread_join);
  g_clear_pointer (&session->locator, g_thread_join);
  g_clear_pointer (&session->presence, presence_unref);
}
