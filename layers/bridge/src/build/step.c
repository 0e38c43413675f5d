/* A step's values, and the earlier features and bodies that it uses. */

#include "step.h"

gboolean
step_has (const Step *step, const char *key)
{
  return mtpd_get (step->values, key) != NULL;
}

double
step_number (const Step *step, const char *key)
{
  return mtpd_get (step->values, key)->number;
}

Vec3
step_point (const Step *step, const char *key)
{
  return value_get_vec3 (mtpd_get (step->values, key));
}

gboolean
step_is (const Step *step, const char *key, const char *choice)
{
  const Value *value = mtpd_get (step->values, key);

  return value != NULL && value->kind == VALUE_TEXT && g_strcmp0 (value->text, choice) == 0;
}

const Outcome *
step_use_feature (Step *step, Id feature, GError **error)
{
  const Outcome *outcome = outcomes_find (step->earlier, feature);
  g_autofree char *what = NULL;

  if (outcome != NULL && outcome->state == STATE_OK)
    {
      g_array_append_val (step->outcome->used, feature);
      return outcome;
    }
  if (outcome == NULL)
    {
      septet_fail (error, SEPTET_ERROR_UNRESOLVED,
                   "a feature that it needs has been deleted, or comes after it");
      return NULL;
    }
  what = command_describe (outcome->entry->command);
  septet_fail (error, SEPTET_ERROR_UNRESOLVED, "it needs %s, which %s", what,
               outcome->state == STATE_SUPPRESSED ? "is suppressed" : "could not be built");
  return NULL;
}

const Outcome *
step_use (Step *step, const char *key, GError **error)
{
  return step_use_feature (step, mtpd_get (step->values, key)->id, error);
}

void
step_warn (Step *step, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_ptr_array_add (step->outcome->warnings, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

GPtrArray *
step_list_bodies (const Step *step, Id part, Id id, GError **error)
{
  g_autoptr (GPtrArray) bodies = g_ptr_array_new ();

  for (guint i = 0; i < step->design->bodies->len; i++)
    {
      Body *body = step->design->bodies->pdata[i];

      if (id != 0 ? body->id == id || body->feature == id
                  : body->part == part && shape_count_solids (body->shape) > 0)
        g_ptr_array_add (bodies, body);
    }
  if (id != 0 && bodies->len == 0)
    {
      septet_fail (error, SEPTET_ERROR_UNRESOLVED,
                   "the body that it acts on is gone, or has been joined to another");
      return NULL;
    }
  return g_steal_pointer (&bodies);
}

GPtrArray *
step_bodies (const Step *step, const char *key, GError **error)
{
  const Value *list = mtpd_get (step->values, key);
  g_autoptr (GPtrArray) bodies = bodies_new ();

  for (guint i = 0; i < list->items->len; i++)
    {
      g_autoptr (GPtrArray) named
          = step_list_bodies (step, step->part, value_get_item (list, i)->id, error);

      if (named == NULL)
        return NULL;
      for (guint j = 0; j < named->len; j++)
        if (!g_ptr_array_find (bodies, named->pdata[j], NULL))
          g_ptr_array_add (bodies, body_ref (named->pdata[j]));
    }
  return g_steal_pointer (&bodies);
}

gboolean
step_change_body (Step *step, Body *body, Built *built, GError **error)
{
  g_autoptr (Built) owned = built;
  Body *result = owned != NULL ? body_new_built (step->job, owned, step->id, &body, error) : NULL;

  if (result != NULL)
    design_replace_body (step->design, body, result);
  return result != NULL;
}

gboolean
step_change_each (Step *step, GPtrArray *picks,
                  Built *(*change) (const Step *, const Picked *, GError **), GError **error)
{
  g_autoptr (GPtrArray) owned = picks;

  for (guint i = 0; owned != NULL && i < owned->len; i++)
    {
      const Picked *picked = owned->pdata[i];

      if (!step_change_body (step, picked->body, change (step, picked, error), error))
        return FALSE;
    }
  return owned != NULL;
}

void
step_add_body (Step *step, Body *body, Id part, Id role)
{
  guint siblings = 0;

  for (guint i = 0; i < step->design->bodies->len; i++)
    {
      const Body *other = step->design->bodies->pdata[i];

      siblings += other->feature == step->id && other->part == part;
    }
  body->id = id_derive (id_derive (step->id, part), role);
  body->part = part;
  body->feature = step->id;
  if (body->name == NULL)
    body->name = siblings == 0 ? g_strdup (step->values->name)
                               : g_strdup_printf ("%s %u", step->values->name, siblings + 1);
  g_ptr_array_add (step->design->bodies, body);
}
