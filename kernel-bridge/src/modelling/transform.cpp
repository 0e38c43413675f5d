/* Mirrored and scaled copies. */

#include "check.hpp"

#include <BRepBuilderAPI_Transform.hxx>

namespace septet
{

static GVariant *
send_transformed (Call &call, const gp_Trsf &transformation)
{
  const TopoDS_Shape &input = call.shapes.at (0);
  BRepBuilderAPI_Transform maker (input, transformation, true);
  Traced result (maker.Shape ());
  Entities before (input, TopAbs_FACE);
  Entities after (result.shape, TopAbs_FACE);

  for (guint32 i = 0; i < before.count (); i++)
    {
      if (after.find (maker.ModifiedShape (before[i])) != i)
        throw Refusal ("the kernel lost track of a face of the copy");
      result.note (after[i], { ORIGIN_KEPT, 0, i, 0 });
    }
  if (!Inspector (call.shapes).accepts (result))
    throw Refusal ("the result is not a valid body");
  call.results.push_back (result.shape);
  return g_variant_new ("()");
}

static GVariant *
mirror (Call &call)
{
  Placement plane = unpack<Placement> (call.values, 0);
  gp_Trsf reflection;

  reflection.SetMirror (gp_Ax2 (require_point (plane.origin), require_direction (plane.z)));
  return send_transformed (call, reflection);
}

static GVariant *
scale (Call &call)
{
  gp_Pnt centre = require_point (unpack<Vec3> (call.values, 0));
  Box box = to_box (find_bounds (call.shapes.at (0)));
  double factor = 0;
  gp_Trsf scaling;

  g_variant_get_child (call.values, 1, "d", &factor);
  require_size (box_diagonal (box) * factor, "the size of the scaled body");
  scaling.SetScale (centre, factor);
  require_point (to_vec3 (gp_Pnt (to_xyz (box.min)).Transformed (scaling)));
  return send_transformed (call, scaling);
}

static const Offer offer_mirror ("mirror", mirror);
static const Offer offer_scale ("scale", scale);

} // namespace septet
