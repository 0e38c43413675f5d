/* A wire from curves of a profile that follow one another, open or closed. */

#pragma once

#include "traced.hpp"

#include <gp_XY.hxx>

namespace septet
{

/* Its shape is a TopoDS_Wire that runs as @curves do. Its edges have their tags as sources. */
Traced make_chain (const Placement &plane, const std::vector<ProfileCurve> &curves);

/* The greatest value of @direction times a point of @curve, leaving out a line's end. */
double find_reach (const ProfileCurve &curve, const gp_XY &direction);

} // namespace septet
