/* Reads an IGES file. Each subfigure is a product, and so is the geometry outside them. */

#include "colour.hpp"
#include "iges-file.hpp"
#include "messages/cad-file.h"

#include <IGESBasic_Group.hxx>
#include <IGESBasic_SingularSubfigure.hxx>
#include <IGESBasic_SubfigureDef.hxx>
#include <IGESData_ToolLocation.hxx>
#include <IGESSolid_Face.hxx>
#include <IGESSolid_ManifoldSolid.hxx>
#include <IGESSolid_Shell.hxx>
#include <IGESToBRep.hxx>
#include <Interface_EntityIterator.hxx>
#include <Interface_Graph.hxx>
#include <TopExp_Explorer.hxx>
#include <TransferBRep.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>
#include <gp_GTrsf.hxx>

#include <set>

namespace septet
{

using Entity = IgesEntity;

constexpr double MATRIX_TOLERANCE = 1e-4;

namespace
{

class IgesReader
{
public:
  IgesReader (const Call &for_call, GBytes *text, std::string file_title);

  Source read ();

private:
  struct Contents
  {
    Product product;
    size_t lost_faces = 0;
    size_t open_solids = 0;
    std::set<guint32> seen;
  };

  guint32 number (const Entity &entity) const;
  std::string name (const Entity &entity) const;
  TopoDS_Shape shape (const Entity &entity) const;
  gp_Trsf locate (const Entity &entity, Contents &contents) const;
  void mark_faces (const Entity &entity, Contents &contents);
  void add_geometry (const Entity &entity, const gp_Trsf &outer, Colour colour, Contents &contents);
  void add_member (const Entity &entity, const gp_Trsf &outer, Colour colour, Contents &contents);
  size_t add_subfigure (const Handle (IGESBasic_SubfigureDef) & definition);
  static Product finish (Contents &contents);

  const Call &call;
  std::string title;
  std::string encoding;
  IGESControl_Reader reader;
  Handle (IGESData_IGESModel) model;
  std::unordered_map<guint32, size_t> indices;
  Source source;
};

IgesReader::IgesReader (const Call &for_call, GBytes *text, std::string file_title)
    : call (for_call), title (std::move (file_title))
{
  call.report ("Reading " + title, 0);
  parse_iges (reader, text);
  model = reader.IGESModel ();
  source.faults = list_file_faults (*model, text);

  g_autoptr (GPtrArray) samples = g_ptr_array_new_with_free_func (g_free);
  for (int i = 1; i <= model->NbEntities (); i++)
    if (std::string raw = get_raw_name (model->Entity (i)); !raw.empty ())
      g_ptr_array_add (samples, g_strdup (raw.c_str ()));
  g_autofree char *detected = encoding_detect (samples);
  encoding = detected;
}

guint32
IgesReader::number (const Entity &entity) const
{
  return model->DNum (entity);
}

std::string
IgesReader::name (const Entity &entity) const
{
  g_autofree char *text = encoding_decode (get_raw_name (entity).c_str (), encoding.c_str ());

  return tidy_name (text);
}

TopoDS_Shape
IgesReader::shape (const Entity &entity) const
{
  const auto &process = reader.WS ()->TransferReader ()->TransientProcess ();

  return process.IsNull () ? TopoDS_Shape () : TransferBRep::ShapeResult (process, entity);
}

gp_Trsf
IgesReader::locate (const Entity &entity, Contents &contents) const
{
  gp_Trsf transformation;

  if (entity->HasTransf ()
      && !IGESData_ToolLocation::ConvertLocation (MATRIX_TOLERANCE, entity->CompoundLocation (),
                                                  transformation,
                                                  model->GlobalSection ().UnitValue ()))
    contents.product.faults.emplace_back ("has a piece out of place: its matrix distorts it");
  return transformation;
}

void
IgesReader::mark_faces (const Entity &entity, Contents &contents)
{
  TopoDS_Shape result = shape (entity);

  if (entity->IsKind (STANDARD_TYPE (IGESSolid_ManifoldSolid))
      || entity->IsKind (STANDARD_TYPE (IGESSolid_Shell)))
    {
      if (!result.IsNull () && read_colour (entity) != COLOUR_NONE)
        source.marks.edit (result).colour = read_colour (entity);
      for (auto inner = reader.WS ()->Graph ().Shareds (entity); inner.More (); inner.Next ())
        if (inner.Value ()->IsKind (STANDARD_TYPE (IGESSolid_Shell))
            || inner.Value ()->IsKind (STANDARD_TYPE (IGESSolid_Face)))
          mark_faces (Entity::DownCast (inner.Value ()), contents);
      return;
    }

  if (result.IsNull () || !TopExp_Explorer (result, TopAbs_FACE).More ())
    {
      contents.lost_faces++;
      return;
    }
  for (TopExp_Explorer face (result, TopAbs_FACE); face.More (); face.Next ())
    {
      Mark &mark = source.marks.edit (face.Current ());
      mark.number = number (entity);
      mark.colour = read_colour (entity);
    }
}

void
IgesReader::add_geometry (const Entity &entity, const gp_Trsf &outer, Colour colour,
                          Contents &contents)
{
  bool is_solid = entity->IsKind (STANDARD_TYPE (IGESSolid_ManifoldSolid));

  call.report ("Reading " + title, model->Number (entity) / (model->NbEntities () + 1.0));
  reader.TransferEntity (entity);
  mark_faces (entity, contents);

  TopoDS_Shape result = shape (entity);
  if (result.IsNull ())
    {
      contents.lost_faces += is_solid && contents.lost_faces == 0 ? 1 : 0;
      return;
    }
  if (is_solid && !TopExp_Explorer (result, TopAbs_SOLID).More ())
    contents.open_solids++;

  Mark &mark = source.marks.edit (result);
  mark.name = name (entity);
  mark.colour = colour;
  contents.product.shapes.push_back (is_identity (outer) ? result : result.Moved (outer, false));
}

/* Groups are dissolved, as an entity may belong to any number of them. */
void
IgesReader::add_member (const Entity &entity, const gp_Trsf &outer, Colour colour,
                        Contents &contents)
{
  if (entity.IsNull () || !contents.seen.insert (number (entity)).second)
    return;

  if (auto unplaced = Handle (IGESBasic_SubfigureDef)::DownCast (entity))
    {
      contents.product.uses.push_back ({ "", add_subfigure (unplaced), outer, COLOUR_NONE });
      return;
    }

  auto instance = Handle (IGESBasic_SingularSubfigure)::DownCast (entity);
  if (instance && instance->Subfigure ())
    {
      gp_Trsf inner;
      inner.SetScale (gp::Origin (), instance->HasScaleFactor () ? instance->ScaleFactor () : 1);
      inner.SetTranslationPart (instance->Translation () * model->GlobalSection ().UnitValue ());
      gp_Trsf transformation = outer * locate (entity, contents) * inner;
      contents.product.uses.push_back ({ name (entity), add_subfigure (instance->Subfigure ()),
                                         transformation, read_colour (entity) });
      return;
    }

  colour = colour_or (read_colour (entity), colour);
  if (auto group = Handle (IGESBasic_Group)::DownCast (entity))
    for (int i = 1; i <= group->NbEntities (); i++)
      add_member (group->Entity (i), outer * locate (entity, contents), colour, contents);
  else if (entity->IsKind (STANDARD_TYPE (IGESSolid_ManifoldSolid))
           || (entity->BlankStatus () == 0
               && (IGESToBRep::IsTopoSurface (entity)
                   || entity->IsKind (STANDARD_TYPE (IGESSolid_Shell))
                   || entity->IsKind (STANDARD_TYPE (IGESSolid_Face)))))
    add_geometry (entity, outer, colour, contents);
}

Product
IgesReader::finish (Contents &contents)
{
  Product &product = contents.product;

  if (contents.lost_faces > 0)
    product.faults.push_back (describe_lost (contents.lost_faces, "face"));
  if (contents.open_solids > 0)
    product.faults.push_back (describe_open_solids (contents.open_solids));
  return std::move (product);
}

size_t
IgesReader::add_subfigure (const Handle (IGESBasic_SubfigureDef) & definition)
{
  auto [entry, is_new] = indices.try_emplace (number (definition), source.products.size ());
  size_t index = entry->second;
  if (!is_new)
    return index;
  source.products.emplace_back ();

  Contents contents;
  contents.product.number = number (definition);
  contents.product.name = name (definition).empty () ? title : name (definition);
  for (int i = 1; i <= definition->NbEntities (); i++)
    add_member (definition->AssociatedEntity (i), locate (definition, contents),
                read_colour (definition), contents);
  if (model->Check (model->Number (definition), true)->HasFailed ())
    contents.product.faults.emplace_back ("lost pieces that are missing from the file");
  source.products[index] = finish (contents);
  return index;
}

Source
IgesReader::read ()
{
  Contents top;

  top.product.name = title;
  for (int i = 1, count = reader.NbRootsForTransfer (); i <= count; i++)
    add_member (Entity::DownCast (reader.RootForTransfer (i)), {}, COLOUR_NONE, top);

  source.roots = std::move (top.product.uses);
  top.product.uses.clear ();
  source.roots.push_back ({ "", source.products.size (), {}, COLOUR_NONE });
  source.products.push_back (finish (top));
  return std::move (source);
}

} // namespace

Source
read_iges (const Call &call, GBytes *text, const std::string &title)
{
  return IgesReader (call, text, title).read ();
}

} // namespace septet
