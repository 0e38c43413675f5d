/* The curve of an edge, in the forms that a sketch has. */

#include "convert.hpp"
#include "kernel/sketching.h"

#include <BRepAdaptor_Curve.hxx>
#include <GeomConvert_ApproxCurve.hxx>
#include <GeomConvert_BSplineCurveToBezierCurve.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BezierCurve.hxx>
#include <TopoDS.hxx>

namespace septet
{

constexpr double FOLLOWED_MILLIMETRES = 1e-5;
constexpr double STRAYED_MILLIMETRES = 1e-2;
constexpr int MOST_PIECES = 200;
constexpr int CUBIC = 3;

static std::vector<Vec3>
follow (const BRepAdaptor_Curve &edge)
{
  Handle (Adaptor3d_Curve) adaptor = new BRepAdaptor_Curve (edge);
  GeomConvert_ApproxCurve approximation (adaptor, FOLLOWED_MILLIMETRES, GeomAbs_C1, MOST_PIECES,
                                         CUBIC);
  std::vector<Vec3> poles;

  if (!approximation.HasResult () || approximation.MaxError () > STRAYED_MILLIMETRES)
    throw Refusal ("the edge is too intricate to project");

  GeomConvert_BSplineCurveToBezierCurve pieces (approximation.Curve ());
  for (int i = 1; i <= pieces.NbArcs (); i++)
    {
      Handle (Geom_BezierCurve) piece = pieces.Arc (i);

      if (piece->Degree () < CUBIC)
        piece->Increase (CUBIC);
      for (int pole = i == 1 ? 1 : 2; pole <= CUBIC + 1; pole++)
        poles.push_back (to_vec3 (piece->Pole (pole)));
    }
  return poles;
}

static void
set_conic (EdgeCurve &curve, CurveType type, const gp_Elips &conic)
{
  curve.type = type;
  curve.origin = to_vec3 (conic.Location ());
  curve.u = vec3_scale (to_vec3 (conic.XAxis ().Direction ()), conic.MajorRadius ());
  curve.v = vec3_scale (to_vec3 (conic.YAxis ().Direction ()), conic.MinorRadius ());
}

static GVariant *
edge_curve (Call &call)
{
  Entities edges (call.shapes[0], TopAbs_EDGE);
  BRepAdaptor_Curve edge (TopoDS::Edge (edges[g_variant_get_uint32 (call.values)]));
  EdgeCurve curve = { CURVE_FREEFORM, {}, {}, {}, edge.FirstParameter (), edge.LastParameter () };
  std::vector<Vec3> poles;

  if (edge.GetType () == GeomAbs_Line)
    {
      curve.type = CURVE_LINE;
      curve.origin = to_vec3 (edge.Line ().Location ());
      curve.u = to_vec3 (edge.Line ().Direction ());
    }
  else if (edge.GetType () == GeomAbs_Circle)
    set_conic (curve, CURVE_CIRCLE,
               { edge.Circle ().Position (), edge.Circle ().Radius (), edge.Circle ().Radius () });
  else if (edge.GetType () == GeomAbs_Ellipse)
    set_conic (curve, CURVE_ELLIPSE, edge.Ellipse ());
  else
    poles = follow (edge);
  return g_variant_new ("(@ay@ay)", pack (curve), pack (poles));
}

static const Offer offer_edge_curve ("edge-curve", edge_curve, Inputs::SHARED);

} // namespace septet
