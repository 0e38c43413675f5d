/* The most recently used results, up to a size. Any thread may use it. */

#pragma once

#include "messages/hash.h"

typedef struct MemoryCache MemoryCache;

MemoryCache *memory_cache_new (gsize limit_bytes);
void memory_cache_free (MemoryCache *cache);

/* A new reference, or NULL. */
GVariant *memory_cache_lookup (MemoryCache *cache, const Hash *key);
void memory_cache_store (MemoryCache *cache, const Hash *key, GVariant *value);
