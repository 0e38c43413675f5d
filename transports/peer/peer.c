/* The peer transport. Commands and imported files cross the network, and every member builds the
 * model with its own kernel. It builds on a thread of its own, so that following never pauses. */

#include "all.h"

#include "bridge/bridge.h"
#include "invite.h"
#include "listener.h"
#include "remote.h"

typedef struct
{
  Remote remote;
  Bridge *bridge;
  Document *document;
  GThread *builder;
  GCancellable *closing;
  char *built_title; /* The builder's own. */

  /* Guarded by the remote's monitor. */
  Model *model;
  gboolean has_news;
} Peer;

static Model *
dup_model (Peer *peer)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&peer->remote.monitor.mutex);

  return model_ref (peer->model);
}

/* Brings the model up to the document. */
static gboolean
catch_up (Peer *peer, const Progress *progress, GError **error)
{
  g_autofree char *title = document_dup_title (peer->document);
  gboolean starts_anew = g_strcmp0 (title, peer->built_title) != 0;
  g_autoptr (Model) base = starts_anew ? model_new (peer->bridge, title) : dup_model (peer);
  g_autoptr (GPtrArray) commands
      = document_dup_commands (peer->document, model_get_revision (base));
  g_autoptr (Model) old = NULL;
  Model *next;

  if (commands->len == 0 && !starts_anew)
    return TRUE;
  next = commands->len == 0
             ? model_ref (base)
             : model_replay (base, (Mtpd *const *)commands->pdata, commands->len, progress, error);
  if (next == NULL)
    return FALSE;
  g_free (peer->built_title);
  peer->built_title = g_steal_pointer (&title);
  monitor_lock (&peer->remote.monitor);
  old = peer->model;
  peer->model = next;
  monitor_unlock (&peer->remote.monitor);
  remote_set_ntd (&peer->remote, model_dup_ntd (next));
  return TRUE;
}

static gboolean
claim_news (gpointer data)
{
  Peer *peer = data;
  gboolean has_news = peer->has_news;

  peer->has_news = FALSE;
  return has_news;
}

static gpointer
build (gpointer data)
{
  Peer *peer = data;
  const Watcher *watcher = &peer->remote.watcher;
  Progress progress = { peer->closing, watcher->progress, watcher->data };
  g_autoptr (GError) error = NULL;

  while (error == NULL && monitor_wait (&peer->remote.monitor, claim_news, peer, &progress, NULL))
    {
      catch_up (peer, &progress, &error);
      watcher->progress (NULL, PROGRESS_UNKNOWN, watcher->data);
      watcher->changed (watcher->data);
    }
  if (error != NULL && progress_check (&progress, NULL))
    {
      g_prefix_error (&error, "this machine cannot follow the session any further: ");
      remote_give_up (&peer->remote, error);
    }
  return NULL;
}

static void
put_held (Remote *remote, GByteArray *arguments)
{
  record_put_number (arguments, FIELD_REVISION, document_get_revision (((Peer *)remote)->document));
}

static gboolean
take_news (Remote *remote, Record news, const Progress *progress, GError **error)
{
  Peer *peer = (Peer *)remote;
  gboolean good = remote_take_log (remote, news, peer->document, progress, error);

  monitor_lock (&remote->monitor);
  peer->has_news = TRUE;
  monitor_unlock_changed (&remote->monitor);
  return good;
}

static void
peer_disconnect (Link link)
{
  Peer *peer = link;

  g_cancellable_cancel (peer->closing);
  g_clear_pointer (&peer->builder, g_thread_join);
  remote_clear (&peer->remote);
  g_clear_pointer (&peer->model, model_unref);
  g_object_unref (peer->closing);
  document_unref (peer->document);
  g_free (peer->built_title);
  g_free (peer);
}

static Link
peer_connect (const LinkTarget *target, const Progress *progress, GError **error)
{
  static const RemoteKind kind = { MODE_PEER, put_held, take_news };
  Peer *peer = g_new0 (Peer, 1);

  peer->bridge = target->bridge;
  peer->document = document_new ("");
  peer->closing = g_cancellable_new ();
  if (remote_open (&peer->remote, &kind, target, progress, error))
    {
      remote_start_following (&peer->remote);
      if (catch_up (peer, progress, error))
        {
          peer->builder = g_thread_new ("builder", build, peer);
          return peer;
        }
    }
  peer_disconnect (peer);
  return NULL;
}

static Reply *
peer_request (Link link, const Mtpd *request, const Progress *progress, GError **error)
{
  g_autoptr (Model) model = dup_model (link);
  g_autoptr (Mtpd) own = NULL;

  if (request_is_query (request))
    {
      g_autoptr (Status) status = remote_dup_status (link);

      own = mtpd_copy (request);
      own->author = status->author;
      return model_query (model, own, progress, error);
    }
  own = model_bind_picks (model, request, progress, error);
  return own != NULL ? remote_request (link, own, NULL, progress, error) : NULL;
}

static Ngd *
peer_dup_ngd (Link link, const Progress *progress, GError **error)
{
  g_autoptr (Model) model = dup_model (link);

  return model_dup_ngd (model, progress, error);
}

static Document *
peer_dup_document (Link link, const Progress *progress, GError **error)
{
  return document_ref (((Peer *)link)->document);
}

static gboolean
peer_takes_invite (const char *invite)
{
  return invite_is_for (invite, MODE_PEER);
}

static Server
peer_serve (Host *host, const char *address, GError **error)
{
  Service service = { .mode = MODE_PEER, .viewers_have_copies = TRUE, .put_news = service_put_log };

  return listener_start (host, &service, address, error);
}

const Transport peer_transport = {
  .mode = MODE_PEER,
  .takes_invite = peer_takes_invite,
  .connect = peer_connect,
  .disconnect = peer_disconnect,
  .request = peer_request,
  .dup_status = remote_dup_status,
  .dup_ntd = remote_dup_ntd,
  .dup_ngd = peer_dup_ngd,
  .dup_document = peer_dup_document,
  .serve = peer_serve,
  .stop = listener_stop,
};
