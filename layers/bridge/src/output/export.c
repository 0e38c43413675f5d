/* A model's exact geometry as a STEP or IGES file. */

#include "history/settings.h"
#include "kernel/exchange.h"
#include "messages/definition.h"
#include "output.h"

#include <string.h>

/* The index of the part in @exchange, where it is added on first use. */
static guint32
export_part (Exchange *exchange, const Model *model, Id id, const GPtrArray *bodies)
{
  const Design *design = model_get_design (model);
  ExchangePart *part;

  for (guint32 i = 0; i < exchange->parts->len; i++)
    if (((const ExchangePart *)exchange->parts->pdata[i])->key == id)
      return i;
  part = exchange_add_part (exchange, design_find_part (design, id)->name);
  part->key = id;
  for (guint i = 0; i < bodies->len; i++)
    {
      const Body *body = bodies->pdata[i];
      ExchangeBody *copy = exchange_part_add_body (part, body->name, body->shape);
      Colour paint = history_get_colour (model->history, body->id);

      copy->colour = paint != COLOUR_NONE ? paint : body->colour;
      if (paint == COLOUR_NONE)
        g_array_append_vals (copy->face_colours, body->face_colours->data, body->face_colours->len);
    }
  return exchange->parts->len - 1;
}

static guint
count_top_nodes (const Design *design)
{
  guint count = 0;

  for (guint i = 0; i < design->nodes->len; i++)
    {
      const Node *node = design->nodes->pdata[i];

      count += node->parent == NO_ENTITY && design_shows_node (design, node);
    }
  return count;
}

static Exchange *
make_exchange (const Model *model)
{
  const Design *design = model_get_design (model);
  guint32 *indices = g_new0 (guint32, design->nodes->len);
  Exchange *exchange = exchange_new ();
  guint32 top = NO_ENTITY;

  if (count_top_nodes (design) > 1)
    {
      exchange_add_node (exchange, model->title, NO_ENTITY, NO_ENTITY)->placement
          = placement_identity ();
      top = 0;
    }
  for (guint i = 0; i < design->nodes->len; i++)
    {
      const Node *node = design->nodes->pdata[i];
      g_autoptr (GPtrArray) bodies = design_list_bodies (design, node->part);
      const Part *part = design_find_part (design, node->part);
      ExchangeNode *copy;

      if (part != NULL && bodies->len == 0)
        continue;
      indices[i] = exchange->nodes->len;
      copy = exchange_add_node (exchange, node->name == NULL && part ? part->name : node->name,
                                node->parent != NO_ENTITY ? indices[node->parent] : top,
                                part ? export_part (exchange, model, part->id, bodies) : NO_ENTITY);
      copy->placement = node->placement;
      copy->colour = model_paints_part (model, design, node->part) ? COLOUR_NONE : node->colour;
    }
  g_free (indices);
  return exchange;
}

Reply *
model_answer_export (Model *model, const Mtpd *query, const KernelJob *job, GError **error)
{
  const char *format = mtpd_get (query, "format")->text;
  g_autoptr (Exchange) exchange = make_exchange (model);
  g_autofree char *name = g_strconcat ("export.", format, NULL);
  g_autoptr (GBytes) bytes = NULL;
  Mtpd *answer;

  if (strcmp (format, DEFINITION_EXTENSION) == 0)
    return model_answer_definition (model, query, job, error);
  if (exchange->parts->len == 0)
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "the model has no body to export");
      return NULL;
    }
  bytes = kernel_export (job, exchange,
                         strcmp (format, "iges") == 0 ? EXCHANGE_IGES : EXCHANGE_STEP, error);
  if (bytes == NULL)
    return NULL;
  answer = mtpd_new (OP_EXPORT, NULL);
  mtpd_set (answer, "file", value_new_file (name, bytes));
  return reply_new (answer, NULL);
}
