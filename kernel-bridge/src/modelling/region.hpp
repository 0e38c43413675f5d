/* The area that a profile's loops enclose. */

#pragma once

#include "chain.hpp"
#include "loop.hpp"
#include "traced.hpp"

namespace septet
{

/* Faces in @plane, whose edges have the tags of their curves as sources. */
Traced make_region (const Placement &plane, const std::vector<Loop> &loops);

} // namespace septet
