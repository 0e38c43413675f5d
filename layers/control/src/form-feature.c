/* The features and bodies that a field may name. */

#include "form-private.h"

gboolean
form_field_holds_features (const FormField *field)
{
  const Parameter *parameter = field->parameter;

  return parameter->type == PARAMETER_FEATURE || parameter->type == PARAMETER_FEATURES
         || (parameter->accepts != 0 && parameter->type != PARAMETER_PICKS);
}

static void
add_bodies (GPtrArray *bodies, GHashTable *seen, NtdNode *node)
{
  if (node->kind == NTD_BODY && g_hash_table_add (seen, &node->id))
    g_ptr_array_add (bodies, node);
  for (guint i = 0; i < node->children->len; i++)
    add_bodies (bodies, seen, g_ptr_array_index (node->children, i));
}

static gboolean
accepts_feature (const FormField *field, const NtdNode *node)
{
  const Operation *operation = operation_get (node->operation);
  Offers accepts = field->parameter->accepts;

  return accepts == 0
         || (operation != NULL && (operation->offers & accepts & ~OFFERS_BODY)
             && node->state == STATE_OK);
}

GPtrArray *
form_field_list_features (const FormField *field, const Ntd *ntd)
{
  GPtrArray *nodes = g_ptr_array_new ();
  g_autoptr (GHashTable) seen = g_hash_table_new (g_int64_hash, g_int64_equal);

  if (ntd == NULL || !form_field_holds_features (field))
    return nodes;
  for (guint i = 0; i < ntd->features->len; i++)
    {
      NtdNode *node = g_ptr_array_index (ntd->features, i);

      if (node->id == field->form->id)
        break;
      if (node->id == field->feature || accepts_feature (field, node))
        g_ptr_array_add (nodes, node);
    }
  if (field->parameter->accepts & OFFERS_BODY)
    add_bodies (nodes, seen, ntd->root);
  return nodes;
}

/* Says whether it was there. */
static gboolean
remove_feature (FormField *field, Id id)
{
  for (guint i = 0; i < field->items->len; i++)
    {
      const Value *item = g_ptr_array_index (field->items, i);

      if (item->kind == VALUE_FEATURE && item->id == id)
        {
          g_ptr_array_remove_index (field->items, i);
          return TRUE;
        }
    }
  return FALSE;
}

gboolean
form_field_take_node (FormField *field, Id id, const Ntd *ntd)
{
  g_autoptr (GPtrArray) nodes = form_field_list_features (field, ntd);
  guint index = 0;

  while (index < nodes->len && ((NtdNode *)g_ptr_array_index (nodes, index))->id != id)
    index++;
  if (index == nodes->len)
    return FALSE;

  form_field_set_word (field, NULL);
  if (!form_field_is_list (field))
    {
      form_field_clear_choice (field);
      field->feature = id;
    }
  else if (!remove_feature (field, id))
    g_ptr_array_add (field->items, value_new_feature (id));
  return TRUE;
}

static gboolean
is_named (const Form *form, Id id)
{
  for (guint i = 0; i < form->fields->len; i++)
    {
      const FormField *field = form_get_field (form, i);

      if (field->feature == id)
        return TRUE;
      for (guint j = 0; j < field->items->len; j++)
        if (((Value *)g_ptr_array_index (field->items, j))->id == id)
          return TRUE;
    }
  return FALSE;
}

void
form_field_guess_feature (FormField *field, const Ntd *ntd)
{
  g_autoptr (GPtrArray) nodes = form_field_list_features (field, ntd);

  if (form_field_is_list (field) && nodes->len > 1)
    return;
  for (guint i = nodes->len; i-- > 0;)
    {
      Id id = ((NtdNode *)g_ptr_array_index (nodes, i))->id;

      if (!is_named (field->form, id) && form_field_take_node (field, id, ntd))
        return;
    }
}
