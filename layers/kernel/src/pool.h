/* The worker processes of one Kernel, started when needed and lent to one thread at a time. */

#pragma once

#include "messages/progress.h"
#include "process.h"

#define POOL_SIZE 2

typedef struct Pool Pool;

Pool *pool_new (const char *program);
void pool_free (Pool *pool);

/* Waits while all are lent out. */
Process *pool_acquire (Pool *pool, const Progress *progress, GError **error);

/* Takes it back, in whatever state. */
void pool_release (Pool *pool, Process *process);
