/* Fills a form's fields from clicks in the view and the tree. */

#include "form-private.h"

static gboolean
holds_picks (const FormField *field)
{
  return field->parameter->type == PARAMETER_PICK || field->parameter->type == PARAMETER_PICKS;
}

guint
form_field_get_pick_kinds (const FormField *field)
{
  if (field->parameter->type != PARAMETER_FEATURE)
    return holds_picks (field) ? field->parameter->picks : 0;
  return PICKS (field->parameter->accepts == OFFERS_PROFILE ? ENTITY_EDGE : ENTITY_FACE);
}

GPtrArray *
form_field_list_features (const FormField *field, const Ntd *ntd)
{
  GPtrArray *features = g_ptr_array_new ();
  Offers accepts = field->parameter->accepts;

  for (guint i = 0; ntd != NULL && i < ntd->features->len; i++)
    {
      NtdNode *node = g_ptr_array_index (ntd->features, i);
      const Operation *operation = operation_get (node->operation);

      if (node->id == field->form->id)
        break;
      if (accepts == 0 || node->id == field->feature
          || (operation != NULL && (operation->offers & accepts) && node->state == STATE_OK))
        g_ptr_array_add (features, node);
    }
  return features;
}

gboolean
form_field_take_node (FormField *field, Id id, const Ntd *ntd)
{
  const NtdNode *node = ntd != NULL ? ntd_find (ntd, id) : NULL;
  g_autoptr (GPtrArray) features = NULL;

  if (node == NULL || field->parameter->type != PARAMETER_FEATURE)
    return FALSE;
  features = form_field_list_features (field, ntd);
  for (guint i = 0; i < features->len; i++)
    {
      const NtdNode *feature = g_ptr_array_index (features, i);

      /* A body has the name of the feature that made it. */
      if (feature->id == id || (node->kind == NTD_BODY && g_str_equal (feature->name, node->name)))
        {
          field->feature = feature->id;
          form_field_set_word (field, NULL);
          return TRUE;
        }
    }
  return FALSE;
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

gboolean
form_field_take_pick (FormField *field, const Pick *pick, const Ntd *ntd, const Ngd *ngd)
{
  const NgdBody *body = ngd != NULL ? ngd_find_body (ngd, pick->body) : NULL;

  if (body == NULL)
    return FALSE;
  if (field->parameter->type == PARAMETER_FEATURE)
    return form_field_take_node (field, find_node_of_pick (field, pick, body), ntd);
  if (body->is_sketch || !(form_field_get_pick_kinds (field) & PICKS (pick->kind)))
    return FALSE;

  /* For a single pick the place counts too, so a second click on a face moves a hole. */
  if (field->parameter->type == PARAMETER_PICK)
    g_ptr_array_set_size (field->items, 0);
  form_field_set_word (field, NULL);
  if (!remove_pick (field, pick))
    g_ptr_array_add (field->items, value_new_pick (pick));
  return TRUE;
}

static gboolean
has_room (const FormField *field)
{
  return form_field_is_shown (field) && !(field->parameter->flags & PARAMETER_ADVANCED)
         && (field->parameter->type == PARAMETER_PICKS || form_field_is_empty (field));
}

static void
take_newest_feature (FormField *field, const Ntd *ntd)
{
  g_autoptr (GPtrArray) features = form_field_list_features (field, ntd);

  if (features->len > 0)
    field->feature = ((NtdNode *)g_ptr_array_index (features, features->len - 1))->id;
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
      if (has_room (form_get_field (form, j))
          && form_field_take_pick (form_get_field (form, j),
                                   &g_array_index (selection->picks, Pick, i), ntd, ngd))
        break;
  for (guint i = 0; i < form->fields->len; i++)
    {
      FormField *field = form_get_field (form, i);

      if (field->parameter->type == PARAMETER_FEATURE && has_room (field)
          && (field->parameter->flags & PARAMETER_REQUIRED))
        take_newest_feature (field, ntd);
    }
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

static guint
drop_stale_picks (FormField *field, const Ngd *ngd)
{
  guint before = field->items->len;

  for (guint i = before; i-- > 0;)
    {
      const Value *item = g_ptr_array_index (field->items, i);
      const Pick *pick = count_picks (item) > 0 ? get_pick (item, 0) : NULL;
      const NgdBody *body = pick != NULL && ngd != NULL ? ngd_find_body (ngd, pick->body) : NULL;

      if (pick != NULL && (body == NULL || body->version != pick->version))
        g_ptr_array_remove_index (field->items, i);
    }
  return before - field->items->len;
}

guint
form_follow_model (Form *form, const Mtpd *described, const Ngd *ngd)
{
  guint dropped = 0;

  for (guint i = 0; i < form->fields->len; i++)
    {
      FormField *field = form_get_field (form, i);

      if (!holds_picks (field))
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
