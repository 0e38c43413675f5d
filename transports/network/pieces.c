/* Tables of pieces, and a member's cache of them. */

#include "pieces.h"

#include "messages/disk-cache.h"
#include "protocol.h"

#define CACHE_LIMIT_BYTES ((guint64)512 * 1024 * 1024)

GHashTable *
pieces_new (void)
{
  return g_hash_table_new_full (hash_key_hash, hash_equal, g_free, (GDestroyNotify)g_bytes_unref);
}

void
pieces_insert (GHashTable *pieces, const Hash *hash, GBytes *content)
{
  g_hash_table_insert (pieces, g_memdup2 (hash, sizeof *hash), g_bytes_ref (content));
}

Hash
pieces_add (GHashTable *pieces, GBytes *content)
{
  Hash hash = hash_bytes (content);

  pieces_insert (pieces, &hash, content);
  return hash;
}

GHashTable *
pieces_read (Record record)
{
  GHashTable *pieces = pieces_new ();

  for (Record item; record_next (&record, FIELD_CONTENT, &item);)
    {
      g_autoptr (GBytes) content = record_to_bytes (item);

      pieces_add (pieces, content);
    }
  return pieces;
}

static char *
dup_cache_folder (void)
{
  return g_build_filename (g_get_user_cache_dir (), "septet", "received", NULL);
}

GBytes *
pieces_look_up_cached (const Hash *hash)
{
  g_autofree char *folder = dup_cache_folder ();
  DiskCache cache = { folder, CACHE_LIMIT_BYTES };
  g_autoptr (GVariant) value = disk_cache_lookup (&cache, hash, "ay");

  return value != NULL ? g_variant_get_data_as_bytes (value) : NULL;
}

void
pieces_cache (const Hash *hash, GBytes *content)
{
  g_autofree char *folder = dup_cache_folder ();
  DiskCache cache = { folder, CACHE_LIMIT_BYTES };
  g_autoptr (GVariant) value
      = g_variant_ref_sink (g_variant_new_from_bytes (G_VARIANT_TYPE_BYTESTRING, content, TRUE));

  disk_cache_store (&cache, hash, value);
}
