/* The tool of a counterbored or countersunk hole. */

#include "check.hpp"
#include "kernel/detailing.h"

#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>

namespace septet
{

constexpr double ON_FACE_MILLIMETRES = 1e-5;

/* The history of a full turn leaves out flat faces, so each is found by a point on it. */
static void
tag_face_at (Traced &tool, const gp_Pnt &point, guint64 tag)
{
  for (const TopoDS_Shape &face : list_entities (tool.shape, TopAbs_FACE))
    {
      std::optional<gp_Pnt> nearest = find_nearest (face, point);

      if (nearest && nearest->Distance (point) < ON_FACE_MILLIMETRES)
        tool.note (face, made (tag));
    }
}

static GVariant *
drill (Call &call)
{
  gp_Ax2 frame (require_point (unpack<Vec3> (call.values, 0)),
                require_direction (unpack<Vec3> (call.values, 1)));
  std::vector<DrillCorner> corners = unpack_all<DrillCorner> (call.values, 2);
  std::vector<gp_Pnt> points;
  BRepBuilderAPI_MakePolygon outline;

  for (const DrillCorner &corner : corners)
    {
      gp_Pnt point (frame.Location ().XYZ () + frame.XDirection ().XYZ () * corner.radius
                    + frame.Direction ().XYZ () * corner.depth);

      if (!points.empty ())
        require_size (point.Distance (points.back ()), "each step of a hole");
      points.push_back (point);
      outline.Add (point);
    }
  outline.Close ();

  BRepBuilderAPI_MakeFace section (outline.Wire (), true);
  Traced tool (BRepPrimAPI_MakeRevol (section.Face (), frame.Axis ()).Shape ());
  for (size_t i = 0; i + 1 < points.size (); i++)
    tag_face_at (tool, (points[i].XYZ () + points[i + 1].XYZ ()) / 2, corners[i].tag);
  if (!Inspector ().accepts (tool))
    throw Refusal ("these sizes do not make a hole");
  return tool.send (call);
}

static const Offer offer_drill ("drill", drill);

} // namespace septet
