/* The wire form of NTD. */

#include "messages/record.h"
#include "messages/wire.h"
#include "wire-talk.h"

enum
{
  TREE_REVISION = 1,
  TREE_ROOT = 2,
  TREE_FEATURE = 3,
  TREE_VARIABLE = 4,
  TREE_WARNING = 5,
  TREE_UNDO = 6,
  TREE_ROLLED_BACK = 7,
  TREE_UNIT = 8,
  TREE_CHANGE = 9,
  TREE_NOTE = 10,
};

enum
{
  NODE_KIND = 1,
  NODE_ID = 2,
  NODE_NAME = 3,
  NODE_PART = 4,
  NODE_OPERATION = 5,
  NODE_STATE = 6,
  NODE_MESSAGE = 7,
  NODE_EXPRESSION = 8,
  NODE_VALUE = 9,
  NODE_CHILD = 10,
  NODE_COLOUR = 11,
  NODE_DENSITY = 12,
};

enum
{
  UNDO_AUTHOR = 1,
  UNDO_UNDO = 2,
  UNDO_REDO = 3,
};

static void
put_node (GByteArray *out, guint field, const NtdNode *node)
{
  guint beginning = record_begin (out, field);

  record_put_number (out, NODE_KIND, node->kind);
  record_put_id (out, NODE_ID, node->id);
  record_put_text (out, NODE_NAME, node->name);
  record_put_id (out, NODE_PART, node->part);
  record_put_number (out, NODE_OPERATION, node->operation);
  record_put_number (out, NODE_STATE, node->state);
  record_put_text (out, NODE_MESSAGE, node->message);
  record_put_text (out, NODE_EXPRESSION, node->expression);
  record_put_double (out, NODE_VALUE, node->value);
  record_put_number (out, NODE_COLOUR, node->colour);
  record_put_double (out, NODE_DENSITY, node->density);
  for (guint i = 0; i < node->children->len; i++)
    put_node (out, NODE_CHILD, node->children->pdata[i]);
  record_end (out, beginning);
}

GBytes *
ntd_to_wire (const Ntd *ntd)
{
  GByteArray *out = g_byte_array_new ();

  record_put_number (out, TREE_REVISION, ntd->revision);
  record_put_number (out, TREE_ROLLED_BACK, ntd->rolled_back);
  record_put_text (out, TREE_UNIT, ntd->unit->name);
  put_node (out, TREE_ROOT, ntd->root);
  for (guint i = 0; i < ntd->features->len; i++)
    put_node (out, TREE_FEATURE, ntd->features->pdata[i]);
  for (guint i = 0; i < ntd->variables->len; i++)
    put_node (out, TREE_VARIABLE, ntd->variables->pdata[i]);
  for (guint i = 0; i < ntd->warnings->len; i++)
    record_put_text (out, TREE_WARNING, ntd->warnings->pdata[i]);
  for (guint i = 0; i < ntd->undo->len; i++)
    {
      const NtdUndo *undo = &g_array_index (ntd->undo, NtdUndo, i);
      guint beginning = record_begin (out, TREE_UNDO);

      record_put_id (out, UNDO_AUTHOR, undo->author);
      record_put_text (out, UNDO_UNDO, undo->undo);
      record_put_text (out, UNDO_REDO, undo->redo);
      record_end (out, beginning);
    }
  changes_put (out, TREE_CHANGE, ntd->changes);
  notes_put (out, TREE_NOTE, ntd->notes);
  return g_byte_array_free_to_bytes (out);
}

static NtdNode *
read_node (Record record)
{
  NtdNode *node = ntd_node_new (record_get_bounded (record, NODE_KIND, NTD_VARIABLE),
                                record_get_id (record, NODE_ID), NULL);

  node->name = record_to_text (record_get (record, NODE_NAME));
  node->part = record_get_id (record, NODE_PART);
  node->operation = record_get_bounded (record, NODE_OPERATION, G_MAXUINT16);
  record_require (record, node->kind != NTD_FEATURE || operation_get (node->operation) != NULL);
  node->state = record_get_bounded (record, NODE_STATE, STATE_ROLLED_BACK);
  node->message = record_dup_text (record, NODE_MESSAGE);
  node->expression = record_dup_text (record, NODE_EXPRESSION);
  node->value = record_get_double (record, NODE_VALUE);
  node->colour = record_get_bounded (record, NODE_COLOUR, G_MAXUINT32);
  node->density = record_get_double (record, NODE_DENSITY);
  for (Record rest = record, child; record_next (&rest, NODE_CHILD, &child);)
    g_ptr_array_add (node->children, read_node (child));
  return node;
}

static void
read_nodes (Record rest, guint field, NtdKind kind, GPtrArray *nodes)
{
  for (Record item; record_next (&rest, field, &item);)
    {
      NtdNode *node = read_node (item);

      record_require (item, node->kind == kind);
      g_ptr_array_add (nodes, node);
    }
}

Ntd *
ntd_from_wire (GBytes *bytes, GError **error)
{
  gboolean damaged = FALSE;
  Record record = record_open (bytes, &damaged);
  g_autoptr (Ntd) ntd = ntd_new (NULL);
  g_autofree char *unit = record_dup_text (record, TREE_UNIT);

  ntd->revision = record_get_number (record, TREE_REVISION);
  ntd_node_free (ntd->root);
  ntd->root = read_node (record_get (record, TREE_ROOT));
  read_nodes (record, TREE_FEATURE, NTD_FEATURE, ntd->features);
  read_nodes (record, TREE_VARIABLE, NTD_VARIABLE, ntd->variables);
  ntd->rolled_back = record_get_bounded (record, TREE_ROLLED_BACK, ntd->features->len);
  if (length_unit_find (unit) != NULL)
    ntd->unit = length_unit_find (unit);
  for (Record rest = record, item; record_next (&rest, TREE_WARNING, &item);)
    g_ptr_array_add (ntd->warnings, record_to_text (item));
  for (Record rest = record, item; record_next (&rest, TREE_UNDO, &item);)
    {
      NtdUndo undo = { record_get_id (item, UNDO_AUTHOR), record_dup_text (item, UNDO_UNDO),
                       record_dup_text (item, UNDO_REDO) };

      g_array_append_val (ntd->undo, undo);
    }
  changes_read (record, TREE_CHANGE, ntd->changes);
  notes_read (record, TREE_NOTE, ntd->notes);
  return damaged ? wire_fail_damaged (error, "the model's tree") : g_steal_pointer (&ntd);
}
