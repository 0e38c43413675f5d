/* A STEP file whose geometry has been built, and the questions that its readers ask of it. */

#pragma once

#include "source.hpp"

#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <StepBasic_ProductDefinition.hxx>
#include <StepData_StepModel.hxx>
#include <StepRepr_Representation.hxx>
#include <TCollection_HAsciiString.hxx>
#include <XSControl_WorkSession.hxx>

#include <algorithm>
#include <set>

namespace septet
{

using Entity = Handle (Standard_Transient);

struct Damage
{
  std::string description;    /* Empty for a sound file. */
  std::set<guint32> affected; /* The numbers of the entities that are made from damaged ones. */
};

class StepFile
{
public:
  /* @text is unpacked. A Refusal reads on from the file's name. */
  StepFile (const Call &call, GBytes *text, const std::string &title);

  Handle (XSControl_WorkSession) session;
  Handle (StepData_StepModel) model;
  std::vector<Entity> roots;
  Damage damage;

  /* The number after its "#". */
  guint32 number (const Entity &entity) const;

  /* Null if nothing was built for it. */
  TopoDS_Shape shape (const Entity &entity) const;

  template <typename Type> std::vector<Handle (Type)> all () const
  {
    return select<Type> (model->Entities ());
  }

  /* The entities of a type that refer to @entity. */
  template <typename Type> std::vector<Handle (Type)> users (const Entity &entity) const
  {
    if (entity.IsNull () || model->Number (entity) == 0)
      return {};
    return select<Type> (session->Graph ().Sharings (entity));
  }

  /* The entities of a type that @entity refers to. */
  template <typename Type> std::vector<Handle (Type)> used (const Entity &entity) const
  {
    if (entity.IsNull () || model->Number (entity) == 0)
      return {};
    return select<Type> (session->Graph ().Shareds (entity));
  }

private:
  template <typename Type>
  static std::vector<Handle (Type)> select (const Interface_EntityIterator &entities)
  {
    std::vector<Handle (Type)> found;

    for (entities.Start (); entities.More (); entities.Next ())
      if (auto *entity = dynamic_cast<Type *> (entities.Value ().get ()))
        found.emplace_back (entity);
    return found;
  }
};

Damage find_damage (const StepFile &file);

/* Whether some product's shape is stored as triangles, which AP242 allows. */
bool has_meshes (const StepFile &file);

/* The solids that nothing was built for and that belong to none of @products. */
size_t count_stray_solids (const StepFile &file, const std::vector<Entity> &products);

/* One of the file's strings as a tidy name in UTF-8. */
std::string read_name (const Handle (TCollection_HAsciiString) & text);

/* Marks the shapes with their colours. Returns those of assembly usages and mapped items, by
 * entity number. */
std::unordered_map<guint32, Colour> read_styles (const StepFile &file, Marks &marks);

/* The representations that hold the product's own geometry. */
std::vector<Handle (StepRepr_Representation)> list_representations (const StepFile &file,
                                                                    const Entity &product);

/* As in Product. */
std::vector<std::string> list_losses (const StepFile &file, const Entity &product);
std::vector<std::string> list_external_names (const StepFile &file, const Entity &product);

} // namespace septet
