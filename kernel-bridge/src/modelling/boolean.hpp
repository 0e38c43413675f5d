/* Union, difference and intersection that keep track of sources. */

#pragma once

#include "traced.hpp"

namespace septet
{

/* Entities of type @traced_type pass their sources on. @fuzz is how near counts as coincident,
 * beyond the shapes' own tolerances. Nothing if OpenCASCADE admits that it failed. */
std::optional<Traced> combine (BooleanKind kind, const Traced &target,
                               const std::vector<Traced> &tools,
                               TopAbs_ShapeEnum traced_type = TopAbs_FACE, double fuzz = 0);

} // namespace septet
