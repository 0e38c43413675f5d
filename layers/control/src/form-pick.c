/* Fills a form's fields from clicks in the view and the tree. */

#include "form-private.h"

static gboolean
holds_picks (const FormField *field)
{
  return field->parameter->picks != 0;
}

gboolean
form_field_is_list (const FormField *field)
{
  return field->parameter->type == PARAMETER_PICKS || field->parameter->type == PARAMETER_FEATURES;
}

gboolean
form_field_takes_clicks (const FormField *field)
{
  return holds_picks (field) || form_field_holds_features (field);
}

guint
form_field_get_pick_kinds (const FormField *field)
{
  Offers accepts = field->parameter->accepts;

  if (holds_picks (field) || !form_field_holds_features (field))
    return field->parameter->picks;
  return accepts == 0 || (accepts & (OFFERS_MATERIAL | OFFERS_BODY)) ? PICKS (ENTITY_FACE) : 0;
}

static Id
find_node_of_pick (const FormField *field, const Pick *pick, const NgdBody *body)
{
  if (body->is_sketch || field->parameter->accepts == OFFERS_BODY)
    return body->id;
  for (guint i = 0; pick->kind == ENTITY_FACE && i < body->face_features->len; i++)
    if (g_array_index (body->mesh->faces, NgdFace, i).id == pick->entity)
      return g_array_index (body->face_features, Id, i);
  return 0;
}

/* A reference that has been split stands for several picks. */
static guint
count_picks (const Value *item)
{
  return item->kind == VALUE_PICK ? 1 : item->items->len;
}

static const Pick *
get_pick (const Value *item, guint index)
{
  return item->kind == VALUE_PICK ? &item->pick : &value_get_item (item, index)->pick;
}

/* Says whether it was there. The other pieces of a split reference stay. */
static gboolean
remove_pick (FormField *field, const Pick *pick)
{
  for (guint i = 0; i < field->items->len; i++)
    {
      g_autoptr (Value) item = value_ref (g_ptr_array_index (field->items, i));

      for (guint j = 0; j < count_picks (item); j++)
        {
          if (!pick_is_same_entity (get_pick (item, j), pick))
            continue;
          g_ptr_array_remove_index (field->items, i);
          for (guint k = 0; k < count_picks (item); k++)
            if (k != j)
              g_ptr_array_add (field->items, value_new_pick (get_pick (item, k)));
          return TRUE;
        }
    }
  return FALSE;
}

static gboolean
holds_regions (const FormField *field)
{
  return field->parameter->type == PARAMETER_PICKS && field->parameter->accepts == OFFERS_PROFILE;
}

/* A region, or a curve as an axis. */
static gboolean
takes_part_of_sketch (const FormField *field, const Pick *pick, const Ntd *ntd)
{
  const NtdNode *node = ntd != NULL ? ntd_find (ntd, pick->body) : NULL;

  return node != NULL && node->operation == OP_SKETCH
         && (holds_regions (field)
             || (field->parameter->type == PARAMETER_AXIS && pick->kind == ENTITY_EDGE));
}

/* A region of another sketch changes the sketch, and replaces the regions of the old one. */
static void
follow_sketch (FormField *regions, Id sketch, const Ntd *ntd)
{
  FormField *field = form_find_field (regions->form, "sketch");

  if (field == NULL || field->feature == sketch)
    return;
  g_ptr_array_set_size (regions->items, 0);
  form_field_take_node (field, sketch, ntd);
}

gboolean
form_field_take_pick (FormField *field, const Pick *pick, const Ntd *ntd, const Ngd *ngd)
{
  const NgdBody *body = ngd != NULL ? ngd_find_body (ngd, pick->body) : NULL;

  if (body == NULL)
    return FALSE;
  if (!holds_picks (field) || (body->is_sketch && !takes_part_of_sketch (field, pick, ntd)))
    return form_field_take_node (field, find_node_of_pick (field, pick, body), ntd);
  if (!(field->parameter->picks & PICKS (pick->kind))
      || (holds_regions (field) && !body->is_sketch))
    return FALSE;
  if (holds_regions (field))
    follow_sketch (field, body->id, ntd);

  /* For a single pick the place counts too, so a second click on a face moves a hole. */
  if (!form_field_is_list (field))
    form_field_clear_choice (field);
  form_field_set_word (field, NULL);
  if (!remove_pick (field, pick))
    g_ptr_array_add (field->items, value_new_pick (pick));
  return TRUE;
}

/* A selection may replace a suggested word, such as the plane XY. */
static gboolean
has_room (const FormField *field)
{
  return form_field_is_shown (field) && (field->parameter->flags & PARAMETER_REQUIRED)
         && (form_field_is_list (field) || (field->feature == 0 && field->items->len == 0));
}

static gboolean
take_selected_pick (FormField *field, const Pick *pick, const Ntd *ntd, const Ngd *ngd)
{
  guint before = field->items->len;
  gboolean fits
      = (has_room (field) || holds_regions (field)) && form_field_take_pick (field, pick, ntd, ngd);

  /* Two faces of one body both stand for it, and the second must not take it out. */
  if (field->items->len < before)
    form_field_take_pick (field, pick, ntd, ngd);

  /* A region names its sketch, and is wanted as a region too. */
  return fits
         && !(field->parameter->type == PARAMETER_FEATURE
              && field->parameter->accepts == OFFERS_PROFILE
              && form_find_field (field->form, "regions") != NULL);
}

void
form_take_selection (Form *form, const Selection *selection, const Ntd *ntd, const Ngd *ngd)
{
  for (guint i = 0; i < selection->nodes->len; i++)
    for (guint j = 0; j < form->fields->len; j++)
      if (has_room (form_get_field (form, j))
          && form_field_take_node (form_get_field (form, j),
                                   g_array_index (selection->nodes, Id, i), ntd))
        break;
  for (guint i = 0; i < selection->picks->len; i++)
    for (guint j = 0; j < form->fields->len; j++)
      if (take_selected_pick (form_get_field (form, j), &g_array_index (selection->picks, Pick, i),
                              ntd, ngd))
        break;

  /* From the last, so that two sketches fill two fields in the order in which they were made. */
  for (guint i = form->fields->len; i-- > 0;)
    if (has_room (form_get_field (form, i)) && form_field_is_empty (form_get_field (form, i)))
      form_field_guess_feature (form_get_field (form, i), ntd);
}

GArray *
form_list_picks (const Form *form)
{
  GArray *picks = g_array_new (FALSE, FALSE, sizeof (Pick));

  for (guint i = 0; i < form->fields->len; i++)
    {
      const FormField *field = form_get_field (form, i);

      if (!holds_picks (field) || !form_field_is_shown (field) || field->word != NULL)
        continue;
      for (guint j = 0; j < field->items->len; j++)
        for (guint k = 0; k < count_picks (g_ptr_array_index (field->items, j)); k++)
          g_array_append_vals (picks, get_pick (g_ptr_array_index (field->items, j), k), 1);
    }
  return picks;
}

static gboolean
is_stale (const Value *item, const Ngd *ngd)
{
  const NgdBody *body = ngd != NULL ? ngd_find_body (ngd, item->pick.body) : NULL;

  return item->kind == VALUE_PICK && (body == NULL || body->version != item->pick.version);
}

gboolean
form_has_stale_picks (const Form *form, const Ngd *ngd)
{
  for (guint i = 0; i < form->fields->len; i++)
    for (guint j = 0; j < form_get_field (form, i)->items->len; j++)
      if (is_stale (g_ptr_array_index (form_get_field (form, i)->items, j), ngd))
        return TRUE;
  return FALSE;
}

static guint
drop_stale_picks (FormField *field, const Ngd *ngd)
{
  guint before = field->items->len;

  for (guint i = before; i-- > 0;)
    if (is_stale (g_ptr_array_index (field->items, i), ngd))
      g_ptr_array_remove_index (field->items, i);
  return before - field->items->len;
}

guint
form_follow_model (Form *form, const Mtpd *described, const Ngd *ngd)
{
  guint dropped = 0;

  for (guint i = 0; i < form->fields->len; i++)
    {
      FormField *field = form_get_field (form, i);

      if (!holds_picks (field) || field->items->len == 0)
        continue;
      if (described == NULL || form_field_is_changed (field))
        {
          dropped += drop_stale_picks (field, ngd);
          continue;
        }
      form_field_load (field, mtpd_get (described, field->parameter->key));
      g_clear_pointer (&field->original, value_unref);
      field->original = form_field_dup_value (field);
    }
  return dropped;
}
