/* A shape as a record: its B-rep in OpenCASCADE's binary form, its box, and its counts. */

#include "kernel/transfer.h"

#include "messages/wire.h"
#include "shape-private.h"
#include "wire.h"

enum
{
  SHAPE_BREP = 1,
  SHAPE_MIN = 2,
  SHAPE_MAX = 3,
  SHAPE_SOLIDS = 4,
  SHAPE_FACES = 5,
};

void
shape_put (GByteArray *out, guint field, const Shape *shape)
{
  GVariant *bytes = shape_get_bytes (shape);
  guint beginning = record_begin (out, field);

  record_put_data (out, SHAPE_BREP, g_variant_get_data (bytes), g_variant_get_size (bytes));
  record_put_vec3 (out, SHAPE_MIN, shape_get_box (shape).min);
  record_put_vec3 (out, SHAPE_MAX, shape_get_box (shape).max);
  record_put_number (out, SHAPE_SOLIDS, shape_count_solids (shape));
  record_put_number (out, SHAPE_FACES, shape_count_faces (shape));
  record_end (out, beginning);
}

Shape *
kernel_read_shape (const KernelJob *job, Record record, GError **error)
{
  Record brep = record_get (record, SHAPE_BREP);
  Box box = { record_get_vec3 (record, SHAPE_MIN), record_get_vec3 (record, SHAPE_MAX) };

  if (brep.size == 0)
    return wire_fail_damaged (error, "a shape");

  /* The hash keys this machine's caches, so it is never taken on trust. */
  Hash hash = hash_data (brep.data, brep.size);
  g_autoptr (GVariant) description = g_variant_ref_sink (g_variant_new (
      "(@ay@ay@ayuu)", wire_pack (&hash, sizeof hash), wire_pack (brep.data, brep.size),
      wire_pack (&box, sizeof box), record_get_bounded (record, SHAPE_SOLIDS, G_MAXUINT32),
      record_get_bounded (record, SHAPE_FACES, G_MAXUINT32)));
  g_autoptr (Shape) shape = shape_new (description);
  const Topology *topology = kernel_get_topology (job, shape, error);

  if (topology == NULL)
    return NULL;
  return topology->n_faces == shape_count_faces (shape) ? g_steal_pointer (&shape)
                                                        : wire_fail_damaged (error, "a shape");
}
