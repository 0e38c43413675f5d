/* A mutex with a condition, whose waits can be cancelled. */

#include "communication/monitor.h"

void
monitor_init (Monitor *monitor)
{
  g_mutex_init (&monitor->mutex);
  g_cond_init (&monitor->changed);
}

void
monitor_clear (Monitor *monitor)
{
  g_mutex_clear (&monitor->mutex);
  g_cond_clear (&monitor->changed);
}

void
monitor_lock (Monitor *monitor)
{
  g_mutex_lock (&monitor->mutex);
}

void
monitor_unlock (Monitor *monitor)
{
  g_mutex_unlock (&monitor->mutex);
}

void
monitor_unlock_changed (Monitor *monitor)
{
  g_cond_broadcast (&monitor->changed);
  g_mutex_unlock (&monitor->mutex);
}

static void
wake (GCancellable *cancellable, gpointer monitor)
{
  monitor_lock (monitor);
  monitor_unlock_changed (monitor);
}

gboolean
monitor_wait (Monitor *monitor, MonitorTest test, gpointer data, const Progress *progress,
              GError **error)
{
  GCancellable *cancellable = progress != NULL ? progress->cancellable : NULL;
  gulong handler = 0;
  gboolean holds;

  if (cancellable != NULL)
    handler = g_cancellable_connect (cancellable, G_CALLBACK (wake), monitor, NULL);
  monitor_lock (monitor);
  for (holds = test (data); !holds && progress_check (progress, error); holds = test (data))
    g_cond_wait (&monitor->changed, &monitor->mutex);
  monitor_unlock (monitor);
  g_cancellable_disconnect (cancellable, handler);
  return holds;
}
