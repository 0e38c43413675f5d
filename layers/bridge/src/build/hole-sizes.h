/* The sizes of a hole: those that are given, and the rest from the ISO metric screw it is for. */

#pragma once

#include "step.h"

typedef struct
{
  double diameter;
  double head;   /* The diameter of the seat at the face; 0 for a plain hole. */
  double recess; /* Where the seat ends, below the face. */
  gboolean sunk; /* Whether the seat is a cone. */
} HoleSizes;

gboolean step_hole_sizes (const Step *step, HoleSizes *sizes, GError **error);
