/* What a STEP product should hold, what of that was lost, and which other file may hold it. */

#include "step-file.hpp"

#include <StepAP214_AppliedDocumentReference.hxx>
#include <StepAP214_AppliedExternalIdentificationAssignment.hxx>
#include <StepBasic_Document.hxx>
#include <StepBasic_DocumentFile.hxx>
#include <StepBasic_ExternalSource.hxx>
#include <StepData_SelectMember.hxx>
#include <StepGeom_BoundedSurface.hxx>
#include <StepRepr_PropertyDefinition.hxx>
#include <StepRepr_RepresentationRelationshipWithTransformation.hxx>
#include <StepShape_ConnectedFaceSet.hxx>
#include <StepShape_ContextDependentShapeRepresentation.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_GeometricSet.hxx>
#include <StepShape_ManifoldSolidBrep.hxx>
#include <StepShape_ShapeDefinitionRepresentation.hxx>
#include <StepShape_ShellBasedSurfaceModel.hxx>
#include <TopExp_Explorer.hxx>

#include <algorithm>

namespace septet
{

using Representation = Handle (StepRepr_Representation);

std::vector<Representation>
list_representations (const StepFile &file, const Entity &product)
{
  std::vector<Representation> found;
  auto add_used_by = [&] (const Entity &link) {
    for (const Representation &representation : file.used<StepRepr_Representation> (link))
      if (std::find (found.begin (), found.end (), representation) == found.end ())
        found.push_back (representation);
  };

  /* A file without products has representations for roots. */
  if (auto bare = Representation::DownCast (product))
    found.push_back (bare);
  add_used_by (product);
  for (const auto &property : file.users<StepRepr_PropertyDefinition> (product))
    for (const auto &link : file.users<StepShape_ShapeDefinitionRepresentation> (property))
      add_used_by (link);

  for (const Representation &representation : std::vector (found))
    for (const auto &link : file.users<StepRepr_ShapeRepresentationRelationship> (representation))
      if (!link->IsKind (STANDARD_TYPE (StepRepr_RepresentationRelationshipWithTransformation))
          && file.users<StepShape_ContextDependentShapeRepresentation> (link).empty ())
        add_used_by (link);
  return found;
}

namespace
{

struct Losses
{
  size_t bodies = 0;
  size_t faces = 0;
  size_t open_solids = 0;
};

} // namespace

static bool
holds (const TopoDS_Shape &shape, TopAbs_ShapeEnum type)
{
  return !shape.IsNull () && TopExp_Explorer (shape, type).More ();
}

static size_t
count_lost_faces (const StepFile &file, const Entity &holder)
{
  size_t lost = 0;

  for (const auto &shell : file.used<StepShape_ConnectedFaceSet> (holder))
    {
      if (!file.used<StepShape_ConnectedFaceSet> (shell).empty ())
        lost += count_lost_faces (file, shell);
      else
        for (int i = 1; i <= shell->NbCfsFaces (); i++)
          lost += file.shape (shell->CfsFacesValue (i)).IsNull () ? 1 : 0;
    }
  return lost;
}

static void
add_losses (const StepFile &file, const Entity &item, Losses &losses)
{
  bool is_solid = item->IsKind (STANDARD_TYPE (StepShape_ManifoldSolidBrep));

  if (item->IsKind (STANDARD_TYPE (StepShape_GeometricSet)))
    for (const auto &surface : file.used<StepGeom_BoundedSurface> (item))
      losses.faces += holds (file.shape (surface), TopAbs_FACE) ? 0 : 1;
  if (!is_solid && !item->IsKind (STANDARD_TYPE (StepShape_ShellBasedSurfaceModel)))
    return;

  if (!holds (file.shape (item), TopAbs_FACE))
    {
      losses.bodies++;
      return;
    }
  losses.faces += count_lost_faces (file, item);
  if (is_solid && !holds (file.shape (item), TopAbs_SOLID))
    losses.open_solids++;
}

std::vector<std::string>
list_losses (const StepFile &file, const Entity &product)
{
  Losses losses;
  std::vector<std::string> faults;

  bool is_damaged = false;

  for (const Representation &representation : list_representations (file, product))
    {
      is_damaged = is_damaged || file.damage.affected.count (file.number (representation)) > 0;
      for (const auto &item : file.used<StepRepr_RepresentationItem> (representation))
        add_losses (file, item, losses);
    }

  if (is_damaged)
    faults.emplace_back ("is damaged in the file, so its shape or place may be wrong");

  if (losses.bodies > 0)
    faults.push_back (describe_lost (losses.bodies, "shape"));
  if (losses.faces > 0)
    faults.push_back (describe_lost (losses.faces, "face"));
  if (losses.open_solids > 0)
    faults.push_back (describe_open_solids (losses.open_solids));
  return faults;
}

size_t
count_stray_solids (const StepFile &file, const std::vector<Entity> &products)
{
  std::set<guint32> strays;

  for (const auto &solid : file.all<StepShape_ManifoldSolidBrep> ())
    if (!holds (file.shape (solid), TopAbs_SOLID))
      strays.insert (file.number (solid));
  for (const Entity &product : products)
    for (const Representation &representation : list_representations (file, product))
      for (const auto &solid : file.used<StepShape_ManifoldSolidBrep> (representation))
        strays.erase (file.number (solid));
  return strays.size ();
}

static std::string
read_folder (const Handle (StepBasic_ExternalSource) & source)
{
  if (source.IsNull ())
    return {};

  Entity identifier = source->SourceId ().Value ();
  if (auto member = Handle (StepData_SelectMember)::DownCast (identifier))
    return read_name (new TCollection_HAsciiString (member->String ()));
  return read_name (Handle (TCollection_HAsciiString)::DownCast (identifier));
}

/* The last name is the plainest, and so the one to show. */
static void
add_file_names (const StepFile &file, const Handle (StepBasic_Document) & document,
                std::vector<std::string> &names)
{
  auto add = [&] (const std::string &name) {
    if (!name.empty ())
      names.push_back (name);
  };

  for (const auto &assignment :
       file.users<StepAP214_AppliedExternalIdentificationAssignment> (document))
    {
      std::string folder = read_folder (assignment->Source ());
      std::string name = read_name (assignment->AssignedId ());

      if (!folder.empty () && !name.empty ())
        add (std::string (folder).append ("/").append (name));
      add (folder);
      add (name);
    }

  std::string name = read_name (document->Name ());
  std::string identifier = read_name (document->Id ());
  bool only_name_is_file = name.find ('.') != name.npos && identifier.find ('.') == name.npos;
  add (only_name_is_file ? identifier : name);
  add (only_name_is_file ? name : identifier);
}

std::vector<std::string>
list_external_names (const StepFile &file, const Entity &product)
{
  std::vector<std::string> names;

  /* AP203 lists documents in the product, and AP214 assigns them to it. */
  for (const auto &document : file.used<StepBasic_Document> (product))
    add_file_names (file, document, names);
  for (const auto &reference : file.users<StepAP214_AppliedDocumentReference> (product))
    for (const auto &document : file.used<StepBasic_DocumentFile> (reference))
      add_file_names (file, document, names);
  return names;
}

} // namespace septet
