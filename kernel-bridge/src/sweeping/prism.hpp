/* A region pushed straight along, with upright or leaning sides. */

#pragma once

#include "outline.hpp"

namespace septet
{

/* @push is at right angles to @region. Nothing if that much draft would use up a side. */
std::optional<Traced> try_prism (const Traced &region, const gp_Vec &push, double draft_degrees);

/* The same, but it refuses, and says how much draft would fit. */
Traced make_prism (const Traced &region, const gp_Vec &push, double draft_degrees);

} // namespace septet
