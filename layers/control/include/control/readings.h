/* The answer to an OP_INSPECT, as lines for a person to read. */

#pragma once

#include "messages/mtpd.h"
#include "messages/settings.h"

G_BEGIN_DECLS

typedef struct
{
  const char *label;
  char *text; /* With its unit. */
} Reading;

/* A GArray of Reading, which frees them; the most telling come first. */
GArray *readings_list (const Mtpd *answer, const LengthUnit *unit, gboolean decimal_comma);

G_END_DECLS
