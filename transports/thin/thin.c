/* A thin client's link, which puts NTD and NGD together from the host's pieces. */

#include "thin.h"

#include "invite.h"
#include "listener.h"
#include "messages/wire-ngd.h"
#include "messages/wire.h"

typedef struct
{
  Remote remote;
  Hash tree_hash; /* The follower's own. */

  /* The model's last NGD, and its meshes by address. Guarded by the remote's monitor; the table is
   * replaced, never changed. */
  Ngd *ngd;
  GHashTable *meshes;
} Thin;

static GHashTable *
meshes_new (void)
{
  return g_hash_table_new_full (hash_key_hash, hash_equal, g_free, (GDestroyNotify)ngd_mesh_unref);
}

static void
meshes_insert (GHashTable *meshes, const Hash *address, NgdMesh *mesh)
{
  g_hash_table_insert (meshes, g_memdup2 (address, sizeof *address), mesh);
}

/* Fills @meshes with those at @addresses: from @held, or else decoded from their pieces. */
static gboolean
gather_meshes (Thin *thin, const GArray *addresses, GHashTable *held, GHashTable *meshes,
               const Progress *progress, GError **error)
{
  g_autoptr (GArray) wanted = g_array_new (FALSE, FALSE, sizeof (Hash));
  g_autoptr (GHashTable) pieces = NULL;
  GHashTableIter iterator;
  gpointer address, piece;

  for (guint i = 0; i < addresses->len; i++)
    {
      const Hash *hash = &g_array_index (addresses, Hash, i);
      const NgdMesh *mesh = g_hash_table_lookup (held, hash);

      if (mesh != NULL)
        meshes_insert (meshes, hash, ngd_mesh_ref (mesh));
      else
        g_array_append_vals (wanted, hash, 1);
    }
  pieces = thin_fetch (&thin->remote, wanted, progress, error);
  if (pieces == NULL)
    return FALSE;
  g_hash_table_iter_init (&iterator, pieces);
  while (g_hash_table_iter_next (&iterator, &address, &piece))
    {
      NgdMesh *mesh = ngd_mesh_from_wire (piece, error);

      if (mesh == NULL)
        return FALSE;
      meshes_insert (meshes, address, mesh);
    }
  return TRUE;
}

/* The NGD whose outline @result names. @meshes receives its meshes. */
static Ngd *
assemble (Thin *thin, GBytes *result, GHashTable *meshes, const Progress *progress, GError **error)
{
  gboolean damaged = FALSE;
  g_autoptr (GBytes) outline = thin_fetch_named (&thin->remote, record_open (result, &damaged),
                                                 FIELD_OUTLINE, progress, error);
  g_autoptr (GArray) addresses = outline != NULL ? ngd_list_wire_meshes (outline, error) : NULL;
  g_autoptr (GHashTable) held = NULL;
  g_autoptr (Ngd) previous = NULL;

  monitor_lock (&thin->remote.monitor);
  held = g_hash_table_ref (thin->meshes);
  previous = thin->ngd != NULL ? ngd_ref (thin->ngd) : NULL;
  monitor_unlock (&thin->remote.monitor);
  if (addresses == NULL || !gather_meshes (thin, addresses, held, meshes, progress, error))
    return NULL;
  return ngd_from_wire (outline, meshes, previous, error);
}

static Ngd *
dup_current_ngd (Thin *thin)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&thin->remote.monitor.mutex);

  return thin->ngd != NULL && thin->ngd->revision >= thin->remote.ntd->revision
             ? ngd_ref (thin->ngd)
             : NULL;
}

static Ngd *
thin_dup_ngd (Link link, const Progress *progress, GError **error)
{
  Thin *thin = link;
  g_autoptr (GByteArray) nothing = g_byte_array_new ();
  g_autoptr (GHashTable) meshes = meshes_new ();
  g_autoptr (GBytes) result = NULL;
  Ngd *ngd = dup_current_ngd (thin);

  if (ngd != NULL)
    return ngd;
  result = remote_call (link, METHOD_GRAPHICS, nothing, progress, error);
  ngd = result != NULL ? assemble (thin, result, meshes, progress, error) : NULL;
  if (ngd == NULL)
    return NULL;
  monitor_lock (&thin->remote.monitor);
  g_clear_pointer (&thin->ngd, ngd_unref);
  thin->ngd = ngd_ref (ngd);
  g_hash_table_unref (thin->meshes);
  thin->meshes = g_steal_pointer (&meshes);
  monitor_unlock (&thin->remote.monitor);
  remote_await (link, 0, ngd->revision, progress);
  return ngd;
}

static Reply *
thin_request (Link link, const Mtpd *request, const Progress *progress, GError **error)
{
  g_autoptr (GBytes) result = NULL;
  g_autoptr (Reply) reply = remote_request (link, request, &result, progress, error);
  g_autoptr (GHashTable) meshes = meshes_new ();
  gboolean damaged = FALSE;

  if (reply == NULL || record_get (record_open (result, &damaged), FIELD_OUTLINE).data == NULL)
    return g_steal_pointer (&reply);
  reply->ngd = assemble (link, result, meshes, progress, error);
  return reply->ngd != NULL ? g_steal_pointer (&reply) : NULL;
}

static void
put_held (Remote *remote, GByteArray *arguments)
{
  record_put_data (arguments, FIELD_HASH, ((Thin *)remote)->tree_hash.bytes, HASH_SIZE);
}

static gboolean
take_news (Remote *remote, Record news, const Progress *progress, GError **error)
{
  g_autoptr (GBytes) tree = NULL;
  Ntd *ntd;

  if (record_get (news, FIELD_TREE).data == NULL && remote->ntd != NULL)
    return TRUE;
  tree = thin_fetch_named (remote, news, FIELD_TREE, progress, error);
  ntd = tree != NULL ? ntd_from_wire (tree, error) : NULL;
  if (ntd == NULL)
    return FALSE;
  ((Thin *)remote)->tree_hash = hash_bytes (tree);
  remote_set_ntd (remote, ntd);
  return TRUE;
}

static void
thin_disconnect (Link link)
{
  Thin *thin = link;

  remote_clear (&thin->remote);
  g_clear_pointer (&thin->ngd, ngd_unref);
  g_hash_table_unref (thin->meshes);
  g_free (thin);
}

static Link
thin_connect (const LinkTarget *target, const Progress *progress, GError **error)
{
  static const RemoteKind kind = { MODE_THIN, put_held, take_news };
  Thin *thin = g_new0 (Thin, 1);

  thin->meshes = meshes_new ();
  if (!remote_open (&thin->remote, &kind, target, progress, error))
    {
      thin_disconnect (thin);
      return NULL;
    }
  remote_start_following (&thin->remote);
  return thin;
}

static Document *
thin_dup_document (Link link, const Progress *progress, GError **error)
{
  g_autoptr (GByteArray) nothing = g_byte_array_new ();
  g_autoptr (GBytes) log = remote_call (link, METHOD_LOG, nothing, progress, error);
  g_autoptr (Document) document = document_new ("");
  gboolean damaged = FALSE;

  if (log == NULL
      || !remote_take_log (link, record_open (log, &damaged), document, progress, error))
    return NULL;
  return g_steal_pointer (&document);
}

static gboolean
thin_takes_invite (const char *invite)
{
  return invite_is_for (invite, MODE_THIN);
}

const Transport thin_transport = {
  .mode = MODE_THIN,
  .takes_invite = thin_takes_invite,
  .connect = thin_connect,
  .disconnect = thin_disconnect,
  .request = thin_request,
  .dup_status = remote_dup_status,
  .dup_ntd = remote_dup_ntd,
  .dup_ngd = thin_dup_ngd,
  .act = remote_act,
  .dup_chat = remote_dup_chat,
  .show = remote_show,
  .dup_presences = remote_dup_presences,
  .dup_document = thin_dup_document,
  .serve = thin_serve,
  .revoke = listener_revoke,
  .stop = listener_stop,
};
