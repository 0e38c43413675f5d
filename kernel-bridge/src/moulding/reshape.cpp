/* Rebuilds the vertices, edges and faces that a motion reaches. */

#include "reshape.hpp"

#include "../modelling/probe.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Curve2d.hxx>
#include <BRepLib.hxx>
#include <BRepTools_ReShape.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom2dAPI_Interpolate.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <GeomLib_Tool.hxx>
#include <GeomProjLib.hxx>
#include <Geom_ElementarySurface.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

#include <algorithm>

namespace septet
{

constexpr int STATIONS = 65;
constexpr double EXACT_MILLIMETRES = 1e-6;

/* Faces that miss each other by more than this, beyond their tolerance, no longer meet. */
constexpr double MEETING_MILLIMETRES = 1e-3;

namespace
{

class Rebuilder
{
public:
  Rebuilder (const Traced &whole, const Motion &motion)
      : body (whole), survey (whole.shape), surfaces (survey, motion)
  {
  }

  Reshaped run ();

private:
  gp_Pnt move_vertex (const TopoDS_Vertex &vertex, const std::vector<guint32> &edges);
  TopoDS_Vertex follow (const TopoDS_Vertex &vertex) const;
  std::optional<Span> trim (const TopoDS_Edge &edge) const;
  Span trace (const TopoDS_Edge &edge, const std::vector<guint32> &faces);
  TopoDS_Edge make_edge (guint32 number);
  Handle (Geom2d_Curve) lay (const TopoDS_Edge &old, const TopoDS_Face &face, guint32 number);
  TopoDS_Face make_face (guint32 number);

  const Traced &body;
  Survey survey;
  Surfaces surfaces;
  BRep_Builder builder;
  std::map<guint32, TopoDS_Vertex> vertices;
  std::map<guint32, TopoDS_Edge> edges;
};

} // namespace

/* Without its trimming, so that it can be followed beyond the edge. */
static Span
get_span (const TopoDS_Edge &edge)
{
  Span span{};

  span.curve = BRep_Tool::Curve (edge, span.first, span.last);
  if (auto trimmed = Handle (Geom_TrimmedCurve)::DownCast (span.curve))
    span.curve = trimmed->BasisCurve ();
  return span;
}

static double
find_station (double first, double last, int station)
{
  return first + (last - first) * station / (STATIONS - 1);
}

/* It slides along an edge between faces that stay, if it has one. */
gp_Pnt
Rebuilder::move_vertex (const TopoDS_Vertex &vertex, const std::vector<guint32> &around)
{
  std::set<guint32> met;
  for (guint32 edge : around)
    met.insert (survey.faces_of_edge (edge).begin (), survey.faces_of_edge (edge).end ());

  std::vector<guint32> faces (met.begin (), met.end ());
  guint32 mover = *std::find_if (faces.begin (), faces.end (),
                                 [&] (guint32 face) { return surfaces.moves_any ({ face }); });
  gp_Pnt point = surfaces.carry (BRep_Tool::Pnt (vertex), faces);
  double slack = BRep_Tool::Tolerance (vertex);

  if (surfaces.find_gap (point, faces) <= slack)
    return point;
  for (guint32 edge : around)
    if (Span rail = get_span (survey.edge (edge));
        !rail.curve.IsNull () && !surfaces.moves_any (survey.faces_of_edge (edge)))
      point = rail.curve->Value (
          surfaces.pierce (*rail.curve, BRep_Tool::Parameter (vertex, survey.edge (edge)), mover));
  if (surfaces.find_gap (point, faces) > slack)
    point = surfaces.settle (point, faces);
  if (!(surfaces.find_gap (point, faces) < slack + MEETING_MILLIMETRES))
    throw Refusal ("the faces at the corner " + describe_point (BRep_Tool::Pnt (vertex))
                   + " would no longer meet");
  return point;
}

TopoDS_Vertex
Rebuilder::follow (const TopoDS_Vertex &vertex) const
{
  auto found = vertices.find (survey.vertices.find (vertex));

  return found != vertices.end () ? found->second : vertex;
}

static Refusal
vanishes (const TopoDS_Edge &edge)
{
  return Refusal ("the edge at " + describe_point (find_middle (edge))
                  + " would shrink to nothing");
}

/* Another stretch of the same curve, if the curve reaches that far. */
std::optional<Span>
Rebuilder::trim (const TopoDS_Edge &edge) const
{
  Span span = get_span (edge);

  for (auto [vertex, parameter] : { std::pair (TopExp::FirstVertex (edge), &span.first),
                                    std::pair (TopExp::LastVertex (edge), &span.last) })
    {
      double found = *parameter;

      if (follow (vertex).IsSame (vertex))
        continue;
      if (!GeomLib_Tool::Parameter (span.curve, BRep_Tool::Pnt (follow (vertex)),
                                    BRep_Tool::Tolerance (vertex) + EXACT_MILLIMETRES, found))
        return std::nullopt;
      if (span.curve->IsPeriodic ())
        found = *parameter + std::remainder (found - *parameter, span.curve->Period ());
      *parameter = found;
    }
  if (span.last - span.first < EXACT_MILLIMETRES)
    throw vanishes (edge);
  return span;
}

Span
Rebuilder::trace (const TopoDS_Edge &edge, const std::vector<guint32> &faces)
{
  BRepAdaptor_Curve old (edge);
  std::vector<gp_Pnt> points (STATIONS);
  double slack = BRep_Tool::Tolerance (edge) + MEETING_MILLIMETRES;

  for (int i = 0; i < STATIONS; i++)
    {
      gp_Pnt point = old.Value (find_station (old.FirstParameter (), old.LastParameter (), i));

      points[i] = surfaces.settle (surfaces.carry (point, faces), faces);
    }

  gp_Vec at_start (points.front (), BRep_Tool::Pnt (follow (TopExp::FirstVertex (edge))));
  gp_Vec at_end (points.back (), BRep_Tool::Pnt (follow (TopExp::LastVertex (edge))));
  for (int i = 0; i < STATIONS; i++)
    {
      double share = find_station (0, 1, i);

      points[i].Translate (at_start * (1 - share) + at_end * share);
      if (i > 0 && i < STATIONS - 1)
        points[i] = surfaces.settle (points[i], faces);
      if (!(surfaces.find_gap (points[i], faces) < slack + MEETING_MILLIMETRES))
        throw Refusal ("the faces at the edge " + describe_point (find_middle (edge))
                       + " would no longer meet");
    }

  int middle = STATIONS / 2;
  gp_Vec heading = old.DN (find_station (old.FirstParameter (), old.LastParameter (), middle), 1);
  if (gp_Vec (points[middle - 1], points[middle + 1]).Dot (heading.Normalized ())
      < Precision::Confusion ())
    throw vanishes (edge);
  return fit_curve (points);
}

TopoDS_Edge
Rebuilder::make_edge (guint32 number)
{
  TopoDS_Edge old = TopoDS::Edge (survey.edge (number).Oriented (TopAbs_FORWARD));
  const std::vector<guint32> &faces = survey.faces_of_edge (number);
  std::optional<Span> span;
  TopoDS_Edge edge;

  builder.MakeEdge (edge);
  if (BRep_Tool::Degenerated (old))
    builder.Degenerated (edge, true);
  else
    {
      span = surfaces.moves_any (faces) ? std::nullopt : trim (old);
      span = span ? span : trace (old, faces);
      builder.UpdateEdge (edge, span->curve, BRep_Tool::Tolerance (old));
      builder.Range (edge, span->first, span->last);
    }
  builder.Add (edge, follow (TopExp::FirstVertex (old)).Oriented (TopAbs_FORWARD));
  builder.Add (edge, follow (TopExp::LastVertex (old)).Oriented (TopAbs_REVERSED));
  return edge;
}

static Handle (Geom2d_Curve) sample_on_surface (const Span &span, ShapeAnalysis_Surface &surface,
                                                const Adaptor2d_Curve2d &old)
{
  Handle (TColgp_HArray1OfPnt2d) points = new TColgp_HArray1OfPnt2d (1, STATIONS);
  Handle (TColStd_HArray1OfReal) parameters = new TColStd_HArray1OfReal (1, STATIONS);

  for (int i = 0; i < STATIONS; i++)
    {
      gp_Pnt2d near = old.Value (find_station (old.FirstParameter (), old.LastParameter (), i));
      double parameter = find_station (span.first, span.last, i);

      parameters->SetValue (i + 1, parameter);
      points->SetValue (i + 1,
                        surface.NextValueOfUV (near, span.curve->Value (parameter),
                                               Precision::Confusion (), MEETING_MILLIMETRES));
    }

  Geom2dAPI_Interpolate spline (points, parameters, false, gp::Resolution ());
  spline.Perform ();
  return spline.Curve ().get ();
}

/* The curve that stands for @old in the parameters of the new face, in the same period. */
Handle (Geom2d_Curve) Rebuilder::lay (const TopoDS_Edge &old, const TopoDS_Face &face,
                                      guint32 number)
{
  BRepAdaptor_Curve2d before (old, face);
  auto found = edges.find (survey.edges.find (old));
  if (found == edges.end () || BRep_Tool::Degenerated (old))
    return before.Curve ();

  Span span = get_span (found->second);
  const Handle (Geom_Surface) &surface = surfaces.of (number).Surface ();
  Handle (Geom2d_Curve) curve;
  if (surface->IsKind (STANDARD_TYPE (Geom_ElementarySurface)))
    curve = GeomProjLib::Curve2d (span.curve, span.first, span.last, surface);
  if (curve.IsNull ())
    curve = sample_on_surface (span, surfaces.of (number), before);

  gp_Vec2d off (curve->Value ((span.first + span.last) / 2),
                before.Value ((before.FirstParameter () + before.LastParameter ()) / 2));
  auto whole = [] (double length, double period) { return std::round (length / period) * period; };
  curve->Translate (gp_Vec2d (surface->IsUPeriodic () ? whole (off.X (), surface->UPeriod ()) : 0,
                              surface->IsVPeriodic () ? whole (off.Y (), surface->VPeriod ()) : 0));
  return curve;
}

TopoDS_Face
Rebuilder::make_face (guint32 number)
{
  TopoDS_Face old = TopoDS::Face (survey.face (number).Oriented (TopAbs_FORWARD));
  TopoDS_Face face;

  builder.MakeFace (face, surfaces.of (number).Surface (), BRep_Tool::Tolerance (old));
  for (TopoDS_Iterator loop (old); loop.More (); loop.Next ())
    {
      TopoDS_Wire wire;

      builder.MakeWire (wire);
      for (TopoDS_Iterator each (loop.Value ()); each.More (); each.Next ())
        {
          TopoDS_Edge was = TopoDS::Edge (each.Value ().Oriented (TopAbs_FORWARD));
          auto found = edges.find (survey.edges.find (was));
          TopoDS_Edge edge = found != edges.end () ? found->second : was;
          BRepAdaptor_Curve2d before (was, old);

          if (BRep_Tool::IsClosed (was, old))
            builder.UpdateEdge (edge, lay (was, old, number),
                                lay (TopoDS::Edge (was.Reversed ()), old, number), face, 0);
          else
            builder.UpdateEdge (edge, lay (was, old, number), face, 0);
          if (BRep_Tool::Degenerated (was))
            builder.Range (edge, before.FirstParameter (), before.LastParameter ());
          builder.Add (wire, edge.Oriented (each.Value ().Orientation ()));
        }
      wire.Closed (true);
      builder.Add (face, wire);
    }
  return face;
}

Reshaped
Rebuilder::run ()
{
  std::map<guint32, std::vector<guint32>> edges_at;
  for (guint32 edge = 0; edge < survey.edges.count (); edge++)
    for (const TopoDS_Shape &vertex : list_entities (survey.edges[edge], TopAbs_VERTEX))
      edges_at[survey.vertices.find (vertex)].push_back (edge);

  std::set<guint32> reached;
  for (const auto &[number, around] : edges_at)
    if (std::any_of (around.begin (), around.end (), [&] (guint32 edge) {
          return surfaces.moves_any (survey.faces_of_edge (edge));
        }))
      {
        const TopoDS_Vertex &old = TopoDS::Vertex (survey.vertices[number]);

        builder.MakeVertex (vertices[number], move_vertex (old, around),
                            BRep_Tool::Tolerance (old));
        reached.insert (around.begin (), around.end ());
      }

  std::set<guint32> faces;
  for (guint32 edge : reached)
    {
      edges[edge] = make_edge (edge);
      faces.insert (survey.faces_of_edge (edge).begin (), survey.faces_of_edge (edge).end ());
    }

  Reshaped result = { body, {}, edges };
  BRepTools_ReShape replacer;
  for (guint32 number : faces)
    {
      result.changed_faces.push_back (make_face (number));
      replacer.Replace (survey.face (number).Oriented (TopAbs_FORWARD),
                        result.changed_faces.back ());
      for (const Source &source : body.sources_of (survey.faces[number]))
        result.body.note (result.changed_faces.back (), source);
    }
  BRepLib::SameParameter (make_compound (result.changed_faces), EXACT_MILLIMETRES, true);
  result.body.shape = replacer.Apply (body.shape, TopAbs_FACE);
  return result;
}

Reshaped
reshape (const Traced &body, const Motion &motion)
{
  return Rebuilder (body, motion).run ();
}

} // namespace septet
