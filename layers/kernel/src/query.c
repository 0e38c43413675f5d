/* Questions about one shape. */

#include "call.h"
#include "shape-private.h"
#include "wire.h"

static CallResult *
ask (const KernelJob *job, const char *name, Shape *shape, GVariant *values, CallFlags flags,
     GError **error)
{
  g_autoptr (GPtrArray) shapes = shape_list_new (shape);

  return kernel_call (job, name, values, shapes, flags, error);
}

/* For a call that answers with one struct. Frees @result, which is NULL after an error. */
static gboolean
take_record (CallResult *result, gpointer record, gsize size)
{
  if (result == NULL)
    return FALSE;
  wire_unpack (result->values, 0, record, size);
  call_result_free (result);
  return TRUE;
}

const Topology *
kernel_get_topology (const KernelJob *job, Shape *shape, GError **error)
{
  const Topology *topology = shape_get_topology (shape);

  if (topology != NULL)
    return topology;

  g_autoptr (CallResult) result
      = ask (job, "topology", shape, g_variant_new ("()"), CALL_LONG, error);
  return result != NULL ? shape_set_topology (shape, result->values) : NULL;
}

GArray *
kernel_find_nearby (const KernelJob *job, Shape *shape, EntityKind kind, Vec3 point, double reach,
                    GError **error)
{
  GVariant *values = g_variant_new ("(@ayud)", wire_pack (&point, sizeof point), kind, reach);
  g_autoptr (CallResult) result = ask (job, "nearby", shape, values, CALL_DEFAULT, error);

  if (result == NULL)
    return NULL;
  return wire_unpack_array (result->values, 0, g_array_new (FALSE, FALSE, sizeof (Nearby)));
}

gboolean
kernel_project (const KernelJob *job, Shape *shape, guint32 face, Vec3 point,
                Projection *projection, GError **error)
{
  GVariant *values = g_variant_new ("(@ayu)", wire_pack (&point, sizeof point), face);

  return take_record (ask (job, "project", shape, values, CALL_DEFAULT, error), projection,
                      sizeof *projection);
}

gboolean
kernel_measure (const KernelJob *job, Shape *shape, Mass *mass, GError **error)
{
  return take_record (ask (job, "measure", shape, g_variant_new ("()"), CALL_LONG, error), mass,
                      sizeof *mass);
}

/* The worker is asked about the rotation alone, so that instances which differ only in position
 * share one answer. */
gboolean
kernel_bound (const KernelJob *job, Shape *shape, const Placement *placements, guint count,
              Box *box, GError **error)
{
  *box = box_empty ();
  for (guint i = 0; i < count; i++)
    {
      Placement rotation = placements[i];
      Placement translation = placement_translation (placements[i].origin);
      Box turned;

      rotation.origin = vec3 (0, 0, 0);

      GVariant *values = g_variant_new ("(@ay)", wire_pack (&rotation, sizeof rotation));
      if (!take_record (ask (job, "bound", shape, values, CALL_LONG, error), &turned,
                        sizeof turned))
        return FALSE;
      if (!box_is_empty (turned))
        *box = box_union (*box, box_place (turned, &translation));
    }
  return TRUE;
}
