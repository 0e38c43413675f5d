/* The kernel layer: solid modelling in C terms, done by worker processes that may die.
 *
 * Every call blocks, and is a pure function of its arguments, so its result is cached in memory
 * and on disk; a worker starts only on a miss. A call fails with SEPTET_ERROR_FAILED when the
 * geometry cannot be built, with SEPTET_ERROR_KERNEL when the worker crashed or passed a limit,
 * and with G_IO_ERROR_CANCELLED. The next call works as if nothing had happened. */

#pragma once

#include "messages/error.h"
#include "messages/progress.h"

G_BEGIN_DECLS

typedef struct Kernel Kernel;

/* What every call takes. Several threads may make calls on one Kernel at once. */
typedef struct
{
  Kernel *kernel;
  const Progress *progress;
} KernelJob;

Kernel *kernel_new (void);
void kernel_free (Kernel *kernel);

/* How many calls reached a worker. */
guint kernel_count_computed (Kernel *kernel);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Kernel, kernel_free)

G_END_DECLS
