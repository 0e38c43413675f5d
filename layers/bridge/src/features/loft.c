/* Makes a solid that passes through several sketches. */

#include "build/step-solids.h"

static gboolean
build_loft (Step *step, GError **error)
{
  const Value *sketches = mtpd_get (step->values, "sketches");
  g_autoptr (GPtrArray) sections = g_ptr_array_new ();

  for (guint i = 0; i < sketches->items->len; i++)
    {
      const Profile *section = step_use_profile_of (step, value_get_item (sketches, i)->id, error);

      if (section == NULL)
        {
          g_prefix_error (error, "sketch %u: ", i + 1);
          return FALSE;
        }
      g_ptr_array_add (sections, (Profile *)section);
    }
  return step_make_material (
      step, kernel_loft (step->job, sections, step_is (step, "sides", "ruled"), error), error);
}

const Feature loft_feature = { OP_LOFT, build_loft };
