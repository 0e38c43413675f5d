/* Where a curved face turns from looking along a direction to looking against it. */

#pragma once

#include "survey.hpp"

namespace septet
{

/* Edges on the surface of @face. They span its rectangle of parameters, and so may leave it. */
std::vector<TopoDS_Shape> find_silhouettes (const TopoDS_Face &face, const gp_Dir &pull);

} // namespace septet
