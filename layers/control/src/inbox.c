/* Carries news from a session's threads and from the worker to the main context. */

#include "inbox.h"

typedef struct
{
  char *what; /* NULL when idle. */
  double fraction;
} Activity;

struct Link
{
  Inbox *inbox;
  Session *session;

  /* Under the inbox's lock. */
  Ntd *ntd;
  Ngd *ngd;
  Status *status;
  guint n_statuses;
  GPtrArray *presences;
  GPtrArray *chat;
  Activity activity;
  GPtrArray *notices;
};

struct Inbox
{
  GSource *source;
  NewsFunc func;
  gpointer data;

  GMutex lock;
  Link *link;
  gboolean replaced;
  Activity activity;
  GPtrArray *finished;
};

static void
wake (Inbox *inbox)
{
  g_source_set_ready_time (inbox->source, 0);
}

static void
activity_set (Activity *activity, const char *what, double fraction)
{
  g_free (activity->what);
  *activity = (Activity){ g_strdup (what), fraction };
}

static void
on_tree (Ntd *ntd, gpointer data)
{
  Link *link = data;

  g_mutex_lock (&link->inbox->lock);
  g_clear_pointer (&link->ntd, ntd_unref);
  link->ntd = ntd != NULL ? ntd_ref (ntd) : NULL;
  g_mutex_unlock (&link->inbox->lock);
  wake (link->inbox);
}

static void
on_graphics (Ngd *ngd, gpointer data)
{
  Link *link = data;

  g_mutex_lock (&link->inbox->lock);
  g_clear_pointer (&link->ngd, ngd_unref);
  link->ngd = ngd != NULL ? ngd_ref (ngd) : NULL;
  g_mutex_unlock (&link->inbox->lock);
  wake (link->inbox);
}

/* Called with the lock held. */
static void
store_status (Link *link, const Status *status)
{
  g_clear_pointer (&link->status, status_unref);
  link->status = status_ref (status);
  link->n_statuses++;
}

static void
on_status (Status *status, gpointer data)
{
  Link *link = data;

  g_mutex_lock (&link->inbox->lock);
  store_status (link, status);
  g_mutex_unlock (&link->inbox->lock);
  wake (link->inbox);
}

static void
on_progress (const char *what, double fraction, gpointer data)
{
  Link *link = data;

  g_mutex_lock (&link->inbox->lock);
  activity_set (&link->activity, what, fraction);
  g_mutex_unlock (&link->inbox->lock);
  wake (link->inbox);
}

static void
on_notice (const char *text, gpointer data)
{
  Link *link = data;

  g_mutex_lock (&link->inbox->lock);
  g_ptr_array_add (link->notices, g_strdup (text));
  g_mutex_unlock (&link->inbox->lock);
  wake (link->inbox);
}

static void
store_list (Link *link, GPtrArray **held, GPtrArray *latest)
{
  g_mutex_lock (&link->inbox->lock);
  g_ptr_array_unref (*held);
  *held = g_ptr_array_ref (latest);
  g_mutex_unlock (&link->inbox->lock);
  wake (link->inbox);
}

static void
on_presences (GPtrArray *presences, gpointer link)
{
  store_list (link, &((Link *)link)->presences, presences);
}

static void
on_chat (GPtrArray *chat, gpointer link)
{
  store_list (link, &((Link *)link)->chat, chat);
}

Link *
link_new (Inbox *inbox, const TransportSet *transports)
{
  static const SessionListener listener = {
    .tree = on_tree,
    .graphics = on_graphics,
    .status = on_status,
    .progress = on_progress,
    .notice = on_notice,
    .presences = on_presences,
    .chat = on_chat,
  };
  Link *link = g_new0 (Link, 1);

  link->inbox = inbox;
  link->notices = g_ptr_array_new_with_free_func (g_free);
  link->presences = presences_new ();
  link->chat = chat_new ();
  link->session = session_new (transports, &listener, link);
  return link;
}

void
link_free (Link *link)
{
  session_free (link->session);
  g_clear_pointer (&link->ntd, ntd_unref);
  g_clear_pointer (&link->ngd, ngd_unref);
  g_clear_pointer (&link->status, status_unref);
  g_free (link->activity.what);
  g_ptr_array_unref (link->notices);
  g_ptr_array_unref (link->presences);
  g_ptr_array_unref (link->chat);
  g_free (link);
}

Session *
link_get_session (Link *link)
{
  return link->session;
}

void
link_catch_up (Link *link)
{
  g_autoptr (Status) status = NULL;
  g_autoptr (Ntd) ntd = NULL;
  guint n_statuses;

  g_mutex_lock (&link->inbox->lock);
  n_statuses = link->n_statuses;
  g_mutex_unlock (&link->inbox->lock);

  status = session_dup_status (link->session);
  ntd = session_dup_ntd (link->session);

  /* What the session has announced meanwhile may be newer. */
  g_mutex_lock (&link->inbox->lock);
  if (link->n_statuses == n_statuses)
    store_status (link, status);
  if (ntd != NULL && (link->ntd == NULL || link->ntd->revision < ntd->revision))
    {
      g_clear_pointer (&link->ntd, ntd_unref);
      link->ntd = g_steal_pointer (&ntd);
    }
  g_mutex_unlock (&link->inbox->lock);
}

static News
take_news (Inbox *inbox)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&inbox->lock);
  Link *link = inbox->link;
  const Activity *activity = inbox->activity.what != NULL ? &inbox->activity : &link->activity;
  gboolean is_open = link->status != NULL && link->status->is_open;
  News news = {
    .replaced = inbox->replaced,
    .ntd = is_open && link->ntd != NULL ? ntd_ref (link->ntd) : NULL,
    .ngd = is_open && link->ngd != NULL ? ngd_ref (link->ngd) : NULL,
    .status = link->status != NULL ? status_ref (link->status) : NULL,
    .presences = g_ptr_array_ref (link->presences),
    .chat = g_ptr_array_ref (link->chat),
    .progress = g_strdup (activity->what),
    .fraction = activity->fraction,
    .notices = link->notices,
    .finished = inbox->finished,
  };

  inbox->replaced = FALSE;
  inbox->finished = g_ptr_array_new ();
  link->notices = g_ptr_array_new_with_free_func (g_free);
  return news;
}

void
inbox_deliver (Inbox *inbox)
{
  News news = take_news (inbox);

  /* This may free the inbox. */
  inbox->func (&news, inbox->data);

  g_clear_pointer (&news.ntd, ntd_unref);
  g_clear_pointer (&news.ngd, ngd_unref);
  g_clear_pointer (&news.status, status_unref);
  g_ptr_array_unref (news.presences);
  g_ptr_array_unref (news.chat);
  g_free (news.progress);
  g_ptr_array_unref (news.notices);
  g_ptr_array_unref (news.finished);
}

static gboolean
dispatch (GSource *source, GSourceFunc callback, gpointer data)
{
  g_source_set_ready_time (source, -1);
  inbox_deliver (data);
  return G_SOURCE_CONTINUE;
}

Inbox *
inbox_new (NewsFunc func, gpointer data)
{
  static GSourceFuncs source_funcs = { .dispatch = dispatch };
  Inbox *inbox = g_new0 (Inbox, 1);

  inbox->func = func;
  inbox->data = data;
  inbox->finished = g_ptr_array_new ();
  g_mutex_init (&inbox->lock);
  inbox->source = g_source_new (&source_funcs, sizeof (GSource));
  g_source_set_callback (inbox->source, NULL, inbox, NULL);
  g_source_attach (inbox->source, g_main_context_get_thread_default ());
  return inbox;
}

void
inbox_free (Inbox *inbox)
{
  g_clear_pointer (&inbox->link, link_free);
  g_source_destroy (inbox->source);
  g_source_unref (inbox->source);
  g_free (inbox->activity.what);
  g_ptr_array_unref (inbox->finished);
  g_mutex_clear (&inbox->lock);
  g_free (inbox);
}

void
inbox_post_progress (const char *what, double fraction, gpointer data)
{
  Inbox *inbox = data;

  g_mutex_lock (&inbox->lock);
  activity_set (&inbox->activity, what, fraction);
  g_mutex_unlock (&inbox->lock);
  wake (inbox);
}

void
inbox_post_finished (Inbox *inbox, gpointer job)
{
  g_mutex_lock (&inbox->lock);
  activity_set (&inbox->activity, NULL, PROGRESS_UNKNOWN);
  g_ptr_array_add (inbox->finished, job);
  g_mutex_unlock (&inbox->lock);
  wake (inbox);
}

void
inbox_set_link (Inbox *inbox, Link *link)
{
  g_autoptr (Link) previous = inbox->link;

  link_catch_up (link);
  g_mutex_lock (&inbox->lock);
  inbox->replaced = previous != NULL;
  inbox->link = link;
  g_mutex_unlock (&inbox->lock);
  wake (inbox);
}

void
inbox_show (Inbox *inbox, const Presence *presence)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&inbox->lock);

  session_show (inbox->link->session, presence);
}

Link *
inbox_get_link (Inbox *inbox)
{
  return inbox->link;
}
