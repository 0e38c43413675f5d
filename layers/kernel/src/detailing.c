/* The calls for stepped holes, draft, mirroring and scaling. */

#include "kernel/detailing.h"

#include "built.h"
#include "shape-private.h"
#include "wire.h"

Built *
kernel_drill (const KernelJob *job, Vec3 start, Vec3 direction, const DrillCorner *corners,
              guint count, GError **error)
{
  GVariant *values = g_variant_new ("(@ay@ay@ay)", wire_pack (&start, sizeof start),
                                    wire_pack (&direction, sizeof direction),
                                    wire_pack (corners, count * sizeof *corners));

  return built_take (kernel_call (job, "drill", values, NULL, CALL_DEFAULT, error));
}

Built *
kernel_draft (const KernelJob *job, Shape *shape, GArray *faces, const Placement *neutral,
              double angle, GError **error)
{
  g_autoptr (GPtrArray) shapes = shape_list_new (shape);
  GVariant *values
      = g_variant_new ("(@ay@ayd)", wire_pack (faces->data, faces->len * sizeof (guint32)),
                       wire_pack (neutral, sizeof *neutral), angle);

  return built_take (kernel_call (job, "draft", values, shapes, CALL_DEFAULT, error));
}

static Shape *
transform (const KernelJob *job, const char *name, Shape *shape, GVariant *values, GError **error)
{
  g_autoptr (GPtrArray) shapes = shape_list_new (shape);
  g_autoptr (CallResult) result = kernel_call (job, name, values, shapes, CALL_DEFAULT, error);

  return result != NULL ? shape_ref (result->shapes->pdata[0]) : NULL;
}

Shape *
kernel_mirror (const KernelJob *job, Shape *shape, const Placement *plane, GError **error)
{
  return transform (job, "mirror", shape, g_variant_new ("(@ay)", wire_pack (plane, sizeof *plane)),
                    error);
}

Shape *
kernel_scale (const KernelJob *job, Shape *shape, Vec3 centre, double factor, GError **error)
{
  return transform (job, "scale", shape,
                    g_variant_new ("(@ayd)", wire_pack (&centre, sizeof centre), factor), error);
}
