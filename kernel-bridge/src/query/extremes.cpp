/* OpenCASCADE's tight box of a freeform face takes in parts of its surface that are trimmed away.
 * Here the box is that of its edges, and of the highest points that lie within them. */

#include "extremes.hpp"

#include <BRepAdaptor_Surface.hxx>
#include <BRepBndLib.hxx>
#include <BRepTopAdaptor_FClass2d.hxx>
#include <Precision.hxx>
#include <TopExp_Explorer.hxx>

#include <algorithm>
#include <vector>

namespace septet
{

constexpr int SAMPLES_PER_SPAN = 3;
constexpr int LEAST_SAMPLES = 16;
constexpr int MOST_SAMPLES = 200;
constexpr int HALVINGS = 24;
constexpr int MOST_MOVES = 400;

struct Sample
{
  gp_XY place;
  gp_XYZ point;
};

/* Walks uphill within the face, in ever smaller strides. */
static gp_XYZ
climb (const BRepAdaptor_Surface &surface, const BRepTopAdaptor_FClass2d &inside, Sample best,
       gp_XY stride, const gp_XYZ &up)
{
  for (int halvings = 0, moves = 0; halvings < HALVINGS && moves < MOST_MOVES; moves++)
    {
      Sample start = best;

      for (int i = -1; i <= 1; i++)
        for (int j = -1; j <= 1; j++)
          {
            gp_XY place (std::clamp (start.place.X () + i * stride.X (), surface.FirstUParameter (),
                                     surface.LastUParameter ()),
                         std::clamp (start.place.Y () + j * stride.Y (), surface.FirstVParameter (),
                                     surface.LastVParameter ()));
            gp_XYZ point = surface.Value (place.X (), place.Y ()).XYZ ();

            if (point.Dot (up) > best.point.Dot (up) && inside.Perform (place) != TopAbs_OUT)
              best = { place, point };
          }
      if (best.point.Dot (up) <= start.point.Dot (up))
        {
          stride /= 2;
          halvings++;
        }
    }
  return best.point;
}

static void
add_summits (const TopoDS_Face &face, const BRepAdaptor_Surface &surface, Bnd_Box &box)
{
  auto count = [] (int spans) {
    return std::clamp (SAMPLES_PER_SPAN * spans, LEAST_SAMPLES, MOST_SAMPLES);
  };
  int columns = count (surface.NbUIntervals (GeomAbs_CN));
  int rows = count (surface.NbVIntervals (GeomAbs_CN));
  gp_XY first (surface.FirstUParameter (), surface.FirstVParameter ());
  gp_XY cell ((surface.LastUParameter () - first.X ()) / columns,
              (surface.LastVParameter () - first.Y ()) / rows);
  BRepTopAdaptor_FClass2d inside (face, Precision::PConfusion ());
  std::vector<Sample> samples;

  for (int i = 0; i < columns; i++)
    for (int j = 0; j < rows; j++)
      {
        gp_XY place = first + gp_XY ((i + 0.5) * cell.X (), (j + 0.5) * cell.Y ());

        samples.push_back ({ place, surface.Value (place.X (), place.Y ()).XYZ () });
      }
  for (int side = 0; side < 6; side++)
    {
      gp_XYZ up;

      up.SetCoord (side / 2 + 1, side % 2 == 0 ? 1 : -1);
      std::sort (samples.begin (), samples.end (), [&] (const Sample &a, const Sample &b) {
        return a.point.Dot (up) > b.point.Dot (up);
      });

      auto start = std::find_if (samples.begin (), samples.end (), [&] (const Sample &sample) {
        return inside.Perform (sample.place) == TopAbs_IN;
      });
      if (start != samples.end ())
        box.Add (gp_Pnt (climb (surface, inside, *start, cell, up)));
    }
}

Bnd_Box
find_tight_box (const TopoDS_Face &face)
{
  BRepAdaptor_Surface surface (face);
  Bnd_Box box;

  if (surface.GetType () <= GeomAbs_Torus || face.NbChildren () == 0)
    {
      BRepBndLib::AddOptimal (face, box, false, false);
      return box;
    }
  for (TopExp_Explorer edge (face, TopAbs_EDGE); edge.More (); edge.Next ())
    BRepBndLib::AddOptimal (edge.Current (), box, false, false);
  add_summits (face, surface, box);
  return box;
}

} // namespace septet
