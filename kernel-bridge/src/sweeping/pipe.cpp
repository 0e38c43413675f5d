/* Sweeps of a profile along a sketch's path, or along edges. */

#include "stretch.hpp"

#include <BRepOffsetAPI_MakePipeShell.hxx>
#include <TopoDS.hxx>
#include <gp_Quaternion.hxx>

#include <algorithm>

namespace septet
{

constexpr int STATIONS_PER_STRETCH = 64;
constexpr double LEAST_COSINE = 0.02;
constexpr double SURFACE_TOLERANCE_MILLIMETRES = 1e-5;

struct Station
{
  gp_Pnt point;
  gp_Vec direction;
  gp_Vec bend; /* Towards the centre of curvature, as long as the curvature is. */
};

static std::vector<Station>
list_stations (const Stretches &path)
{
  std::vector<Station> stations;

  for (const Stretch &stretch : path)
    for (int i = 0; i <= STATIONS_PER_STRETCH; i++)
      {
        double first = stretch.curve->FirstParameter ();
        double at = first + (stretch.curve->LastParameter () - first) * i / STATIONS_PER_STRETCH;
        gp_Vec direction = stretch.find_direction (at);
        gp_Vec push = stretch.curve->DN (at, 2) / stretch.curve->DN (at, 1).SquareMagnitude ();

        stations.push_back (
            { stretch.curve->Value (at), direction, push - push.Dot (direction) * direction });
      }
  return stations;
}

/* The station at which the profile stands: near it and its plane, and at a corner, on the side that
 * crosses it. */
static size_t
find_home (const std::vector<Station> &stations, const Outline &outline)
{
  gp_Pln plane = to_plane (outline.plane);
  Box box = to_box (find_bounds (outline.region.shape));
  auto distance = [&] (const Station &station) {
    double squareness = std::abs (station.direction.Dot (plane.Axis ().Direction ()));

    return plane.Distance (station.point) + box_distance (box, to_vec3 (station.point))
           - SMALLEST_MILLIMETRES * squareness;
  };

  return std::min_element (stations.begin (), stations.end (),
                           [&] (auto &a, auto &b) { return distance (a) < distance (b); })
         - stations.begin ();
}

/* In a bend that is tighter than the profile is wide, the inner side would fold over. */
static void
require_room (const std::vector<Station> &stations, size_t home, const Outline &outline)
{
  std::vector<gp_Pnt> points = sample_edges (outline.region.shape);

  for (size_t step : { size_t (1), size_t (-1) })
    {
      gp_Quaternion to_home;

      for (size_t i = home, before = home; i < stations.size (); before = i, i += step)
        {
          to_home = to_home * gp_Quaternion (stations[i].direction, stations[before].direction);

          gp_Vec bend = to_home * stations[i].bend;
          double share = find_range (points, [&] (const gp_Pnt &point) {
                           return gp_Vec (stations[home].point, point).Dot (bend);
                         }).second;
          if (share > 1 - COINCIDENT_MILLIMETRES)
            throw Refusal ("the path bends too tightly at " + describe_point (stations[i].point)
                           + ", with a radius of " + describe_length (1 / bend.Magnitude ())
                           + "; the sketch needs more than "
                           + describe_length (share / bend.Magnitude ()));
        }
    }
}

static Source
cross_sources (const Source &profile, const Source &path)
{
  if (path.kind == ORIGIN_EDGE)
    return { ORIGIN_EDGE, path.input, path.entity, profile.tag };
  return made (derive_tag (profile.tag, path.tag));
}

static Traced
trace_pipe (BRepOffsetAPI_MakePipeShell &pipe, const Traced &ring, const Traced &spine)
{
  Traced solid (pipe.Shape ());
  Traced by_path;

  for (const TopoDS_Shape &edge : list_entities (spine.shape, TopAbs_EDGE))
    for (const Source &source : spine.sources_of (edge))
      by_path.note (pipe.Generated (edge), source);
  for (const TopoDS_Shape &edge : list_entities (ring.shape, TopAbs_EDGE))
    for (const TopoDS_Shape &face : pipe.Generated (edge))
      for (const Source &profile : ring.sources_of (edge))
        for (const Source &path : by_path.sources_of (face))
          solid.note (face, cross_sources (profile, path));
  if (!spine.shape.Closed ())
    {
      solid.note (pipe.FirstShape (), made (TAG_START));
      solid.note (pipe.LastShape (), made (TAG_END));
    }
  return solid;
}

static Traced
sweep_ring (const Stretches &ring, const Stretches &path, const std::optional<gp_Dir> &upright)
{
  const std::string reason = "the sketch cannot follow the path; round the path's corners, or "
                             "make the stretches between them longer";
  Traced spine = join_stretches (path);
  Traced profile = join_stretches (ring);
  BRepOffsetAPI_MakePipeShell pipe (TopoDS::Wire (spine.shape));

  if (upright)
    pipe.SetMode (*upright);
  pipe.SetTransitionMode (BRepBuilderAPI_RightCorner);
  pipe.SetTolerance (SURFACE_TOLERANCE_MILLIMETRES, SURFACE_TOLERANCE_MILLIMETRES);
  pipe.Add (profile.shape);
  try
    {
      pipe.Build ();
    }
  catch (const Standard_Failure &)
    {
      throw Refusal (reason);
    }
  if (!pipe.IsDone () || !pipe.MakeSolid ())
    throw Refusal (reason);

  Traced solid = trace_pipe (pipe, profile, spine);
  for (const TopoDS_Shape &face : list_entities (solid.shape, TopAbs_FACE))
    if (solid.sources_of (face).empty ())
      throw Refusal (reason);
  if (crosses_itself (solid))
    throw Refusal ("the sweep would run into itself; give the path more room, or make the sketch "
                   "smaller");
  return solid;
}

/* An open path's ends then keep their names, and a closed one starts across the profile. */
static void
lead_away (Stretches &path, size_t home)
{
  constexpr size_t per_stretch = STATIONS_PER_STRETCH + 1;
  bool is_closed = is_ring (path);
  bool is_late = is_closed ? (home + 1) % per_stretch == 0 : 2 * home > path.size () * per_stretch;

  if (is_closed)
    std::rotate (path.begin (), path.begin () + static_cast<long> ((home + 1) / per_stretch),
                 path.end ());
  if (is_late)
    turn_round (path);
}

static GVariant *
send_pipe (Call &call, Stretches path, const std::optional<gp_Dir> &upright)
{
  Outline outline = read_outline (call.values, 0);
  std::vector<Station> stations = list_stations (path);
  size_t home = find_home (stations, outline);
  std::vector<Traced> solids;

  lead_away (path, home);
  if (std::abs (stations[home].direction.Dot (to_xyz (outline.plane.z))) < LEAST_COSINE)
    throw Refusal ("at " + describe_point (stations[home].point)
                   + " the path runs along the sketch's plane; draw the sketch across the path");
  require_room (stations, home, outline);
  for (const TopoDS_Shape &face : list_entities (outline.region.shape, TopAbs_FACE))
    {
      std::vector<Traced> tubes;

      for (const TopoDS_Wire &wire : list_wires (face))
        tubes.push_back (sweep_ring (list_stretches (outline.region, wire), path, upright));
      solids.push_back (combine_all (BOOLEAN_CUT, tubes));
    }
  return send_solid (call, combine_all (BOOLEAN_ADD, solids),
                     "round the path's corners, or make the sketch smaller");
}

static GVariant *
sweep (Call &call)
{
  Placement plane;
  Traced path = read_path (call.values, 1, plane);

  return send_pipe (call, list_stretches (path, path.shape), gp_Dir (to_xyz (plane.z)));
}

static GVariant *
sweep_edges (Call &call)
{
  Entities edges (call.shapes.at (0), TopAbs_EDGE);
  Stretches loose;
  Traced traced;

  for (guint32 number : unpack_all<guint32> (call.values, 1))
    {
      traced.note (edges[number], { ORIGIN_EDGE, 0, number, 0 });
      loose.push_back (make_stretch (traced, edges[number]));
    }
  return send_pipe (call, link_stretches (loose), std::nullopt);
}

static const Offer offer_sweep ("sweep", sweep);
static const Offer offer_sweep_edges ("sweep-edges", sweep_edges);

} // namespace septet
