/* Moved and extended surfaces, the points that they have in common, and curves through those. */

#include "../modelling/probe.hpp"
#include "reshape.hpp"

#include <BRepOffset.hxx>
#include <BRep_Tool.hxx>
#include <ElCLib.hxx>
#include <GeomAPI_Interpolate.hxx>
#include <GeomLProp_SLProps.hxx>
#include <GeomLib.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_Circle.hxx>
#include <Geom_Line.hxx>
#include <Geom_RectangularTrimmedSurface.hxx>
#include <gce_MakeCirc.hxx>

#include <algorithm>

namespace septet
{

constexpr int MOST_STEPS = 40;
constexpr double SETTLED_MILLIMETRES = 1e-10;
constexpr double FIT_MILLIMETRES = 1e-6;

/* Keeps a point from sliding along surfaces that are tangent to each other. */
constexpr double DAMPING = 1e-5;

/* A slanted neighbour must grow by more than the distance. */
constexpr double EXTENSION_DISTANCES = 3;

std::string
describe_face (const TopoDS_Shape &face)
{
  auto inside = find_point_in_face (face);

  return "the face at "
         + describe_point (inside ? inside->Location () : find_bounds (face).CornerMin ());
}

Surfaces::Surfaces (const Survey &surveyed, const Motion &applied)
    : survey (surveyed), motion (applied)
{
}

static Handle (Geom_Surface) extend (const Handle (Geom_Surface) & surface, double length)
{
  if (!surface->IsKind (STANDARD_TYPE (Geom_BSplineSurface)))
    return surface;

  auto wide = Handle (Geom_BoundedSurface)::DownCast (surface->Copy ());
  for (bool in_u : { true, false })
    for (bool after : { true, false })
      if (!(in_u ? surface->IsUClosed () : surface->IsVClosed ()))
        GeomLib::ExtendSurfByLength (wide, length, 1, in_u, after);
  return wide;
}

Handle (Geom_Surface) Surfaces::make (guint32 number) const
{
  const TopoDS_Face &face = survey.face (number);
  Handle (Geom_Surface) surface = BRep_Tool::Surface (face);

  if (auto trimmed = Handle (Geom_RectangularTrimmedSurface)::DownCast (surface))
    surface = trimmed->BasisSurface ();
  if (motion.faces.count (number) == 0)
    return extend (surface, EXTENSION_DISTANCES * std::abs (motion.distance));
  if (motion.direction)
    return Handle (Geom_Surface)::DownCast (
        surface->Translated (motion.distance * gp_Vec (*motion.direction)));

  BRepOffset_Status status = BRepOffset_Good;
  surface = BRepOffset::Surface (
      surface, face.Orientation () == TopAbs_REVERSED ? -motion.distance : motion.distance, status);
  if (surface.IsNull () || status != BRepOffset_Good)
    throw Refusal (describe_face (face) + " is curved too tightly");
  return surface;
}

ShapeAnalysis_Surface &
Surfaces::of (guint32 face)
{
  if (surfaces.count (face) == 0)
    surfaces[face] = new ShapeAnalysis_Surface (make (face));
  return *surfaces[face];
}

bool
Surfaces::moves_any (const std::vector<guint32> &faces) const
{
  return std::any_of (faces.begin (), faces.end (),
                      [&] (guint32 face) { return motion.faces.count (face) > 0; });
}

gp_Pnt
Surfaces::carry (const gp_Pnt &point, const std::vector<guint32> &faces) const
{
  for (guint32 number : faces)
    {
      if (motion.faces.count (number) == 0)
        continue;
      if (motion.direction)
        return point.Translated (motion.distance * gp_Vec (*motion.direction));

      const TopoDS_Face &face = survey.face (number);
      gp_Pnt2d at = ShapeAnalysis_Surface (BRep_Tool::Surface (face))
                        .ValueOfUV (point, Precision::Confusion ());
      return point.Translated (motion.distance
                               * gp_Vec (find_normal_near (BRepAdaptor_Surface (face), at)));
    }
  return point;
}

gp_Ax1
Surfaces::find_foot (const gp_Pnt &point, guint32 face)
{
  gp_Pnt2d at = of (face).ValueOfUV (point, Precision::Confusion ());
  GeomLProp_SLProps local (of (face).Surface (), at.X (), at.Y (), 1, Precision::Confusion ());
  gp_Vec gap (local.Value (), point);

  if (local.IsNormalDefined ())
    return { local.Value (), local.Normal () };
  return { local.Value (), gap.Magnitude () > SETTLED_MILLIMETRES ? gp_Dir (gap) : gp::DZ () };
}

gp_Pnt
Surfaces::settle (gp_Pnt start, const std::vector<guint32> &faces)
{
  for (int i = 0; i < MOST_STEPS; i++)
    {
      gp_Mat stiffness (DAMPING, 0, 0, 0, DAMPING, 0, 0, 0, DAMPING);
      gp_XYZ step;

      for (guint32 face : faces)
        {
          gp_Ax1 foot = find_foot (start, face);
          gp_XYZ normal = foot.Direction ().XYZ ();

          stiffness += gp_Mat (normal * normal.X (), normal * normal.Y (), normal * normal.Z ());
          step += normal * normal.Dot (foot.Location ().XYZ () - start.XYZ ());
        }
      step.Multiply (stiffness.Inverted ());
      start.Translate (step);
      if (step.Modulus () < Precision::Confusion () / MOST_STEPS)
        break;
    }
  return start;
}

double
Surfaces::find_gap (const gp_Pnt &point, const std::vector<guint32> &faces)
{
  double gap = 0;

  for (guint32 face : faces)
    gap = std::max (gap, find_foot (point, face).Location ().Distance (point));
  return gap;
}

double
Surfaces::pierce (const Geom_Curve &curve, double start, guint32 face)
{
  for (int i = 0; i < MOST_STEPS; i++)
    {
      gp_Pnt point;
      gp_Vec tangent;

      curve.D1 (start, point, tangent);

      gp_Ax1 foot = find_foot (point, face);
      double gap = gp_Vec (point, foot.Location ()).Dot (foot.Direction ());
      double slope = tangent.Dot (foot.Direction ());
      if (std::abs (gap) < SETTLED_MILLIMETRES || std::abs (slope) < DAMPING * tangent.Magnitude ())
        break;
      start += gap / slope;
    }
  return start;
}

template <typename Figure>
static bool
passes_through (const Figure &figure, const std::vector<gp_Pnt> &points)
{
  return std::all_of (points.begin (), points.end (), [&] (const gp_Pnt &point) {
    return figure.Distance (point) < FIT_MILLIMETRES;
  });
}

Span
fit_curve (const std::vector<gp_Pnt> &points)
{
  const gp_Pnt &start = points.front ();
  double chord = start.Distance (points.back ());

  if (chord > FIT_MILLIMETRES)
    if (gp_Lin line (start, gp_Vec (start, points.back ())); passes_through (line, points))
      return { new Geom_Line (line), 0, chord };

  gce_MakeCirc through (start, points[points.size () / 3], points[2 * points.size () / 3]);
  if (through.IsDone () && passes_through (through.Value (), points))
    {
      const gp_Circ &found = through.Value ();
      gp_Ax2 frame (found.Location (), found.Axis ().Direction (),
                    gp_Vec (found.Location (), start));
      gp_Circ circle (frame, found.Radius ());

      return { new Geom_Circle (circle), 0,
               chord > FIT_MILLIMETRES ? ElCLib::Parameter (circle, points.back ()) : 2 * M_PI };
    }

  Handle (TColgp_HArray1OfPnt) stations = new TColgp_HArray1OfPnt (1, int (points.size ()));
  std::copy (points.begin (), points.end (), stations->begin ());

  GeomAPI_Interpolate spline (stations, false, SETTLED_MILLIMETRES);
  spline.Perform ();
  return { spline.Curve ().get (), spline.Curve ()->FirstParameter (),
           spline.Curve ()->LastParameter () };
}

} // namespace septet
