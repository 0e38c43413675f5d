/* A hash table whose entries also stand in a queue, by their last use. */

#include "memory-cache.h"

/* Roughly what the entry, the table and the GVariant take besides the value's bytes. */
#define ENTRY_OVERHEAD_BYTES 256

typedef struct
{
  Hash key;
  GVariant *value;
  GList link;
} Entry;

struct MemoryCache
{
  GMutex lock;
  GHashTable *entries;
  GQueue newest_first;
  gsize used_bytes, limit_bytes;
};

static gsize
entry_size (const Entry *entry)
{
  return g_variant_get_size (entry->value) + ENTRY_OVERHEAD_BYTES;
}

static void
entry_free (gpointer data)
{
  Entry *entry = data;

  g_variant_unref (entry->value);
  g_free (entry);
}

MemoryCache *
memory_cache_new (gsize limit_bytes)
{
  MemoryCache *cache = g_new0 (MemoryCache, 1);

  g_mutex_init (&cache->lock);
  cache->entries = g_hash_table_new_full (hash_key_hash, hash_equal, NULL, entry_free);
  cache->limit_bytes = limit_bytes;
  return cache;
}

void
memory_cache_free (MemoryCache *cache)
{
  g_hash_table_unref (cache->entries);
  g_mutex_clear (&cache->lock);
  g_free (cache);
}

GVariant *
memory_cache_lookup (MemoryCache *cache, const Hash *key)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&cache->lock);
  Entry *entry = g_hash_table_lookup (cache->entries, key);

  if (entry == NULL)
    return NULL;
  g_queue_unlink (&cache->newest_first, &entry->link);
  g_queue_push_head_link (&cache->newest_first, &entry->link);
  return g_variant_ref (entry->value);
}

void
memory_cache_store (MemoryCache *cache, const Hash *key, GVariant *value)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&cache->lock);

  if (g_hash_table_contains (cache->entries, key))
    return;

  Entry *entry = g_new0 (Entry, 1);
  entry->key = *key;
  entry->value = g_variant_ref (value);
  entry->link.data = entry;
  g_hash_table_insert (cache->entries, &entry->key, entry);
  g_queue_push_head_link (&cache->newest_first, &entry->link);
  cache->used_bytes += entry_size (entry);

  while (cache->used_bytes > cache->limit_bytes)
    {
      Entry *oldest = g_queue_pop_tail_link (&cache->newest_first)->data;

      cache->used_bytes -= entry_size (oldest);
      g_hash_table_remove (cache->entries, &oldest->key);
    }
}
