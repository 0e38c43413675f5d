/* OpenCASCADE integrates over a face with one Gauss rule, which is out by several percent on an
 * offset surface or one of many spans. Such faces are integrated here, span by span. */

#include "integrate.hpp"

#include "survey.hpp"

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepGProp.hxx>
#include <BRepGProp_Domain.hxx>
#include <BRepGProp_Face.hxx>
#include <BRepGProp_Vinert.hxx>
#include <Geom_BSplineSurface.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <math.hxx>
#include <math_Vector.hxx>

#include <algorithm>
#include <functional>

namespace septet
{

constexpr int GAUSS_POINTS = 5;
constexpr int MOST_SPANS_FOR_ONE_RULE = 32;
constexpr int LEAST_PANELS = 12;
constexpr int MOST_PANELS = 96;

/* In a larger shape, no one spline matters enough to be worth the time. */
constexpr size_t MOST_FACES_FOR_CARE = 100;

/* Takes a point, the outward normal there as long as a unit of the parameters' area is large, and
 * how much of that area the point stands for. */
using Visitor = std::function<void (const gp_XYZ &, const gp_XYZ &, double)>;

static bool
needs_care (const TopoDS_Shape &face, size_t face_count)
{
  BRepAdaptor_Surface surface (TopoDS::Face (face), false);

  if (surface.GetType () == GeomAbs_OffsetSurface)
    return face.NbChildren () > 0;
  return surface.GetType () == GeomAbs_BSplineSurface && face.NbChildren () > 0
         && face_count <= MOST_FACES_FOR_CARE
         && std::max (surface.NbUKnots (), surface.NbVKnots ()) > MOST_SPANS_FOR_ONE_RULE;
}

static bool
any_needs_care (const std::vector<TopoDS_Shape> &faces)
{
  return std::any_of (faces.begin (), faces.end (),
                      [&] (const TopoDS_Shape &face) { return needs_care (face, faces.size ()); });
}

/* Places from 0 to 1, with their weights. */
static std::vector<std::pair<double, double>>
make_rule (int spans)
{
  int panels = std::clamp (2 * spans, LEAST_PANELS, MOST_PANELS);
  math_Vector points (1, GAUSS_POINTS);
  math_Vector weights (1, GAUSS_POINTS);
  std::vector<std::pair<double, double>> rule;

  math::GaussPoints (GAUSS_POINTS, points);
  math::GaussWeights (GAUSS_POINTS, weights);
  for (int panel = 0; panel < panels; panel++)
    for (int i = 1; i <= GAUSS_POINTS; i++)
      rule.emplace_back ((panel + (points (i) + 1) / 2) / panels, weights (i) / 2 / panels);
  return rule;
}

/* By Green's theorem: strips along u, from the face's least u to each point of its boundary. */
static void
visit_face (const TopoDS_Shape &shape, const Visitor &visit)
{
  TopoDS_Face face = TopoDS::Face (shape.Oriented (TopAbs_FORWARD));
  BRepAdaptor_Surface surface (face);
  double outwards = shape.Orientation () == TopAbs_REVERSED ? -1 : 1;
  auto across = make_rule (surface.NbUIntervals (GeomAbs_CN));
  auto along = make_rule (surface.NbVIntervals (GeomAbs_CN));

  for (TopExp_Explorer edges (face, TopAbs_EDGE); edges.More (); edges.Next ())
    {
      BRepAdaptor_Curve2d curve (TopoDS::Edge (edges.Current ()), face);
      double range = curve.LastParameter () - curve.FirstParameter ();
      double way = (edges.Current ().Orientation () == TopAbs_FORWARD)
                   - (edges.Current ().Orientation () == TopAbs_REVERSED);

      for (auto [place, weight] : along)
        {
          gp_Pnt2d end;
          gp_Vec2d speed;
          curve.D1 (curve.FirstParameter () + place * range, end, speed);

          double width = end.X () - surface.FirstUParameter ();
          double strip = way * weight * range * speed.Y () * width;
          for (size_t i = 0; strip != 0 && i < across.size (); i++)
            {
              gp_Pnt point;
              gp_Vec du;
              gp_Vec dv;

              surface.D1 (surface.FirstUParameter () + across[i].first * width, end.Y (), point, du,
                          dv);
              visit (point.XYZ (), outwards * du.Crossed (dv).XYZ (), strip * across[i].second);
            }
        }
    }
}

static void
add_properties (Amount &amount, const GProp_GProps &properties)
{
  if (properties.Mass () != 0)
    amount.add (properties.Mass (), properties.CentreOfMass ().XYZ ());
}

/* The cone from @apex to @face. */
static void
add_cone (Amount &volume, const TopoDS_Shape &face, const gp_XYZ &apex, bool with_care)
{
  if (with_care)
    {
      visit_face (face, [&] (const gp_XYZ &point, const gp_XYZ &normal, double weight) {
        volume.add (weight * normal.Dot (point - apex) / 3, (3 * point + apex) / 4);
      });
      return;
    }

  BRepGProp_Face surface (TopoDS::Face (face));
  BRepGProp_Domain domain (TopoDS::Face (face));
  add_properties (volume, face.NbChildren () > 0 ? BRepGProp_Vinert (surface, domain, gp_Pnt (apex))
                                                 : BRepGProp_Vinert (surface, gp_Pnt (apex)));
}

Amount
integrate_volume (const TopoDS_Shape &shape)
{
  std::vector<TopoDS_Shape> faces = list_entities (shape, TopAbs_FACE);
  GProp_GProps properties;
  Amount volume;

  if (!any_needs_care (faces))
    {
      BRepGProp::VolumeProperties (shape, properties);
      add_properties (volume, properties);
      return volume;
    }

  Bnd_Box bounds = find_bounds (shape);
  gp_XYZ middle = (bounds.CornerMin ().XYZ () + bounds.CornerMax ().XYZ ()) / 2;
  for (TopExp_Explorer each (shape, TopAbs_FACE); each.More (); each.Next ())
    if (each.Current ().Orientation () <= TopAbs_REVERSED)
      add_cone (volume, each.Current (), middle, needs_care (each.Current (), faces.size ()));
  return volume;
}

Amount
integrate_area (const TopoDS_Shape &shape)
{
  size_t face_count = Entities (shape, TopAbs_FACE).count ();
  Amount area;

  for (TopExp_Explorer each (shape, TopAbs_FACE); each.More (); each.Next ())
    {
      GProp_GProps properties;

      if (needs_care (each.Current (), face_count))
        visit_face (each.Current (),
                    [&] (const gp_XYZ &point, const gp_XYZ &normal, double weight) {
                      area.add (weight * normal.Modulus (), point);
                    });
      else
        BRepGProp::SurfaceProperties (each.Current (), properties);
      add_properties (area, properties);
    }
  return area;
}

} // namespace septet
