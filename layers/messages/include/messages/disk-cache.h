/* Results in a folder, one file each, which any number of processes share. Whatever goes wrong with
 * the folder or a file is a miss, and never an error. */

#pragma once

#include "messages/hash.h"

typedef struct
{
  char *folder;
  guint64 limit_bytes;
} DiskCache;

GVariant *disk_cache_lookup (const DiskCache *cache, const Hash *key, const char *type);
void disk_cache_store (const DiskCache *cache, const Hash *key, GVariant *value);
