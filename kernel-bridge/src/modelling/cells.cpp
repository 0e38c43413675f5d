/* Hollowing by cells: the solid is split along the extended offsets of its faces, and the cells
 * that come nearer to a closed face than the thickness are the walls. */

#include "hollow.hpp"
#include "offset-face.hpp"
#include "probe.hpp"

#include <BOPAlgo_BuilderSolid.hxx>
#include <BRepAlgoAPI_Splitter.hxx>
#include <BRepClass3d_SolidClassifier.hxx>
#include <BRepTools_History.hxx>
#include <BRepTools_ReShape.hxx>
#include <BRep_Tool.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace septet
{

constexpr double PROBE_MILLIMETRES = 1e-2;
constexpr double ON_EDGE_MILLIMETRES = 1e-5;

/* A point this near to the full thickness lies on an inner face. */
constexpr double WITHIN_WALL_SHARE = 0.99;

/* Only at an inner corner does a step out of one face and into the other end in the material. */
static bool
is_concave (const Survey &survey, guint32 edge, BRepClass3d_SolidClassifier &classifier)
{
  const std::vector<guint32> &faces = survey.faces_of_edge (edge);
  if (faces.size () != 2 || survey.is_smooth (edge))
    return false;

  auto one = find_normal_on_edge (survey.face (faces[0]), survey.edge (edge), 0.5);
  auto other = find_normal_on_edge (survey.face (faces[1]), survey.edge (edge), 0.5);
  if (!one || !other)
    return false;

  gp_Vec step = PROBE_MILLIMETRES * (gp_Vec (*one) - gp_Vec (*other));
  classifier.Perform (find_middle (survey.edge (edge)).Translated (step), Precision::Confusion ());
  return classifier.State () == TopAbs_IN;
}

/* The inner corners around open faces. A wall ends there, in the open face's surface. */
static TopoDS_Shape
find_wall_ends (const Hollowing &hollowing, const Survey &survey)
{
  BRepClass3d_SolidClassifier classifier (hollowing.solid.shape);
  std::vector<TopoDS_Shape> ends;

  for (const TopoDS_Shape &face : list_entities (hollowing.solid.shape, TopAbs_FACE))
    if (hollowing.opens (face))
      for (const TopoDS_Shape &edge : list_entities (face, TopAbs_EDGE))
        if (is_concave (survey, survey.edges.find (edge), classifier))
          ends.push_back (edge);
  return make_compound (ends);
}

static std::vector<Traced>
make_dividers (const Hollowing &hollowing, const Survey &survey, const Entities &wall_ends)
{
  std::vector<Traced> dividers;

  for (guint32 i = 0; i < survey.faces.count (); i++)
    {
      bool is_open = hollowing.opens (survey.faces[i]);
      std::vector<TopoDS_Shape> edges = list_entities (survey.faces[i], TopAbs_EDGE);
      auto ends_wall
          = [&] (const TopoDS_Shape &edge) { return wall_ends.find (edge) != NO_ENTITY; };

      if (is_open && std::none_of (edges.begin (), edges.end (), ends_wall))
        continue;

      Traced divider (
          make_offset_face (survey, i, is_open ? 0 : hollowing.thickness, hollowing.thickness));
      if (divider.shape.IsNull ())
        continue;
      for (const Source &source : hollowing.solid.sources_of (survey.faces[i]))
        divider.note (divider.shape, as_kind (source, is_open ? ORIGIN_RIM : ORIGIN_OFFSET));
      dividers.push_back (divider);
    }
  return dividers;
}

/* A wall that runs smoothly into an open face ends in a rim, square to that face, along their edge.
 * Adds those rims to @dividers, and returns the edges. */
static TopoDS_Shape
add_smooth_rims (const Hollowing &hollowing, const Survey &survey, std::vector<Traced> &dividers)
{
  std::vector<TopoDS_Shape> ends;

  for (guint32 edge = 0; edge < survey.edges.count (); edge++)
    {
      const std::vector<guint32> &faces = survey.faces_of_edge (edge);
      if (faces.size () != 2 || !survey.is_smooth (edge)
          || hollowing.opens (survey.faces[faces[0]]) == hollowing.opens (survey.faces[faces[1]]))
        continue;

      const TopoDS_Face &wall
          = survey.face (faces[hollowing.opens (survey.faces[faces[0]]) ? 1 : 0]);
      Traced rim (make_rim_face (wall, survey.edge (edge), hollowing.thickness));
      for (const Source &source : hollowing.solid.sources_of (wall))
        rim.note (rim.shape, as_kind (source, ORIGIN_RIM));
      dividers.push_back (rim);
      ends.push_back (survey.edges[edge]);
    }
  return make_compound (ends);
}

static bool
is_wall (const TopoDS_Shape &cell, const Hollowing &hollowing, const NearFaces &closed,
         const TopoDS_Shape &wall_ends)
{
  auto is_within_wall = [&] (const gp_Pnt &point) {
    for (const gp_Pnt &foot : closed.find_within (point, WITHIN_WALL_SHARE * hollowing.thickness))
      {
        auto end = wall_ends.NbChildren () > 0 ? find_nearest (wall_ends, foot) : std::nullopt;

        if (!end || end->Distance (foot) > ON_EDGE_MILLIMETRES)
          return true;
      }
    return false;
  };

  for (const TopoDS_Shape &face : list_entities (cell, TopAbs_FACE))
    if (auto inside = find_point_in_face (face); inside && is_within_wall (inside->Location ()))
      return true;
  for (const TopoDS_Shape &edge : list_entities (cell, TopAbs_EDGE))
    if (!BRep_Tool::Degenerated (TopoDS::Edge (edge)) && is_within_wall (find_middle (edge)))
      return true;
  return false;
}

/* A divider that ends within a cell leaves a face in it, and an edge in its faces. */
static bool
is_internal (const TopoDS_Shape &entity)
{
  return entity.Orientation () == TopAbs_INTERNAL;
}

static Traced
without_internal_edges (const Traced &walls)
{
  BRepTools_ReShape reshape;

  for (TopExp_Explorer wire (walls.shape, TopAbs_WIRE); wire.More (); wire.Next ())
    {
      std::vector<TopoDS_Shape> edges = list_entities (wire.Current (), TopAbs_EDGE);

      if (std::all_of (edges.begin (), edges.end (), is_internal))
        reshape.Remove (wire.Current ());
    }

  Traced clean (reshape.Apply (walls.shape));
  clean.inherit (walls, *reshape.History ());
  return clean;
}

/* The solids that @cells form together: a face between two of them is no boundary. */
static std::optional<Traced>
join_cells (const Traced &all, const std::vector<TopoDS_Shape> &cells)
{
  TopTools_IndexedMapOfShape faces;
  TopTools_MapOfShape shared;
  TopTools_ListOfShape boundary;
  BOPAlgo_BuilderSolid builder;

  for (const TopoDS_Shape &cell : cells)
    for (TopExp_Explorer face (cell, TopAbs_FACE); face.More (); face.Next ())
      if (faces.Contains (face.Current ()) || is_internal (face.Current ()))
        shared.Add (face.Current ());
      else
        faces.Add (face.Current ());
  for (int i = 1; i <= faces.Extent (); i++)
    if (!shared.Contains (faces (i)))
      boundary.Append (faces (i));

  builder.SetShapes (boundary);
  builder.SetAvoidInternalShapes (true);
  builder.Perform ();
  if (builder.HasErrors () || builder.HasWarnings ())
    return std::nullopt;

  std::vector<TopoDS_Shape> solids (builder.Areas ().begin (), builder.Areas ().end ());
  return without_internal_edges (all.with_shape (make_compound (solids)));
}

static std::optional<Traced>
split (const Hollowing &hollowing, const std::vector<Traced> &dividers)
{
  TopTools_ListOfShape solid_list;
  TopTools_ListOfShape divider_list;
  BRepAlgoAPI_Splitter splitter;

  solid_list.Append (hollowing.solid.shape);
  for (const Traced &divider : dividers)
    divider_list.Append (divider.shape);
  splitter.SetArguments (solid_list);
  splitter.SetTools (divider_list);
  splitter.SetNonDestructive (true);
  splitter.SetRunParallel (true);
  splitter.Build ();
  if (!splitter.IsDone ())
    return std::nullopt;

  Traced cells (splitter.Shape ());
  cells.inherit (hollowing.with_rims (), splitter);
  for (const Traced &divider : dividers)
    cells.inherit (divider, splitter);
  return cells;
}

static bool
reaches_every_opening (const Traced &cavities, const Hollowing &hollowing)
{
  std::set<guint32> reached;

  for (const TopoDS_Shape &face : list_entities (cavities.shape, TopAbs_FACE))
    for (const Source &source : cavities.sources_of (face))
      if (source.kind == ORIGIN_RIM)
        reached.insert (source.entity);
  return std::includes (reached.begin (), reached.end (), hollowing.open.begin (),
                        hollowing.open.end ());
}

std::optional<Traced>
hollow_by_cells (const Hollowing &hollowing)
{
  Survey survey (hollowing.solid.shape);
  TopoDS_Shape wall_ends = find_wall_ends (hollowing, survey);
  std::vector<Traced> dividers = make_dividers (hollowing, survey, { wall_ends, TopAbs_EDGE });

  wall_ends = make_compound ({ wall_ends, add_smooth_rims (hollowing, survey, dividers) });
  wall_ends = make_compound (list_entities (wall_ends, TopAbs_EDGE));

  std::optional<Traced> cells = split (hollowing, dividers);
  if (!cells)
    return std::nullopt;

  NearFaces closed (hollowing.list_closed_faces ());
  std::vector<TopoDS_Shape> walls;
  std::vector<TopoDS_Shape> cavities;
  for (const TopoDS_Shape &cell : list_entities (cells->shape, TopAbs_SOLID))
    (is_wall (cell, hollowing, closed, wall_ends) ? walls : cavities).push_back (cell);
  if (!reaches_every_opening (cells->with_shape (make_compound (cavities)), hollowing))
    return std::nullopt;
  return join_cells (*cells, walls);
}

} // namespace septet
