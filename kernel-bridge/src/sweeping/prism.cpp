/* Prisms, and the draft of their sides. */

#include "prism.hpp"

#include "modelling/probe.hpp"
#include "skin.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepOffsetAPI_DraftAngle.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace septet
{

constexpr double RADIANS_PER_DEGREE = M_PI / 180;
constexpr double NARROWEST_SHARE = 0.99;
constexpr double TENTHS = 10;

static Traced
push_face (const Traced &region, const TopoDS_Shape &face, const gp_Vec &push)
{
  BRepPrimAPI_MakePrism prism (face, push, true);

  return trace_sweep (prism, region, face);
}

static bool
has_only_lines_and_arcs (const TopoDS_Shape &face)
{
  std::vector<TopoDS_Shape> edges = list_entities (face, TopAbs_EDGE);

  return std::all_of (edges.begin (), edges.end (), [] (const TopoDS_Shape &edge) {
    return BRepAdaptor_Curve (TopoDS::Edge (edge)).GetType () <= GeomAbs_Circle;
  });
}

/* The sides stay planes and cones. */
static std::optional<Traced>
tilt_sides (const Traced &prism, const gp_Pln &base, double radians)
{
  std::vector<TopoDS_Shape> faces = list_entities (prism.shape, TopAbs_FACE);
  BRepOffsetAPI_DraftAngle draft (prism.shape);

  for (const TopoDS_Shape &face : faces)
    if (prism.sources_of (face).begin ()->tag > TAG_END)
      {
        draft.Add (TopoDS::Face (face), base.Axis ().Direction (), radians, base);
        if (!draft.AddDone ())
          return std::nullopt;
      }
  draft.Build ();
  if (!draft.IsDone ())
    return std::nullopt;

  Traced tilted (draft.Shape ());
  for (const TopoDS_Shape &face : faces)
    for (const Source &source : prism.sources_of (face))
      tilted.note (draft.ModifiedShape (face), source);
  return tilted;
}

/* Sides that have passed through each other can still make a valid solid. Its far end then comes
 * nearer to the outline than the draft allows. */
static bool
keeps_inset (const Traced &solid, const TopoDS_Shape &face, const gp_Vec &push, double inset)
{
  TopoDS_Shape outline = make_compound (list_entities (face, TopAbs_EDGE));

  for (const TopoDS_Shape &end : list_entities (solid.shape, TopAbs_FACE))
    if (solid.sources_of (end).count (made (TAG_END)) > 0)
      for (const TopoDS_Shape &edge : list_entities (end, TopAbs_EDGE))
        {
          gp_Pnt below = find_middle (edge).Translated (-push);
          std::optional<gp_Pnt> nearest = find_nearest (outline, below);

          if (!nearest || nearest->Distance (below) < NARROWEST_SHARE * std::abs (inset))
            return false;
        }
  return has_face_tagged (solid, solid.shape, TAG_END);
}

static std::optional<Traced>
push_drafted (const Traced &region, const TopoDS_Shape &face, const gp_Vec &push, double radians)
{
  double inset = push.Magnitude () * std::tan (radians);

  try
    {
      std::optional<Traced> solid
          = has_only_lines_and_arcs (face) ? tilt_sides (
                push_face (region, face, push), gp_Pln (sample_edges (face)[0], push), radians)
                                           : skin_to_offset (region, face, push, inset);

      if (solid && Inspector ().accepts (*solid) && keeps_inset (*solid, face, push, inset))
        return solid;
      return std::nullopt;
    }
  catch (const Standard_Failure &)
    {
      return std::nullopt;
    }
}

std::optional<Traced>
try_prism (const Traced &region, const gp_Vec &push, double draft_degrees)
{
  std::vector<Traced> solids;

  for (const TopoDS_Shape &face : list_entities (region.shape, TopAbs_FACE))
    {
      std::optional<Traced> solid
          = draft_degrees == 0
                ? push_face (region, face, push)
                : push_drafted (region, face, push, draft_degrees * RADIANS_PER_DEGREE);

      if (!solid)
        return std::nullopt;
      solids.push_back (*solid);
    }
  return draft_degrees < 0 ? combine_all (BOOLEAN_ADD, solids) : Traced::gather (solids);
}

static std::string
describe_angle (double degrees)
{
  g_autofree char *text = number_to_string (degrees);

  return std::string (text) + " degrees";
}

Traced
make_prism (const Traced &region, const gp_Vec &push, double draft_degrees)
{
  if (std::optional<Traced> prism = try_prism (region, push, draft_degrees))
    return *prism;

  double tenth = std::copysign (1 / TENTHS, draft_degrees);
  int fits = 0;
  int fails = static_cast<int> (std::ceil (draft_degrees / tenth));
  while (fails - fits > 1)
    {
      int middle = (fits + fails) / 2;

      (try_prism (region, push, middle * tenth) ? fits : fails) = middle;
    }
  throw Refusal ("a draft of " + describe_angle (draft_degrees) + " uses up a side within "
                 + describe_length (push.Magnitude ()) + "; "
                 + (fits > 0 ? describe_angle (fits * tenth) + " fits"
                             : "leave out the sketch's smallest details, or the draft"));
}

} // namespace septet
