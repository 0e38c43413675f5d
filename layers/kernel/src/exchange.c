/* The tree of parts that a STEP or IGES file holds. */

#include "kernel/exchange.h"

static void
body_free (gpointer data)
{
  ExchangeBody *body = data;

  g_free (body->name);
  shape_unref (body->shape);
  g_array_unref (body->face_colours);
  g_array_unref (body->face_keys);
  g_free (body);
}

static void
part_free (gpointer data)
{
  ExchangePart *part = data;

  g_free (part->name);
  g_ptr_array_unref (part->bodies);
  g_free (part);
}

static void
node_free (gpointer data)
{
  ExchangeNode *node = data;

  g_free (node->name);
  g_free (node);
}

Exchange *
exchange_new (void)
{
  Exchange *exchange = g_new0 (Exchange, 1);

  exchange->parts = g_ptr_array_new_with_free_func (part_free);
  exchange->nodes = g_ptr_array_new_with_free_func (node_free);
  exchange->warnings = g_ptr_array_new_with_free_func (g_free);
  return exchange;
}

ExchangePart *
exchange_add_part (Exchange *exchange, const char *name)
{
  ExchangePart *part = g_new0 (ExchangePart, 1);

  part->name = g_strdup (name);
  part->bodies = g_ptr_array_new_with_free_func (body_free);
  g_ptr_array_add (exchange->parts, part);
  return part;
}

ExchangeBody *
exchange_part_add_body (ExchangePart *part, const char *name, const Shape *shape)
{
  ExchangeBody *body = g_new0 (ExchangeBody, 1);

  body->name = g_strdup (name);
  body->shape = shape_ref (shape);
  body->face_colours = g_array_new (FALSE, TRUE, sizeof (Colour));
  body->face_keys = g_array_new (FALSE, TRUE, sizeof (guint64));
  g_ptr_array_add (part->bodies, body);
  return body;
}

ExchangeNode *
exchange_add_node (Exchange *exchange, const char *name, guint32 parent, guint32 part)
{
  ExchangeNode *node = g_new0 (ExchangeNode, 1);

  node->name = g_strdup (name);
  node->parent = parent;
  node->part = part;
  node->placement = placement_identity ();
  g_ptr_array_add (exchange->nodes, node);
  return node;
}

void
exchange_free (Exchange *exchange)
{
  if (exchange == NULL)
    return;

  g_ptr_array_unref (exchange->parts);
  g_ptr_array_unref (exchange->nodes);
  g_ptr_array_unref (exchange->warnings);
  g_free (exchange);
}
