/* The calls that draw shapes flat. */

#include "kernel/strokes.h"

#include "call.h"
#include "shape-private.h"
#include "wire.h"

Strokes *
strokes_new (void)
{
  Strokes *strokes = g_new0 (Strokes, 1);

  strokes->strokes = g_array_new (FALSE, FALSE, sizeof (Stroke));
  strokes->points = g_array_new (FALSE, FALSE, sizeof (Vec2));
  return strokes;
}

void
strokes_free (Strokes *strokes)
{
  g_array_unref (strokes->strokes);
  g_array_unref (strokes->points);
  g_free (strokes);
}

static Strokes *
draw (const KernelJob *job, const char *name, GVariant *values, GPtrArray *shapes, GError **error)
{
  g_autoptr (CallResult) result = kernel_call (job, name, values, shapes, CALL_LONG, error);

  if (result == NULL)
    return NULL;

  Strokes *strokes = strokes_new ();
  wire_unpack_array (result->values, 0, strokes->strokes);
  wire_unpack_array (result->values, 1, strokes->points);
  return strokes;
}

Strokes *
kernel_draw_view (const KernelJob *job, GPtrArray *shapes, const Placement *placements,
                  GError **error)
{
  GVariant *values
      = g_variant_new ("(@ay)", wire_pack (placements, shapes->len * sizeof *placements));

  return draw (job, "draw-view", values, shapes, error);
}

Strokes *
kernel_draw_faces (const KernelJob *job, Shape *shape, GArray *faces, const Placement *placement,
                   GError **error)
{
  g_autoptr (GPtrArray) shapes = shape_list_new (shape);
  GVariant *values = g_variant_new ("(@ay@ay)", wire_pack (placement, sizeof *placement),
                                    wire_pack (faces->data, faces->len * sizeof (guint32)));

  return draw (job, "draw-faces", values, shapes, error);
}
