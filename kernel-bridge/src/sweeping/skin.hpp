/* Solids whose sides are stretched over a row of flat rings. */

#pragma once

#include "stretch.hpp"

namespace septet
{

/* The tag of the side over stretch @number, from ring @span to the next or, unless it is ruled, to
 * the last. */
using SideNamer = std::function<Sources (size_t span, size_t number)>;

/* Each of @rings has as many stretches, which correspond. */
Traced make_skin (const std::vector<Stretches> &rings, bool ruled, const SideNamer &name);

/* Straight from @face of @region to its outline moved by @push, and inwards by @inset. */
std::optional<Traced> skin_to_offset (const Traced &region, const TopoDS_Shape &face,
                                      const gp_Vec &push, double inset);

} // namespace septet
