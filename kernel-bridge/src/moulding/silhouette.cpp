/* Traces silhouettes by marching squares over a face's parameters. */

#include "silhouette.hpp"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepLib.hxx>
#include <BRep_Tool.hxx>
#include <Geom2dAPI_Interpolate.hxx>
#include <Geom2d_BSplineCurve.hxx>

#include <algorithm>
#include <map>

namespace septet
{

constexpr int CELLS = 48;
constexpr int HALVINGS = 36;

/* The grid stays this far inside the rectangle, whose border is often a silhouette or a pole. */
constexpr double INSET_CELLS = 1e-3;

/* Points nearer to each other than this would make a spline swing. */
constexpr double CROWDED_CELLS = 0.3;

/* A face that never leans further than this, as a sine, is a wall and has no silhouette. */
constexpr double LEAST_LEAN = 1e-3;

constexpr double CURVE_MILLIMETRES = 1e-6;

using Node = std::pair<int, int>;
using Crossing = std::pair<Node, Node>;
using Links = std::map<Crossing, std::vector<Crossing>>;

namespace
{

/* Its places are measured in cells. */
struct Grid
{
  BRepAdaptor_Surface surface;
  gp_Dir pull;

  gp_Pnt2d to_parameters (const gp_XY &at) const
  {
    return { surface.FirstUParameter ()
                 + (surface.LastUParameter () - surface.FirstUParameter ()) * at.X () / CELLS,
             surface.FirstVParameter ()
                 + (surface.LastVParameter () - surface.FirstVParameter ()) * at.Y () / CELLS };
  }

  double lean (const gp_XY &at) const
  {
    return find_normal_near (surface, to_parameters (at)).Dot (pull);
  }
};

} // namespace

static gp_XY
place (const Node &node)
{
  return { std::clamp<double> (node.first, INSET_CELLS, CELLS - INSET_CELLS),
           std::clamp<double> (node.second, INSET_CELLS, CELLS - INSET_CELLS) };
}

static Links
link_crossings (const Grid &grid)
{
  std::map<Node, bool> rises;
  double least = 0;
  double most = 0;
  Links links;

  for (int i = 0; i <= CELLS; i++)
    for (int j = 0; j <= CELLS; j++)
      {
        double lean = grid.lean (place ({ i, j }));

        rises[{ i, j }] = lean > 0;
        least = std::min (least, lean);
        most = std::max (most, lean);
      }
  if (std::min (most, -least) < LEAST_LEAN)
    return links;
  for (int i = 0; i < CELLS; i++)
    for (int j = 0; j < CELLS; j++)
      {
        const Node corners[] = { { i, j }, { i + 1, j }, { i + 1, j + 1 }, { i, j + 1 }, { i, j } };
        std::vector<Crossing> found;

        for (int k = 0; k < 4; k++)
          if (rises[corners[k]] != rises[corners[k + 1]])
            found.emplace_back (std::minmax (corners[k], corners[k + 1]));
        for (size_t k = 0; k < found.size (); k++)
          links[found[k]].push_back (found[k ^ 1U]);
      }
  return links;
}

static gp_XY
locate (const Grid &grid, const Crossing &crossing)
{
  gp_XY one = place (crossing.first);
  gp_XY other = place (crossing.second);
  bool rises = grid.lean (one) > 0;

  for (int i = 0; i < HALVINGS; i++)
    {
      gp_XY middle = (one + other) / 2;

      ((grid.lean (middle) > 0) == rises ? one : other) = middle;
    }
  return one;
}

/* Uses up the links from @start on. */
static std::vector<gp_XY>
walk (const Grid &grid, Links &links, Crossing at)
{
  std::vector<gp_XY> points = { locate (grid, at) };

  while (!links[at].empty ())
    {
      Crossing next = links[at].back ();
      gp_XY point = locate (grid, next);
      bool is_crowded = (point - points.back ()).Modulus () < CROWDED_CELLS;

      links[at].pop_back ();
      links[next].erase (std::find (links[next].begin (), links[next].end (), at));
      at = next;
      if (is_crowded && links[at].empty () && points.size () > 1)
        points.back () = point;
      else if (!is_crowded)
        points.push_back (point);
    }
  return points;
}

/* Carries @end on from @before, across the inset to the border. */
static void
reach_border (gp_XY &end, const gp_XY &before)
{
  for (int axis : { 1, 2 })
    for (double border : { 0, CELLS })
      {
        double gap = border - end.Coord (axis);
        double stride = end.Coord (axis) - before.Coord (axis);

        if (std::abs (gap) < 2 * INSET_CELLS && std::abs (stride) > INSET_CELLS)
          end += (end - before) * (gap / stride);
      }
}

static TopoDS_Shape
make_edge (const Grid &grid, std::vector<gp_XY> points)
{
  int count = int (points.size ());
  Handle (TColgp_HArray1OfPnt2d) stations = new TColgp_HArray1OfPnt2d (1, count);
  Handle (TColStd_HArray1OfReal) parameters = new TColStd_HArray1OfReal (1, count);
  double along = 0;

  reach_border (points.front (), points[1]);
  reach_border (points.back (), points[count - 2]);
  for (int i = 0; i < count; i++)
    {
      along += i > 0 ? (points[i] - points[i - 1]).Modulus () : 0;
      stations->SetValue (i + 1, grid.to_parameters (points[i]));
      parameters->SetValue (i + 1, along);
    }

  Geom2dAPI_Interpolate spline (stations, parameters, false, gp::Resolution ());
  spline.Perform ();

  TopoDS_Edge edge
      = BRepBuilderAPI_MakeEdge (spline.Curve (), BRep_Tool::Surface (grid.surface.Face ()));
  BRepLib::BuildCurve3d (edge, CURVE_MILLIMETRES);
  return edge;
}

std::vector<TopoDS_Shape>
find_silhouettes (const TopoDS_Face &face, const gp_Dir &pull)
{
  Grid grid = { BRepAdaptor_Surface (face), pull };
  std::vector<TopoDS_Shape> edges;

  if (grid.surface.GetType () == GeomAbs_Plane)
    return edges;

  /* Open curves first, each from an end; what is then left is closed. */
  Links links = link_crossings (grid);
  for (size_t ways : { 1, 2 })
    for (const auto &[crossing, onward] : links)
      if (onward.size () == ways)
        if (std::vector<gp_XY> points = walk (grid, links, crossing); points.size () > 1)
          edges.push_back (make_edge (grid, points));
  return edges;
}

} // namespace septet
