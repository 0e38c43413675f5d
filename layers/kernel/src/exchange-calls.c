/* The "import" and "export" calls. kernel-bridge/src/exchange/calls.cpp is their other end.
 * The shapes of a call are those of the bodies, part by part. */

#include "call.h"
#include "kernel/exchange.h"

/* Name, key, and bodies: name, colour, face colours and face keys. */
#define PARTS_TYPE "a(sta(suauat))"

/* Name, parent, part, the twelve numbers of the placement, and colour. */
#define NODES_TYPE "a(suuadu)"

#define PLACEMENT_NUMBERS (sizeof (Placement) / sizeof (double))

static void
add_file (GVariantBuilder *files, const Value *file)
{
  g_autofree char *name = g_utf8_make_valid (file->text != NULL ? file->text : "", -1);

  g_variant_builder_add (files, "(s@ay)", name,
                         g_variant_new_from_bytes (G_VARIANT_TYPE_BYTESTRING, file->bytes, TRUE));
}

static void
append_numbers (GArray *array, GVariant *numbers)
{
  gsize count = 0;
  gconstpointer data
      = g_variant_get_fixed_array (numbers, &count, g_array_get_element_size (array));

  g_array_append_vals (array, data, count);
}

static void
read_body (ExchangePart *part, GVariant *values, const Shape *shape)
{
  const char *name;
  Colour colour;
  g_autoptr (GVariant) face_colours = NULL;
  g_autoptr (GVariant) face_keys = NULL;

  g_variant_get (values, "(&su@au@at)", &name, &colour, &face_colours, &face_keys);
  ExchangeBody *body = exchange_part_add_body (part, *name != '\0' ? name : NULL, shape);
  body->colour = colour;
  append_numbers (body->face_colours, face_colours);
  append_numbers (body->face_keys, face_keys);
}

static void
read_parts (Exchange *exchange, GVariantIter *parts, GPtrArray *shapes)
{
  const char *name;
  guint64 key;
  GVariant *bodies;
  guint next_shape = 0;

  while (g_variant_iter_loop (parts, "(&st@a(suauat))", &name, &key, &bodies))
    {
      ExchangePart *part = exchange_add_part (exchange, name);
      part->key = key;
      for (gsize i = 0; i < g_variant_n_children (bodies); i++)
        {
          g_autoptr (GVariant) body = g_variant_get_child_value (bodies, i);
          read_body (part, body, g_ptr_array_index (shapes, next_shape++));
        }
    }
}

static void
read_nodes (Exchange *exchange, GVariantIter *nodes)
{
  const char *name;
  guint32 parent, part;
  GVariant *placement;
  Colour colour;

  while (g_variant_iter_loop (nodes, "(&suu@adu)", &name, &parent, &part, &placement, &colour))
    {
      ExchangeNode *node = exchange_add_node (exchange, name, parent, part);
      node->colour = colour;
      g_variant_store (placement, &node->placement);
    }
}

Exchange *
kernel_import (const KernelJob *job, const Value *file, GError **error)
{
  if (file->bytes == NULL)
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "the content of \"%s\" is missing", file->text);
      return NULL;
    }

  GVariantBuilder files;
  g_variant_builder_init (&files, G_VARIANT_TYPE ("a(say)"));
  add_file (&files, file);
  for (guint i = 0; i < file->items->len; i++)
    if (value_get_item (file, i)->bytes != NULL)
      add_file (&files, value_get_item (file, i));

  g_autoptr (CallResult) result
      = kernel_call (job, "import", g_variant_builder_end (&files), NULL, CALL_LONG, error);
  if (error != NULL && g_error_matches (*error, SEPTET_ERROR, SEPTET_ERROR_KERNEL))
    g_prefix_error (error, "cannot read \"%s\": ", file->text);
  if (result == NULL)
    return NULL;

  g_autoptr (GVariantIter) parts = NULL;
  g_autoptr (GVariantIter) nodes = NULL;
  g_autoptr (GVariantIter) warnings = NULL;
  g_variant_get (result->values, "(" PARTS_TYPE NODES_TYPE "as)", &parts, &nodes, &warnings);

  Exchange *exchange = exchange_new ();
  read_parts (exchange, parts, result->shapes);
  read_nodes (exchange, nodes);
  for (char *warning; g_variant_iter_next (warnings, "s", &warning);)
    g_ptr_array_add (exchange->warnings, warning);
  return exchange;
}

static GVariant *
write_name (const char *name)
{
  return g_variant_new_take_string (g_utf8_make_valid (name != NULL ? name : "", -1));
}

static GVariant *
write_parts (const Exchange *exchange, GPtrArray *shapes)
{
  GVariantBuilder parts;

  g_variant_builder_init (&parts, G_VARIANT_TYPE (PARTS_TYPE));
  for (guint i = 0; i < exchange->parts->len; i++)
    {
      const ExchangePart *part = g_ptr_array_index (exchange->parts, i);
      GVariantBuilder bodies;

      g_variant_builder_init (&bodies, G_VARIANT_TYPE ("a(suauat)"));
      for (guint j = 0; j < part->bodies->len; j++)
        {
          const ExchangeBody *body = g_ptr_array_index (part->bodies, j);
          GVariant *colours
              = g_variant_new_fixed_array (G_VARIANT_TYPE_UINT32, body->face_colours->data,
                                           body->face_colours->len, sizeof (Colour));

          g_variant_builder_add (&bodies, "(@su@auat)", write_name (body->name), body->colour,
                                 colours, NULL);
          g_ptr_array_add (shapes, body->shape);
        }
      g_variant_builder_add (&parts, "(@sta(suauat))", write_name (part->name), part->key, &bodies);
    }
  return g_variant_builder_end (&parts);
}

static GVariant *
write_nodes (const Exchange *exchange)
{
  GVariantBuilder nodes;

  g_variant_builder_init (&nodes, G_VARIANT_TYPE (NODES_TYPE));
  for (guint i = 0; i < exchange->nodes->len; i++)
    {
      const ExchangeNode *node = g_ptr_array_index (exchange->nodes, i);
      GVariant *placement = g_variant_new_fixed_array (G_VARIANT_TYPE_DOUBLE, &node->placement,
                                                       PLACEMENT_NUMBERS, sizeof (double));

      g_variant_builder_add (&nodes, "(@suu@adu)", write_name (node->name), node->parent,
                             node->part, placement, node->colour);
    }
  return g_variant_builder_end (&nodes);
}

GBytes *
kernel_export (const KernelJob *job, const Exchange *exchange, ExchangeFormat format,
               GError **error)
{
  g_autoptr (GPtrArray) shapes = g_ptr_array_new ();
  GVariant *values = g_variant_new ("(@" PARTS_TYPE "@" NODES_TYPE ")",
                                    write_parts (exchange, shapes), write_nodes (exchange));
  const char *name = format == EXCHANGE_STEP ? "export-step" : "export-iges";

  g_autoptr (CallResult) result
      = kernel_call (job, name, values, shapes, CALL_LONG | CALL_UNCACHED, error);
  return result != NULL ? g_variant_get_data_as_bytes (result->values) : NULL;
}
