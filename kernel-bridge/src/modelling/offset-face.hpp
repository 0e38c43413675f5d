/* A face's offset, large enough to meet those of its neighbours. */

#pragma once

#include "survey.hpp"

namespace septet
{

/* Lies @depth inside face @number, and reaches a few times @thickness beyond it, but not where it
 * runs smoothly into another face. Null where the face is curved too tightly to have an offset. */
TopoDS_Face make_offset_face (const Survey &survey, guint32 number, double depth, double thickness);

/* Stands square to @face along its @edge, and reaches @depth into the material. */
TopoDS_Shape make_rim_face (const TopoDS_Face &face, const TopoDS_Edge &edge, double depth);

} // namespace septet
