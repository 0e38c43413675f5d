/* A member's call at the host, from its first chunk to its result. The listener's thread fills it
 * and reads the result; a thread of the pool works on it in between. Counted by reference. */

#pragma once

#include "guest.h"

typedef struct
{
  const Service *service;
  Guest *guest;
  Method method;
  GByteArray *upload;
  gsize total;
  GCancellable *cancellable;

  GMutex mutex; /* Guards the progress. */
  char *what;
  double fraction;

  gint is_done; /* Atomic. Once it is set, so is one of these two. */
  GBytes *result;
  GError *error;
} Task;

Task *task_new (const Service *service, Guest *guest, Method method, gsize total);
Task *task_ref (Task *task);
void task_unref (Task *task);

/* Returns FALSE, with the task failed, unless the chunk is the next one. */
gboolean task_receive (Task *task, gsize offset, Record chunk);

/* Blocks until it is done. */
void task_run (Task *task);

/* Writes the host's half of an exchange, with up to @room bytes of the result from @offset on. */
CallState task_describe (Task *task, gsize offset, gsize room, GByteArray *out);
