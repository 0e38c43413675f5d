/* How much time and memory a call may take. */

#pragma once

#include "call.h"

typedef struct
{
  double seconds;
  double megabytes;
} CallLimits;

/* The defaults, or what SEPTET_KERNEL_SECONDS and SEPTET_KERNEL_MEGABYTES say. */
CallLimits call_limits_for (CallFlags flags);
