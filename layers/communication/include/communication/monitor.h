/* A mutex with a condition, whose waits can be cancelled. */

#pragma once

#include "messages/progress.h"

G_BEGIN_DECLS

typedef struct
{
  GMutex mutex;
  GCond changed;
} Monitor;

/* Called with the monitor locked, so it may also claim what it has waited for. */
typedef gboolean (*MonitorTest) (gpointer data);

void monitor_init (Monitor *monitor);
void monitor_clear (Monitor *monitor);
void monitor_lock (Monitor *monitor);
void monitor_unlock (Monitor *monitor);

/* Unlocks, and has those who wait test again. */
void monitor_unlock_changed (Monitor *monitor);

/* Blocks until @test holds, or fails once cancelled. Call it with the monitor unlocked. */
gboolean monitor_wait (Monitor *monitor, MonitorTest test, gpointer data, const Progress *progress,
                       GError **error);

G_END_DECLS
