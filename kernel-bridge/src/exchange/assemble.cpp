/* Unfolds the products of a file, and of the attached files that it names, into one tree. */

#include "colour.hpp"
#include "messages/cad-file.h"
#include "source.hpp"

#include <BRepBuilderAPI_Transform.hxx>

#include <map>
#include <set>

namespace septet
{

constexpr size_t MAX_NODES = 1000000;
constexpr size_t MAX_DEPTH = 200;
constexpr double SCALE_TOLERANCE = 1e-9;

static std::string
quote (const std::string &name)
{
  return "\"" + name + "\"";
}

static std::string
join (const std::vector<std::string> &texts, const std::string &separator)
{
  std::string joined;

  for (const std::string &text : texts)
    joined += (joined.empty () ? "" : separator) + text;
  return joined;
}

static void
add_once (std::vector<std::string> &texts, const std::string &text)
{
  if (std::find (texts.begin (), texts.end (), text) == texts.end ())
    texts.push_back (text);
}

static Source
read_source (const Call &call, const AttachedFile &file)
{
  g_autoptr (GError) error = nullptr;
  CadFormat format = CAD_FORMAT_STEP;
  g_autoptr (GBytes) text = cad_file_unpack (file.bytes, &format, &error);

  if (text == nullptr)
    throw Refusal (error->message);
  if (!cad_file_is_complete (text, format))
    throw Refusal ("is cut short: its end is missing, so copy or export it again");

  std::string base = file.name.substr (file.name.rfind ('/') + 1);
  std::string title = base.substr (0, base.rfind ('.'));
  return (format == CAD_FORMAT_STEP ? read_step : read_iges) (call, text, title);
}

namespace
{

/* Where a product goes. A node is rigid, so any scale is handed down to the bodies. */
struct Place
{
  guint32 parent;
  gp_Trsf outer;
};

class Assembler
{
public:
  Assembler (const Call &for_call, const std::vector<AttachedFile> &attached)
      : call (for_call), files (attached)
  {
  }

  Model assemble ();

private:
  const Source &load (size_t file);
  void add_use (size_t file, const Use &use, const Place &place);
  void add_product (size_t file, const Use &use, const Place &place);
  void add_external (size_t file, const Use &use, const Place &place);
  size_t find_attached (size_t referrer, const Product &product) const;
  guint32 add_part (size_t file, size_t index, double scale);
  guint64 make_key (size_t file, const Product &product, double scale) const;
  void warn (const Product &product, const std::string &fault);

  const Call &call;
  const std::vector<AttachedFile> &files;
  std::map<size_t, Source> sources;
  std::map<std::tuple<size_t, size_t, double>, guint32> parts;
  std::set<std::pair<size_t, size_t>> open_products;
  std::vector<std::string> missing;
  size_t visits = 0;
  Model model;
};

void
Assembler::warn (const Product &product, const std::string &fault)
{
  add_once (model.warnings, "part " + quote (product.name) + " " + fault);
}

const Source &
Assembler::load (size_t file)
{
  if (sources.count (file) > 0)
    return sources[file];

  Source &source = sources[file];
  try
    {
      source = read_source (call, files[file]);
    }
  catch (const Refusal &refusal)
    {
      if (file == 0)
        throw Refusal (quote (files[file].name) + " " + refusal.what ());
      source.faults.push_back (std::string ("is left out, as it ") + refusal.what ());
    }
  for (const std::string &fault : source.faults)
    add_once (model.warnings, quote (files[file].name) + " " + fault);
  return source;
}

guint64
Assembler::make_key (size_t file, const Product &product, double scale) const
{
  std::string origin = file > 0 ? files[file].name : "";
  if (scale != 1)
    origin += "/" + describe_length (scale / SCALE_TOLERANCE);
  if (origin.empty ())
    return product.number;

  g_autofree char *digest = g_compute_checksum_for_string (G_CHECKSUM_SHA256, origin.c_str (), -1);
  digest[2 * sizeof (guint64)] = '\0';
  return g_ascii_strtoull (digest, nullptr, 16) ^ product.number;
}

/* NO_ENTITY if the product has no faces of its own. */
guint32
Assembler::add_part (size_t file, size_t index, double scale)
{
  auto [entry, is_new] = parts.try_emplace ({ file, index, scale }, NO_ENTITY);
  if (!is_new)
    return entry->second;

  Source &source = sources[file];
  const Product &product = source.products[index];
  Part part{ product.name, make_key (file, product, scale), make_bodies (product, source.marks) };
  gp_Trsf scaling;
  scaling.SetScale (gp::Origin (), scale);

  call.report ("Checking " + product.name, 1);
  for (const std::string &fault : product.faults)
    warn (product, fault);
  for (Body &body : part.bodies)
    {
      if (scale != 1)
        body.shape = BRepBuilderAPI_Transform (body.shape, scaling, true).Shape ();
      if (std::string fault = find_fault (body); !fault.empty ())
        warn (product, fault);
    }

  if (!part.bodies.empty ())
    {
      entry->second = model.parts.size ();
      model.parts.push_back (std::move (part));
    }
  return entry->second;
}

/* The number of files if it is not among them. */
size_t
Assembler::find_attached (size_t referrer, const Product &product) const
{
  for (const std::string &name : product.external_names)
    {
      g_auto (GStrv) places = cad_file_list_places (files[referrer].name.c_str (), name.c_str ());

      for (char **place = places; *place != nullptr; place++)
        for (bool exact : { true, false })
          for (size_t i = 0; i < files.size (); i++)
            if (exact ? files[i].name == *place
                      : cad_file_names_match (files[i].name.c_str (), *place))
              return i;
    }
  return files.size ();
}

void
Assembler::add_external (size_t file, const Use &use, const Place &place)
{
  const Product &product = sources[file].products[use.product];
  size_t other = find_attached (file, product);

  if (other == files.size ())
    {
      add_once (missing, quote (product.external_names.back ()));
      warn (product, "is left out: its file " + quote (product.external_names.back ())
                         + " was not found in the assembly's folder");
      return;
    }

  const std::vector<Use> &roots = load (other).roots;
  for (Use root : roots)
    {
      if (roots.size () == 1 && !use.name.empty ())
        root.name = use.name;
      root.colour = colour_or (use.colour, root.colour);
      add_use (other, root, { place.parent, place.outer * use.transformation });
    }
}

void
Assembler::add_product (size_t file, const Use &use, const Place &place)
{
  const Product &product = sources[file].products[use.product];
  gp_Trsf placement = place.outer * use.transformation;
  double scale = placement.ScaleFactor ();
  gp_Trsf scaling;

  if (std::abs (scale - 1) < SCALE_TOLERANCE)
    scale = 1;
  scaling.SetScale (gp::Origin (), scale);
  placement *= scaling.Inverted ();

  guint32 part = add_part (file, use.product, scale);
  guint32 node = model.nodes.size ();
  model.nodes.push_back ({ use.name.empty () ? product.name : use.name, place.parent,
                           product.uses.empty () ? part : NO_ENTITY, placement, use.colour });

  if (!product.uses.empty () && part != NO_ENTITY)
    model.nodes.push_back ({ product.name, node, part, {}, use.colour });
  for (Use inner : product.uses)
    {
      inner.colour = colour_or (inner.colour, use.colour);
      add_use (file, inner, { node, scaling });
    }
  if (part == NO_ENTITY && model.nodes.size () == node + 1)
    model.nodes.pop_back ();
}

void
Assembler::add_use (size_t file, const Use &use, const Place &place)
{
  const Product &product = sources[file].products[use.product];

  if (++visits > MAX_NODES || open_products.size () > MAX_DEPTH)
    throw Refusal (quote (files[0].name) + " has too many instances, or nests them too deeply");
  if (!open_products.insert ({ file, use.product }).second)
    {
      warn (product, "contains itself; the inner copy is left out");
      return;
    }

  if (product.external_names.empty ())
    add_product (file, use, place);
  else
    add_external (file, use, place);
  open_products.erase ({ file, use.product });
}

Model
Assembler::assemble ()
{
  for (const Use &root : load (0).roots)
    add_use (0, root, { NO_ENTITY, {} });
  if (!model.parts.empty ())
    return std::move (model);

  std::string name = quote (files[0].name);
  if (!missing.empty ())
    throw Refusal (name + " is an assembly whose parts are in other files, which were not found "
                   + "in its folder: " + join (missing, ", "));
  if (!model.warnings.empty ())
    throw Refusal (name + " yields no geometry: " + join (model.warnings, "; "));
  throw Refusal (name + " holds no solids or surfaces");
}

} // namespace

/* Exporters often wrap a single part in an assembly, which says nothing but where it lies. */
static void
unwrap_single_part (Model &model)
{
  auto is_instance = [] (const Node &node) { return node.part != NO_ENTITY; };
  if (std::count_if (model.nodes.begin (), model.nodes.end (), is_instance) != 1)
    return;

  gp_Trsf placement;
  for (const Node &node : model.nodes)
    placement *= node.placement;

  Part &part = model.parts[0];
  for (Body &body : part.bodies)
    if (!is_identity (placement))
      body.shape = BRepBuilderAPI_Transform (body.shape, placement, true).Shape ();
  model.nodes = { { part.name, NO_ENTITY, 0, {}, model.nodes.back ().colour } };
}

Model
read_model (const Call &call, const std::vector<AttachedFile> &files)
{
  Model model = Assembler (call, files).assemble ();

  unwrap_single_part (model);
  return model;
}

} // namespace septet
