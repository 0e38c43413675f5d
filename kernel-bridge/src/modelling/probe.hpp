/* Points on entities, and the faces near a point: the means to test a solid by samples. */

#pragma once

#include "survey.hpp"

namespace septet
{

gp_Pnt find_middle (const TopoDS_Shape &edge);

/* Some point away from the face's boundary, with the outward normal there. */
std::optional<gp_Ax1> find_point_in_face (const TopoDS_Shape &face);

class NearFaces
{
public:
  explicit NearFaces (const std::vector<TopoDS_Shape> &faces);

  /* The nearest point of each face that is less than @reach from @point. */
  std::vector<gp_Pnt> find_within (const gp_Pnt &point, double reach) const;

private:
  std::vector<std::pair<TopoDS_Shape, Box>> boxed_faces;
};

} // namespace septet
