/* Flat drawings: the edges of faces, and views with their hidden lines told apart. */

#include "kernel/strokes.h"

#include "survey.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GCPnts_TangentialDeflection.hxx>
#include <HLRAlgo_Projector.hxx>
#include <HLRBRep_Algo.hxx>
#include <HLRBRep_HLRToShape.hxx>
#include <TopoDS.hxx>
#include <gce_MakeCirc2d.hxx>

#include <algorithm>

namespace septet
{

constexpr double STEP_RADIANS = 0.2;
constexpr int FEWEST_POINTS = 7;

/* A curve this near to a line or a circle is one, as a circle seen edge-on is a line. */
constexpr double EXACT_MILLIMETRES = 1e-5;

/* Two polylines of one curve may stray to either side of it. */
constexpr double COVERED_MILLIMETRES = 3 * STROKE_TOLERANCE_MM;

using Polyline = std::vector<gp_XY>;

namespace
{

/* Takes curves that are parallel to XY, and leaves out what is drawn already. */
class Pen
{
public:
  void draw (const TopoDS_Shape &edges, StrokeLayer layer);
  GVariant *send () const;

private:
  bool covers (const Polyline &curve) const;
  void draw_line (const Polyline &curve, const gp_XY &along, StrokeLayer layer);
  void add_polyline (const Polyline &curve, StrokeLayer layer);
  void add (const Polyline &curve, Stroke stroke);

  std::vector<Stroke> strokes;
  std::vector<Vec2> points;
  std::vector<std::pair<Polyline, Bnd_Box>> drawn;
};

} // namespace

static Polyline
flatten (const TopoDS_Shape &edge)
{
  GCPnts_TangentialDeflection stations (BRepAdaptor_Curve (TopoDS::Edge (edge)), STEP_RADIANS,
                                        STROKE_TOLERANCE_MM / 2, FEWEST_POINTS);
  Polyline curve;

  for (int i = 1; i <= stations.NbPoints (); i++)
    curve.emplace_back (stations.Value (i).X (), stations.Value (i).Y ());
  return curve;
}

static bool
passes (const Polyline &curve, const gp_XY &point)
{
  for (size_t i = 1; i < curve.size (); i++)
    {
      gp_XY chord = curve[i] - curve[i - 1];
      gp_XY offset = point - curve[i - 1];
      double share = chord.Dot (offset) / std::max (chord.SquareModulus (), gp::Resolution ());

      if ((offset - chord * std::clamp (share, 0.0, 1.0)).Modulus () < COVERED_MILLIMETRES)
        return true;
    }
  return false;
}

bool
Pen::covers (const Polyline &curve) const
{
  return std::all_of (curve.begin (), curve.end (), [&] (const gp_XY &point) {
    return std::any_of (drawn.begin (), drawn.end (), [&] (const auto &other) {
      return !other.second.IsOut (gp_Pnt (point.X (), point.Y (), 0))
             && passes (other.first, point);
    });
  });
}

void
Pen::add (const Polyline &curve, Stroke stroke)
{
  Bnd_Box bounds;

  for (const gp_XY &point : curve)
    bounds.Add (gp_Pnt (point.X (), point.Y (), 0));
  bounds.Enlarge (COVERED_MILLIMETRES);
  drawn.emplace_back (curve, bounds);
  strokes.push_back (stroke);
}

void
Pen::add_polyline (const Polyline &curve, StrokeLayer layer)
{
  add (curve, { layer, guint32 (points.size ()), guint32 (curve.size ()), {}, 0, 0, 0 });
  for (const gp_XY &point : curve)
    points.push_back ({ point.X (), point.Y () });
}

/* Draws only the stretches that no earlier line lies on. */
void
Pen::draw_line (const Polyline &curve, const gp_XY &along, StrokeLayer layer)
{
  auto station = [&] (const gp_XY &point) { return along.Dot (point - curve[0]); };
  auto is_in_line = [&] (const gp_XY &point) {
    return std::abs (along.Crossed (point - curve[0])) < STROKE_TOLERANCE_MM;
  };
  double from = 0;
  double to = 0;
  for (const gp_XY &point : curve)
    {
      from = std::min (from, station (point));
      to = std::max (to, station (point));
    }

  std::vector<std::pair<double, double>> taken = { { to, to } };
  for (const auto &[other, bounds] : drawn)
    if (other.size () == 2 && is_in_line (other[0]) && is_in_line (other[1]))
      taken.emplace_back (std::minmax ({ station (other[0]), station (other[1]) }));
  std::sort (taken.begin (), taken.end ());
  for (auto [start, end] : taken)
    {
      if (std::min (start, to) - from > STROKE_TOLERANCE_MM)
        add_polyline ({ curve[0] + along * from, curve[0] + along * std::min (start, to) }, layer);
      from = std::max (from, end);
    }
}

static std::optional<Stroke>
fit_arc (const Polyline &curve, StrokeLayer layer)
{
  gce_MakeCirc2d through (gp_Pnt2d (curve.front ()), gp_Pnt2d (curve[curve.size () / 3]),
                          gp_Pnt2d (curve[2 * curve.size () / 3]));
  if (!through.IsDone ())
    return std::nullopt;

  const gp_Circ2d &circle = through.Value ();
  gp_XY centre = circle.Location ().XY ();
  double sweep = 0;
  for (size_t i = 1; i < curve.size (); i++)
    {
      gp_XY before = curve[i - 1] - centre;

      if (circle.Distance (curve[i]) > EXACT_MILLIMETRES)
        return std::nullopt;
      sweep += std::atan2 (before.Crossed (curve[i] - centre), before.Dot (curve[i] - centre));
    }

  gp_XY start = (sweep > 0 ? curve.front () : curve.back ()) - centre;
  return Stroke{ layer,
                 0,
                 0,
                 { centre.X (), centre.Y () },
                 circle.Radius (),
                 std::atan2 (start.Y (), start.X ()),
                 std::abs (sweep) };
}

void
Pen::draw (const TopoDS_Shape &edges, StrokeLayer layer)
{
  for (const TopoDS_Shape &edge : list_entities (edges, TopAbs_EDGE))
    {
      if (BRep_Tool::Degenerated (TopoDS::Edge (edge)))
        continue;

      Polyline curve = flatten (edge);
      gp_XY along;
      for (const gp_XY &point : curve)
        if ((point - curve[0]).Modulus () > along.Modulus ())
          along = point - curve[0];
      if (along.Modulus () < STROKE_TOLERANCE_MM)
        continue;
      along.Normalize ();
      if (std::all_of (curve.begin (), curve.end (), [&] (const gp_XY &point) {
            return std::abs (along.Crossed (point - curve[0])) < EXACT_MILLIMETRES;
          }))
        draw_line (curve, along, layer);
      else if (covers (curve))
        continue;
      else if (std::optional<Stroke> arc = fit_arc (curve, layer))
        add (curve, *arc);
      else
        add_polyline (curve, layer);
    }
}

GVariant *
Pen::send () const
{
  return g_variant_new ("(@ay@ay)", pack (strokes), pack (points));
}

static TopoDS_Shape
place (const TopoDS_Shape &shape, const Placement &placement)
{
  return BRepBuilderAPI_Transform (shape, to_transformation (placement), true);
}

/* OpenCASCADE takes an edge for smooth only if it is marked so, and would draw seams too. */
static void
mark_smooth_edges (const TopoDS_Shape &shape)
{
  Survey survey (shape);

  for (guint32 i = 0; i < survey.edges.count (); i++)
    if (const std::vector<guint32> &faces = survey.faces_of_edge (i); !faces.empty ())
      if (survey.is_seam (i) || survey.is_smooth (i))
        BRep_Builder ().Continuity (survey.edge (i), survey.face (faces.front ()),
                                    survey.face (faces.back ()),
                                    survey.is_seam (i) ? GeomAbs_CN : GeomAbs_G1);
}

static GVariant *
draw_view (Call &call)
{
  std::vector<Placement> placements = unpack_all<Placement> (call.values, 0);
  Handle (HLRBRep_Algo) remover = new HLRBRep_Algo ();
  Pen pen;

  for (size_t i = 0; i < placements.size (); i++)
    {
      TopoDS_Shape placed = place (call.shapes.at (i), placements[i]);

      mark_smooth_edges (placed);
      remover->Add (placed);
    }
  remover->Projector (HLRAlgo_Projector (gp::XOY ()));
  remover->Update ();
  remover->Hide ();

  HLRBRep_HLRToShape lines (remover);
  for (const TopoDS_Shape &edges :
       { lines.VCompound (), lines.OutLineVCompound (), lines.Rg1LineVCompound () })
    pen.draw (edges, STROKE_VISIBLE);
  for (const TopoDS_Shape &edges : { lines.HCompound (), lines.OutLineHCompound () })
    pen.draw (edges, STROKE_HIDDEN);
  return pen.send ();
}

static GVariant *
draw_faces (Call &call)
{
  Entities faces (call.shapes.at (0), TopAbs_FACE);
  Pen pen;

  for (guint32 face : unpack_all<guint32> (call.values, 1))
    pen.draw (place (faces[face], unpack<Placement> (call.values, 0)), STROKE_VISIBLE);
  return pen.send ();
}

static const Offer offer_view ("draw-view", draw_view, Inputs::SHARED);
static const Offer offer_faces ("draw-faces", draw_faces, Inputs::SHARED);

} // namespace septet
