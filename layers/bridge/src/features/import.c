/* Brings in a STEP or IGES file: one part as bodies of the current part, an assembly as its tree.
 */

#include "build/step.h"
#include "kernel/exchange.h"

/* A face's role is what the file calls it. */
static Body *
name_body (const Step *step, const ExchangePart *part, const ExchangeBody *source)
{
  Body *body = body_new (source->shape);

  body->name = g_strdup (source->name);
  body->colour = source->colour;
  for (guint i = 0; i < body->face_names->len; i++)
    {
      Id role = id_derive (part->key, g_array_index (source->face_keys, guint64, i));

      names_add (body->face_names->pdata[i], (FaceName){ step->id, role });
      if (i < source->face_colours->len)
        g_array_index (body->face_colours, Colour, i)
            = g_array_index (source->face_colours, Colour, i);
    }
  return body;
}

static gboolean
import_part (Step *step, const ExchangePart *part, const ExchangeNode *node, GError **error)
{
  g_autoptr (GPtrArray) there = design_list_bodies (step->design, step->part);
  g_autoptr (GPtrArray) tools = bodies_new ();

  if (there->len == 0 && part->name != NULL && *part->name != '\0')
    design_set_part (step->design, step->part, part->name);
  for (guint i = 0; i < part->bodies->len; i++)
    {
      Body *body = name_body (step, part, part->bodies->pdata[i]);

      if (part->bodies->len == 1)
        g_clear_pointer (&body->name, g_free);
      if (node->colour != COLOUR_NONE)
        body->colour = node->colour;
      g_ptr_array_add (tools, body);
    }
  return step_use_tools (step, tools, error);
}

static Id
get_part_id (const Step *step, const Exchange *exchange, guint32 part)
{
  if (part == NO_ENTITY)
    return 0;
  return id_derive (step->id, ((const ExchangePart *)exchange->parts->pdata[part])->key);
}

static void
add_part (Step *step, const ExchangePart *part, Id id)
{
  const char *name = part->name != NULL && *part->name != '\0' ? part->name : step->values->name;

  design_set_part (step->design, id, name);
  for (guint i = 0; i < part->bodies->len; i++)
    {
      Body *body = name_body (step, part, part->bodies->pdata[i]);

      if (body->name == NULL)
        body->name
            = part->bodies->len == 1 ? g_strdup (name) : g_strdup_printf ("%s %u", name, i + 1);
      step_add_body (step, body, id, i);
    }
}

static gboolean
import_assembly (Step *step, const Exchange *exchange, GError **error)
{
  guint32 first = step->design->nodes->len;

  if (!step_is (step, "mode", "new") && !step_is (step, "mode", "add"))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "the file is an assembly, which cannot cut or intersect a body");
  for (guint32 i = 0; i < exchange->parts->len; i++)
    add_part (step, exchange->parts->pdata[i], get_part_id (step, exchange, i));
  for (guint i = 0; i < exchange->nodes->len; i++)
    {
      const ExchangeNode *source = exchange->nodes->pdata[i];
      Node node = {
        .id = id_derive (id_derive_text (step->id, "node"), i),
        .name = source->name,
        .parent = source->parent != NO_ENTITY ? first + source->parent : NO_ENTITY,
        .part = get_part_id (step, exchange, source->part),
        .placement = source->placement,
        .colour = source->colour,
      };

      design_add_node (step->design, &node);
    }
  return TRUE;
}

static gboolean
build_import (Step *step, GError **error)
{
  g_autoptr (Exchange) exchange = kernel_import (step->job, mtpd_get (step->values, "file"), error);

  if (exchange == NULL)
    return FALSE;
  for (guint i = 0; i < exchange->warnings->len; i++)
    step_warn (step, "%s", (const char *)exchange->warnings->pdata[i]);
  if (exchange->nodes->len == 1 && exchange->parts->len == 1)
    return import_part (step, exchange->parts->pdata[0], exchange->nodes->pdata[0], error);
  return import_assembly (step, exchange, error);
}

const Feature import_feature = { OP_IMPORT, build_import };
