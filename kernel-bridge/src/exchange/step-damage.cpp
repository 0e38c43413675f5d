/* Finds the entities of a STEP file that are garbled or refer to one that is not there. */

#include "step-file.hpp"

#include <Interface_Check.hxx>
#include <StepData_UndefinedEntity.hxx>
#include <StepShape_TopologicalRepresentationItem.hxx>

#include <cstring>

namespace septet
{

constexpr std::string_view UNRESOLVED_PREFIX = "Unresolved Reference, Ent.Id.#";

/* Many sound files leave out the name of an entity, or have flaws in annotations. */
static bool
is_garbled (const StepFile &file, const Handle (StepRepr_RepresentationItem) & item)
{
  const Handle (Interface_Check) &check = file.model->Check (file.model->Number (item), true);
  bool is_geometry = item->IsKind (STANDARD_TYPE (StepShape_TopologicalRepresentationItem))
                     || g_str_has_prefix (item->DynamicType ()->Name (), "StepGeom_");

  for (int i = 1; is_geometry && i <= check->NbFails (); i++)
    if (std::strstr (check->CFail (i), "name") == nullptr)
      return true;
  return false;
}

/* Adds the items and representations that are made from @pending. */
static void
spread (const StepFile &file, std::vector<Entity> pending, std::set<guint32> &affected)
{
  while (!pending.empty ())
    {
      Entity entity = pending.back ();

      pending.pop_back ();
      if (!affected.insert (file.number (entity)).second
          || !entity->IsKind (STANDARD_TYPE (StepRepr_RepresentationItem)))
        continue;
      for (const Entity &user : file.users<Standard_Transient> (entity))
        pending.push_back (user);
    }
}

Damage
find_damage (const StepFile &file)
{
  const Handle (Interface_Check) &check = file.model->GlobalCheck ();
  std::set<guint32> numbers;
  std::vector<Entity> entities;
  Damage damage;

  for (int i = 1; i <= check->NbFails (); i++)
    if (const char *at = std::strstr (check->CFail (i), UNRESOLVED_PREFIX.data ()))
      numbers.insert (g_ascii_strtoull (at + UNRESOLVED_PREFIX.size (), nullptr, 10));
    else if (std::strstr (check->CFail (i), "Incorrect syntax") != nullptr)
      damage.description = "some of its text does not follow the STEP format";
  for (const auto &item : file.all<StepRepr_RepresentationItem> ())
    if (is_garbled (file, item))
      numbers.insert (file.number (item));
  if (numbers.empty ())
    return damage;

  for (const Entity &entity : file.all<Standard_Transient> ())
    if (numbers.count (file.number (entity)) > 0)
      entities.push_back (entity);
  spread (file, entities, damage.affected);
  damage.description = "data is missing or garbled in " + count_of (numbers.size (), "record")
                       + ", first in #" + std::to_string (*numbers.begin ());
  return damage;
}

bool
has_meshes (const StepFile &file)
{
  for (const auto &unknown : file.all<StepData_UndefinedEntity> ())
    if (g_str_equal (unknown->StepType (), "TESSELLATED_SHAPE_REPRESENTATION"))
      return true;
  return false;
}

} // namespace septet
