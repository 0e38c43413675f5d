/* The default limits, and the environment variables that replace them. */

#include "call-limits.h"

#include <unistd.h>

#define BRIEF_SECONDS 10.0
#define MODELLING_SECONDS 45.0
#define LONG_SECONDS 900.0
#define MODELLING_MEGABYTES 4096.0

static double
read_setting (const char *variable, double fallback)
{
  const char *text = g_getenv (variable);
  char *end = NULL;

  if (text == NULL)
    return fallback;

  double value = g_ascii_strtod (text, &end);
  return *end == '\0' && value > 0 ? value : fallback;
}

CallLimits
call_limits_for (CallFlags flags)
{
  double machine_megabytes = (double)sysconf (_SC_PHYS_PAGES) * getpagesize () / (1 << 20);
  CallLimits limits = { LONG_SECONDS, floor (machine_megabytes / 2) };

  if (!(flags & CALL_LONG))
    limits = (CallLimits){ MODELLING_SECONDS, MIN (limits.megabytes, MODELLING_MEGABYTES) };

  limits.seconds = read_setting ("SEPTET_KERNEL_SECONDS", limits.seconds);
  limits.megabytes = read_setting ("SEPTET_KERNEL_MEGABYTES", limits.megabytes);
  if (flags & CALL_BRIEF)
    limits.seconds = MIN (limits.seconds, BRIEF_SECONDS);
  return limits;
}
