/* The lines that show a datum, sized to the bodies of its part. */

#pragma once

#include "step.h"

/* Both draw Outcome.frame into Outcome.graphics. */
void step_draw_plane (Step *step);
void step_draw_axis (Step *step);
