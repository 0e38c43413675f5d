/* A straight edge's blend as a prism, the wedge, that is cut from an outer corner or added to an
 * inner one. */

#include "wedge.hpp"

#include "boolean.hpp"
#include "integrate.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAlgoAPI_Common.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRep_Tool.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>

#include <array>

namespace septet
{

constexpr double SQUARE_RADIANS = 1e-7;
constexpr double SAME_AMOUNT_SHARE = 1e-6;

/* One of the two planes that meet in an edge. */
struct Flank
{
  TopoDS_Face face;
  gp_Vec normal;
  gp_Vec inwards; /* Along the face, away from the edge. */
};

struct Wedge
{
  Traced solid;
  BooleanKind kind;
};

static bool
is_same_amount (double a, double b)
{
  return std::abs (a - b) <= SAME_AMOUNT_SHARE * std::abs (b);
}

static std::optional<Flank>
find_flank (const TopoDS_Face &face, const TopoDS_Edge &edge, const gp_Vec &along)
{
  std::optional<gp_Dir> normal = find_normal_on_edge (face, edge, 0.5);

  if (!normal || BRepAdaptor_Surface (face).GetType () != GeomAbs_Plane)
    return std::nullopt;
  for (const TopoDS_Shape &used : list_entities (face, TopAbs_EDGE))
    if (used.IsSame (edge))
      {
        gp_Vec left = gp_Vec (*normal).Crossed (along).Normalized ();

        return Flank{ face, *normal, used.Orientation () == TopAbs_FORWARD ? left : -left };
      }
  return std::nullopt;
}

/* The one other face at @vertex, if it is a plane square to @along; or else a null shape. */
static TopoDS_Shape
find_end_face (const Traced &piece, const std::array<Flank, 2> &flanks, const TopoDS_Vertex &vertex,
               const gp_Vec &along)
{
  std::vector<TopoDS_Shape> others;

  for (const TopoDS_Shape &face : list_entities (piece.shape, TopAbs_FACE))
    if (!face.IsSame (flanks[0].face) && !face.IsSame (flanks[1].face)
        && Entities (face, TopAbs_VERTEX).find (vertex) != NO_ENTITY)
      others.push_back (face);
  if (others.size () != 1)
    return {};

  BRepAdaptor_Surface surface (TopoDS::Face (others[0]));
  bool is_square = surface.GetType () == GeomAbs_Plane
                   && surface.Plane ().Axis ().Direction ().IsParallel (along, SQUARE_RADIANS);
  return is_square ? others[0] : TopoDS_Shape ();
}

static bool
lies_within (const TopoDS_Shape &strip, const TopoDS_Face &face)
{
  BRepAlgoAPI_Common common (strip, face);

  return common.IsDone ()
         && is_same_amount (integrate_area (common.Shape ()).size, integrate_area (strip).size);
}

/* The section's edges: along the first flank, across the blend, and back along the second. */
static std::array<TopoDS_Edge, 3>
draw_section (const gp_Pnt &corner, const std::array<Flank, 2> &flanks, Section section,
              double size)
{
  double half = flanks[0].inwards.Angle (flanks[1].inwards) / 2;
  double setback = section == Section::ROUND ? size / std::tan (half) : size;
  gp_Vec bisector = (flanks[0].inwards + flanks[1].inwards).Normalized ();
  gp_Pnt first = corner.Translated (setback * flanks[0].inwards);
  gp_Pnt middle = corner.Translated ((size / std::sin (half) - size) * bisector);
  gp_Pnt second = corner.Translated (setback * flanks[1].inwards);
  BRepBuilderAPI_MakeWire wire;
  std::array<TopoDS_Edge, 3> edges = {
    BRepBuilderAPI_MakeEdge (corner, first).Edge (),
    section == Section::ROUND
        ? BRepBuilderAPI_MakeEdge (GC_MakeArcOfCircle (first, middle, second).Value ()).Edge ()
        : BRepBuilderAPI_MakeEdge (first, second).Edge (),
    BRepBuilderAPI_MakeEdge (second, corner).Edge (),
  };

  /* The wire makes them share their ends. */
  for (TopoDS_Edge &edge : edges)
    {
      wire.Add (edge);
      edge = wire.Edge ();
    }
  return edges;
}

static std::optional<Wedge>
make_wedge (const Survey &survey, const Traced &piece, guint32 number, Section section, double size)
{
  const TopoDS_Edge &edge = survey.edge (number);
  const std::vector<guint32> &faces = survey.faces_of_edge (number);

  if (faces.size () != 2 || BRepAdaptor_Curve (edge).GetType () != GeomAbs_Line)
    return std::nullopt;

  gp_Pnt start = BRep_Tool::Pnt (TopExp::FirstVertex (edge));
  gp_Vec along (start, BRep_Tool::Pnt (TopExp::LastVertex (edge)));
  std::optional<Flank> one = find_flank (survey.face (faces[0]), edge, along);
  std::optional<Flank> other = find_flank (survey.face (faces[1]), edge, along);
  if (!one || !other)
    return std::nullopt;

  std::array<Flank, 2> flanks = { *one, *other };
  TopoDS_Shape first_end = find_end_face (piece, flanks, TopExp::FirstVertex (edge), along);
  TopoDS_Shape last_end = find_end_face (piece, flanks, TopExp::LastVertex (edge), along);
  if (first_end.IsNull () || last_end.IsNull ())
    return std::nullopt;

  std::array<TopoDS_Edge, 3> sides = draw_section (start, flanks, section, size);
  TopoDS_Wire outline = BRepBuilderAPI_MakeWire (sides[0], sides[1], sides[2]);
  BRepPrimAPI_MakePrism prism (BRepBuilderAPI_MakeFace (outline, true).Face (), along);
  if (!lies_within (prism.Generated (sides[0]).First (), one->face)
      || !lies_within (prism.Generated (sides[2]).First (), other->face))
    return std::nullopt;

  Traced solid (prism.Shape ());
  solid.note (prism.Generated (sides[1]), { ORIGIN_EDGE, 0, number, 0 });
  solid.note (prism.FirstShape (), { ORIGIN_KEPT, 0, survey.faces.find (first_end), 0 });
  solid.note (prism.LastShape (), { ORIGIN_KEPT, 0, survey.faces.find (last_end), 0 });
  return Wedge{ solid, one->inwards.Dot (other->normal) < 0 ? BOOLEAN_CUT : BOOLEAN_ADD };
}

std::optional<Traced>
blend_with_wedges (const Survey &survey, const Traced &piece,
                   const std::vector<TopoDS_Shape> &edges, Section section, double size)
{
  std::vector<Wedge> wedges;
  std::optional<Traced> result = piece;

  if (Entities (make_compound (edges), TopAbs_VERTEX).count () != 2 * edges.size ())
    return std::nullopt;
  for (const TopoDS_Shape &edge : edges)
    if (auto wedge = make_wedge (survey, piece, survey.edges.find (edge), section, size))
      wedges.push_back (*wedge);
    else
      return std::nullopt;

  /* A wedge that meets a cavity or another wedge changes the volume by less than its own. Those of
   * an outer and an inner corner pass each other unnoticed, and so are not mixed. */
  for (const Wedge &wedge : wedges)
    {
      double before = measure_volume (result->shape);

      result = combine (wedge.kind, *result, { wedge.solid });
      if (!result || wedge.kind != wedges[0].kind
          || !is_same_amount (std::abs (measure_volume (result->shape) - before),
                              measure_volume (wedge.solid.shape)))
        return std::nullopt;
    }
  return result;
}

} // namespace septet
