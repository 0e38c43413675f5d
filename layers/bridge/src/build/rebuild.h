/* Builds a history's steps in order. */

#pragma once

#include "history/variables.h"
#include "outcome.h"

typedef struct
{
  const KernelJob *job;
  const History *history;
  const Variables *variables;
  const Design *start;
  const GPtrArray *previous; /* Of Outcome: an earlier build, whose first steps may still hold. */
  Id required;               /* If this feature cannot be built, the build fails with the reason. */
  Id last;                   /* The build ends after this feature. */
} Rebuild;

/* A GPtrArray with an Outcome for each step. */
GPtrArray *rebuild_run (const Rebuild *rebuild, GError **error);
