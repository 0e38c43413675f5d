/* A shape as this process holds it: bytes that only a worker can read, and a few facts. */

#include "shape-private.h"

#include "wire.h"

struct Shape
{
  Hash hash;
  GVariant *bytes;
  Box box;
  guint32 n_solids, n_faces;
  Topology *topology;
};

Shape *
shape_new (GVariant *description)
{
  Shape *shape = g_atomic_rc_box_new0 (Shape);

  g_variant_get (description, "(@ay@ay@ayuu)", NULL, &shape->bytes, NULL, &shape->n_solids,
                 &shape->n_faces);
  wire_unpack (description, 0, &shape->hash, sizeof shape->hash);
  wire_unpack (description, 2, &shape->box, sizeof shape->box);
  return shape;
}

Shape *
shape_ref (const Shape *shape)
{
  return g_atomic_rc_box_acquire ((Shape *)shape);
}

static void
topology_free (Topology *topology)
{
  g_free ((gpointer)topology->faces);
  g_free ((gpointer)topology->edges);
  g_free ((gpointer)topology->vertices);
  g_free (topology);
}

static void
shape_clear (gpointer data)
{
  Shape *shape = data;

  g_variant_unref (shape->bytes);
  g_clear_pointer (&shape->topology, topology_free);
}

void
shape_unref (Shape *shape)
{
  g_atomic_rc_box_release_full (shape, shape_clear);
}

const Hash *
shape_get_hash (const Shape *shape)
{
  return &shape->hash;
}

guint
shape_count_solids (const Shape *shape)
{
  return shape->n_solids;
}

guint
shape_count_faces (const Shape *shape)
{
  return shape->n_faces;
}

Box
shape_get_box (const Shape *shape)
{
  return shape->box;
}

GVariant *
shape_get_bytes (const Shape *shape)
{
  return shape->bytes;
}

const Topology *
shape_get_topology (Shape *shape)
{
  return g_atomic_pointer_get (&shape->topology);
}

static gpointer
dup_table (GVariant *tables, gsize index, guint row_size, guint *count)
{
  GArray *rows = wire_unpack_array (tables, index, g_array_new (FALSE, FALSE, row_size));

  *count = rows->len;
  return g_array_free (rows, FALSE);
}

const Topology *
shape_set_topology (Shape *shape, GVariant *tables)
{
  Topology *topology = g_new0 (Topology, 1);

  topology->faces = dup_table (tables, 0, sizeof (TopologyFace), &topology->n_faces);
  topology->edges = dup_table (tables, 1, sizeof (TopologyEdge), &topology->n_edges);
  topology->vertices = dup_table (tables, 2, sizeof (Vec3), &topology->n_vertices);
  if (!g_atomic_pointer_compare_and_exchange (&shape->topology, NULL, topology))
    topology_free (topology);
  return shape_get_topology (shape);
}

GPtrArray *
shape_list_new (Shape *shape)
{
  GPtrArray *list = g_ptr_array_new ();

  g_ptr_array_add (list, shape);
  return list;
}
