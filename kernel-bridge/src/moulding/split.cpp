/* Splits a body into what lies above a knife, and what lies below. */

#include "../modelling/check.hpp"
#include "../modelling/probe.hpp"
#include "knife.hpp"

#include <BRepAlgoAPI_Splitter.hxx>
#include <BRep_Tool.hxx>
#include <ShapeAnalysis_Surface.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>

#include <array>

namespace septet
{

constexpr double FUZZ_MILLIMETRES[] = { 0, 1e-4, 2e-3 };
constexpr double VOLUME_SLACK_SHARE = 2e-3;

using Sides = std::array<Traced, N_SIDES>;

/* The point of @blade that is nearest to @point, with the normal there. */
static gp_Ax1
find_foot (const TopoDS_Shape &blade, const gp_Pnt &point)
{
  const TopoDS_Face &face = TopoDS::Face (blade);
  ShapeAnalysis_Surface surface (BRep_Tool::Surface (face));
  gp_Pnt2d at = surface.ValueOfUV (point, Precision::Confusion ());

  return { surface.Value (at), find_normal_near (BRepAdaptor_Surface (face), at) };
}

/* A cut face tells by the way it looks; its tag is the number of its blade. */
static Side
find_side (const Traced &piece, const std::vector<TopoDS_Shape> &blades)
{
  std::vector<TopoDS_Shape> faces = list_entities (piece.shape, TopAbs_FACE);

  for (const TopoDS_Shape &face : faces)
    if (piece.comes_from (face, ORIGIN_MADE) && !piece.comes_from (face, ORIGIN_KEPT))
      if (auto spot = find_point_in_face (face))
        {
          gp_Ax1 foot
              = find_foot (blades.at (piece.sources_of (face).begin ()->tag), spot->Location ());

          return foot.Direction ().Dot (spot->Direction ()) < 0 ? SIDE_ABOVE : SIDE_BELOW;
        }

  Bnd_Box bounds = find_bounds (piece.shape);
  gp_Pnt centre = (bounds.CornerMin ().XYZ () + bounds.CornerMax ().XYZ ()) / 2;
  gp_Ax1 foot = find_foot (blades.at (0), centre);
  return gp_Vec (foot.Location (), centre).Dot (foot.Direction ()) > 0 ? SIDE_ABOVE : SIDE_BELOW;
}

/* A knife that ends within a piece leaves a face inside it. */
static bool
has_inner_face (const TopoDS_Shape &solid)
{
  for (TopExp_Explorer face (solid, TopAbs_FACE); face.More (); face.Next ())
    if (face.Current ().Orientation () == TopAbs_INTERNAL)
      return true;
  return false;
}

static Traced
name_cuts (const Traced &piece, Side side)
{
  Traced named (piece.shape);

  for (const TopoDS_Shape &face : list_entities (piece.shape, TopAbs_FACE))
    for (const Source &source : piece.sources_of (face))
      if (source.kind == ORIGIN_KEPT)
        named.note (face, source);
      else if (!piece.comes_from (face, ORIGIN_KEPT))
        named.note (face, made (side));
  return named;
}

static std::optional<Sides>
cut (const TopoDS_Shape &body, const std::vector<TopoDS_Shape> &blades, double fuzz)
{
  TopTools_ListOfShape arguments;
  TopTools_ListOfShape tools;
  BRepAlgoAPI_Splitter splitter;

  arguments.Append (body);
  for (const TopoDS_Shape &blade : blades)
    tools.Append (blade);
  splitter.SetArguments (arguments);
  splitter.SetTools (tools);
  splitter.SetFuzzyValue (fuzz);
  splitter.SetNonDestructive (true);
  splitter.SetRunParallel (true);
  splitter.Build ();
  if (!splitter.IsDone ())
    return std::nullopt;

  Traced all (splitter.Shape ());
  all.inherit (Traced::keep (body, 0), splitter);
  for (size_t i = 0; i < blades.size (); i++)
    {
      all.note (blades[i], made (i));
      all.note (splitter.Modified (blades[i]), made (i));
    }

  std::array<std::vector<Traced>, N_SIDES> pieces;
  for (const TopoDS_Shape &solid : list_entities (all.shape, TopAbs_SOLID))
    {
      if (has_inner_face (solid))
        return Sides ();

      Side side = find_side (all.with_shape (solid), blades);
      pieces.at (side).push_back (name_cuts (all.with_shape (solid), side));
    }
  if (pieces[SIDE_BELOW].empty () || pieces[SIDE_ABOVE].empty ())
    return Sides ();
  return Sides{ Traced::gather (pieces[SIDE_BELOW]), Traced::gather (pieces[SIDE_ABOVE]) };
}

static GVariant *
split (Call &call)
{
  const TopoDS_Shape &body = call.shapes.at (0);
  auto blades = make_knife (unpack<Knife> (call.values, 0), call.shapes.back (), body);
  Inspector inspector ({ body });
  double volume = measure_volume (body);
  bool has_divided = false;

  for (double fuzz : FUZZ_MILLIMETRES)
    {
      std::optional<Sides> sides = cut (body, blades, fuzz);
      if (sides && sides->front ().shape.IsNull ())
        continue;
      has_divided = true;
      if (!sides)
        continue;

      auto below = merge_and_inspect (sides->at (SIDE_BELOW), inspector);
      auto above = merge_and_inspect (sides->at (SIDE_ABOVE), inspector);
      if (!below || !above
          || std::abs (measure_volume (below->shape) + measure_volume (above->shape) - volume)
                 > VOLUME_SLACK_SHARE * volume)
        continue;

      GVariant *first = below->send (call);
      return g_variant_new ("(@(ay)@(ay))", first, above->send (call));
    }
  if (!has_divided)
    throw Refusal ("it does not pass right through the body, so one side would be empty");
  throw Refusal ("this gives no sound solids, as happens where the cut only just touches a face; "
                 "move it a little");
}

static const Offer offer ("split", split);

} // namespace septet
