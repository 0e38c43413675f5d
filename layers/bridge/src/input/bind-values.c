/* Puts ids in place of the features' names among a command's values, and references in place of its
 * picks. What has the wrong type is left for command_evaluate() to refuse. */

#include "bind.h"

#include "history/evaluate.h"

static Value *bind_value (Binder *binder, const Parameter *parameter, const Value *value,
                          GError **error);

static const char *
describe_offers (Offers offers)
{
  if (offers & OFFERS_PROFILE)
    return "a sketch";
  if (offers & OFFERS_PARTING)
    return "a plane or a parting line";
  if (offers & (OFFERS_PLANE | OFFERS_AXIS))
    return offers & OFFERS_PLANE ? "a plane" : "an axis";
  return offers & OFFERS_BODY ? "a feature that made a body"
                              : "a feature that adds or cuts material";
}

/* The body that @value names, if it names exactly one. */
static const Body *
find_body (const Binder *binder, const Value *value)
{
  const Design *design
      = binder->fallback != NULL ? binder->fallback : model_get_design (binder->model);
  const Body *found = design_find_body (design, value->id);

  for (guint i = 0; value->id == 0 && i < design->bodies->len; i++)
    if (g_strcmp0 (((const Body *)design->bodies->pdata[i])->name, value->text) == 0)
      {
        if (found != NULL)
          return NULL;
        found = design->bodies->pdata[i];
      }
  return found;
}

static gboolean
names_feature (const Parameter *parameter, const Value *value)
{
  if (parameter == NULL || value_is_blank (value)
      || (value->kind != VALUE_TEXT && value->kind != VALUE_FEATURE))
    return FALSE;
  if (parameter_is_datum (parameter) && value->kind == VALUE_TEXT)
    return parameter->type == PARAMETER_PLANE
               ? parameter_match_choice (parameter, value) == NULL
               : !g_regex_match_simple ("^[-+]?[xyz]$", value->text, G_REGEX_CASELESS, 0);
  return parameter_is_datum (parameter) || parameter->type == PARAMETER_FEATURE
         || parameter->type == PARAMETER_FEATURES;
}

static Value *
bind_named_feature (Binder *binder, const Parameter *parameter, const Value *value, GError **error)
{
  const Body *body = find_body (binder, value);
  const Entry *entry;

  if (body != NULL && (parameter->accepts & OFFERS_BODY))
    {
      binder->part = binder->part != 0 ? binder->part : body->part;
      return value_new_feature (body->id);
    }
  entry = model_find_feature (binder->model, value->id, value->text, error);
  if (entry == NULL)
    return NULL;
  if (parameter->accepts != 0
      && !(operation_get (entry->command->operation)->offers & parameter->accepts))
    {
      g_autofree char *what = command_describe (entry->command);

      septet_fail (error, SEPTET_ERROR_INVALID, "%s must name %s, which %s is not", parameter->key,
                   describe_offers (parameter->accepts), what);
      return NULL;
    }
  if (parameter->accepts != 0 && binder->part == 0)
    binder->part = entry->command->part;
  return value_new_feature (entry->id);
}

static Value *
bind_entity (Binder *binder, const Mtpd *entity, GError **error)
{
  const Operation *operation = operation_get (entity->operation);
  g_autoptr (Mtpd) bound = mtpd_copy (entity);

  if (!binder->clicks_only && (operation == NULL || operation->kind != OPERATION_ENTITY))
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "that command cannot stand in a block");
      return NULL;
    }
  if (!binder->clicks_only && bound->feature == 0)
    bound->feature = bound->id;
  if (!binder_bind_values (binder, operation, bound, error))
    return NULL;
  return value_new_command (g_steal_pointer (&bound));
}

static Value *
bind_list (Binder *binder, const Parameter *parameter, const Value *list, GError **error)
{
  g_autoptr (Value) bound = value_new (VALUE_LIST);

  for (guint i = 0; i < list->items->len; i++)
    {
      Value *item = bind_value (binder, parameter, value_get_item (list, i), error);

      if (item == NULL)
        return NULL;
      value_append (bound, item);
    }
  return g_steal_pointer (&bound);
}

static Value *
bind_value (Binder *binder, const Parameter *parameter, const Value *value, GError **error)
{
  if (value->kind == VALUE_PICK || (value->kind == VALUE_POINT_PICK && !binder->clicks_only))
    {
      Reference *reference = binder_bind_pick (binder, value, error);

      return reference != NULL ? value_new_reference (reference) : NULL;
    }
  if (value->kind == VALUE_REFERENCE && value->reference != NULL)
    return value_new_reference (reference_copy (value->reference));
  if (value->kind == VALUE_LIST)
    return bind_list (binder, parameter, value, error);
  if (value->kind == VALUE_COMMAND && value->command != NULL)
    return bind_entity (binder, value->command, error);
  if (parameter != NULL && parameter->type == PARAMETER_AXIS && parameter_is_datum (parameter)
      && binder_names_sketch_curve (binder, value))
    return binder_bind_sketch_curve (binder, value, error);
  if (names_feature (parameter, value))
    return bind_named_feature (binder, parameter, value, error);
  return value_ref (value);
}

gboolean
binder_bind_values (Binder *binder, const Operation *operation, Mtpd *command, GError **error)
{
  for (guint i = 0; i < command->arguments->len; i++)
    {
      const MtpdArgument *argument = mtpd_get_argument (command, i);
      const Parameter *parameter
          = binder->clicks_only ? NULL : operation_find_parameter (operation, argument->key);
      Value *bound;

      if (!binder->clicks_only && parameter == NULL)
        return operation_fail_unknown_key (operation, argument->key, error);
      bound = bind_value (binder, parameter, argument->value, error);
      if (bound == NULL)
        return FALSE;
      mtpd_set (command, argument->key, bound);
    }
  return TRUE;
}
