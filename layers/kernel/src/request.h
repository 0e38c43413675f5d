/* One call on one worker, watched from start to end. */

#pragma once

#include "call-limits.h"
#include "process.h"

typedef struct
{
  const char *name;
  GVariant *values;
  Shape *const *shapes;
  guint n_shapes;
  CallLimits limits;
  const Progress *progress;
} Request;

/* Returns a WIRE_REPLY of kind WIRE_DONE or WIRE_REFUSED. On an error, @process is stopped. */
GVariant *request_run (const Request *request, Process *process, GError **error);
