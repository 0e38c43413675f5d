/* The products of a STEP file, and how they use each other. */

#include "step-file.hpp"

#include <StepBasic_Product.hxx>
#include <StepBasic_ProductDefinitionFormation.hxx>
#include <StepGeom_BoundedSurface.hxx>
#include <StepRepr_MappedItem.hxx>
#include <StepRepr_NextAssemblyUsageOccurrence.hxx>
#include <StepRepr_PropertyDefinition.hxx>
#include <StepRepr_RepresentationMap.hxx>
#include <StepShape_Face.hxx>
#include <StepShape_ManifoldSolidBrep.hxx>
#include <StepShape_ShapeDefinitionRepresentation.hxx>
#include <StepShape_ShellBasedSurfaceModel.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TopoDS_Iterator.hxx>

namespace septet
{

using Definition = Handle (StepBasic_ProductDefinition);

static void
mark_shapes (const StepFile &file, Marks &marks)
{
  for (const auto &item : file.all<StepRepr_RepresentationItem> ())
    {
      bool is_body = item->IsKind (STANDARD_TYPE (StepShape_ManifoldSolidBrep))
                     || item->IsKind (STANDARD_TYPE (StepShape_ShellBasedSurfaceModel));
      bool is_face = item->IsKind (STANDARD_TYPE (StepShape_Face))
                     || item->IsKind (STANDARD_TYPE (StepGeom_BoundedSurface));
      TopoDS_Shape shape = is_body || is_face ? file.shape (item) : TopoDS_Shape ();

      if (shape.IsNull ())
        continue;
      if (is_body)
        marks.edit (shape).name = read_name (item->Name ());
      else
        for (TopExp_Explorer face (shape, TopAbs_FACE); face.More (); face.Next ())
          marks.edit (face.Current ()).number = file.number (item);
    }
}

static std::string
name_product (const Entity &entity)
{
  Definition definition = Definition::DownCast (entity);
  if (!definition || !definition->Formation () || !definition->Formation ()->OfProduct ())
    return {};

  Handle (StepBasic_Product) product = definition->Formation ()->OfProduct ();
  std::string name = read_name (product->Name ());
  return name.empty () ? read_name (product->Id ()) : name;
}

/* Many exporters fill in a serial number or a fixed phrase. */
static std::string
name_usage (const Handle (TCollection_HAsciiString) & text)
{
  std::string name = read_name (text);
  bool is_filler = g_regex_match_simple ("^((NAUO)?\\s*\\d*|=>.*|Next assembly .*)$", name.c_str (),
                                         G_REGEX_CASELESS, G_REGEX_MATCH_DEFAULT);

  return is_filler ? "" : name;
}

/* Adds what is left of @shape without the @instances in it. */
static void
add_own_shapes (const TopoDS_Shape &shape, const TopTools_MapOfShape &instances,
                std::vector<TopoDS_Shape> &shapes)
{
  if (shape.IsNull () || instances.Contains (shape))
    return;
  if (instances.IsEmpty () || shape.ShapeType () != TopAbs_COMPOUND)
    shapes.push_back (shape);
  else
    for (TopoDS_Iterator child (shape); child.More (); child.Next ())
      add_own_shapes (child.Value (), instances, shapes);
}

namespace
{

class ProductReader
{
public:
  ProductReader (const StepFile &step_file, std::string file_title)
      : file (step_file), title (std::move (file_title))
  {
  }

  Source read ();

private:
  size_t add_product (const Entity &entity, const TopoDS_Shape &shape);
  void add_usages (const Entity &entity, Product &product, TopTools_MapOfShape &instances);
  void add_mapped_items (const Entity &entity, Product &product, TopTools_MapOfShape &instances);
  Definition find_owner (const Entity &representation) const;

  const StepFile &file;
  std::string title;
  Source source;
  std::unordered_map<guint32, Colour> colours;
  std::unordered_map<guint32, size_t> indices;
};

static gp_Trsf
find_move (const TopoDS_Shape &original, const TopoDS_Shape &placed)
{
  return (placed.Location () * original.Location ().Inverted ()).Transformation ();
}

void
ProductReader::add_usages (const Entity &entity, Product &product, TopTools_MapOfShape &instances)
{
  for (const auto &usage : file.users<StepRepr_NextAssemblyUsageOccurrence> (entity))
    {
      if (usage->RelatingProductDefinition () != entity)
        continue;

      Definition inner = usage->RelatedProductDefinition ();
      TopoDS_Shape placed = file.shape (usage);
      TopoDS_Shape original = file.shape (inner);
      if (placed.IsNull () || original.IsNull ())
        continue;

      instances.Add (placed);
      product.uses.push_back ({ name_usage (usage->Name ()), add_product (inner, original),
                                find_move (original, placed), colours[file.number (usage)] });
    }
}

Definition
ProductReader::find_owner (const Entity &representation) const
{
  for (const auto &link : file.users<StepShape_ShapeDefinitionRepresentation> (representation))
    for (const auto &property : file.used<StepRepr_PropertyDefinition> (link))
      for (const Definition &owner : file.used<StepBasic_ProductDefinition> (property))
        return owner;
  return {};
}

/* The other way to build an assembly: a representation maps those of other products into itself. */
void
ProductReader::add_mapped_items (const Entity &entity, Product &product,
                                 TopTools_MapOfShape &instances)
{
  for (const auto &representation : list_representations (file, entity))
    for (const auto &item : file.used<StepRepr_MappedItem> (representation))
      {
        TopoDS_Shape placed = file.shape (item);
        if (placed.IsNull () || item->MappingSource ().IsNull ())
          continue;

        Entity mapped = item->MappingSource ()->MappedRepresentation ();
        Definition owner = find_owner (mapped);
        TopoDS_Shape original = file.shape (mapped);
        if (owner.IsNull () || owner == entity || !original.IsPartner (placed))
          continue;

        instances.Add (placed);
        product.uses.push_back ({ name_usage (item->Name ()), add_product (owner, original),
                                  find_move (original, placed), colours[file.number (item)] });
      }
}

size_t
ProductReader::add_product (const Entity &entity, const TopoDS_Shape &shape)
{
  auto [entry, is_new] = indices.try_emplace (file.number (entity), source.products.size ());
  size_t index = entry->second;
  if (!is_new)
    return index;
  source.products.emplace_back ();

  Product product;
  product.number = file.number (entity);
  product.name = name_product (entity);
  if (product.name.empty ())
    product.name = title;

  TopTools_MapOfShape instances;
  add_usages (entity, product, instances);
  add_mapped_items (entity, product, instances);
  add_own_shapes (shape, instances, product.shapes);
  product.faults = list_losses (file, entity);
  if (product.uses.empty () && (shape.IsNull () || !TopExp_Explorer (shape, TopAbs_FACE).More ()))
    product.external_names = list_external_names (file, entity);

  source.products[index] = std::move (product);
  return index;
}

Source
ProductReader::read ()
{
  mark_shapes (file, source.marks);
  colours = read_styles (file, source.marks);
  for (const Entity &root : file.roots)
    source.roots.push_back ({ "", add_product (root, file.shape (root)), {}, COLOUR_NONE });
  return std::move (source);
}

} // namespace

Source
read_step (const Call &call, GBytes *text, const std::string &title)
{
  StepFile file (call, text, title);

  return ProductReader (file, title).read ();
}

} // namespace septet
