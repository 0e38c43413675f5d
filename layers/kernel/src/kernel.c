/* Answers a call from memory, from disk, or else from a worker. */

#include "call.h"
#include "memory-cache.h"
#include "messages/disk-cache.h"
#include "pool.h"
#include "request.h"
#include "shape-private.h"
#include "wire.h"

#include <string.h>

#define MEMORY_CACHE_BYTES ((gsize)256 << 20)
#define DISK_CACHE_BYTES ((guint64)1 << 30)

struct Kernel
{
  char *program;
  gsize has_version;
  Hash version;
  Pool *pool;
  MemoryCache *memory;
  DiskCache disk;
  gint n_computed;
};

Kernel *
kernel_new (void)
{
  Kernel *kernel = g_new0 (Kernel, 1);

  kernel->program = process_dup_program ();
  kernel->pool = pool_new (kernel->program);
  kernel->memory = memory_cache_new (MEMORY_CACHE_BYTES);
  kernel->disk.folder = g_build_filename (g_get_user_cache_dir (), "septet", "kernel", NULL);
  kernel->disk.limit_bytes = DISK_CACHE_BYTES;
  return kernel;
}

void
kernel_free (Kernel *kernel)
{
  pool_free (kernel->pool);
  memory_cache_free (kernel->memory);
  g_free (kernel->disk.folder);
  g_free (kernel->program);
  g_free (kernel);
}

guint
kernel_count_computed (Kernel *kernel)
{
  return g_atomic_int_get (&kernel->n_computed);
}

/* The hash of the worker program, so that no result outlives the code that made it. */
static Hash
get_version (Kernel *kernel)
{
  if (g_once_init_enter (&kernel->has_version))
    {
      g_autoptr (GMappedFile) file = g_mapped_file_new (kernel->program, FALSE, NULL);

      if (file != NULL)
        kernel->version
            = hash_data (g_mapped_file_get_contents (file), g_mapped_file_get_length (file));
      g_once_init_leave (&kernel->has_version, TRUE);
    }
  return kernel->version;
}

static Hash
make_key (Kernel *kernel, const Request *request)
{
  const char *type = g_variant_get_type_string (request->values);
  Hash key = hash_extend (get_version (kernel), request->name, strlen (request->name));

  key = hash_extend (key, type, strlen (type));
  key = hash_extend (key, g_variant_get_data (request->values),
                     g_variant_get_size (request->values));
  for (guint i = 0; i < request->n_shapes; i++)
    key = hash_extend (key, shape_get_hash (request->shapes[i]), HASH_SIZE);
  return key;
}

static gboolean
is_refusal (GVariant *reply)
{
  guint32 kind = 0;

  g_variant_get_child (reply, 0, "u", &kind);
  return kind == WIRE_REFUSED;
}

static GVariant *
compute (Kernel *kernel, const Request *request, GError **error)
{
  Process *process = pool_acquire (kernel->pool, request->progress, error);

  if (process == NULL)
    return NULL;

  g_atomic_int_inc (&kernel->n_computed);
  GVariant *reply = request_run (request, process, error);
  pool_release (kernel->pool, process);
  return reply;
}

/* A refusal stays off the disk, as its cause may pass: a full scratch folder, say. */
static GVariant *
recall_or_compute (Kernel *kernel, const Request *request, GError **error)
{
  Hash key = make_key (kernel, request);
  GVariant *reply = memory_cache_lookup (kernel->memory, &key);

  if (reply != NULL)
    return reply;

  reply = disk_cache_lookup (&kernel->disk, &key, WIRE_REPLY);
  if (reply == NULL)
    {
      reply = compute (kernel, request, error);
      if (reply == NULL)
        return NULL;
      if (!is_refusal (reply))
        disk_cache_store (&kernel->disk, &key, reply);
    }
  memory_cache_store (kernel->memory, &key, reply);
  return reply;
}

static CallResult *
read_reply (GVariant *reply, GError **error)
{
  g_autoptr (GVariant) content = NULL;
  g_autoptr (GVariant) shapes = NULL;

  g_variant_get_child (reply, 1, "v", &content);
  if (is_refusal (reply))
    {
      septet_fail (error, SEPTET_ERROR_FAILED, "%s", g_variant_get_string (content, NULL));
      return NULL;
    }

  CallResult *result = g_new0 (CallResult, 1);
  result->shapes = g_ptr_array_new_with_free_func ((GDestroyNotify)shape_unref);
  g_variant_get (content, "(v@a" WIRE_SHAPE ")", &result->values, &shapes);
  for (gsize i = 0; i < g_variant_n_children (shapes); i++)
    {
      g_autoptr (GVariant) description = g_variant_get_child_value (shapes, i);

      g_ptr_array_add (result->shapes, shape_new (description));
    }
  return result;
}

CallResult *
kernel_call (const KernelJob *job, const char *name, GVariant *values, GPtrArray *shapes,
             CallFlags flags, GError **error)
{
  g_autoptr (GVariant) owned_values = g_variant_ref_sink (values);
  const Request request = {
    .name = name,
    .values = owned_values,
    .shapes = shapes != NULL ? (Shape *const *)shapes->pdata : NULL,
    .n_shapes = shapes != NULL ? shapes->len : 0,
    .limits = call_limits_for (flags),
    .progress = job->progress,
  };

  if (!progress_check (job->progress, error))
    return NULL;

  g_autoptr (GVariant) reply = flags & CALL_UNCACHED
                                   ? compute (job->kernel, &request, error)
                                   : recall_or_compute (job->kernel, &request, error);
  return reply != NULL ? read_reply (reply, error) : NULL;
}

void
call_result_free (CallResult *result)
{
  g_variant_unref (result->values);
  g_ptr_array_unref (result->shapes);
  g_free (result);
}
