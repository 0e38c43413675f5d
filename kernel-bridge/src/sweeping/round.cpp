/* Spheres, cones and tori. */

#include "outline.hpp"

#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>

namespace septet
{

static gp_Ax2
read_base (const Call &call)
{
  Placement base = unpack<Placement> (call.values, 0);

  return { require_point (base.origin), require_direction (base.z) };
}

static GVariant *
send_primitive (Call &call, BRepPrimAPI_MakeOneAxis &&maker)
{
  Traced result (maker.Solid ());
  auto &primitive = *static_cast<BRepPrim_OneAxis *> (maker.OneAxis ());

  result.note (primitive.LateralFace (), made (TAG_SIDE));
  if (primitive.HasBottom ())
    result.note (primitive.BottomFace (), made (TAG_START));
  if (primitive.HasTop ())
    result.note (primitive.TopFace (), made (TAG_END));
  return result.send (call);
}

static GVariant *
sphere (Call &call)
{
  gp_Pnt centre = require_point (unpack<Vec3> (call.values, 0));
  double radius = 0;

  g_variant_get_child (call.values, 1, "d", &radius);
  require_size (radius, "the radius");
  return send_primitive (call, BRepPrimAPI_MakeSphere (centre, radius));
}

static GVariant *
cone (Call &call)
{
  double radius = 0;
  double top = 0;
  double height = 0;

  g_variant_get (call.values, "(@ayddd)", nullptr, &radius, &top, &height);
  require_size (radius, "the radius");
  require_size (height, "the height");
  if (top != 0)
    require_size (top, "a top radius other than 0");
  if (std::abs (top - radius) < COINCIDENT_MILLIMETRES)
    return send_primitive (call, BRepPrimAPI_MakeCylinder (read_base (call), radius, height));
  return send_primitive (call, BRepPrimAPI_MakeCone (read_base (call), radius, top, height));
}

static GVariant *
torus (Call &call)
{
  double radius = 0;
  double tube = 0;

  g_variant_get (call.values, "(@aydd)", nullptr, &radius, &tube);
  require_size (radius, "the radius");
  require_size (tube, "the tube's radius");
  if (tube > radius - SMALLEST_MILLIMETRES)
    throw Refusal ("a tube of radius " + describe_length (tube)
                   + " would close the ring's hole; keep it below " + describe_length (radius));
  return send_primitive (call, BRepPrimAPI_MakeTorus (read_base (call), radius, tube));
}

static const Offer offer_sphere ("sphere", sphere);
static const Offer offer_cone ("cone", cone);
static const Offer offer_torus ("torus", torus);

} // namespace septet
