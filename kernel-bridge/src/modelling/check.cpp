/* Checks of arguments and of results. */

#include "check.hpp"

#include <BRepAlgoAPI_Section.hxx>
#include <BRepBndLib.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepCheck_Shell.hxx>
#include <BRepGProp.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace septet
{

/* Approximated surfaces stray this far, and faces that cross for less merely touch. */
constexpr double SLACK_MILLIMETRES = 5e-3;

void
require_size (double millimetres, const std::string &what)
{
  if (!(millimetres >= SMALLEST_MILLIMETRES))
    throw Refusal (what + " must be at least " + describe_length (SMALLEST_MILLIMETRES));
  if (millimetres > LARGEST_MILLIMETRES)
    throw Refusal (what + " must be at most " + describe_length (LARGEST_MILLIMETRES));
}

gp_Pnt
require_point (Vec3 point)
{
  if (!(vec3_length (point) <= LARGEST_MILLIMETRES))
    throw Refusal ("a position must be within " + describe_length (LARGEST_MILLIMETRES)
                   + " of the origin");
  return to_xyz (point);
}

gp_Dir
require_direction (Vec3 direction)
{
  double length = vec3_length (direction);

  if (!(length > gp::Resolution () && std::isfinite (length)))
    throw Refusal ("the axis has no direction");
  return to_xyz (direction);
}

static bool
is_closed (const TopoDS_Shape &shell)
{
  BRepCheck_Shell check (TopoDS::Shell (shell));

  return check.Closed () == BRepCheck_NoError && check.Orientation () == BRepCheck_NoError;
}

static bool
is_watertight (const TopoDS_Shape &solid)
{
  std::vector<TopoDS_Shape> shells = list_entities (solid, TopAbs_SHELL);

  return std::all_of (shells.begin (), shells.end (), is_closed);
}

static bool
are_watertight (const TopoDS_Shape &shape)
{
  std::vector<TopoDS_Shape> solids = list_entities (shape, TopAbs_SOLID);

  return std::all_of (solids.begin (), solids.end (), is_watertight);
}

Inspector::Inspector (std::vector<TopoDS_Shape> inputs) : originals (std::move (inputs))
{
}

bool
Inspector::was_faulty (const Sources &sources) const
{
  return std::any_of (sources.begin (), sources.end (), [&] (const Source &source) {
    return source.kind == ORIGIN_KEPT
           && !BRepCheck_Analyzer (
                   Entities (originals.at (source.input), TopAbs_FACE)[source.entity])
                   .IsValid ();
  });
}

bool
Inspector::has_only_old_faults (const Traced &result) const
{
  TopoDS_Shape before = make_compound (originals);

  if (originals.empty () || BRepCheck_Analyzer (before).IsValid ())
    return false;
  for (const TopoDS_Shape &face : list_entities (result.shape, TopAbs_FACE))
    if (!BRepCheck_Analyzer (face).IsValid () && !was_faulty (result.sources_of (face)))
      return false;
  return are_watertight (result.shape) || !are_watertight (before);
}

bool
Inspector::accepts (const Traced &result) const
{
  for (const TopoDS_Shape &solid : list_entities (result.shape, TopAbs_SOLID))
    if (!(measure_volume (solid) > 0))
      return false;
  return BRepCheck_Analyzer (result.shape, true, true).IsValid () || has_only_old_faults (result);
}

static bool
stays_within (const TopoDS_Shape &face, const Bnd_Box &face_bounds, Box limit)
{
  auto is_inside = [&] (const Bnd_Box &bounds) {
    Box box = to_box (bounds);

    return box_distance (limit, box.min) <= SLACK_MILLIMETRES
           && box_distance (limit, box.max) <= SLACK_MILLIMETRES;
  };
  Bnd_Box tight;

  if (is_inside (face_bounds))
    return true;
  BRepBndLib::AddOptimal (face, tight, false, false);
  return is_inside (tight);
}

static bool
share_a_vertex (const Entities &vertices, const TopoDS_Shape &face)
{
  std::vector<TopoDS_Shape> others = list_entities (face, TopAbs_VERTEX);

  return std::any_of (others.begin (), others.end (), [&] (const TopoDS_Shape &vertex) {
    return vertices.find (vertex) != NO_ENTITY;
  });
}

static bool
crosses (const TopoDS_Shape &face, const std::vector<TopoDS_Shape> &others)
{
  BRepAlgoAPI_Section section (face, make_compound (others), false);
  GProp_GProps curves;

  section.SetNonDestructive (true);
  section.SetUseOBB (true);
  section.SetRunParallel (true);
  section.Build ();
  if (!section.IsDone ())
    return false;
  BRepGProp::LinearProperties (section.Shape (), curves);
  return curves.Mass () > SLACK_MILLIMETRES;
}

bool
new_faces_are_plausible (const Traced &result, const TopoDS_Shape &input)
{
  std::vector<TopoDS_Shape> faces = list_entities (result.shape, TopAbs_FACE);
  std::vector<Bnd_Box> bounds (faces.size ());
  Box limit = to_box (find_bounds (input));
  auto is_new = [&] (size_t i) { return !result.comes_from (faces[i], ORIGIN_KEPT); };

  std::transform (faces.begin (), faces.end (), bounds.begin (), find_bounds);
  for (size_t i = 0; i < faces.size (); i++)
    {
      if (!is_new (i))
        continue;

      Entities vertices (faces[i], TopAbs_VERTEX);
      std::vector<TopoDS_Shape> strangers;
      for (size_t j = 0; j < faces.size (); j++)
        if ((j > i || !is_new (j)) && !bounds[i].IsOut (bounds[j])
            && !share_a_vertex (vertices, faces[j]))
          strangers.push_back (faces[j]);

      if (!stays_within (faces[i], bounds[i], limit)
          || (!strangers.empty () && crosses (faces[i], strangers)))
        return false;
    }
  return true;
}

} // namespace septet
