/* From wires to lists of curves, and back. */

#include "stretch.hpp"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepTools_WireExplorer.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_AbscissaPoint.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace septet
{

static bool
meet (const gp_Pnt &a, const gp_Pnt &b)
{
  return a.Distance (b) < SMALLEST_MILLIMETRES;
}

gp_Vec
Stretch::find_direction (double parameter) const
{
  return curve->DN (parameter, 1).Normalized ();
}

double
Stretch::measure_length () const
{
  GeomAdaptor_Curve adaptor (curve);

  return GCPnts_AbscissaPoint::Length (adaptor, Precision::Confusion ());
}

guint64
Stretch::get_tag () const
{
  guint64 sum = 0;

  for (const Source &source : sources)
    sum += source.tag;
  return sum;
}

Stretch
make_stretch (const Traced &traced, const TopoDS_Shape &edge)
{
  double first = 0;
  double last = 0;
  Handle (Geom_Curve) basis = BRep_Tool::Curve (TopoDS::Edge (edge), first, last);
  Stretch stretch = { new Geom_TrimmedCurve (basis, first, last), traced.sources_of (edge) };

  if (edge.Orientation () == TopAbs_REVERSED)
    stretch.curve->Reverse ();
  return stretch;
}

Stretches
list_stretches (const Traced &traced, const TopoDS_Shape &wire)
{
  Stretches chain;

  for (BRepTools_WireExplorer edges (TopoDS::Wire (wire)); edges.More (); edges.Next ())
    chain.push_back (make_stretch (traced, edges.Current ()));
  return chain;
}

void
turn_round (Stretches &chain)
{
  std::reverse (chain.begin (), chain.end ());
  for (Stretch &stretch : chain)
    stretch.curve = Handle (Geom_TrimmedCurve)::DownCast (stretch.curve->Reversed ());
}

bool
is_ring (const Stretches &chain)
{
  return meet (chain.front ().curve->StartPoint (), chain.back ().curve->EndPoint ());
}

/* Moves what follows on from the end of @chain out of @loose. */
static void
follow (Stretches &chain, Stretches &loose)
{
  auto follows = [&] (const Stretch &stretch) {
    gp_Pnt end = chain.back ().curve->EndPoint ();

    return meet (stretch.curve->StartPoint (), end) || meet (stretch.curve->EndPoint (), end);
  };

  for (;;)
    {
      auto next = std::find_if (loose.begin (), loose.end (), follows);
      gp_Pnt end = chain.back ().curve->EndPoint ();

      if (next == loose.end ())
        return;
      if (is_ring (chain) || std::count_if (loose.begin (), loose.end (), follows) > 1)
        throw Refusal ("the path branches at " + describe_point (end) + "; pick one way on");

      Stretches one = { *next };
      if (!meet (next->curve->StartPoint (), end))
        turn_round (one);
      chain.push_back (one[0]);
      loose.erase (next);
    }
}

Stretches
link_stretches (Stretches loose)
{
  Stretches chain = { loose.at (0) };

  loose.erase (loose.begin ());
  for (int end = 0; end < 2; end++)
    {
      follow (chain, loose);
      turn_round (chain);
    }
  if (!loose.empty ())
    throw Refusal ("the edge from " + describe_point (loose[0].curve->StartPoint ())
                   + " does not join the rest of the path; pick the edges between them too");
  return chain;
}

static TopoDS_Vertex
make_joint (const gp_Pnt &point, const gp_Pnt &twin)
{
  TopoDS_Vertex vertex;

  BRep_Builder ().MakeVertex (vertex, point, Precision::Confusion () + 2 * point.Distance (twin));
  return vertex;
}

Traced
join_stretches (const Stretches &chain)
{
  bool is_closed = is_ring (chain);
  gp_Pnt start = chain.front ().curve->StartPoint ();
  std::vector<TopoDS_Vertex> joints
      = { make_joint (start, is_closed ? chain.back ().curve->EndPoint () : start) };
  TopoDS_Wire wire;
  Traced traced;

  BRep_Builder ().MakeWire (wire);
  for (size_t i = 0; i < chain.size (); i++)
    {
      const Handle (Geom_TrimmedCurve) &curve = chain[i].curve;

      if (i + 1 < chain.size ())
        joints.push_back (make_joint (curve->EndPoint (), chain[i + 1].curve->StartPoint ()));
      else
        joints.push_back (is_closed ? joints[0]
                                    : make_joint (curve->EndPoint (), curve->EndPoint ()));

      TopoDS_Edge edge = BRepBuilderAPI_MakeEdge (
          curve, joints[i], joints[i + 1], curve->FirstParameter (), curve->LastParameter ());
      BRep_Builder ().Add (wire, edge);
      for (const Source &source : chain[i].sources)
        traced.note (edge, source);
    }
  wire.Closed (is_closed);
  traced.shape = wire;
  return traced;
}

} // namespace septet
