/* Sample points and distances. */

#include "probe.hpp"

#include <BOPTools_AlgoTools3D.hxx>
#include <BRepAdaptor_Curve.hxx>
#include <IntTools_Context.hxx>
#include <TopoDS.hxx>

namespace septet
{

gp_Pnt
find_middle (const TopoDS_Shape &edge)
{
  BRepAdaptor_Curve curve (TopoDS::Edge (edge));

  return curve.Value ((curve.FirstParameter () + curve.LastParameter ()) / 2);
}

std::optional<gp_Ax1>
find_point_in_face (const TopoDS_Shape &face)
{
  Handle (IntTools_Context) context = new IntTools_Context ();
  gp_Pnt point;
  gp_Pnt2d at;

  if (BOPTools_AlgoTools3D::PointInFace (TopoDS::Face (face), point, at, context) != 0)
    return std::nullopt;
  return gp_Ax1 (point, find_normal_near (BRepAdaptor_Surface (TopoDS::Face (face)), at));
}

NearFaces::NearFaces (const std::vector<TopoDS_Shape> &faces)
{
  for (const TopoDS_Shape &face : faces)
    boxed_faces.emplace_back (face, to_box (find_bounds (face)));
}

std::vector<gp_Pnt>
NearFaces::find_within (const gp_Pnt &point, double reach) const
{
  std::vector<gp_Pnt> found;

  for (const auto &[face, box] : boxed_faces)
    if (box_distance (box, to_vec3 (point)) < reach)
      if (auto nearest = find_nearest (face, point); nearest && nearest->Distance (point) < reach)
        found.push_back (*nearest);
  return found;
}

} // namespace septet
