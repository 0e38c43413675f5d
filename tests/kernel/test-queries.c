/* Questions about a cube of 10 with a hole of radius 2 through it along Z, at (4, 5). */

#include "workbench.h"

#define HOLE_VOLUME (G_PI * 2 * 2 * 10)

static Shape *
make_part (const KernelJob *job)
{
  return combine_and_drop (job, BOOLEAN_CUT, make_cube (job, 10),
                           make_cylinder (job, vec3 (4, 5, -1), 2, 12));
}

static void
test_topology_describes_faces_and_edges (void **state)
{
  g_autoptr (Shape) part = make_part (*state);
  const Topology *topology = get_topology (*state, part);
  guint32 wall = pick (*state, part, ENTITY_FACE, vec3 (4, 7, 5));
  guint32 bottom = pick (*state, part, ENTITY_FACE, vec3 (9, 9, 0));
  TopologyEdge rim = topology->edges[pick (*state, part, ENTITY_EDGE, vec3 (4, 7, 0))];

  assert_int_equal (topology->faces[wall].surface, SURFACE_CYLINDER);
  assert_near (topology->faces[wall].area, 2 * G_PI * 2 * 10, EXACT);
  assert_point (topology->faces[bottom].axis, vec3 (0, 0, -1));
  assert_int_equal (rim.curve, CURVE_CIRCLE);
  assert_point (rim.origin, vec3 (4, 5, 0));
  assert_int_equal (rim.faces[0], MIN (wall, bottom));
  assert_int_equal (rim.faces[1], MAX (wall, bottom));
  assert_false (rim.smooth || rim.seam);
}

static void
test_seams_cannot_be_picked (void **state)
{
  g_autoptr (Shape) part = make_part (*state);
  g_autoptr (GArray) edges
      = kernel_find_nearby (*state, part, ENTITY_EDGE, vec3 (6, 5, 7), 0.05, NULL);
  g_autoptr (GArray) vertices
      = kernel_find_nearby (*state, part, ENTITY_VERTEX, vec3 (6, 5, 10), 100, NULL);

  assert_int_equal (edges->len, 1);
  assert_point (g_array_index (edges, Nearby, 0).point, vec3 (6, 5, 10));
  assert_int_equal (vertices->len, 8);
}

static void
test_corner_is_near_three_faces (void **state)
{
  g_autoptr (Shape) part = make_part (*state);
  g_autoptr (GArray) faces
      = kernel_find_nearby (*state, part, ENTITY_FACE, vec3 (0.03, 0.02, 0.01), 0.05, NULL);

  assert_int_equal (faces->len, 3);
  for (guint i = 0; i < faces->len; i++)
    assert_near (g_array_index (faces, Nearby, i).distance, 0.01 * (i + 1), EXACT);
}

static void
test_projection_tells_a_hole_from_beyond_the_outline (void **state)
{
  g_autoptr (Shape) part = make_part (*state);
  guint32 top = pick (*state, part, ENTITY_FACE, vec3 (9, 9, 10));
  guint32 wall = pick (*state, part, ENTITY_FACE, vec3 (4, 7, 5));
  Projection foot;

  assert_true (kernel_project (*state, part, top, vec3 (4, 5, 3), &foot, NULL));
  assert_point (foot.point, vec3 (4, 5, 10));
  assert_true (foot.in_outline && !foot.on_face);

  assert_true (kernel_project (*state, part, top, vec3 (11, 5, 3), &foot, NULL));
  assert_false (foot.in_outline || foot.on_face);

  assert_true (kernel_project (*state, part, wall, vec3 (4, 1, 3), &foot, NULL));
  assert_point (foot.point, vec3 (4, 3, 3));
  assert_point (foot.normal, vec3 (0, 1, 0));
  assert_true (foot.on_face);
}

static void
test_mass_is_exact (void **state)
{
  g_autoptr (Shape) part = make_part (*state);
  Mass mass;

  assert_true (kernel_measure (*state, part, &mass, NULL));
  assert_near (mass.volume, 1000 - HOLE_VOLUME, EXACT);
  assert_near (mass.area, 600 - 2 * G_PI * 4 + 2 * G_PI * 2 * 10, EXACT);
  assert_point (mass.centroid, vec3 ((5000 - 4 * HOLE_VOLUME) / (1000 - HOLE_VOLUME), 5, 5));
}

/* Tilted by 45 degrees about X, the rod's rims reach 2 cos 45 beyond the ends of its axis. */
static void
test_bound_is_tight_at_any_placement (void **state)
{
  g_autoptr (Shape) rod = make_cylinder (*state, vec3 (0, 0, 0), 2, 10);
  Placement places[] = { placement_rotation (vec3 (0, 0, 0), vec3 (1, 0, 0), 45),
                         placement_translation (vec3 (50, -5, -1)) };
  Box box;

  assert_true (kernel_bound (*state, rod, places, G_N_ELEMENTS (places), &box, NULL));
  assert_point (box.min, vec3 (-2, -6 * G_SQRT2, -G_SQRT2));
  assert_point (box.max, vec3 (52, G_SQRT2, 9));
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_topology_describes_faces_and_edges),
    cmocka_unit_test (test_seams_cannot_be_picked),
    cmocka_unit_test (test_corner_is_near_three_faces),
    cmocka_unit_test (test_projection_tells_a_hole_from_beyond_the_outline),
    cmocka_unit_test (test_mass_is_exact),
    cmocka_unit_test (test_bound_is_tight_at_any_placement),
  };

  return cmocka_run_group_tests (tests, workbench_set_up, workbench_tear_down);
}
