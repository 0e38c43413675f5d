/* The "import" and "export" calls. layers/kernel/src/exchange-calls.c is their other end. */

#include "model.hpp"

namespace septet
{

static GVariant *
pack_text (const std::string &text)
{
  return g_variant_new_take_string (g_utf8_make_valid (text.c_str (), -1));
}

template <typename Number>
static GVariant *
pack_numbers (const GVariantType *type, const std::vector<Number> &numbers)
{
  return g_variant_new_fixed_array (type, numbers.data (), numbers.size (), sizeof (Number));
}

static GVariant *
pack_parts (Call &call, const Model &model)
{
  g_autoptr (GVariantBuilder) parts = g_variant_builder_new (G_VARIANT_TYPE ("a(sta(suauat))"));

  for (const Part &part : model.parts)
    {
      g_autoptr (GVariantBuilder) bodies = g_variant_builder_new (G_VARIANT_TYPE ("a(suauat)"));

      for (const Body &body : part.bodies)
        {
          g_variant_builder_add (bodies, "(@su@au@at)", pack_text (body.name), body.colour,
                                 pack_numbers (G_VARIANT_TYPE_UINT32, body.face_colours),
                                 pack_numbers (G_VARIANT_TYPE_UINT64, body.face_keys));
          call.results.push_back (body.shape);
        }
      g_variant_builder_add (parts, "(@sta(suauat))", pack_text (part.name), part.key, bodies);
    }
  return g_variant_builder_end (parts);
}

static GVariant *
pack_nodes (const Model &model)
{
  g_autoptr (GVariantBuilder) nodes = g_variant_builder_new (G_VARIANT_TYPE ("a(suuadu)"));

  for (const Node &node : model.nodes)
    {
      std::vector<double> numbers;

      for (int column = 1; column <= 4; column++)
        for (int row = 1; row <= 3; row++)
          numbers.push_back (node.placement.Value (row, column));
      g_variant_builder_add (nodes, "(@suu@adu)", pack_text (node.name), node.parent, node.part,
                             pack_numbers (G_VARIANT_TYPE_DOUBLE, numbers), node.colour);
    }
  return g_variant_builder_end (nodes);
}

static GVariant *
import_files (Call &call)
{
  g_autoptr (GPtrArray) contents
      = g_ptr_array_new_with_free_func (reinterpret_cast<GDestroyNotify> (g_bytes_unref));
  std::vector<AttachedFile> files;

  for (gsize i = 0; i < g_variant_n_children (call.values); i++)
    {
      const char *name = nullptr;
      g_autoptr (GVariant) content = nullptr;

      g_variant_get_child (call.values, i, "(&s@ay)", &name, &content);
      files.push_back ({ name, g_variant_get_data_as_bytes (content) });
      g_ptr_array_add (contents, files.back ().bytes);
    }

  Model model = read_model (call, files);
  g_autoptr (GVariantBuilder) warnings = g_variant_builder_new (G_VARIANT_TYPE_STRING_ARRAY);
  for (const std::string &warning : model.warnings)
    g_variant_builder_add_value (warnings, pack_text (warning));
  return g_variant_new ("(@*@*as)", pack_parts (call, model), pack_nodes (model), warnings);
}

static Part
unpack_part (const Call &call, GVariant *values, size_t &next_shape)
{
  Part part;
  const char *name = nullptr;
  g_autoptr (GVariant) bodies = nullptr;

  g_variant_get (values, "(&st@*)", &name, &part.key, &bodies);
  part.name = name;
  for (gsize i = 0; i < g_variant_n_children (bodies); i++)
    {
      g_autoptr (GVariant) fields = g_variant_get_child_value (bodies, i);
      Body body;

      g_variant_get (fields, "(&su@au@at)", &name, &body.colour, nullptr, nullptr);
      body.name = name;
      body.shape = call.shapes.at (next_shape++);
      body.face_colours = unpack_all<Colour> (fields, 2);
      part.bodies.push_back (body);
    }
  return part;
}

static Node
unpack_node (GVariant *values)
{
  Node node;
  const char *name = nullptr;

  g_variant_get (values, "(&suu@adu)", &name, &node.parent, &node.part, nullptr, &node.colour);
  node.name = name;
  node.placement = to_transformation (unpack<Placement> (values, 3));
  return node;
}

static Model
unpack_model (const Call &call)
{
  g_autoptr (GVariant) parts = g_variant_get_child_value (call.values, 0);
  g_autoptr (GVariant) nodes = g_variant_get_child_value (call.values, 1);
  Model model;
  size_t next_shape = 0;

  for (gsize i = 0; i < g_variant_n_children (parts); i++)
    {
      g_autoptr (GVariant) part = g_variant_get_child_value (parts, i);
      model.parts.push_back (unpack_part (call, part, next_shape));
    }
  for (gsize i = 0; i < g_variant_n_children (nodes); i++)
    {
      g_autoptr (GVariant) node = g_variant_get_child_value (nodes, i);
      model.nodes.push_back (unpack_node (node));
    }
  if (next_shape == 0 || model.nodes.empty ())
    throw Refusal ("there is no geometry to export");
  return model;
}

template <std::string (*write) (const Model &)>
static GVariant *
export_file (Call &call)
{
  call.report ("Writing the file", 0);
  std::string text = write (unpack_model (call));

  return wire_pack (text.data (), text.size ());
}

static const Offer import_offer ("import", import_files);
static const Offer step_offer ("export-step", export_file<write_step>);
static const Offer iges_offer ("export-iges", export_file<write_iges>);

} // namespace septet
