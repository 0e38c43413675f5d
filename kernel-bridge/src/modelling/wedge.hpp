/* Blends that use up a whole face, such as a full round, which OpenCASCADE's own cannot make. */

#pragma once

#include "traced.hpp"

namespace septet
{

enum class Section
{
  ROUND,
  FLAT,
};

/* @piece, a solid of @survey's body, with a prism cut or added along each of @edges. Nothing unless
 * they are straight, lie between planes, end square, and leave room for each other. */
std::optional<Traced> blend_with_wedges (const Survey &survey, const Traced &piece,
                                         const std::vector<TopoDS_Shape> &edges, Section section,
                                         double size);

} // namespace septet
