/* Merges the faces that lie on one surface, and the edges that lie on one curve. */

#include "check.hpp"

#include <BRepAdaptor_Curve2d.hxx>
#include <BRepTools_History.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopoDS.hxx>

#include <algorithm>

namespace septet
{

/* Integrating over other boundaries changes the volume of a freeform solid by less than this. */
constexpr double VOLUME_NOISE_SHARE = 1e-3;

/* In the radians and millimetres of a round face's parameters. */
constexpr double STRAIGHT_PARAMETERS = 1e-3;

enum class Scope
{
  EVERYTHING,
  PLANES_ONLY,
};

/* Unrolled from a cylinder, a helix is a slanting line. */
static bool
is_helix (const TopoDS_Shape &edge, const TopoDS_Face &face)
{
  BRepAdaptor_Curve2d curve (TopoDS::Edge (edge), face);
  double first = curve.FirstParameter ();
  gp_Vec2d chord (curve.Value (first), curve.Value (curve.LastParameter ()));
  auto is_on_chord = [&] (double share) {
    gp_Vec2d part (curve.Value (first),
                   curve.Value (first + share * (curve.LastParameter () - first)));

    return std::abs (chord.Crossed (part)) < STRAIGHT_PARAMETERS * chord.Magnitude ();
  };

  return std::abs (chord.X ()) > 1 && std::abs (chord.Y ()) > STRAIGHT_PARAMETERS
         && is_on_chord (1.0 / 3) && is_on_chord (2.0 / 3);
}

/* The unifier never finishes joining the turns of a thread's crest. */
static bool
is_spared (const TopoDS_Face &face, Scope scope)
{
  SurfaceType type = classify_surface (BRepAdaptor_Surface (face, false));
  std::vector<TopoDS_Shape> edges = list_entities (face, TopAbs_EDGE);

  if (scope == Scope::PLANES_ONLY)
    return type != SURFACE_PLANE;
  return type == SURFACE_CYLINDER
         && std::any_of (edges.begin (), edges.end (),
                         [&] (const TopoDS_Shape &edge) { return is_helix (edge, face); });
}

static void
spare_faces (ShapeUpgrade_UnifySameDomain &unifier, const TopoDS_Shape &shape, Scope scope)
{
  for (const TopoDS_Shape &face : list_entities (shape, TopAbs_FACE))
    if (is_spared (TopoDS::Face (face), scope))
      for (const TopoDS_Shape &edge : list_entities (face, TopAbs_EDGE))
        unifier.KeepShape (edge);
}

/* Works on a copy, as the unifier changes the edges of its input even in its safe mode. */
static std::optional<Traced>
merge (const Traced &result, Scope scope)
{
  try
    {
      Traced twin = result.copy ();
      ShapeUpgrade_UnifySameDomain unifier (twin.shape, scope == Scope::EVERYTHING, true, false);

      spare_faces (unifier, twin.shape, scope);
      unifier.Build ();

      Traced merged (unifier.Shape ());
      merged.inherit (twin, *unifier.History ());
      return merged;
    }
  catch (const Standard_Failure &)
    {
      return std::nullopt;
    }
}

static bool
has_as_many (const Traced &a, const Traced &b, TopAbs_ShapeEnum type)
{
  return Entities (a.shape, type).count () == Entities (b.shape, type).count ();
}

static bool
is_same_material (const Traced &merged, const Traced &result)
{
  double volume = measure_volume (result.shape);

  return has_as_many (merged, result, TopAbs_SOLID)
         && std::abs (measure_volume (merged.shape) - volume) <= VOLUME_NOISE_SHARE * volume;
}

std::optional<Traced>
merge_and_inspect (const Traced &result, const Inspector &inspector)
{
  for (Scope scope : { Scope::EVERYTHING, Scope::PLANES_ONLY })
    {
      std::optional<Traced> merged = merge (result, scope);

      if (!merged)
        continue;
      if (has_as_many (*merged, result, TopAbs_FACE) && has_as_many (*merged, result, TopAbs_EDGE))
        break;
      if (is_same_material (*merged, result) && inspector.accepts (*merged))
        return merged;
    }
  if (!inspector.accepts (result))
    return std::nullopt;
  return result;
}

} // namespace septet
