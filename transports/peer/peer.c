/* The peer transport. Commands and imported files cross the network, and every member builds the
 * model with its own kernel. It builds on a thread of its own, so that following never pauses. */

#include "peer.h"

#include "all.h"
#include "bridge/sharing.h"
#include "invite.h"
#include "listener.h"
#include "messages/wire.h"

typedef struct
{
  Remote remote;
  Bridge *bridge;
  Document *document;
  GThread *builder;
  GCancellable *closing;

  /* The builder's own. */
  char *built_title;
  char *notice;             /* To be given once the model is published. */
  guint64 noticed_revision; /* The last one that differed, so that a run of them is told once. */

  /* Guarded by the remote's monitor. */
  Model *model;
  gboolean has_news;
  guint64 host_revision;
  Id host_digest; /* Of that revision. */
} Peer;

static Model *
dup_model (Link link)
{
  Peer *peer = link;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&peer->remote.monitor.mutex);

  return model_ref (peer->model);
}

static Model *
replay (Peer *peer, guint64 revision, const Progress *progress, GError **error)
{
  g_autofree char *title = document_dup_title (peer->document);
  gboolean starts_anew = g_strcmp0 (title, peer->built_title) != 0;
  g_autoptr (Model) base = starts_anew ? model_new (peer->bridge, title) : dup_model (peer);
  guint count = revision - model_get_revision (base);
  g_autoptr (GPtrArray) commands
      = document_dup_commands (peer->document, model_get_revision (base));

  g_free (peer->built_title);
  peer->built_title = g_steal_pointer (&title);
  return count == 0 ? g_steal_pointer (&base)
                    : model_replay (base, (Mtpd *const *)commands->pdata, count, progress, error);
}

static Model *
check (Peer *peer, Model *model, Id digest, const Progress *progress)
{
  g_autofree char *notice = NULL;
  Model *checked;

  if (model_get_digest (model) == digest)
    return model_ref (model);
  checked = peer_check (&peer->remote, model, &notice, progress);
  if (notice == NULL)
    return checked;
  if (peer->noticed_revision == 0 || peer->noticed_revision != model_get_revision (peer->model))
    peer->notice = g_steal_pointer (&notice);
  peer->noticed_revision = model_get_revision (model);
  return checked;
}

/* Brings the model up to the host's last news. */
static gboolean
catch_up (Peer *peer, const Progress *progress, GError **error)
{
  g_autoptr (Model) built = NULL;
  g_autoptr (Model) old = NULL;
  guint64 revision;
  Id digest;
  Model *next;

  monitor_lock (&peer->remote.monitor);
  revision = peer->host_revision;
  digest = peer->host_digest;
  peer->has_news = FALSE;
  monitor_unlock (&peer->remote.monitor);
  built = replay (peer, revision, progress, error);
  if (built == NULL)
    return FALSE;
  next = check (peer, built, digest, progress);
  monitor_lock (&peer->remote.monitor);
  old = peer->model;
  peer->model = next;
  monitor_unlock (&peer->remote.monitor);
  if (next != old)
    remote_set_ntd (&peer->remote, model_dup_ntd (next));
  return TRUE;
}

static void
give_notice (Peer *peer)
{
  g_autofree char *notice = g_steal_pointer (&peer->notice);

  if (notice != NULL)
    peer->remote.watcher.notice (notice, peer->remote.watcher.data);
}

static gboolean
has_news (gpointer data)
{
  return ((Peer *)data)->has_news;
}

static gpointer
build (gpointer data)
{
  Peer *peer = data;
  const Watcher *watcher = &peer->remote.watcher;
  Progress progress = { peer->closing, watcher->progress, watcher->data };
  g_autoptr (GError) error = NULL;

  while (error == NULL && monitor_wait (&peer->remote.monitor, has_news, peer, &progress, NULL))
    {
      catch_up (peer, &progress, &error);
      give_notice (peer);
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

  if (record_get (news, FIELD_TITLE).data == NULL)
    return TRUE;
  if (!remote_take_log (remote, news, peer->document, progress, error))
    return FALSE;
  monitor_lock (&remote->monitor);
  peer->has_news = TRUE;
  peer->host_revision = document_get_revision (peer->document);
  peer->host_digest = record_get_id (news, FIELD_DIGEST);
  monitor_unlock_changed (&remote->monitor);
  return TRUE;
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
  g_free (peer->notice);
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
          give_notice (peer);
          peer->builder = g_thread_new ("builder", build, peer);
          return peer;
        }
    }
  peer_disconnect (peer);
  return NULL;
}

/* A copy that may be changed. A proposal that is previewed only names its files. */
static Mtpd *
dup_with_files (Peer *peer, const Mtpd *query, const Progress *progress, GError **error)
{
  g_autoptr (GPtrArray) files = mtpd_list_files (query);

  if (files->len == 0 || ((const Value *)files->pdata[0])->bytes != NULL)
    return mtpd_copy (query);

  g_autoptr (GBytes) encoded = mtpd_to_wire (query);
  g_autoptr (Mtpd) copy = mtpd_from_wire (encoded, error);
  if (copy == NULL || !remote_attach_files (&peer->remote, copy, peer->document, progress, error))
    return NULL;
  return g_steal_pointer (&copy);
}

static Reply *
peer_request (Link link, const Mtpd *request, const Progress *progress, GError **error)
{
  g_autoptr (Model) model = dup_model (link);
  g_autoptr (Mtpd) own = NULL;

  if (request_is_query (request))
    {
      g_autoptr (Status) status = remote_dup_status (link);

      own = dup_with_files (link, request, progress, error);
      if (own == NULL)
        return NULL;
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
  Service service = {
    .mode = MODE_PEER,
    .viewers_have_copies = TRUE,
    .put_news = peer_put_news,
    .answer = peer_answer,
  };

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
  .act = remote_act,
  .dup_chat = remote_dup_chat,
  .show = remote_show,
  .dup_presences = remote_dup_presences,
  .dup_model = dup_model,
  .dup_document = peer_dup_document,
  .serve = peer_serve,
  .revoke = listener_revoke,
  .stop = listener_stop,
};
