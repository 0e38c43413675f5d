/* What the features that make solids share. */

#pragma once

#include "kernel/sweeping.h"
#include "step.h"

/* Where a round primitive stands: on `axis`, as near to `at` as that allows. */
gboolean step_stance (Step *step, Placement *stance, GError **error);

/* Warns of each key that was given, but that the step's choices leave no use for. */
void step_warn_of_unused (Step *step);
