/* A file is named by its key, and holds a checksum of the key and the value, then the value. */

#include "messages/disk-cache.h"

#include <glib/gstdio.h>
#include <string.h>
#include <utime.h>

#define BLOCK_BYTES 4096

/* The folder is trimmed about this often while a whole limit's worth is written to it. */
#define TRIMS_PER_LIMIT 32

/* Trimming leaves this much of the limit, so that there is room until the next time. */
#define TRIMMED_SHARE 0.8

typedef struct
{
  char *path;
  guint64 size;
  gint64 used_time;
} CacheFile;

static char *
dup_path (const DiskCache *cache, const Hash *key)
{
  g_autofree char *name = hash_to_string (key);

  return g_build_filename (cache->folder, name, NULL);
}

static guint64
size_on_disk (guint64 size)
{
  return (size + BLOCK_BYTES - 1) / BLOCK_BYTES * BLOCK_BYTES;
}

GVariant *
disk_cache_lookup (const DiskCache *cache, const Hash *key, const char *type)
{
  g_autofree char *path = dup_path (cache, key);
  g_autofree char *contents = NULL;
  gsize size = 0;

  if (!g_file_get_contents (path, &contents, &size, NULL) || size < HASH_SIZE)
    return NULL;

  const char *value = contents + HASH_SIZE;
  Hash checksum = hash_extend (*key, value, size - HASH_SIZE);
  if (!hash_equal (&checksum, contents))
    return NULL;

  g_utime (path, NULL);
  return g_variant_ref_sink (g_variant_new_from_data (
      G_VARIANT_TYPE (type), value, size - HASH_SIZE, FALSE, g_free, g_steal_pointer (&contents)));
}

static void
cache_file_clear (gpointer data)
{
  g_free (((CacheFile *)data)->path);
}

static int
compare_newest_first (gconstpointer a, gconstpointer b)
{
  gint64 first = ((const CacheFile *)a)->used_time;
  gint64 second = ((const CacheFile *)b)->used_time;

  return (first < second) - (first > second);
}

static GArray *
list_files (const char *folder)
{
  GArray *files = g_array_new (FALSE, FALSE, sizeof (CacheFile));
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  const char *name;

  g_array_set_clear_func (files, cache_file_clear);
  while (listing != NULL && (name = g_dir_read_name (listing)) != NULL)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      GStatBuf status;

      if (g_lstat (path, &status) != 0)
        continue;

      CacheFile file = {
        .path = g_steal_pointer (&path),
        .size = size_on_disk (status.st_size),
        .used_time = status.st_mtim.tv_sec * G_USEC_PER_SEC + status.st_mtim.tv_nsec / 1000,
      };
      g_array_append_val (files, file);
    }
  return files;
}

static void
trim (const DiskCache *cache)
{
  g_autoptr (GArray) files = list_files (cache->folder);
  guint64 total = 0;

  g_array_sort (files, compare_newest_first);
  for (guint i = 0; i < files->len; i++)
    {
      const CacheFile *file = &g_array_index (files, CacheFile, i);

      total += file->size;
      if (total > cache->limit_bytes * TRIMMED_SHARE)
        g_unlink (file->path);
    }
}

/* Listing the folder is slow, and most processes write too little to keep a useful count. So the
 * key serves as a die, and a write trims with a chance in proportion to its size. */
static gboolean
is_trim_due (const DiskCache *cache, const Hash *key, gsize size)
{
  return hash_to_id (*key) % (cache->limit_bytes / TRIMS_PER_LIMIT + 1) < size_on_disk (size);
}

void
disk_cache_store (const DiskCache *cache, const Hash *key, GVariant *value)
{
  gsize size = HASH_SIZE + g_variant_get_size (value);

  if (size > cache->limit_bytes / 2 || g_mkdir_with_parents (cache->folder, 0700) != 0)
    return;

  g_autofree char *path = dup_path (cache, key);
  g_autofree char *contents = g_malloc (size);
  g_variant_store (value, contents + HASH_SIZE);

  Hash checksum = hash_extend (*key, contents + HASH_SIZE, size - HASH_SIZE);
  memcpy (contents, &checksum, HASH_SIZE);

  /* The checksum finds a torn write, so there is no need to wait for the disk. */
  g_file_set_contents_full (path, contents, (gssize)size, G_FILE_SET_CONTENTS_NONE, 0600, NULL);
  if (is_trim_due (cache, key, size))
    trim (cache);
}
