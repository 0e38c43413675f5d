/* Revolutions of a profile. */

#include "modelling/probe.hpp"
#include "outline.hpp"

#include <BRepPrimAPI_MakeRevol.hxx>

#include <algorithm>

namespace septet
{

constexpr double FULL_TURN_DEGREES = 360;
constexpr double SMALLEST_DEGREES = 1e-3;

/* Turning must move every point of the profile through its plane the same way, or the solid would
 * pass through itself. For an axis in the plane, that is to lie on one side of it. */
static void
require_one_side (const Outline &sketch, const gp_Ax1 &axis)
{
  Vec3 across = vec3_cross (sketch.plane.z, to_vec3 (axis.Direction ()));
  gp_XY direction (vec3_dot (across, sketch.plane.x), vec3_dot (across, sketch.plane.y));
  double offset
      = vec3_dot (across, vec3_subtract (sketch.plane.origin, to_vec3 (axis.Location ())));
  bool has_left = false;
  bool has_right = false;

  if (direction.Modulus () < COINCIDENT_MILLIMETRES)
    throw Refusal ("the axis is at right angles to the sketch, so turning it makes no solid; "
                   "choose an axis that runs along the sketch's plane");
  for (const Loop &loop : sketch.loops)
    {
      has_left = has_left || loop.reach (direction) + offset > COINCIDENT_MILLIMETRES;
      has_right = has_right || loop.reach (-direction) - offset > COINCIDENT_MILLIMETRES;
    }
  if (has_left && has_right)
    throw Refusal ("the sketch lies on both sides of the axis; keep it to one side");
}

/* The history of a full turn leaves out the flat faces. Each still holds the edge that made it. */
static void
trace_flat_faces (Traced &solid, const Traced &region)
{
  for (const TopoDS_Shape &face : list_entities (solid.shape, TopAbs_FACE))
    {
      if (!solid.sources_of (face).empty ())
        continue;
      for (const TopoDS_Shape &edge : list_entities (region.shape, TopAbs_EDGE))
        {
          gp_Pnt middle = find_middle (edge);
          std::optional<gp_Pnt> nearest
              = find_bounds (face).IsOut (middle) ? std::nullopt : find_nearest (face, middle);

          if (nearest && nearest->Distance (middle) < COINCIDENT_MILLIMETRES)
            for (const Source &source : region.sources_of (edge))
              solid.note (face, source);
        }
    }
}

static GVariant *
revolve (Call &call)
{
  Outline sketch = read_outline (call.values, 0);
  gp_Ax1 axis (require_point (unpack<Vec3> (call.values, 1)),
               require_direction (unpack<Vec3> (call.values, 2)));
  double degrees = 0;

  g_variant_get_child (call.values, 3, "d", &degrees);
  if (!(std::abs (degrees) >= SMALLEST_DEGREES
        && std::abs (degrees) < FULL_TURN_DEGREES + SMALLEST_DEGREES))
    throw Refusal ("the angle must be more than 0 and at most 360 degrees, either way round");
  require_one_side (sketch, axis);
  if (degrees < 0)
    axis.Reverse ();

  bool is_full = std::abs (degrees) > FULL_TURN_DEGREES - SMALLEST_DEGREES;
  double radians = 2 * M_PI * (is_full ? 1 : std::abs (degrees) / FULL_TURN_DEGREES);
  const Traced &region = sketch.region;
  std::vector<Traced> solids;
  for (const TopoDS_Shape &face : list_entities (region.shape, TopAbs_FACE))
    {
      BRepPrimAPI_MakeRevol revolution (face, axis, radians, true);

      solids.push_back (trace_sweep (revolution, region, face));
      trace_flat_faces (solids.back (), region);
    }
  return send_solid (call, Traced::gather (solids));
}

static const Offer offer_revolve ("revolve", revolve);

} // namespace septet
