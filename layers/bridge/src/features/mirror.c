/* Repeats features or bodies on the other side of a plane. */

#include "build/repeat.h"

static gboolean
build_mirror (Step *step, GError **error)
{
  g_autoptr (GArray) copies = g_array_new (FALSE, FALSE, sizeof (Copy));
  Copy copy = { .id = 1, .mirrored = TRUE };

  if (!step_plane (step, "plane", &copy.placement, error))
    return FALSE;
  g_array_append_val (copies, copy);
  return step_repeat (step, copies, error);
}

const Feature mirror_feature = { OP_MIRROR, build_mirror };
