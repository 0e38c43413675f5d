/* The parting line: faces are divided at their silhouettes, each piece is given to one half of the
 * mould, and the line is the border between the halves. */

#include "../modelling/check.hpp"
#include "../modelling/probe.hpp"
#include "kernel/moulding.h"
#include "silhouette.hpp"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAlgoAPI_Section.hxx>
#include <BRepAlgoAPI_Splitter.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <BRep_Builder.hxx>
#include <GCPnts_TangentialDeflection.hxx>
#include <IntCurvesFace_ShapeIntersector.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Wire.hxx>
#include <gp_Pln.hxx>

#include <algorithm>
#include <map>

namespace septet
{

constexpr double FUZZ_MILLIMETRES = 1e-4;
constexpr double CLEARANCE_MILLIMETRES = 1e-2;
constexpr double SHOWN_RADIANS = 0.2;
constexpr double SHOWN_MILLIMETRES = 1e-2;

/* As a sine: about 0.05 degrees, well below any draft. */
constexpr double WALL_LEAN = 1e-3;

namespace
{

enum class Half
{
  UPPER,
  LOWER,
  EITHER, /* A wall that both halves can leave, or an undercut that neither can. */
};

struct Loop
{
  TopoDS_Wire wire;
  std::vector<gp_Pnt> points;
  double area = 0; /* As seen against the pull; negative round a hole. */
};

/* A divided body, with what is known of each face. */
struct Mould
{
  Survey survey;
  gp_Dir pull;
  std::vector<Half> halves;
  std::vector<double> heights;
  std::vector<Vec3> undercuts;
};

} // namespace

static TopoDS_Shape
divide (const TopoDS_Shape &shape, const std::vector<TopoDS_Shape> &tools)
{
  TopTools_ListOfShape arguments;
  TopTools_ListOfShape knives;
  BRepAlgoAPI_Splitter splitter;

  if (tools.empty ())
    return shape;
  arguments.Append (shape);
  for (const TopoDS_Shape &tool : tools)
    knives.Append (tool);
  splitter.SetArguments (arguments);
  splitter.SetTools (knives);
  splitter.SetFuzzyValue (FUZZ_MILLIMETRES);
  splitter.SetRunParallel (true);
  splitter.Build ();
  if (!splitter.IsDone ())
    throw Refusal ("the faces cannot be divided at their silhouettes; try another pull");
  return splitter.Shape ();
}

static std::vector<gp_Ax1>
sample_face (const TopoDS_Face &face)
{
  BRepAdaptor_Surface surface (face);
  BRepTopAdaptor_FClass2d outline (face, Precision::PConfusion ());
  std::vector<gp_Ax1> samples;

  if (auto inside = find_point_in_face (face))
    samples.push_back (*inside);
  for (double u : { 0.07, 0.48, 0.93 })
    for (double v : { 0.07, 0.48, 0.93 })
      {
        gp_Pnt2d at (surface.FirstUParameter () * (1 - u) + surface.LastUParameter () * u,
                     surface.FirstVParameter () * (1 - v) + surface.LastVParameter () * v);

        if (outline.Perform (at) == TopAbs_IN)
          samples.emplace_back (surface.Value (at.X (), at.Y ()), find_normal_near (surface, at));
      }
  return samples;
}

static void
judge_face (Mould &mould, const TopoDS_Face &face, IntCurvesFace_ShapeIntersector &body)
{
  std::vector<gp_Ax1> samples = sample_face (face);
  std::map<Half, int> votes;
  std::optional<gp_Pnt> undercut;
  double height = 0;

  for (const gp_Ax1 &sample : samples)
    {
      gp_Pnt start
          = sample.Location ().Translated (CLEARANCE_MILLIMETRES * gp_Vec (sample.Direction ()));
      auto is_free = [&] (const gp_Dir &way) {
        if (sample.Direction ().Dot (way) < -WALL_LEAN)
          return false;
        body.Perform (gp_Lin (start, way), 0, LARGEST_MILLIMETRES);
        return body.NbPnt () == 0;
      };
      bool up = is_free (mould.pull);
      bool down = is_free (-mould.pull);

      if (up || down)
        votes[up == down ? Half::EITHER : up ? Half::UPPER : Half::LOWER]++;
      else if (!undercut)
        undercut = sample.Location ();
      height += sample.Location ().XYZ ().Dot (mould.pull.XYZ ()) / double (samples.size ());
    }
  if (undercut)
    mould.undercuts.push_back (to_vec3 (*undercut));
  mould.heights.push_back (height);
  if (votes[Half::EITHER] > 0 || votes[Half::UPPER] == votes[Half::LOWER])
    mould.halves.push_back (Half::EITHER);
  else
    mould.halves.push_back (votes[Half::UPPER] > votes[Half::LOWER] ? Half::UPPER : Half::LOWER);
}

static void
judge (Mould &mould, const TopoDS_Shape &solid)
{
  IntCurvesFace_ShapeIntersector body;

  body.Load (solid, Precision::Confusion ());
  for (guint32 i = 0; i < mould.survey.faces.count (); i++)
    judge_face (mould, mould.survey.face (i), body);
}

/* By their first vertices, and directed as in the upper half's faces. What either half could have
 * goes to the upper one if it is above @level. */
static std::multimap<guint32, TopoDS_Edge>
find_border (const Mould &mould, double level)
{
  const Survey &survey = mould.survey;
  std::multimap<guint32, TopoDS_Edge> border;
  auto is_upper = [&] (guint32 face) {
    return mould.halves[face] == Half::EITHER ? mould.heights[face] > level
                                              : mould.halves[face] == Half::UPPER;
  };

  for (guint32 face = 0; face < survey.faces.count (); face++)
    for (const TopoDS_Shape &each : list_entities (survey.faces[face], TopAbs_EDGE))
      {
        const std::vector<guint32> &sides = survey.faces_of_edge (survey.edges.find (each));
        const TopoDS_Edge &edge = TopoDS::Edge (each);

        if (is_upper (face) && !std::all_of (sides.begin (), sides.end (), is_upper))
          border.emplace (survey.vertices.find (TopExp::FirstVertex (edge, true)), edge);
      }
  return border;
}

static void
add_edge (Loop &loop, const TopoDS_Edge &edge)
{
  GCPnts_TangentialDeflection stations (BRepAdaptor_Curve (edge), SHOWN_RADIANS, SHOWN_MILLIMETRES);
  int count = stations.NbPoints ();

  BRep_Builder ().Add (loop.wire, edge);
  for (int i = loop.points.empty () ? 0 : 1; i < count; i++)
    loop.points.push_back (
        stations.Value (edge.Orientation () == TopAbs_REVERSED ? count - i : i + 1));
}

/* The outer loops, largest first. */
static std::vector<Loop>
find_loops (const Mould &mould, double level)
{
  std::multimap<guint32, TopoDS_Edge> border = find_border (mould, level);
  std::vector<Loop> loops;

  while (!border.empty ())
    {
      guint32 start = border.begin ()->first;
      guint32 end = NO_ENTITY;
      Loop loop;

      BRep_Builder ().MakeWire (loop.wire);
      for (auto next = border.begin (); next != border.end (); next = border.find (end))
        {
          add_edge (loop, next->second);
          end = mould.survey.vertices.find (TopExp::LastVertex (next->second, true));
          border.erase (next);
        }
      for (size_t i = 1; i < loop.points.size (); i++)
        loop.area
            += mould.pull.XYZ ().DotCross (loop.points[i - 1].XYZ (), loop.points[i].XYZ ()) / 2;
      if (end == start && loop.area > SMALLEST_MILLIMETRES)
        loops.push_back (loop);
    }
  if (loops.empty ())
    throw Refusal ("the outline of the body does not close for this pull; try another direction");
  std::stable_sort (loops.begin (), loops.end (),
                    [] (const Loop &a, const Loop &b) { return a.area > b.area; });
  return loops;
}

/* Halfway between the highest point of the walls' foot and the lowest of their top, which gives a
 * flat line wherever there can be one. */
static std::vector<Loop>
part_midway (const TopoDS_Shape &solid, const Mould &mould)
{
  std::vector<Loop> feet = find_loops (mould, -INFINITY);
  std::vector<Loop> tops = find_loops (mould, INFINITY);
  double foot = -INFINITY;
  double top = INFINITY;

  for (const gp_Pnt &point : feet[0].points)
    foot = std::max (foot, point.XYZ ().Dot (mould.pull.XYZ ()));
  for (const gp_Pnt &point : tops[0].points)
    top = std::min (top, point.XYZ ().Dot (mould.pull.XYZ ()));

  double level = (foot + top) / 2;
  if (std::equal (feet[0].points.begin (), feet[0].points.end (), tops[0].points.begin (),
                  tops[0].points.end (), [] (const gp_Pnt &a, const gp_Pnt &b) {
                    return a.IsEqual (b, Precision::Confusion ());
                  }))
    return feet;

  BRepAlgoAPI_Section section (solid, gp_Pln (mould.pull.XYZ () * level, mould.pull), false);
  section.Approximation (true);
  section.SetNonDestructive (true);
  section.Build ();

  TopoDS_Shape divided = divide (solid, list_entities (section.Shape (), TopAbs_EDGE));

  Mould finer = { Survey (divided), mould.pull, {}, {}, {} };
  judge (finer, divided);
  return find_loops (finer, level);
}

static GVariant *
parting (Call &call)
{
  gp_Dir pull = require_direction (unpack<Vec3> (call.values, 0));
  std::vector<TopoDS_Shape> silhouettes;
  guint32 walls = 0;

  g_variant_get_child (call.values, 1, "u", &walls);
  for (const TopoDS_Shape &face : list_entities (call.shapes.at (0), TopAbs_FACE))
    for (const TopoDS_Shape &edge : find_silhouettes (TopoDS::Face (face), pull))
      silhouettes.push_back (edge);

  TopoDS_Shape solid
      = divide (make_compound (list_entities (call.shapes.at (0), TopAbs_SOLID)), silhouettes);
  Mould mould = { Survey (solid), pull, {}, {}, {} };
  judge (mould, solid);
  std::vector<TopoDS_Shape> wires;
  std::vector<Vec3> points;
  std::vector<guint32> counts;
  for (const Loop &loop : walls == WALLS_MIDDLE
                              ? part_midway (solid, mould)
                              : find_loops (mould, walls == WALLS_TOP ? INFINITY : -INFINITY))
    {
      wires.push_back (loop.wire);
      counts.push_back (loop.points.size ());
      for (const gp_Pnt &point : loop.points)
        points.push_back (to_vec3 (point));
    }
  call.results.push_back (make_compound (wires));
  return g_variant_new ("(@ay@ay@ay)", pack (points), pack (counts), pack (mould.undercuts));
}

static const Offer offer ("parting", parting);

} // namespace septet
