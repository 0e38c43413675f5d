/* The host's side of a thin session. A client is served only pieces that it has been told of. */

#include "thin.h"

#include "listener.h"
#include "messages/wire-ngd.h"
#include "messages/wire.h"
#include "pieces.h"

/* A piece this small costs less to send than to ask for. */
#define MAX_INLINE_BYTES 2048

/* Enough for each of a client's lines to be fetching, while newer offers are made on the others. */
#define OFFERS_KEPT (2 * MAX_LINES)

/* Encoded meshes are forgotten when there are this many more than the model has. */
#define SPARE_MESHES 64

typedef struct
{
  GMutex mutex;
  GHashTable *encoded; /* NgdMesh.hash to the wire form. */
} MeshCache;

static void
offer (Guest *guest, GHashTable *pieces)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&guest->mutex);

  if (g_hash_table_size (pieces) == 0)
    return;
  g_queue_push_head (&guest->offers, g_hash_table_ref (pieces));
  if (guest->offers.length > OFFERS_KEPT)
    g_hash_table_unref (g_queue_pop_tail (&guest->offers));
}

/* Puts @content or its hash in @field, and offers it with @pieces. */
static void
put_named (const Question *question, guint field, GBytes *content, GHashTable *pieces)
{
  guint beginning = record_begin (question->result, field);

  if (g_bytes_get_size (content) <= MAX_INLINE_BYTES)
    record_put_bytes (question->result, FIELD_CONTENT, content);
  else
    {
      Hash hash = pieces_add (pieces, content);

      record_put_data (question->result, FIELD_HASH, hash.bytes, HASH_SIZE);
    }
  record_end (question->result, beginning);
  offer (question->guest, pieces);
}

static void
put_news (const Question *question)
{
  g_autoptr (Ntd) ntd = host_dup_ntd (question->guest->host);
  g_autoptr (GBytes) tree = ntd_to_wire (ntd);
  g_autoptr (GHashTable) pieces = pieces_new ();
  Hash held = record_to_hash (record_get (question->arguments, FIELD_HASH));
  Hash current = hash_bytes (tree);

  if (!hash_equal (&held, &current))
    put_named (question, FIELD_TREE, tree, pieces);
}

static GBytes *
dup_encoded (MeshCache *cache, const NgdMesh *mesh)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&cache->mutex);
  GBytes *encoded = g_hash_table_lookup (cache->encoded, &mesh->hash);

  if (encoded != NULL)
    return g_bytes_ref (encoded);
  encoded = ngd_mesh_to_wire (mesh);
  pieces_insert (cache->encoded, &mesh->hash, encoded);
  return encoded;
}

static void
trim (MeshCache *cache, GHashTable *in_use)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&cache->mutex);

  if (g_hash_table_size (cache->encoded) <= g_hash_table_size (in_use) + SPARE_MESHES)
    return;
  g_hash_table_unref (cache->encoded);
  cache->encoded = g_hash_table_ref (in_use);
}

static void
put_graphics (const Question *question, const Ngd *ngd)
{
  g_autoptr (GHashTable) pieces = pieces_new ();
  g_autoptr (GHashTable) in_use = pieces_new ();
  Hash *addresses = g_new (Hash, ngd->bodies->len);
  g_autoptr (GBytes) outline = NULL;

  for (guint i = 0; i < ngd->bodies->len; i++)
    {
      const NgdBody *body = ngd->bodies->pdata[i];
      g_autoptr (GBytes) encoded = dup_encoded (question->service->data, body->mesh);

      addresses[i] = pieces_add (pieces, encoded);
      pieces_insert (in_use, &body->mesh->hash, encoded);
    }
  trim (question->service->data, in_use);
  outline = ngd_to_wire (ngd, addresses);
  g_free (addresses);
  put_named (question, FIELD_OUTLINE, outline, pieces);
}

static GBytes *
dup_offered (Guest *guest, const Hash *hash)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&guest->mutex);

  for (GList *at = guest->offers.head; at != NULL; at = at->next)
    {
      GBytes *content = g_hash_table_lookup (at->data, hash);

      if (content != NULL)
        return g_bytes_ref (content);
    }
  return NULL;
}

/* Leaves out what is no longer on offer, and what would make the answer too large. */
static void
put_pieces (const Question *question)
{
  for (Record rest = question->arguments, item;
       question->result->len < MAX_SMALL_BODY_BYTES && record_next (&rest, FIELD_HASH, &item);)
    {
      Hash hash = record_to_hash (item);
      g_autoptr (GBytes) content = dup_offered (question->guest, &hash);

      if (content != NULL)
        record_put_bytes (question->result, FIELD_CONTENT, content);
    }
}

static gboolean
answer (const Question *question, Method method, GError **error)
{
  g_autoptr (Ngd) ngd = NULL;

  if (method == METHOD_PIECES)
    {
      put_pieces (question);
      return TRUE;
    }
  if (method != METHOD_GRAPHICS)
    return service_fail_unknown (error);
  ngd = host_dup_ngd (question->guest->host, question->progress, error);
  if (ngd != NULL)
    put_graphics (question, ngd);
  return ngd != NULL;
}

static void
mesh_cache_free (gpointer data)
{
  MeshCache *cache = data;

  g_hash_table_unref (cache->encoded);
  g_mutex_clear (&cache->mutex);
  g_free (cache);
}

Server
thin_serve (Host *host, const char *address, GError **error)
{
  MeshCache *cache = g_new0 (MeshCache, 1);
  Service service = {
    .mode = MODE_THIN,
    .put_news = put_news,
    .put_graphics = put_graphics,
    .answer = answer,
    .data = cache,
    .free_data = mesh_cache_free,
  };

  g_mutex_init (&cache->mutex);
  cache->encoded = pieces_new ();
  return listener_start (host, &service, address, error);
}
