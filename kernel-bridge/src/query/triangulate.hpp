/* Gives a shape's faces their triangles. */

#pragma once

#include <IMeshTools_Parameters.hxx>
#include <TopoDS_Shape.hxx>

namespace septet
{

/* A face that defeats every attempt is left without any. */
void triangulate (const TopoDS_Shape &shape, IMeshTools_Parameters parameters);

} // namespace septet
