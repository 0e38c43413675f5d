/* Boxes and cylinders, and moved copies of any shape. */

#include "check.hpp"

#include <BRepBuilderAPI_Transform.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>

namespace septet
{

static GVariant *
box (Call &call)
{
  gp_Pnt corner = require_point (unpack<Vec3> (call.values, 0));
  Vec3 size = unpack<Vec3> (call.values, 1);

  for (double side : { size.x, size.y, size.z })
    require_size (side, "each side of a box");

  BRepPrimAPI_MakeBox maker (corner, size.x, size.y, size.z);
  Traced result (maker.Solid ());
  guint64 tag = 0;
  for (const TopoDS_Face &face : { maker.BackFace (), maker.FrontFace (), maker.LeftFace (),
                                   maker.RightFace (), maker.BottomFace (), maker.TopFace () })
    result.note (face, made (tag++));
  return result.send (call);
}

static GVariant *
cylinder (Call &call)
{
  gp_Pnt base = require_point (unpack<Vec3> (call.values, 0));
  gp_Dir axis = require_direction (unpack<Vec3> (call.values, 1));
  double radius = 0;
  double height = 0;

  g_variant_get (call.values, "(@ay@aydd)", nullptr, nullptr, &radius, &height);
  require_size (radius, "the radius");
  require_size (height, "the height");

  BRepPrimAPI_MakeCylinder maker (gp_Ax2 (base, axis), radius, height);
  Traced result (maker.Solid ());
  result.note (maker.Cylinder ().BottomFace (), made (TAG_START));
  result.note (maker.Cylinder ().TopFace (), made (TAG_END));
  result.note (maker.Cylinder ().LateralFace (), made (TAG_SIDE));
  return result.send (call);
}

/* The geometry itself moves, as several algorithms mishandle shapes that carry a location. */
static GVariant *
place (Call &call)
{
  Placement placement = unpack<Placement> (call.values, 0);

  require_point (placement.origin);
  call.results.push_back (
      BRepBuilderAPI_Transform (call.shapes.at (0), to_transformation (placement), true).Shape ());
  return g_variant_new ("()");
}

static const Offer offer_box ("box", box);
static const Offer offer_cylinder ("cylinder", cylinder);
static const Offer offer_place ("place", place);

} // namespace septet
