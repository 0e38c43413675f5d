/* Between a Colour and fractions of one, in sRGB. */

#pragma once

#include "messages/ngd.h"

#include <algorithm>
#include <cmath>

namespace septet
{

struct Channels
{
  double red, green, blue, opacity;
};

inline Colour
to_colour (const Channels &channels)
{
  auto to_byte = [] (double fraction) {
    return static_cast<Colour> (std::lround (std::clamp (fraction, 0.0, 1.0) * 0xFF));
  };

  /* Clear black would be COLOUR_NONE. */
  return to_byte (channels.red) << 24 | to_byte (channels.green) << 16
         | to_byte (channels.blue) << 8 | std::max (to_byte (channels.opacity), 1u);
}

inline Channels
to_channels (Colour colour)
{
  auto get = [colour] (int shift) { return (colour >> shift & 0xFF) / 255.0; };

  return { get (24), get (16), get (8), get (0) };
}

inline Colour
colour_or (Colour colour, Colour fallback)
{
  return colour != COLOUR_NONE ? colour : fallback;
}

} // namespace septet
