/* Puts the host's design in the place of a peer's own. */

#include "records.h"

#include "kernel/transfer.h"
#include "messages/wire.h"

static void
read_nodes (Record record, Design *design)
{
  for (Record rest = record, item; record_next (&rest, CORRECTION_PART, &item);)
    {
      g_autofree char *name = record_to_text (record_get (item, ITEM_NAME));

      design_set_part (design, record_get_id (item, ITEM_ID), name);
    }
  for (Record rest = record, item; record_next (&rest, CORRECTION_NODE, &item);)
    {
      g_autofree char *name = record_to_text (record_get (item, ITEM_NAME));
      Node node = {
        .id = record_get_id (item, ITEM_ID),
        .name = name,
        .parent = record_get_bounded (item, ITEM_PARENT, NO_ENTITY),
        .part = record_get_id (item, ITEM_PART),
        .placement = { record_get_vec3 (item, ITEM_X), record_get_vec3 (item, ITEM_Y),
                       record_get_vec3 (item, ITEM_Z), record_get_vec3 (item, ITEM_ORIGIN) },
        .colour = record_get_bounded (item, ITEM_COLOUR, G_MAXUINT32),
      };

      if (record_require (item, (node.parent == NO_ENTITY || node.parent < design->nodes->len)
                                    && (node.part == 0 || design_find_part (design, node.part))))
        design_add_node (design, &node);
    }
  record_require (record, design->nodes->len > 0);
}

static void
read_faces (Record record, Body *body)
{
  guint32 face = 0;

  for (Record rest = record, run;
       face < body->face_names->len && record_next (&rest, ITEM_FACE, &run); face++)
    {
      g_array_index (body->face_colours, Colour, face) = record_take_number (&run);
      do
        {
          FaceName name = { .feature = record_take_number (&run) };

          name.role = record_take_number (&run);
          names_add (body->face_names->pdata[face], name);
        }
      while (run.size > 0 && !*record.damaged);
    }
  record_require (record, face == body->face_names->len);
}

static Body *
read_body (const KernelJob *job, Record record, const Design *own, GError **error)
{
  Id id = record_get_id (record, ITEM_ID);
  g_autoptr (Shape) shape = NULL;
  Body *body;

  if (record_get (record, ITEM_SHAPE).data == NULL)
    {
      body = design_find_body (own, id);
      return body != NULL ? body_ref (body) : wire_fail_damaged (error, "the host's geometry");
    }
  shape = kernel_read_shape (job, record_get (record, ITEM_SHAPE), error);
  if (shape == NULL)
    return NULL;
  body = body_new (shape);
  body->id = id;
  body->part = record_get_id (record, ITEM_PART);
  body->feature = record_get_id (record, ITEM_FEATURE);
  body->name = record_to_text (record_get (record, ITEM_NAME));
  body->colour = record_get_bounded (record, ITEM_COLOUR, G_MAXUINT32);
  read_faces (record, body);
  return body;
}

static Design *
read_design (const KernelJob *job, Record record, const Design *own, GError **error)
{
  g_autoptr (Design) design = design_copy (own);

  g_ptr_array_set_size (design->parts, 0);
  g_ptr_array_set_size (design->nodes, 0);
  g_ptr_array_set_size (design->bodies, 0);
  read_nodes (record, design);
  for (Record rest = record, item; record_next (&rest, CORRECTION_BODY, &item);)
    {
      Body *body = read_body (job, item, own, error);

      if (body == NULL)
        return NULL;
      record_require (item, design_find_part (design, body->part) != NULL);
      g_ptr_array_add (design->bodies, body);
    }
  return g_steal_pointer (&design);
}

/* Each step takes the host's state, and the last one its design. */
static GPtrArray *
amend_outcomes (Record record, const GPtrArray *own, const Design *design)
{
  GPtrArray *outcomes = g_ptr_array_new_with_free_func ((GDestroyNotify)outcome_unref);

  for (Record rest = record, item;
       outcomes->len < own->len && record_next (&rest, CORRECTION_STEP, &item);)
    {
      const Outcome *old = own->pdata[outcomes->len];
      Outcome *outcome
          = outcome_new_amended (old, outcomes->len + 1 == own->len ? design : old->design);
      g_autofree char *message = record_to_text (record_get (item, ITEM_MESSAGE));

      outcome->state = record_get_bounded (item, ITEM_STATE, STATE_UNRESOLVED);
      if (outcome->state == STATE_FAILED || outcome->state == STATE_UNRESOLVED)
        septet_fail (&outcome->error,
                     outcome->state == STATE_FAILED ? SEPTET_ERROR_FAILED : SEPTET_ERROR_UNRESOLVED,
                     "%s", message);
      g_ptr_array_add (outcomes, outcome);
    }
  record_require (record, outcomes->len == own->len);
  return outcomes;
}

Model *
model_correct (Model *model, GBytes *correction, char **difference, const Progress *progress,
               GError **error)
{
  KernelJob job = { model->bridge->kernel, progress };
  gboolean damaged = FALSE;
  Record record = record_open (correction, &damaged);
  g_autoptr (Design) design = read_design (&job, record, model_get_design (model), error);
  g_autoptr (Model) next = design != NULL ? model_replay (model, NULL, 0, progress, error) : NULL;
  GPtrArray *outcomes;

  if (next == NULL)
    return NULL;
  outcomes = amend_outcomes (record, next->outcomes, design);
  g_ptr_array_unref (next->outcomes);
  next->outcomes = outcomes;
  if (damaged)
    return wire_fail_damaged (error, "the host's geometry");
  *difference = record_to_text (record_get (record, CORRECTION_DIFFERENCE));

  /* It builds nothing, but finds the notes' places on the new bodies. */
  return model_replay (next, NULL, 0, progress, error);
}
