/* The parts, instances and bodies after some step. Copies of a design share all three. */

#include "design.h"

static void
part_clear (gpointer part)
{
  g_free (((Part *)part)->name);
}

static void
part_unref (gpointer part)
{
  g_atomic_rc_box_release_full (part, part_clear);
}

static void
node_clear (gpointer node)
{
  g_free (((Node *)node)->name);
}

static void
node_unref (gpointer node)
{
  g_atomic_rc_box_release_full (node, node_clear);
}

static gpointer
share (gconstpointer item, gpointer data)
{
  return g_atomic_rc_box_acquire ((gpointer)item);
}

Design *
design_new (const char *title)
{
  Design *design = g_atomic_rc_box_new0 (Design);

  design->parts = g_ptr_array_new_with_free_func (part_unref);
  design->nodes = g_ptr_array_new_with_free_func (node_unref);
  design->bodies = bodies_new ();
  design_set_part (design, OWN_PART, title);
  design_add_node (design, &(Node){ .id = OWN_INSTANCE,
                                    .parent = NO_ENTITY,
                                    .part = OWN_PART,
                                    .placement = placement_identity () });
  return design;
}

Design *
design_copy (const Design *design)
{
  Design *copy = g_atomic_rc_box_new0 (Design);

  copy->parts = g_ptr_array_copy (design->parts, share, NULL);
  copy->nodes = g_ptr_array_copy (design->nodes, share, NULL);
  copy->bodies = g_ptr_array_copy (design->bodies, share, NULL);
  return copy;
}

Design *
design_ref (const Design *design)
{
  return g_atomic_rc_box_acquire ((Design *)design);
}

static void
design_clear (gpointer data)
{
  Design *design = data;

  g_ptr_array_unref (design->parts);
  g_ptr_array_unref (design->nodes);
  g_ptr_array_unref (design->bodies);
}

void
design_unref (Design *design)
{
  g_atomic_rc_box_release_full (design, design_clear);
}

const Part *
design_find_part (const Design *design, Id id)
{
  for (guint i = 0; i < design->parts->len; i++)
    if (((const Part *)design->parts->pdata[i])->id == id)
      return design->parts->pdata[i];
  return NULL;
}

void
design_set_part (Design *design, Id id, const char *name)
{
  Part *part = g_atomic_rc_box_new0 (Part);

  *part = (Part){ id, g_strdup (name) };
  g_ptr_array_remove (design->parts, (gpointer)design_find_part (design, id));
  g_ptr_array_add (design->parts, part);
}

void
design_add_node (Design *design, const Node *node)
{
  Node *copy = g_atomic_rc_box_dup (sizeof *node, (Node *)node);

  copy->name = g_strdup (node->name);
  copy->world = node->placement;
  if (node->parent != NO_ENTITY)
    copy->world = placement_compose (&((const Node *)design->nodes->pdata[node->parent])->world,
                                     &node->placement);
  g_ptr_array_add (design->nodes, copy);
}

const Node *
design_find_instance (const Design *design, Id part, Id id)
{
  const Node *first = NULL;

  for (guint i = 0; i < design->nodes->len; i++)
    {
      const Node *node = design->nodes->pdata[i];

      if (node->part == part && (first == NULL || node->id == id))
        first = node;
    }
  return first;
}

Body *
design_find_body (const Design *design, Id id)
{
  for (guint i = 0; i < design->bodies->len; i++)
    if (((const Body *)design->bodies->pdata[i])->id == id)
      return design->bodies->pdata[i];
  return NULL;
}

GPtrArray *
design_list_bodies (const Design *design, Id part)
{
  GPtrArray *bodies = g_ptr_array_new ();

  for (guint i = 0; i < design->bodies->len; i++)
    if (((const Body *)design->bodies->pdata[i])->part == part)
      g_ptr_array_add (bodies, design->bodies->pdata[i]);
  return bodies;
}

void
design_replace_body (Design *design, const Body *old, Body *body)
{
  guint index = 0;

  g_return_if_fail (g_ptr_array_find (design->bodies, old, NULL));
  g_ptr_array_find (design->bodies, old, &index);
  if (body != NULL)
    {
      body_succeed (body, old);
      g_ptr_array_insert (design->bodies, (int)index++, body);
    }
  g_ptr_array_remove_index (design->bodies, index);
}

Box
design_get_box (const Design *design)
{
  Box box = box_empty ();

  for (guint i = 0; i < design->nodes->len; i++)
    for (guint j = 0; j < design->bodies->len; j++)
      {
        const Node *node = design->nodes->pdata[i];
        const Body *body = design->bodies->pdata[j];

        if (body->part == node->part)
          box = box_union (box, box_place (shape_get_box (body->shape), &node->world));
      }
  return box;
}
