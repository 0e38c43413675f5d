/* Sweeps along a helix. A screw motion is linear in the point that it moves, so each side's poles
 * follow from those of its curve, with no fitting and no drift over many turns. */

#include "stretch.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRep_Builder.hxx>
#include <GeomConvert.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Solid.hxx>

#include <algorithm>

namespace septet
{

constexpr double TURN_RADIANS = 2 * M_PI;
constexpr double MOST_TURNS = 200;

/* These keep a surface within 1e-8 of its radius from the true one. */
constexpr int DEGREE = 5;
constexpr double SPANS_PER_TURN = 24;

constexpr double SEWING_MILLIMETRES = 1e-5;

/* A rest that is shorter goes to the side before it. */
constexpr double SHORTEST_SIDE_SHARE = 0.1;

struct Screw
{
  gp_Ax1 axis;
  double radians;
  double rise; /* For each radian; negative for a left hand. */

  /* @point turned by @angle, with its distance from the axis times @widening. */
  gp_Pnt move (const gp_Pnt &point, double angle, double widening) const
  {
    gp_Vec up (axis.Direction ());
    gp_Pnt foot = axis.Location ().Translated (gp_Vec (axis.Location (), point).Dot (up) * up);

    return foot.Translated (rise * angle * up
                            + widening * gp_Vec (foot, point).Rotated (axis, angle));
  }
};

/* A uniform B-spline whose poles lie on a slightly wider helix follows the helix itself. */
static Handle (Geom_Surface)
    make_side (const Stretch &stretch, const Screw &screw, double from, double to)
{
  Handle (Geom_BSplineCurve) curve
      = GeomConvert::CurveToBSplineCurve (stretch.curve, Convert_QuasiAngular);
  int spans = static_cast<int> (std::ceil (std::abs (to - from) / TURN_RADIANS * SPANS_PER_TURN));
  double step = (to - from) / spans;
  double widening = std::pow (step / 2 / std::sin (step / 2), DEGREE + 1);

  if (curve->IsPeriodic ())
    curve->SetNotPeriodic ();

  TColgp_Array2OfPnt poles (1, curve->NbPoles (), 1, spans + DEGREE);
  TColStd_Array2OfReal weights (1, curve->NbPoles (), 1, spans + DEGREE);
  TColStd_Array1OfReal knots (1, spans + 2 * DEGREE + 1);
  TColStd_Array1OfInteger multiplicities (1, knots.Upper ());
  multiplicities.Init (1);
  for (int j = 1; j <= knots.Upper (); j++)
    knots (j) = (j - DEGREE - 1) * std::abs (step);
  for (int i = 1; i <= curve->NbPoles (); i++)
    for (int j = 1; j <= spans + DEGREE; j++)
      {
        poles (i, j)
            = screw.move (curve->Pole (i), from + (j - (DEGREE + 1) / 2.0) * step, widening);
        weights (i, j) = curve->Weight (i);
      }

  Handle (Geom_BSplineSurface) side
      = new Geom_BSplineSurface (poles, weights, curve->Knots (), knots, curve->Multiplicities (),
                                 multiplicities, curve->Degree (), DEGREE);
  side->Segment (curve->FirstParameter (), curve->LastParameter (), 0, spans * std::abs (step));
  return side;
}

/* From 0 to the screw's angle. The mesher leaves out the middle of a whole turn of a tube. */
static std::vector<double>
list_breaks (const Screw &screw, const TopoDS_Shape &face)
{
  std::vector<TopoDS_Shape> edges = list_entities (face, TopAbs_EDGE);
  bool is_straight = std::all_of (edges.begin (), edges.end (), [] (const TopoDS_Shape &edge) {
    return BRepAdaptor_Curve (TopoDS::Edge (edge)).GetType () == GeomAbs_Line;
  });
  double step = std::copysign (TURN_RADIANS / (is_straight ? 1 : 2), screw.radians);
  std::vector<double> breaks = { 0 };

  for (int i = 1; i + SHORTEST_SIDE_SHARE < screw.radians / step; i++)
    breaks.push_back (i * step);
  breaks.push_back (screw.radians);
  return breaks;
}

/* The faces of what @face sweeps, side by side. */
static Traced
make_faces (const Traced &region, const TopoDS_Shape &face, const Screw &screw)
{
  std::vector<double> breaks = list_breaks (screw, face);
  gp_Trsf rotation;
  gp_Trsf translation;
  Traced loose;

  rotation.SetRotation (screw.axis, screw.radians);
  translation.SetTranslation (screw.rise * screw.radians * gp_Vec (screw.axis.Direction ()));

  std::vector<TopoDS_Shape> faces
      = { face, BRepBuilderAPI_Transform (face, translation * rotation, true).Shape () };
  loose.note (faces[0], made (TAG_START));
  loose.note (faces[1], made (TAG_END));
  for (const TopoDS_Shape &edge : list_entities (face, TopAbs_EDGE))
    for (size_t i = 0; i + 1 < breaks.size (); i++)
      {
        faces.push_back (BRepBuilderAPI_MakeFace (
            make_side (make_stretch (region, edge), screw, breaks[i], breaks[i + 1]),
            Precision::Confusion ()));
        for (const Source &source : region.sources_of (edge))
          loose.note (faces.back (), made (derive_tag (source.tag, i)));
      }
  loose.shape = make_compound (faces);
  return loose;
}

static Traced
sew (const Traced &loose)
{
  BRepBuilderAPI_Sewing sewing (SEWING_MILLIMETRES);
  TopoDS_Solid solid;

  sewing.Add (loose.shape);
  sewing.Perform ();
  BRep_Builder ().MakeSolid (solid);
  for (const TopoDS_Shape &shell : list_entities (sewing.SewedShape (), TopAbs_SHELL))
    BRep_Builder ().Add (solid, shell);
  if (sewing.NbFreeEdges () > 0 || solid.NbChildren () != 1)
    throw Refusal ("the sides of the helix do not close; leave out the sketch's smallest details");

  Traced sewn (measure_volume (solid) < 0 ? solid.Reversed () : solid);
  for (const TopoDS_Shape &face : list_entities (loose.shape, TopAbs_FACE))
    for (const Source &source : loose.sources_of (face))
      sewn.note (sewing.ModifiedSubShape (face), source);
  return sewn;
}

/* Every point must leave the profile's plane the same way. */
static void
require_crossing (const std::vector<gp_Pnt> &points, const gp_Vec &normal, const Screw &screw)
{
  gp_Vec up (screw.axis.Direction ());
  auto [least, most] = find_range (points, [&] (const gp_Pnt &point) {
    return normal.Dot (screw.rise * up + up.Crossed (gp_Vec (screw.axis.Location (), point)));
  });

  if (least < SMALLEST_MILLIMETRES && most > -SMALLEST_MILLIMETRES)
    throw Refusal ("the sketch reaches the helix's axis; keep it to one side");
}

/* Moved along the helix into one plane through the axis, the profile must be lower than the pitch.
 * One that lies across the axis only twists, and cannot meet itself. */
static void
require_pitch (const std::vector<gp_Pnt> &points, const gp_Vec &normal, const Screw &screw)
{
  gp_Vec up (screw.axis.Direction ());
  auto around
      = [&] (const gp_Pnt &point) { return up.Crossed (gp_Vec (screw.axis.Location (), point)); };
  double pitch = std::abs (screw.rise) * TURN_RADIANS;

  if (normal.IsParallel (up, COINCIDENT_MILLIMETRES))
    return;

  auto [least, most] = find_range (points, [&] (const gp_Pnt &point) {
    double angle = std::atan2 (around (points[0]).Crossed (around (point)).Dot (up),
                               around (points[0]).Dot (around (point)));

    return gp_Vec (screw.axis.Location (), point).Dot (up) - screw.rise * angle;
  });
  if (most - least > pitch - SMALLEST_MILLIMETRES
      && std::abs (screw.radians) > TURN_RADIANS - COINCIDENT_MILLIMETRES)
    throw Refusal ("each turn would run into the next: the sketch is "
                   + describe_length (most - least)
                   + " high, and the pitch must be more than that");
}

static GVariant *
sweep_helix (Call &call)
{
  Outline outline = read_outline (call.values, 0);
  auto helix = unpack<Helix> (call.values, 1);
  Screw screw = { gp_Ax1 (require_point (helix.origin), require_direction (helix.axis)),
                  helix.radians, std::copysign (helix.pitch / TURN_RADIANS, helix.radians) };
  std::vector<gp_Pnt> points = sample_edges (outline.region.shape);
  std::vector<Traced> solids;

  if (!(std::abs (helix.radians) <= MOST_TURNS * TURN_RADIANS))
    throw Refusal ("a helix can have at most 200 turns");
  require_size (helix.pitch, "the pitch");
  require_size (screw.rise * screw.radians, "the height");
  require_crossing (points, to_xyz (outline.plane.z), screw);
  require_pitch (points, to_xyz (outline.plane.z), screw);
  for (const TopoDS_Shape &face : list_entities (outline.region.shape, TopAbs_FACE))
    solids.push_back (sew (make_faces (outline.region, face, screw)));
  return send_solid (call, Traced::gather (solids));
}

static const Offer offer ("sweep-helix", sweep_helix);

} // namespace septet
