/* Volumes and areas, with their centroids. */

#pragma once

#include <TopoDS_Shape.hxx>
#include <gp_XYZ.hxx>

namespace septet
{

struct Amount
{
  double size = 0;
  gp_XYZ moment; /* The size times the centroid. */

  void add (double more, const gp_XYZ &centroid)
  {
    size += more;
    moment += more * centroid;
  }
};

/* Of what the faces of @shape enclose; negative if it is inside out. */
Amount integrate_volume (const TopoDS_Shape &shape);
Amount integrate_area (const TopoDS_Shape &shape);

} // namespace septet
