/* Mass properties and tight boxes, from the exact geometry. */

#include "extremes.hpp"
#include "integrate.hpp"
#include "survey.hpp"

#include <BRepCheck_Analyzer.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>

namespace septet
{

static GVariant *
measure (Call &call)
{
  const TopoDS_Shape &shape = call.shapes.at (0);
  Amount surface = integrate_area (shape);
  Amount solids;
  Mass mass{};

  mass.valid = BRepCheck_Analyzer (shape).IsValid ();
  for (const TopoDS_Shape &solid : list_entities (shape, TopAbs_SOLID))
    {
      Amount volume = integrate_volume (solid);

      mass.valid = mass.valid && volume.size > 0;
      solids = { solids.size + volume.size, solids.moment + volume.moment };
    }

  const Amount &whole = solids.size != 0 ? solids : surface;
  mass.volume = solids.size;
  mass.area = surface.size;
  mass.centroid = to_vec3 (whole.size != 0 ? whole.moment / whole.size : gp_XYZ ());
  return g_variant_new ("(@ay)", pack (mass));
}

static bool
contains (Box outer, Box inner)
{
  return box_distance (outer, inner.min) == 0 && box_distance (outer, inner.max) == 0;
}

/* OpenCASCADE widens the box of a curved face by its precision. Where a vertex lies that near a
 * side, the side is at the vertex. */
static Box
snap (Box box, Box corners)
{
  auto choose = [] (double side, double corner) {
    return std::abs (side - corner) <= 2 * Precision::Confusion () ? corner : side;
  };
  auto choose_each = [&] (Vec3 side, Vec3 corner) {
    return vec3 (choose (side.x, corner.x), choose (side.y, corner.y), choose (side.z, corner.z));
  };

  return { choose_each (box.min, corners.min), choose_each (box.max, corners.max) };
}

/* Finding a face's extremes is slow, so only those faces are searched that may reach beyond what
 * has been found already, starting with the vertices. */
static GVariant *
bound (Call &call)
{
  gp_Trsf transformation = to_transformation (unpack<Placement> (call.values, 0));
  TopoDS_Shape shape = call.shapes.at (0).Moved (transformation, false);
  Box corners = box_empty ();

  for (const TopoDS_Shape &vertex : list_entities (shape, TopAbs_VERTEX))
    corners = box_add_point (corners, to_vec3 (BRep_Tool::Pnt (TopoDS::Vertex (vertex))));

  Box box = corners;
  for (const TopoDS_Shape &face : list_entities (shape, TopAbs_FACE))
    if (box_is_empty (box) || !contains (box, to_box (find_bounds (face))))
      box = box_union (box, to_box (find_tight_box (TopoDS::Face (face))));
  return g_variant_new ("(@ay)", pack (snap (box, corners)));
}

static const Offer offer_measure ("measure", measure, Inputs::SHARED);
static const Offer offer_bound ("bound", bound, Inputs::SHARED);

} // namespace septet
