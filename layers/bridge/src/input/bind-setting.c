/* Binds the commands that are about no one step: `rollback`, `units`, `colour` and `density`. */

#include "bind.h"

#include "history/evaluate.h"
#include "messages/settings.h"

/* A feature's id stands for the bodies that it made, as they are now. */
static gboolean
append_bodies (Value *bodies, const Model *model, Id id, GError **error)
{
  const Design *design = model_get_design (model);
  const Entry *entry = entries_find (model->history->features, id);
  gboolean is_body = design_find_body (design, id) != NULL;
  guint count = bodies->items->len;

  for (guint i = 0; i < design->bodies->len; i++)
    {
      const Body *body = design->bodies->pdata[i];

      if (id == (is_body ? body->id : body->feature))
        value_append (bodies, value_new_feature (body->id));
    }
  return bodies->items->len > count
         || septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" has no body of its own",
                         entry != NULL ? entry->command->name : "that feature");
}

gboolean
binder_bind_setting (Binder *binder, Mtpd *command, GError **error)
{
  g_autoptr (Value) bodies = value_new (VALUE_LIST);
  g_autoptr (Mtpd) checked = NULL;
  const Value *named;
  Colour colour;

  command->feature = command->id;
  if (binder_bind_values (binder, operation_get (command->operation), command, error))
    checked = command_evaluate (command, binder->model->variables, error);
  if (checked == NULL)
    return FALSE;
  named = mtpd_get (checked, "of");
  for (guint i = 0; named != NULL && i < named->items->len; i++)
    if (!append_bodies (bodies, binder->model, value_get_item (named, i)->id, error))
      return FALSE;
  if (named != NULL)
    mtpd_set (command, "of", g_steal_pointer (&bodies));
  return command->operation != OP_COLOUR
         || colour_parse (mtpd_get (checked, "to")->text, &colour, error);
}
