/* The light and the dark colours. */

#include "theme.h"

static const Theme light_theme = {
  .background_top = 0xfbfcfdff,
  .background_bottom = 0xdde2e9ff,
  .grid = 0x50607838,
  .axes = { 0xd9413cff, 0x2f9e4fff, 0x2f74dcff },
  .edge = 0x161b24f0,
  .curve = 0x2a3240ff,
  .sketch = 0x1c62c8ff,
  .hover = 0xffb35cff,
  .selected = 0xff8214ff,
  .preview = 0x2fc2a0ff,
};

static const Theme dark_theme = {
  .background_top = 0x3b4048ff,
  .background_bottom = 0x212429ff,
  .grid = 0xc0d0e828,
  .axes = { 0xf2665eff, 0x58c878ff, 0x62a0f5ff },
  .edge = 0x0c0f14f0,
  .curve = 0xd0d6e0ff,
  .sketch = 0x62aeffff,
  .hover = 0xffbc6eff,
  .selected = 0xff8c24ff,
  .preview = 0x2fc2a0ff,
};

const Theme *
theme_get (gboolean dark)
{
  return dark ? &dark_theme : &light_theme;
}

Colour
colour_fade (Colour colour, double opacity)
{
  return (colour & ~0xffu) | (Colour)lround ((colour & 0xff) * CLAMP (opacity, 0, 1));
}
