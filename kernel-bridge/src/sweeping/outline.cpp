/* Profiles as faces and wires, and the solids that are made of them. */

#include "outline.hpp"

#include "messages/hash.h"
#include "modelling/boolean.hpp"
#include "modelling/chain.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace septet
{

constexpr int STEPS_PER_CURVE = 48;

Outline
read_outline (GVariant *values, gsize index)
{
  g_autoptr (GVariant) profile = g_variant_get_child_value (values, index);
  Placement plane = unpack<Placement> (profile, 0);
  std::vector<Loop> loops = split_into_loops (unpack_all<ProfileCurve> (profile, 1));

  return { plane, loops, make_region (plane, loops) };
}

Traced
read_path (GVariant *values, gsize index, Placement &plane)
{
  g_autoptr (GVariant) profile = g_variant_get_child_value (values, index);

  plane = unpack<Placement> (profile, 0);
  return make_chain (plane, unpack_all<ProfileCurve> (profile, 1));
}

gp_Pln
to_plane (const Placement &plane)
{
  return gp_Ax3 (to_xyz (plane.origin), to_xyz (plane.z), to_xyz (plane.x));
}

std::vector<gp_Pnt>
sample_edges (const TopoDS_Shape &shape)
{
  std::vector<gp_Pnt> points;

  for (const TopoDS_Shape &edge : list_entities (shape, TopAbs_EDGE))
    {
      BRepAdaptor_Curve curve (TopoDS::Edge (edge));
      double step = (curve.LastParameter () - curve.FirstParameter ()) / STEPS_PER_CURVE;

      for (int i = 0; i <= STEPS_PER_CURVE; i++)
        points.push_back (curve.Value (curve.FirstParameter () + i * step));
    }
  return points;
}

std::pair<double, double>
find_range (const std::vector<gp_Pnt> &points,
            const std::function<double (const gp_Pnt &)> &measure)
{
  std::pair<double, double> range (INFINITY, -INFINITY);

  for (const gp_Pnt &point : points)
    {
      double value = measure (point);

      range = { std::min (range.first, value), std::max (range.second, value) };
    }
  return range;
}

std::vector<TopoDS_Wire>
list_wires (const TopoDS_Shape &face)
{
  std::vector<TopoDS_Wire> wires = { BRepTools::OuterWire (TopoDS::Face (face)) };

  for (const TopoDS_Shape &wire : list_entities (face, TopAbs_WIRE))
    if (!wire.IsSame (wires[0]))
      wires.push_back (TopoDS::Wire (wire));
  return wires;
}

Traced
trace_sweep (BRepPrimAPI_MakeSweep &sweep, const Traced &region, const TopoDS_Shape &face)
{
  Traced solid (sweep.Shape ());

  solid.note (sweep.FirstShape (), made (TAG_START));
  solid.note (sweep.LastShape (), made (TAG_END));
  for (const TopoDS_Shape &edge : list_entities (face, TopAbs_EDGE))
    for (const Source &source : region.sources_of (edge))
      solid.note (sweep.Generated (edge), source);
  return solid;
}

guint64
derive_tag (guint64 first, guint64 second)
{
  return std::max<guint64> (id_derive (first, second), TAG_SIDE + 1);
}

bool
has_face_tagged (const Traced &traced, const TopoDS_Shape &solid, guint64 tag)
{
  std::vector<TopoDS_Shape> faces = list_entities (solid, TopAbs_FACE);

  return std::any_of (faces.begin (), faces.end (), [&] (const TopoDS_Shape &face) {
    return traced.sources_of (face).count (made (tag)) > 0;
  });
}

Traced
combine_all (BooleanKind kind, const std::vector<Traced> &solids)
{
  auto whole = combine (kind, solids.at (0), { solids.begin () + 1, solids.end () });

  if (!whole)
    throw Refusal (kind == BOOLEAN_CUT
                       ? "the sketch's holes cannot be cut from the solid; cut them in a later step"
                       : "the solids of the sketch's regions cannot be joined; use one at a time");
  return Traced::gather ({ *whole });
}

bool
crosses_itself (const Traced &solid)
{
  return !new_faces_are_plausible (solid, solid.shape);
}

GVariant *
send_solid (Call &call, const Traced &solid, const std::string &hint)
{
  std::optional<Traced> result = merge_and_inspect (solid, Inspector ());

  if (!result || list_entities (result->shape, TopAbs_SOLID).empty ())
    throw Refusal ("the sketch gives no sound solid; " + hint);
  return result->send (call);
}

} // namespace septet
