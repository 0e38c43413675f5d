/* Lends out the worker that was used last, as it is the likeliest to hold a call's shapes. */

#include "pool.h"

#include "call-limits.h"

#define CANCEL_CHECK_MICROSECONDS (50 * G_TIME_SPAN_MILLISECOND)

/* What a worker keeps after a large call would count against the next one. */
#define RETIRING_SHARE_OF_MEMORY 0.5

struct Pool
{
  char *program;
  GMutex lock;
  GCond released;
  GQueue idle;
  guint n_lent;
};

Pool *
pool_new (const char *program)
{
  Pool *pool = g_new0 (Pool, 1);

  pool->program = g_strdup (program);
  g_mutex_init (&pool->lock);
  g_cond_init (&pool->released);
  return pool;
}

void
pool_free (Pool *pool)
{
  g_queue_clear_full (&pool->idle, (GDestroyNotify)process_free);
  g_cond_clear (&pool->released);
  g_mutex_clear (&pool->lock);
  g_free (pool->program);
  g_free (pool);
}

static Process *
take_or_start (Pool *pool, GError **error)
{
  Process *process;

  while ((process = g_queue_pop_head (&pool->idle)) != NULL)
    {
      if (process_is_ready (process))
        return process;
      process_free (process);
    }
  return process_start (pool->program, error);
}

Process *
pool_acquire (Pool *pool, const Progress *progress, GError **error)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&pool->lock);

  while (pool->n_lent == POOL_SIZE)
    {
      if (!progress_check (progress, error))
        return NULL;
      g_cond_wait_until (&pool->released, &pool->lock,
                         g_get_monotonic_time () + CANCEL_CHECK_MICROSECONDS);
    }

  Process *process = take_or_start (pool, error);
  if (process != NULL)
    pool->n_lent++;
  return process;
}

void
pool_release (Pool *pool, Process *process)
{
  double retiring_megabytes = call_limits_for (CALL_DEFAULT).megabytes * RETIRING_SHARE_OF_MEMORY;

  if (!process_is_ready (process) || process_measure_megabytes (process) > retiring_megabytes)
    g_clear_pointer (&process, process_free);

  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&pool->lock);
  if (process != NULL)
    g_queue_push_head (&pool->idle, process);
  pool->n_lent--;
  g_cond_signal (&pool->released);
}
