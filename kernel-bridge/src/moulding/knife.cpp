/* Planes, extended faces, and the surfaces that span a parting line. */

#include "knife.hpp"

#include "../modelling/probe.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepGProp.hxx>
#include <BRepLib.hxx>
#include <BRepOffsetAPI_MakeFilling.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <GeomConvert.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace septet
{

constexpr int STEPS_PER_EDGE = 16;
constexpr double FLAT_MILLIMETRES = 1e-3;

/* A fan reaches this far, as a share of the way from its hub to the line. */
constexpr double FAN_REACH = 1.1;

using Chords = std::vector<std::pair<gp_XYZ, gp_XYZ>>;

static double
find_reach (const TopoDS_Shape &shape)
{
  return std::sqrt (find_bounds (shape).SquareExtent ());
}

static TopoDS_Shape
make_plane (const gp_Pnt &origin, const gp_Dir &normal, const TopoDS_Shape &body)
{
  Bnd_Box bounds = find_bounds (body);
  gp_XYZ centre = (bounds.CornerMin ().XYZ () + bounds.CornerMax ().XYZ ()) / 2;
  double reach = find_reach (body);

  centre -= normal.XYZ () * normal.XYZ ().Dot (centre - origin.XYZ ());
  return BRepBuilderAPI_MakeFace (gp_Pln (centre, normal), -reach, reach, -reach, reach);
}

static Chords
list_chords (const TopoDS_Shape &line)
{
  Chords chords;

  for (const TopoDS_Shape &edge : list_entities (line, TopAbs_EDGE))
    {
      BRepAdaptor_Curve curve (TopoDS::Edge (edge));
      double step = (curve.LastParameter () - curve.FirstParameter ()) / STEPS_PER_EDGE;

      for (int i = 0; i < STEPS_PER_EDGE; i++)
        {
          chords.emplace_back (curve.Value (curve.FirstParameter () + i * step).XYZ (),
                               curve.Value (curve.FirstParameter () + (i + 1) * step).XYZ ());
          if (edge.Orientation () == TopAbs_REVERSED)
            std::swap (chords.back ().first, chords.back ().second);
        }
    }
  return chords;
}

/* The centre of the line's length, and the normal of the area that it encloses. */
static gp_Ax1
find_hub (const Chords &chords)
{
  gp_XYZ moment;
  gp_XYZ area;
  double length = 0;

  for (const auto &[from, to] : chords)
    {
      length += (to - from).Modulus ();
      moment += (from + to) * ((to - from).Modulus () / 2);
      area += from.Crossed (to);
    }
  return { moment / length, area };
}

static bool
is_flat (const Chords &chords, const gp_Pln &plane)
{
  return std::all_of (chords.begin (), chords.end (), [&] (const auto &chord) {
    return plane.Distance (gp_Pnt (chord.first)) < FLAT_MILLIMETRES;
  });
}

/* The straight lines from @hub through @edge. It looks the way that the edge turns about the hub.
 */
static TopoDS_Shape
make_blade (const TopoDS_Edge &edge, const gp_Pnt &hub)
{
  double first = 0;
  double last = 0;
  Handle (Geom_Curve) whole = BRep_Tool::Curve (edge, first, last);
  Handle (Geom_BSplineCurve) rim
      = GeomConvert::CurveToBSplineCurve (new Geom_TrimmedCurve (whole, first, last));

  rim->SetNotPeriodic ();
  rim->Scale (hub, FAN_REACH);
  if (edge.Orientation () == TopAbs_REVERSED)
    rim->Reverse ();
  if (BRepAdaptor_Curve (edge).GetType () == GeomAbs_Line)
    return BRepBuilderAPI_MakeFace (
        BRepBuilderAPI_MakePolygon (hub, rim->StartPoint (), rim->EndPoint (), true).Wire (), true);

  TColgp_Array2OfPnt poles (1, 2, 1, rim->NbPoles ());
  TColStd_Array2OfReal weights (1, 2, 1, rim->NbPoles ());
  for (int i = 1; i <= rim->NbPoles (); i++)
    {
      poles (1, i) = hub;
      poles (2, i) = rim->Pole (i);
      weights (1, i) = weights (2, i) = rim->Weight (i);
    }

  TColStd_Array1OfReal knots (1, 2);
  TColStd_Array1OfInteger multiplicities (1, 2);
  knots (1) = 0;
  knots (2) = 1;
  multiplicities.Init (2);
  Handle (Geom_Surface) surface
      = new Geom_BSplineSurface (poles, weights, knots, rim->Knots (), multiplicities,
                                 rim->Multiplicities (), 1, rim->Degree ());
  return BRepBuilderAPI_MakeFace (surface, Precision::Confusion ());
}

static bool
lies_on_one_curve (const Chords &all, const Chords &near, const gp_XYZ &sight)
{
  auto flatten = [&] (const gp_XYZ &vector) { return vector - sight * sight.Dot (vector); };

  return std::all_of (all.begin (), all.end (), [&] (const auto &one) {
    return std::any_of (near.begin (), near.end (), [&] (const auto &other) {
      gp_XYZ chord = flatten (other.second - other.first);
      gp_XYZ offset = flatten (one.first - other.first);
      double share = chord.Dot (offset) / std::max (chord.SquareModulus (), gp::Resolution ());

      return (offset - chord * std::clamp (share, 0.0, 1.0)).Modulus () < FLAT_MILLIMETRES;
    });
  });
}

/* The near side of @loop, drawn out along @sight. Empty unless the far side hides behind it. */
static std::vector<TopoDS_Shape>
draw_out (const TopoDS_Shape &loop, const gp_XYZ &pull, const gp_XYZ &sight, double reach)
{
  Chords all = list_chords (loop);
  gp_XYZ hub = find_hub (all).Location ().XYZ ();
  Chords near;
  std::vector<TopoDS_Shape> blades;
  gp_Trsf back;

  back.SetTranslation (sight * -reach);
  for (const TopoDS_Shape &edge : list_entities (loop, TopAbs_EDGE))
    {
      Chords own = list_chords (edge);
      auto [from, to] = own[STEPS_PER_EDGE / 2];
      gp_XYZ normal = (to - from).Crossed (sight);
      bool is_step = std::abs (normal.Dot (pull)) < Precision::Confusion ();

      if (normal.Modulus () < Precision::Confusion ()
          || (is_step ? sight.Dot (from - hub) > 0 : normal.Dot (pull) < 0))
        continue;

      TopoDS_Shape blade
          = BRepPrimAPI_MakePrism (edge.Moved (back), gp_Vec (sight * (2 * reach)), true);
      auto inside = find_point_in_face (blade);
      bool is_upside_down = inside && inside->Direction ().XYZ ().Dot (is_step ? normal : pull) < 0;
      blades.push_back (is_upside_down ? blade.Reversed () : blade);
      near.insert (near.end (), own.begin (), own.end ());
    }
  return lies_on_one_curve (all, near, sight) ? blades : std::vector<TopoDS_Shape> ();
}

/* The directions across the pull from which a line may look like one curve. */
static std::vector<gp_XYZ>
list_sights (const TopoDS_Shape &loop, const gp_Dir &pull)
{
  std::vector<gp_XYZ> sights = { gp::DX ().XYZ (), gp::DY ().XYZ (), gp::DZ ().XYZ () };
  auto is_slanted = [&] (const gp_XYZ &sight) {
    return std::abs (sight.Dot (pull.XYZ ())) > Precision::Confusion ();
  };

  for (const TopoDS_Shape &edge : list_entities (loop, TopAbs_EDGE))
    if (BRepAdaptor_Curve curve (TopoDS::Edge (edge)); curve.GetType () == GeomAbs_Line)
      sights.push_back (curve.Line ().Direction ().XYZ ());
  sights.erase (std::remove_if (sights.begin (), sights.end (), is_slanted), sights.end ());
  return sights;
}

/* By how much the area of @blades exceeds that of their shadow along the pull, roughly. */
static double
measure_folds (const std::vector<TopoDS_Shape> &blades, const gp_Dir &pull)
{
  double excess = 0;

  for (const TopoDS_Shape &blade : blades)
    if (auto inside = find_point_in_face (blade))
      {
        GProp_GProps area;

        BRepGProp::SurfaceProperties (blade, area);
        excess += area.Mass () * (1 - std::abs (inside->Direction ().Dot (pull)));
      }
  return excess;
}

/* A smooth skin, for an outline that hides parts of itself from its hub. */
static TopoDS_Shape
make_skin (const TopoDS_Shape &loop, const gp_Dir &pull)
{
  BRepOffsetAPI_MakeFilling filling;

  for (const TopoDS_Shape &edge : list_entities (loop, TopAbs_EDGE))
    filling.Add (TopoDS::Edge (edge), GeomAbs_C0);
  filling.Build ();
  if (!filling.IsDone () || filling.G0Error () > FLAT_MILLIMETRES)
    throw Refusal ("no surface spans this parting line, which is both stepped and winding; "
                   "split by a plane or a sheet");

  TopoDS_Shape skin = BRepBuilderAPI_MakeFace (BRep_Tool::Surface (TopoDS::Face (filling.Shape ())),
                                               Precision::Confusion ());
  auto inside = find_point_in_face (skin);
  return inside && inside->Direction ().Dot (pull) < 0 ? skin.Reversed () : skin;
}

static std::vector<TopoDS_Shape>
span_line (const TopoDS_Shape &line, const gp_Dir &pull, const TopoDS_Shape &body)
{
  TopoDS_Shape loop = list_entities (line, TopAbs_WIRE).at (0);
  Chords chords = list_chords (loop);
  gp_Ax1 hub = find_hub (chords);

  for (const gp_Dir &normal : { pull, hub.Direction () })
    if (is_flat (chords, gp_Pln (hub.Location (), normal)))
      return { make_plane (hub.Location (), normal, body) };

  std::vector<TopoDS_Shape> best;
  for (const gp_XYZ &sight : list_sights (loop, pull))
    if (auto blades = draw_out (loop, pull.XYZ (), sight, find_reach (body));
        !blades.empty ()
        && (best.empty () || measure_folds (blades, pull) < measure_folds (best, pull)))
      best = blades;
  if (!best.empty ())
    return best;

  gp_XYZ centre = hub.Location ().XYZ ();
  if (std::any_of (chords.begin (), chords.end (), [&] (const auto &chord) {
        return pull.XYZ ().DotCross (chord.first - centre, chord.second - centre)
               < -Precision::Confusion ();
      }))
    return { make_skin (loop, pull) };

  std::vector<TopoDS_Shape> fan;
  for (const TopoDS_Shape &edge : list_entities (loop, TopAbs_EDGE))
    fan.push_back (make_blade (TopoDS::Edge (edge), centre));
  return fan;
}

std::vector<TopoDS_Shape>
make_knife (const Knife &knife, const TopoDS_Shape &tool, const TopoDS_Shape &body)
{
  if (knife.kind == KNIFE_PLANE)
    return { make_plane (to_xyz (knife.origin), to_xyz (knife.up), body) };
  if (knife.kind == KNIFE_LINE)
    return span_line (tool, to_xyz (knife.up), body);
  if (knife.kind == KNIFE_SHEET)
    return list_entities (tool, TopAbs_FACE);

  TopoDS_Face face = TopoDS::Face (Entities (tool, TopAbs_FACE)[knife.face]);
  TopoDS_Face wide;
  BRepLib::ExtendFace (face, find_reach (make_compound ({ face, body })), true, true, true, true,
                       wide);
  return { wide };
}

} // namespace septet
