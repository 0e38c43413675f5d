/* Meshes are closed, face outwards and carry the numbers of their entities. */

#include "workbench.h"

#define DEFLECTION_MILLIMETRES 0.01
#define ANGLE_RADIANS 0.5

static Vec3
get_corner (const NgdMesh *mesh, guint index)
{
  NgdPoint p
      = g_array_index (mesh->points, NgdPoint, g_array_index (mesh->indices, guint32, index));

  return vec3 (p.x, p.y, p.z);
}

static char *
name_side (Vec3 from, Vec3 to)
{
  return g_strdup_printf ("%a %a %a %a %a %a", from.x, from.y, from.z, to.x, to.y, to.z);
}

/* Each side of a triangle is run along once in each direction. */
static void
assert_watertight (const NgdMesh *mesh)
{
  g_autoptr (GHashTable) sides = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = 0; i < mesh->indices->len; i++)
    assert_true (g_hash_table_add (
        sides, name_side (get_corner (mesh, i), get_corner (mesh, i - i % 3 + (i + 1) % 3))));
  for (guint i = 0; i < mesh->indices->len; i++)
    {
      g_autofree char *back
          = name_side (get_corner (mesh, i - i % 3 + (i + 1) % 3), get_corner (mesh, i));

      assert_true (g_hash_table_contains (sides, back));
    }
}

static double
enclosed_volume (const NgdMesh *mesh)
{
  double volume = 0;

  for (guint i = 0; i < mesh->indices->len; i += 3)
    volume += vec3_dot (get_corner (mesh, i),
                        vec3_cross (get_corner (mesh, i + 1), get_corner (mesh, i + 2)));
  return volume / 6;
}

static NgdMesh *
mesh_one (const KernelJob *job, Shape *shape)
{
  g_autoptr (GPtrArray) shapes = g_ptr_array_new ();

  g_ptr_array_add (shapes, shape);

  g_autoptr (GPtrArray) meshes
      = kernel_mesh (job, shapes, DEFLECTION_MILLIMETRES, ANGLE_RADIANS, NULL);
  return ngd_mesh_ref (meshes->pdata[0]);
}

static void
test_rounded_part_is_watertight (void **state)
{
  g_autoptr (Shape) part = combine_and_drop (*state, BOOLEAN_CUT, make_cube (*state, 10),
                                             make_cylinder (*state, vec3 (5, 5, -1), 2, 12));
  g_autoptr (GArray) edges = list_all_edges (*state, part);
  g_autoptr (Built) round = kernel_fillet (*state, part, edges, 1, NULL);
  g_autoptr (NgdMesh) mesh = mesh_one (*state, round->shape);
  Mass mass;

  assert_true (kernel_measure (*state, round->shape, &mass, NULL));
  assert_watertight (mesh);
  assert_near (enclosed_volume (mesh), mass.volume, mass.area * DEFLECTION_MILLIMETRES);
  assert_int_equal (mesh->faces->len, 26 + 3);
}

static void
test_cylinder_shows_no_seam (void **state)
{
  g_autoptr (Shape) rod = make_cylinder (*state, vec3 (0, 0, 0), 2, 10);
  g_autoptr (NgdMesh) mesh = mesh_one (*state, rod);
  guint32 side = pick (*state, rod, ENTITY_FACE, vec3 (0, 2, 5));
  NgdFace face = g_array_index (mesh->faces, NgdFace, side);
  NgdPoint point = g_array_index (mesh->points, NgdPoint, face.first_point);
  NgdPoint normal = g_array_index (mesh->normals, NgdPoint, face.first_point);

  assert_int_equal (mesh->edges->len, 2);
  assert_int_equal (mesh->vertices->len, 0);
  assert_int_equal (face.id, side);
  assert_point (vec3 (normal.x, normal.y, normal.z), vec3 (point.x / 2, point.y / 2, 0));
}

static void
test_batch_keeps_its_order (void **state)
{
  g_autoptr (GPtrArray) cubes = g_ptr_array_new_with_free_func ((GDestroyNotify)shape_unref);

  for (int side = 1; side <= 20; side++)
    g_ptr_array_add (cubes, make_cube (*state, side));

  g_autoptr (GPtrArray) meshes
      = kernel_mesh (*state, cubes, DEFLECTION_MILLIMETRES, ANGLE_RADIANS, NULL);
  assert_int_equal (meshes->len, cubes->len);
  for (guint i = 0; i < meshes->len; i++)
    assert_near (enclosed_volume (meshes->pdata[i]), pow (i + 1, 3), EXACT);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_rounded_part_is_watertight),
    cmocka_unit_test (test_cylinder_shows_no_seam),
    cmocka_unit_test (test_batch_keeps_its_order),
  };

  return cmocka_run_group_tests (tests, workbench_set_up, workbench_tear_down);
}
