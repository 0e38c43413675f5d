/* Merges the faces that lie on one surface, and the edges that lie on one curve. */

#include "check.hpp"

#include <BRepTools_History.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>

namespace septet
{

/* Integrating over other boundaries changes the volume of a freeform solid by less than this. */
constexpr double VOLUME_NOISE_SHARE = 1e-3;

enum class Scope
{
  EVERYTHING,
  PLANES_ONLY,
};

static void
spare_curved_faces (ShapeUpgrade_UnifySameDomain &unifier, const TopoDS_Shape &shape)
{
  Survey survey (shape);

  for (guint32 i = 0; i < survey.faces.count (); i++)
    if (classify_surface (BRepAdaptor_Surface (survey.face (i), false)) != SURFACE_PLANE)
      for (const TopoDS_Shape &edge : list_entities (survey.face (i), TopAbs_EDGE))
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

      if (scope == Scope::PLANES_ONLY)
        spare_curved_faces (unifier, twin.shape);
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
