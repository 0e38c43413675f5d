/* The one way to a worker: a named call with values and shapes in, and values and shapes out. */

#pragma once

#include "kernel/shape.h"

typedef struct
{
  GVariant *values;
  GPtrArray *shapes; /* Of Shape. */
} CallResult;

typedef enum
{
  CALL_DEFAULT = 0,
  CALL_LONG = 1 << 0,     /* Has the longer time limit of reading and writing files. */
  CALL_UNCACHED = 1 << 1, /* The result is not worth keeping. */
  CALL_BRIEF = 1 << 2,    /* Has a short time limit, as it only serves to explain a refusal. */
} CallFlags;

/* Sinks a floating @values. @shapes may be NULL. */
CallResult *kernel_call (const KernelJob *job, const char *name, GVariant *values,
                         GPtrArray *shapes, CallFlags flags, GError **error);
void call_result_free (CallResult *result);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CallResult, call_result_free)
