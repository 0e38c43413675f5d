/* Asks a worker for the shortest way between two things. */

#include "kernel/distance.h"

#include "call.h"
#include "shape-private.h"
#include "wire.h"

gboolean
kernel_find_nearest_points (const KernelJob *job, Shape *const shapes[2],
                            const PlacedEntity entities[2], Vec3 points[2], GError **error)
{
  g_autoptr (GPtrArray) inputs = shape_list_new (shapes[0]);
  GVariant *values = g_variant_new ("(@ay)", wire_pack (entities, 2 * sizeof *entities));
  g_autoptr (CallResult) result = NULL;

  g_ptr_array_add (inputs, shapes[1]);
  result = kernel_call (job, "nearest-points", values, inputs, CALL_DEFAULT, error);
  if (result != NULL)
    wire_unpack (result->values, 0, points, 2 * sizeof *points);
  return result != NULL;
}
