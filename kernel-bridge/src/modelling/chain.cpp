/* Makes edges of a profile's curves, and joins them in shared vertices. */

#include "chain.hpp"

#include "check.hpp"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Ellipse.hxx>
#include <Geom_Line.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <Precision.hxx>
#include <TopoDS_Vertex.hxx>
#include <TopoDS_Wire.hxx>

namespace septet
{

constexpr double JOINED_MILLIMETRES = 1e-5;
constexpr double SMOOTH_RADIANS = 1e-6;
constexpr int CUBIC = 3;
constexpr int REACH_SAMPLES = 64;

static Vec2
start_of (const ProfileCurve &curve)
{
  return vec2 (curve.x, curve.y);
}

static Vec2
end_of (const ProfileCurve &curve)
{
  return vec2 (curve.end_x, curve.end_y);
}

static gp_Pnt
place (const Placement &plane, Vec2 point)
{
  return require_point (placement_map_point (&plane, vec3 (point.x, point.y, 0)));
}

static Handle (Geom_Curve) make_conic (const Placement &plane, ProfileCurve curve)
{
  if (curve.to < curve.from)
    {
      curve.v = vec2_scale (curve.v, -1);
      curve.from = -curve.from;
      curve.to = -curve.to;
    }
  if (curve.type == CURVE_ELLIPSE && vec2_length (curve.v) > vec2_length (curve.u))
    {
      std::swap (curve.u, curve.v);
      curve.v = vec2_scale (curve.v, -1);
      curve.from -= M_PI_2;
      curve.to -= M_PI_2;
    }

  Vec3 normal = vec3_scale (plane.z, vec2_cross (curve.u, curve.v) > 0 ? 1 : -1);
  Vec3 major = placement_map_direction (&plane, vec3 (curve.u.x, curve.u.y, 0));
  gp_Ax2 frame (place (plane, curve.centre), to_xyz (normal), to_xyz (major));
  Handle (Geom_Curve) conic;

  if (curve.type == CURVE_CIRCLE)
    conic = new Geom_Circle (frame, vec2_length (curve.u));
  else
    conic = new Geom_Ellipse (frame, vec2_length (curve.u), vec2_length (curve.v));
  return new Geom_TrimmedCurve (conic, curve.from, curve.to);
}

static bool
continues (const ProfileCurve &before, const ProfileCurve &piece)
{
  Vec2 in = vec2_subtract (end_of (before), before.v);
  Vec2 out = vec2_subtract (piece.u, start_of (piece));

  return before.type == CURVE_FREEFORM && before.tag == piece.tag
         && std::min (vec2_length (in), vec2_length (out)) > JOINED_MILLIMETRES
         && std::abs (vec2_angle (in, out)) < SMOOTH_RADIANS;
}

/* Spans in proportion to the handles make the joints smooth in the parameter too, which offsets and
 * blends need. */
static Handle (Geom_Curve)
    make_spline (const Placement &plane, const ProfileCurve *pieces, int count)
{
  TColgp_Array1OfPnt poles (1, CUBIC * count + 1);
  TColStd_Array1OfReal knots (1, count + 1);
  TColStd_Array1OfInteger multiplicities (1, count + 1);
  double span = 1;

  poles (1) = place (plane, start_of (pieces[0]));
  knots (1) = 0;
  multiplicities.Init (CUBIC);
  multiplicities (1) = multiplicities (count + 1) = CUBIC + 1;
  for (int i = 0; i < count; i++)
    {
      if (i > 0)
        span *= vec2_distance (pieces[i].u, start_of (pieces[i]))
                / vec2_distance (pieces[i - 1].v, end_of (pieces[i - 1]));
      knots (i + 2) = knots (i + 1) + span;
      poles (CUBIC * i + 2) = place (plane, pieces[i].u);
      poles (CUBIC * i + 3) = place (plane, pieces[i].v);
      poles (CUBIC * i + 4) = place (plane, end_of (pieces[i]));
    }

  Handle (Geom_BSplineCurve) spline = new Geom_BSplineCurve (poles, knots, multiplicities, CUBIC);
  for (int knot = 2; knot <= count; knot++)
    if (!spline->RemoveKnot (knot, 1, Precision::Confusion ()))
      spline->RemoveKnot (knot, 2, JOINED_MILLIMETRES);
  return spline;
}

static Handle (Geom_Curve) make_curve (const Placement &plane, const ProfileCurve *curve, int count)
{
  if (curve->type == CURVE_FREEFORM)
    return make_spline (plane, curve, count);
  if (curve->type != CURVE_LINE)
    return make_conic (plane, *curve);

  gp_Pnt start = place (plane, start_of (*curve));
  gp_Vec along (start, place (plane, end_of (*curve)));
  return new Geom_TrimmedCurve (new Geom_Line (start, along), 0, along.Magnitude ());
}

static TopoDS_Vertex
make_vertex (const gp_Pnt &point)
{
  TopoDS_Vertex vertex;

  BRep_Builder ().MakeVertex (vertex, point, Precision::Confusion ());
  return vertex;
}

static void
widen_to (const TopoDS_Vertex &vertex, const gp_Pnt &point)
{
  double gap = BRep_Tool::Pnt (vertex).Distance (point);

  if (gap > JOINED_MILLIMETRES)
    throw Refusal ("the sketch's curves do not join at " + describe_point (point));
  BRep_Builder ().UpdateVertex (vertex, 2 * gap);
}

Traced
make_chain (const Placement &plane, const std::vector<ProfileCurve> &curves)
{
  if (curves.empty ())
    throw Refusal ("the sketch is empty");

  bool is_closed
      = vec2_distance (start_of (curves[0]), end_of (curves.back ())) < JOINED_MILLIMETRES;
  TopoDS_Vertex first = make_vertex (place (plane, start_of (curves[0])));
  TopoDS_Vertex start = first;
  TopoDS_Wire wire;
  Traced chain;

  BRep_Builder ().MakeWire (wire);
  for (size_t i = 0, next = 1; i < curves.size (); i = next++)
    {
      while (next < curves.size () && continues (curves[next - 1], curves[next]))
        next++;

      Handle (Geom_Curve) curve = make_curve (plane, &curves[i], static_cast<int> (next - i));
      TopoDS_Vertex end = is_closed && next == curves.size ()
                              ? first
                              : make_vertex (place (plane, end_of (curves[next - 1])));
      widen_to (start, curve->Value (curve->FirstParameter ()));
      widen_to (end, curve->Value (curve->LastParameter ()));

      TopoDS_Edge edge = BRepBuilderAPI_MakeEdge (curve, start, end, curve->FirstParameter (),
                                                  curve->LastParameter ());
      BRep_Builder ().Add (wire, edge);
      chain.note (edge, made (curves[i].tag));
      start = end;
    }
  wire.Closed (is_closed);
  chain.shape = wire;
  return chain;
}

double
find_reach (const ProfileCurve &curve, const gp_XY &direction)
{
  Vec2 way = vec2 (direction.X (), direction.Y ());
  double greatest = vec2_dot (start_of (curve), way);

  for (int i = 1; curve.type == CURVE_FREEFORM && i <= REACH_SAMPLES; i++)
    {
      double t = static_cast<double> (i) / REACH_SAMPLES;
      Vec2 middle = vec2_mix (curve.u, curve.v, t);
      Vec2 point = vec2_mix (vec2_mix (vec2_mix (start_of (curve), curve.u, t), middle, t),
                             vec2_mix (middle, vec2_mix (curve.v, end_of (curve), t), t), t);

      greatest = std::max (greatest, vec2_dot (point, way));
    }
  if (curve.to == curve.from)
    return greatest;

  Vec2 swing = vec2 (vec2_dot (curve.u, way), vec2_dot (curve.v, way));
  double past = std::atan2 (swing.y, swing.x) - std::min (curve.from, curve.to);
  if (past - 2 * M_PI * std::floor (past / (2 * M_PI)) > std::abs (curve.to - curve.from))
    return greatest;
  return vec2_dot (curve.centre, way) + vec2_length (swing);
}

} // namespace septet
