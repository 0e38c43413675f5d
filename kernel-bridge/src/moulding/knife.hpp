/* The faces that a body is split with. */

#pragma once

#include "kernel/moulding.h"
#include "survey.hpp"

namespace septet
{

/* They look towards what is above, and reach beyond @body as far as their surfaces allow. */
std::vector<TopoDS_Shape> make_knife (const Knife &knife, const TopoDS_Shape &tool,
                                      const TopoDS_Shape &body);

} // namespace septet
