/* The colours of the view. */

#pragma once

#include "messages/ngd.h"

typedef struct
{
  Colour background_top, background_bottom;
  Colour grid;
  Colour axes[3];
  Colour edge;
  Colour curve; /* Of a body without faces, which is seen against the background. */
  Colour sketch;
  Colour hover, selected, preview;
} Theme;

const Theme *theme_get (gboolean dark);

/* Multiplies the opacity. */
Colour colour_fade (Colour colour, double opacity);
