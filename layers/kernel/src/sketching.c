/* The calls that serve sketches. */

#include "kernel/sketching.h"

#include "call.h"
#include "shape-private.h"
#include "wire.h"

gboolean
kernel_solve (const KernelJob *job, GArray *variables, const GArray *rules, gboolean is_kept,
              GError **error)
{
  gsize size = variables->len * sizeof (SolverVariable);
  GVariant *values = g_variant_new ("(@ay@ay)", wire_pack (variables->data, size),
                                    wire_pack (rules->data, rules->len * sizeof (SolverRule)));
  g_autoptr (CallResult) result
      = kernel_call (job, "solve", values, NULL, is_kept ? CALL_DEFAULT : CALL_UNCACHED, error);

  if (result != NULL)
    wire_unpack (result->values, 0, variables->data, size);
  return result != NULL;
}

gboolean
kernel_get_edge_curve (const KernelJob *job, Shape *shape, guint32 edge, EdgeCurve *curve,
                       GArray *poles, GError **error)
{
  g_autoptr (GPtrArray) shapes = shape_list_new (shape);
  g_autoptr (CallResult) result
      = kernel_call (job, "edge-curve", g_variant_new_uint32 (edge), shapes, CALL_DEFAULT, error);

  if (result == NULL)
    return FALSE;
  wire_unpack (result->values, 0, curve, sizeof *curve);
  wire_unpack_array (result->values, 1, poles);
  return TRUE;
}
