/* Marks steps as the definition of a user-defined feature. It checks that a file can be made of
 * them, and leaves the design as it is. */

#include "custom/capture.h"

static gboolean
build_define (Step *step, GError **error)
{
  const Value *members = mtpd_get (step->values, "of");
  g_autoptr (GBytes) file = NULL;

  for (guint i = 0; i < members->items->len; i++)
    if (step_use_feature (step, value_get_item (members, i)->id, error) == NULL)
      return FALSE;
  file = definition_capture (step->job, step->history, step->earlier, step->values, error);
  return file != NULL;
}

const Feature define_feature = { OP_DEFINE, build_define };
