/* Offsets a face's surface, and trims it to a rectangle of parameters. */

#include "offset-face.hpp"

#include "../moulding/reshape.hpp"

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepFill.hxx>
#include <BRepOffset.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRep_Tool.hxx>
#include <Geom_RectangularTrimmedSurface.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace septet
{

/* Enough for the offsets at a groove of 40 degrees to meet, and no multiple that a part is likely
 * to have a face at. */
constexpr double REACH_THICKNESSES = 2.83;

constexpr int RIM_STEPS = 32;
constexpr double SAME_PARAMETER = 1e-6;

/* The two parameters of a surface, as gp_XY numbers them. */
enum Parameter
{
  U = 1,
  V = 2,
};

struct Range
{
  double first, last;
};

/* Whether a smooth edge of the face runs where @parameter has @value. */
static bool
is_smooth_at (const Survey &survey, const TopoDS_Face &face, Parameter parameter, double value)
{
  std::vector<TopoDS_Shape> edges = list_entities (face, TopAbs_EDGE);

  return std::any_of (edges.begin (), edges.end (), [&] (const TopoDS_Shape &edge) {
    BRepAdaptor_Curve2d curve (TopoDS::Edge (edge), face);
    gp_Pnt2d middle = curve.Value ((curve.FirstParameter () + curve.LastParameter ()) / 2);

    return std::abs (middle.Coord (parameter) - value) < SAME_PARAMETER
           && survey.is_smooth (survey.edges.find (edge));
  });
}

static Range
extend (const Survey &survey, const BRepAdaptor_Surface &face, const Geom_Surface &offset,
        Parameter parameter, double reach)
{
  bool is_u = parameter == U;
  Range own = is_u ? Range{ face.FirstUParameter (), face.LastUParameter () }
                   : Range{ face.FirstVParameter (), face.LastVParameter () };
  double margin = is_u ? face.UResolution (reach) : face.VResolution (reach);
  auto margin_at = [&] (double value) {
    return is_smooth_at (survey, face.Face (), parameter, value) ? 0 : margin;
  };
  Range wide = { own.first - margin_at (own.first), own.last + margin_at (own.last) };

  if (is_u ? offset.IsUPeriodic () : offset.IsVPeriodic ())
    {
      double period = is_u ? offset.UPeriod () : offset.VPeriod ();

      return wide.last - wide.first < period ? wide : Range{ own.first, own.first + period };
    }

  Range along_u{};
  Range along_v{};
  offset.Bounds (along_u.first, along_u.last, along_v.first, along_v.last);

  Range limit = is_u ? along_u : along_v;
  return { std::max (wide.first, limit.first), std::min (wide.last, limit.last) };
}

TopoDS_Face
make_offset_face (const Survey &survey, guint32 number, double depth, double thickness)
{
  const TopoDS_Face &face = survey.face (number);
  Handle (Geom_Surface) surface = BRep_Tool::Surface (face);
  BRepOffset_Status status = BRepOffset_Good;

  if (auto trimmed = Handle (Geom_RectangularTrimmedSurface)::DownCast (surface))
    surface = trimmed->BasisSurface ();
  surface = BRepOffset::Surface (surface, face.Orientation () == TopAbs_REVERSED ? depth : -depth,
                                 status);
  if (surface.IsNull () || status != BRepOffset_Good)
    return {};

  BRepAdaptor_Surface original (face);
  Range u = extend (survey, original, *surface, U, REACH_THICKNESSES * thickness);
  Range v = extend (survey, original, *surface, V, REACH_THICKNESSES * thickness);
  return BRepBuilderAPI_MakeFace (surface, u.first, u.last, v.first, v.last,
                                  Precision::Confusion ());
}

TopoDS_Shape
make_rim_face (const TopoDS_Face &face, const TopoDS_Edge &edge, double depth)
{
  BRepAdaptor_Surface surface (face);
  BRepAdaptor_Curve2d path (edge, face);
  std::vector<gp_Pnt> inner;
  gp_Vec inwards;
  bool is_twisted = false;

  for (int i = 0; i <= RIM_STEPS; i++)
    {
      gp_Pnt2d at = path.Value (path.FirstParameter ()
                                + (path.LastParameter () - path.FirstParameter ()) * i / RIM_STEPS);
      gp_Vec here = -depth * gp_Vec (find_normal_near (surface, at));

      is_twisted |= i > 0 && (here - inwards).Magnitude () > SAME_PARAMETER;
      inwards = here;
      inner.push_back (surface.Value (at.X (), at.Y ()).Translated (here));
    }
  if (!is_twisted)
    return BRepPrimAPI_MakePrism (edge, inwards, true);

  Span span = fit_curve (inner);
  return BRepFill::Face (TopoDS::Edge (edge.Oriented (TopAbs_FORWARD)),
                         BRepBuilderAPI_MakeEdge (span.curve, span.first, span.last));
}

} // namespace septet
