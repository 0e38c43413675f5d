/* The products of a STEP file, and how they use each other. */

#include "step-file.hpp"

#include <StepBasic_Product.hxx>
#include <StepBasic_ProductDefinitionFormation.hxx>
#include <StepGeom_BoundedSurface.hxx>
#include <StepRepr_MappedItem.hxx>
#include <StepRepr_NextAssemblyUsageOccurrence.hxx>
#include <StepRepr_PropertyDefinition.hxx>
#include <StepRepr_RepresentationMap.hxx>
#include <StepShape_ContextDependentShapeRepresentation.hxx>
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

static bool
matches (const char *pattern, const std::string &text)
{
  return g_regex_match_simple (pattern, text.c_str (), G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT);
}

/* Without what exporters put in for a product that the designer never named. */
static std::string
read_product_name (const Handle (TCollection_HAsciiString) & text)
{
  std::string name = read_name (text);
  bool is_filler = matches (
      "^(SOLID|COMPOUND|SHELL|Document|Open CASCADE STEP translator.*|/.*\\.tmp)$", name);

  return is_filler ? "" : name;
}

/* A product has an identifier and a name, and exporters differ in which one the designer chose. */
static std::string
name_product (const Entity &entity)
{
  Definition definition = Definition::DownCast (entity);
  if (!definition || !definition->Formation () || !definition->Formation ()->OfProduct ())
    return {};

  Handle (StepBasic_Product) product = definition->Formation ()->OfProduct ();
  std::string name = read_product_name (product->Name ());
  std::string identifier = read_product_name (product->Id ());
  if (name.find (identifier) != name.npos)
    return name;
  if (identifier.find (name) != identifier.npos)
    return identifier;
  return matches ("\\pL", identifier) ? name + " (" + identifier + ")" : name;
}

/* Many exporters fill in a serial number or a fixed phrase. */
static std::string
name_usage (const Handle (TCollection_HAsciiString) & text)
{
  std::string name = read_name (text);
  bool is_filler = matches ("(?i)^((NAUO)?\\s*\\d*|=>.*|Next assembly .*)$", name);

  return is_filler ? "" : name;
}

/* A bill of materials also lists things without a shape, such as glue. */
static bool
has_shape (const StepFile &file, const Handle (StepRepr_NextAssemblyUsageOccurrence) & usage)
{
  for (const auto &property : file.users<StepRepr_PropertyDefinition> (usage))
    if (!file.users<StepShape_ContextDependentShapeRepresentation> (property).empty ())
      return true;
  return !list_representations (file, usage->RelatedProductDefinition ()).empty ();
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
  size_t add_product (const Entity &entity, const TopoDS_Shape &shape,
                      const std::string &default_name);
  void add_usages (const Entity &entity, Product &product, TopTools_MapOfShape &instances);
  void add_mapped_items (const Entity &entity, Product &product, TopTools_MapOfShape &instances);
  Definition find_owner (const Entity &representation) const;

  const StepFile &file;
  std::string title;
  Source source;
  std::unordered_map<guint32, Colour> colours;
  std::unordered_map<guint32, size_t> indices;
  std::vector<Entity> entities; /* Of each product. */
  bool meshes = has_meshes (file);
};

static gp_Trsf
find_move (const TopoDS_Shape &original, const TopoDS_Shape &placed)
{
  return (placed.Location () * original.Location ().Inverted ()).Transformation ();
}

void
ProductReader::add_usages (const Entity &entity, Product &product, TopTools_MapOfShape &instances)
{
  const std::vector<Use> mapped = product.uses;

  for (const auto &usage : file.users<StepRepr_NextAssemblyUsageOccurrence> (entity))
    {
      if (usage->RelatingProductDefinition () != entity)
        continue;

      Definition inner = usage->RelatedProductDefinition ();
      TopoDS_Shape placed = file.shape (usage);
      TopoDS_Shape original = file.shape (inner);
      if (placed.IsNull () || original.IsNull ())
        {
          auto is_inner = [&] (const Use &use) { return entities[use.product] == inner; };
          if (std::none_of (mapped.begin (), mapped.end (), is_inner)
              && (meshes || has_shape (file, usage)))
            product.faults.push_back ("lost an instance of \"" + name_product (inner)
                                      + "\" that could not be read or placed");
          continue;
        }

      instances.Add (placed);
      product.uses.push_back ({ name_usage (usage->Name ()),
                                add_product (inner, original, product.name),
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
        product.uses.push_back ({ name_usage (item->Name ()),
                                  add_product (owner, original, product.name),
                                  find_move (original, placed), colours[file.number (item)] });
      }
}

size_t
ProductReader::add_product (const Entity &entity, const TopoDS_Shape &shape,
                            const std::string &default_name)
{
  auto [entry, is_new] = indices.try_emplace (file.number (entity), source.products.size ());
  size_t index = entry->second;
  if (!is_new)
    return index;
  source.products.emplace_back ();
  entities.push_back (entity);

  Product product;
  product.number = file.number (entity);
  product.name = name_product (entity);
  if (product.name.empty ())
    product.name = default_name;

  TopTools_MapOfShape instances;
  product.faults = list_losses (file, entity);
  add_mapped_items (entity, product, instances);
  add_usages (entity, product, instances);
  add_own_shapes (shape, instances, product.shapes);
  if (product.uses.empty () && (shape.IsNull () || !TopExp_Explorer (shape, TopAbs_FACE).More ()))
    {
      product.external_names = list_external_names (file, entity);
      if (meshes)
        product.faults.emplace_back (
            "is left out: it has no exact geometry, and meshes are not read");
    }

  source.products[index] = std::move (product);
  return index;
}

Source
ProductReader::read ()
{
  mark_shapes (file, source.marks);
  colours = read_styles (file, source.marks);
  for (const Entity &root : file.roots)
    source.roots.push_back ({ "", add_product (root, file.shape (root), title), {}, COLOUR_NONE });
  if (!file.damage.description.empty ())
    source.faults.push_back ("is damaged: " + file.damage.description);
  if (size_t strays = count_stray_solids (file, entities); strays > 0)
    source.faults.push_back (describe_lost (strays, "solid") + " as part of any product");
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
