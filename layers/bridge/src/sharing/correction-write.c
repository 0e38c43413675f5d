/* Writes the host's design for a peer whose own differs. */

#include "records.h"

#include "kernel/transfer.h"

static void
put_node (GByteArray *out, const Node *node)
{
  guint beginning = record_begin (out, CORRECTION_NODE);

  record_put_id (out, ITEM_ID, node->id);
  record_put_text (out, ITEM_NAME, node->name);
  record_put_id (out, ITEM_PART, node->part);
  record_put_number (out, ITEM_COLOUR, node->colour);
  record_put_number (out, ITEM_PARENT, node->parent);
  record_put_vec3 (out, ITEM_X, node->placement.x);
  record_put_vec3 (out, ITEM_Y, node->placement.y);
  record_put_vec3 (out, ITEM_Z, node->placement.z);
  record_put_vec3 (out, ITEM_ORIGIN, node->placement.origin);
  record_end (out, beginning);
}

static void
put_face (GByteArray *out, const Body *body, guint32 face)
{
  const GArray *names = body_get_names (body, face);
  guint beginning = record_begin (out, ITEM_FACE);

  record_append_number (out, g_array_index (body->face_colours, Colour, face));
  for (guint i = 0; i < names->len; i++)
    {
      record_append_number (out, names_get (names, i).feature);
      record_append_number (out, names_get (names, i).role);
    }
  record_end (out, beginning);
}

static void
put_body (GByteArray *out, const Body *body, gboolean differs)
{
  guint beginning = record_begin (out, CORRECTION_BODY);

  record_put_id (out, ITEM_ID, body->id);
  if (differs)
    {
      record_put_text (out, ITEM_NAME, body->name);
      record_put_id (out, ITEM_PART, body->part);
      record_put_number (out, ITEM_COLOUR, body->colour);
      record_put_id (out, ITEM_FEATURE, body->feature);
      shape_put (out, ITEM_SHAPE, body->shape);
      for (guint32 face = 0; face < body->face_names->len; face++)
        put_face (out, body, face);
    }
  record_end (out, beginning);
}

GBytes *
correction_write (const Model *model, GPtrArray *differing, const char *difference)
{
  const Design *design = model_get_design (model);
  GByteArray *out = g_byte_array_new ();

  record_put_text (out, CORRECTION_DIFFERENCE, difference);
  for (guint i = 0; i < design->parts->len; i++)
    {
      const Part *part = design->parts->pdata[i];
      guint beginning = record_begin (out, CORRECTION_PART);

      record_put_id (out, ITEM_ID, part->id);
      record_put_text (out, ITEM_NAME, part->name);
      record_end (out, beginning);
    }
  for (guint i = 0; i < design->nodes->len; i++)
    put_node (out, design->nodes->pdata[i]);
  for (guint i = 0; i < design->bodies->len; i++)
    put_body (out, design->bodies->pdata[i],
              g_ptr_array_find (differing, design->bodies->pdata[i], NULL));
  for (guint i = 0; i < model->outcomes->len; i++)
    {
      const Outcome *outcome = model->outcomes->pdata[i];
      guint beginning = record_begin (out, CORRECTION_STEP);

      record_put_number (out, ITEM_STATE, outcome->state);
      record_put_text (out, ITEM_MESSAGE, outcome->error != NULL ? outcome->error->message : NULL);
      record_end (out, beginning);
    }
  return g_byte_array_free_to_bytes (out);
}
