/* Fillets and chamfers. OpenCASCADE blends one solid at a time. */

#include "check.hpp"
#include "wedge.hpp"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepFilletAPI_MakeChamfer.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <TopoDS.hxx>

#include <algorithm>
#include <type_traits>

namespace septet
{

/* One solid or sheet of a body, and the edges of it that are to be blended. */
struct Blend
{
  const Survey &survey; /* Of the whole body. */
  Traced piece;
  std::vector<TopoDS_Shape> edges;

  /* Of an uneven chamfer: the faces that take its size, and the others' share of that. */
  std::vector<guint32> sides;
  double ratio;
};

static void
add_edge (BRepFilletAPI_MakeFillet &maker, const Blend &, const BRepBuilderAPI_Copy &copier,
          const TopoDS_Shape &edge, double size)
{
  maker.Add (size, TopoDS::Edge (copier.ModifiedShape (edge)));
}

static void
add_edge (BRepFilletAPI_MakeChamfer &maker, const Blend &blend, const BRepBuilderAPI_Copy &copier,
          const TopoDS_Shape &edge, double size)
{
  const std::vector<guint32> &faces = blend.survey.faces_of_edge (blend.survey.edges.find (edge));
  auto side
      = std::find_first_of (faces.begin (), faces.end (), blend.sides.begin (), blend.sides.end ());
  TopoDS_Edge twin = TopoDS::Edge (copier.ModifiedShape (edge));

  if (side == faces.end ())
    maker.Add (size, twin);
  else
    maker.Add (size, size * blend.ratio, twin,
               TopoDS::Face (copier.ModifiedShape (blend.survey.faces[*side])));
}

static Traced
trace_blend (const Blend &blend, BRepBuilderAPI_Copy &copier, BRepFilletAPI_LocalOperation &maker)
{
  Traced twin (copier.Shape ());
  Traced result (maker.Shape ());

  twin.inherit (blend.piece, copier);
  result.inherit (twin, maker);
  for (const TopoDS_Shape &edge : list_entities (blend.piece.shape, TopAbs_EDGE))
    result.note (maker.Generated (copier.ModifiedShape (edge)),
                 { ORIGIN_EDGE, 0, blend.survey.edges.find (edge), 0 });
  for (const TopoDS_Shape &vertex : list_entities (blend.piece.shape, TopAbs_VERTEX))
    result.note (maker.Generated (copier.ModifiedShape (vertex)),
                 { ORIGIN_VERTEX, 0, blend.survey.vertices.find (vertex), 0 });
  result.inherit_by_surface (twin);
  return result;
}

static bool
has_blend_face (const Traced &result)
{
  std::vector<TopoDS_Shape> faces = list_entities (result.shape, TopAbs_FACE);

  return std::any_of (faces.begin (), faces.end (), [&] (const TopoDS_Shape &face) {
    return result.comes_from (face, ORIGIN_EDGE);
  });
}

/* OpenCASCADE drops a hole or a cavity that a blend reaches over, and leaves material in its place.
 * Only a face at a blended edge may be used up. */
static bool
keeps_distant_faces (const Blend &blend, const Traced &result)
{
  Sources present;

  for (const TopoDS_Shape &face : list_entities (result.shape, TopAbs_FACE))
    present.insert (result.sources_of (face).begin (), result.sources_of (face).end ());
  for (const TopoDS_Shape &face : list_entities (blend.piece.shape, TopAbs_FACE))
    {
      std::vector<TopoDS_Shape> edges = list_entities (face, TopAbs_EDGE);
      auto is_blended = [&] (const TopoDS_Shape &edge) {
        return present.count ({ ORIGIN_EDGE, 0, blend.survey.edges.find (edge), 0 }) > 0;
      };

      if (present.count ({ ORIGIN_KEPT, 0, blend.survey.faces.find (face), 0 }) == 0
          && std::none_of (edges.begin (), edges.end (), is_blended))
        return false;
    }
  return true;
}

/* Works on a copy, as even a blend that fails widens the tolerances of its input. */
template <typename Maker>
static std::optional<Traced>
build_blend (const Blend &blend, double size)
{
  try
    {
      BRepBuilderAPI_Copy copier (blend.piece.shape);
      Maker maker (copier.Shape ());

      for (const TopoDS_Shape &original : blend.edges)
        {
          TopoDS_Edge edge = TopoDS::Edge (copier.ModifiedShape (original));

          if (maker.Contour (edge) == 0)
            add_edge (maker, blend, copier, original, size);
        }
      if (maker.NbContours () == 0)
        throw Refusal ("the faces at these edges meet at too flat an angle to blend");
      maker.Build ();
      if (!maker.IsDone ())
        return std::nullopt;
      return trace_blend (blend, copier, maker);
    }
  catch (const Standard_Failure &)
    {
      return std::nullopt;
    }
}

template <typename Maker>
static std::optional<Traced>
blend_piece (const Blend &blend, double size, const Inspector &inspector)
{
  std::optional<Traced> result = build_blend<Maker> (blend, size);

  if (!result || !has_blend_face (*result) || !keeps_distant_faces (blend, *result)
      || list_sheets (result->shape).empty () != list_sheets (blend.piece.shape).empty ())
    return std::nullopt;

  result = merge_and_inspect (*result, inspector);
  if (!result || !new_faces_are_plausible (*result, blend.piece.shape))
    return std::nullopt;
  return result;
}

template <typename Maker>
static std::optional<Traced>
blend_to_the_limit (const Blend &blend, double size, const Inspector &inspector)
{
  Section section
      = std::is_same_v<Maker, BRepFilletAPI_MakeFillet> ? Section::ROUND : Section::FLAT;
  std::optional<Traced> result;

  if (!blend.sides.empty () || !list_sheets (blend.piece.shape).empty ())
    return std::nullopt;
  try
    {
      result = blend_with_wedges (blend.survey, blend.piece, blend.edges, section, size);
    }
  catch (const Standard_Failure &)
    {
      return std::nullopt;
    }
  if (!result || list_pieces (result->shape).size () != 1)
    return std::nullopt;
  return merge_and_inspect (*result, inspector);
}

static std::vector<TopoDS_Shape>
read_sharp_edges (const Call &call, const Survey &survey)
{
  std::vector<TopoDS_Shape> sharp;

  for (guint32 number : unpack_all<guint32> (call.values, 0))
    if (!survey.is_seam (number) && !survey.is_smooth (number)
        && survey.faces_of_edge (number).size () >= 2)
      sharp.push_back (survey.edges[number]);
  if (sharp.empty ())
    throw Refusal ("none of these edges is a sharp one between two faces");
  return sharp;
}

template <typename Maker>
static GVariant *
blend_body (Call &call, const char *size_name)
{
  Traced body = Traced::keep (call.shapes.at (0), 0);
  Survey survey (body.shape);
  Inspector inspector (call.shapes);
  double size = 0;

  g_variant_get_child (call.values, 1, "d", &size);
  require_size (size, size_name);

  std::vector<TopoDS_Shape> sharp = read_sharp_edges (call, survey);
  std::vector<Traced> pieces;
  std::vector<guint32> sides;
  double ratio = 1;
  if (g_variant_n_children (call.values) > 2)
    {
      sides = unpack_all<guint32> (call.values, 2);
      g_variant_get_child (call.values, 3, "d", &ratio);
      require_size (size * ratio, "the second distance");
    }
  for (const TopoDS_Shape &piece : list_pieces (body.shape))
    {
      Blend blend = { survey, body.with_shape (piece), {}, sides, ratio };
      Entities own (piece, TopAbs_EDGE);

      std::copy_if (sharp.begin (), sharp.end (), std::back_inserter (blend.edges),
                    [&] (const TopoDS_Shape &edge) { return own.find (edge) != NO_ENTITY; });

      auto result
          = blend.edges.empty () ? blend.piece : blend_piece<Maker> (blend, size, inspector);
      if (!result)
        result = blend_to_the_limit<Maker> (blend, size, inspector);
      if (!result)
        return send_misfit ();
      pieces.push_back (*result);
    }
  return Traced::gather (pieces).send (call);
}

static GVariant *
fillet (Call &call)
{
  return blend_body<BRepFilletAPI_MakeFillet> (call, "the radius");
}

static GVariant *
chamfer (Call &call)
{
  return blend_body<BRepFilletAPI_MakeChamfer> (call, "the distance");
}

static const Offer offer_fillet ("fillet", fillet);
static const Offer offer_chamfer ("chamfer", chamfer);

} // namespace septet
