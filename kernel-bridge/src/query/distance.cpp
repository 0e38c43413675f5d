/* The nearest points of two placed shapes, faces, edges or vertices. */

#include "kernel/distance.h"
#include "convert.hpp"

#include <BRepExtrema_DistShapeShape.hxx>

namespace septet
{

static TopoDS_Shape
place (const TopoDS_Shape &shape, const PlacedEntity &placed)
{
  static constexpr TopAbs_ShapeEnum types[] = { TopAbs_FACE, TopAbs_EDGE, TopAbs_VERTEX };
  TopoDS_Shape piece
      = placed.entity == NO_ENTITY ? shape : Entities (shape, types[placed.kind])[placed.entity];

  return piece.Moved (to_transformation (placed.placement), false);
}

/* A solid counts as filled only when it is given alone, and not in a compound. */
static TopoDS_Shape
unwrap (const TopoDS_Shape &shape)
{
  std::vector<TopoDS_Shape> solids = list_entities (shape, TopAbs_SOLID);

  return solids.size () == 1 ? solids[0] : shape;
}

static GVariant *
nearest_points (Call &call)
{
  std::vector<PlacedEntity> placed = unpack_all<PlacedEntity> (call.values, 0);
  BRepExtrema_DistShapeShape search (unwrap (place (call.shapes.at (0), placed.at (0))),
                                     unwrap (place (call.shapes.at (1), placed.at (1))));

  if (!search.IsDone () || search.NbSolution () == 0)
    throw Refusal ("the distance between these two cannot be found");
  return g_variant_new ("(@ay)", pack (std::vector{ to_vec3 (search.PointOnShape1 (1)),
                                                    to_vec3 (search.PointOnShape2 (1)) }));
}

static const Offer offer_nearest_points ("nearest-points", nearest_points, Inputs::SHARED);

} // namespace septet
