/* Fillets and chamfers. A fillet of radius r takes r^2 (1 - pi/4) from a square corner. */

#include "workbench.h"

#define SPANDREL (1 - G_PI / 4)

static void
test_fillet_grows_from_its_edge (void **state)
{
  g_autoptr (Shape) cube = make_cube (*state, 10);
  g_autoptr (GArray) edges = pick_list (*state, cube, ENTITY_EDGE, vec3 (5, 0, 10));
  g_autoptr (Built) built = kernel_fillet (*state, cube, edges, 2, NULL);
  Origin edge = { .kind = ORIGIN_EDGE, .entity = g_array_index (edges, guint32, 0) };

  assert_near (measure_volume (*state, built->shape), 1000 - 4 * SPANDREL * 10, EXACT);
  assert_true (has_origin (*state, built, vec3 (5, 2 - G_SQRT2, 8 + G_SQRT2), edge));
  assert_int_equal (count_origins (built, ORIGIN_KEPT), 6);
}

static void
test_fillet_may_take_almost_a_whole_face (void **state)
{
  g_autoptr (Shape) cube = make_cube (*state, 10);
  g_autoptr (GArray) edges = pick_list (*state, cube, ENTITY_EDGE, vec3 (5, 0, 10));
  g_autoptr (Built) built = kernel_fillet (*state, cube, edges, 9.99, NULL);

  assert_near (measure_volume (*state, built->shape), 1000 - 9.99 * 9.99 * SPANDREL * 10, EXACT);
}

/* A core of side 6, six slabs, twelve quarter cylinders and eight eighths of a ball. */
static void
test_corners_grow_from_vertices (void **state)
{
  g_autoptr (Shape) cube = make_cube (*state, 10);
  g_autoptr (GArray) edges = list_all_edges (*state, cube);
  g_autoptr (Built) built = kernel_fillet (*state, cube, edges, 2, NULL);

  assert_near (measure_volume (*state, built->shape),
               216 + 6 * 36 * 2 + 3 * G_PI * 4 * 6 + G_PI * 8 * 4 / 3, EXACT);
  assert_int_equal (count_origins (built, ORIGIN_EDGE), 12);
  assert_int_equal (count_origins (built, ORIGIN_VERTEX), 8);
  assert_int_equal (built->origins->len, 26);
}

/* A triangle of area 1/2 runs along 8 + 8 mm, and round an arc with its centroid at 2 - 1/3. */
static void
test_chamfer_follows_tangent_edges (void **state)
{
  g_autoptr (Shape) cube = make_cube (*state, 10);
  g_autoptr (GArray) corner = pick_list (*state, cube, ENTITY_EDGE, vec3 (0, 0, 5));
  g_autoptr (Built) round = kernel_fillet (*state, cube, corner, 2, NULL);
  g_autoptr (GArray) rim = pick_list (*state, round->shape, ENTITY_EDGE, vec3 (5, 0, 10));
  g_autoptr (Built) built = kernel_chamfer (*state, round->shape, rim, 1, NULL);

  assert_near (measure_volume (*state, built->shape),
               1000 - 4 * SPANDREL * 10 - (16 + G_PI / 2 * 5 / 3) / 2, EXACT);
  assert_int_equal (count_origins (built, ORIGIN_EDGE), 3);
}

static void
test_each_solid_of_a_body_is_blended (void **state)
{
  g_autoptr (Shape) pair = combine_and_drop (*state, BOOLEAN_ADD, make_cube (*state, 10),
                                             make_box (*state, vec3 (20, 0, 0), vec3 (10, 10, 10)));
  g_autoptr (GArray) edges = pick_list (*state, pair, ENTITY_EDGE, vec3 (5, 0, 10));
  guint32 second = pick (*state, pair, ENTITY_EDGE, vec3 (25, 0, 10));
  g_autoptr (Built) built
      = kernel_chamfer (*state, pair, g_array_append_val (edges, second), 2, NULL);

  assert_near (measure_volume (*state, built->shape), 2 * (1000 - 2 * 10), EXACT);
}

static void
test_misfit_names_the_edge_and_a_size (void **state)
{
  g_autoptr (Shape) plate = make_box (*state, vec3 (0, 0, 5), vec3 (80, 50, 5));
  g_autoptr (GArray) edges = pick_list (*state, plate, ENTITY_EDGE, vec3 (0, 0, 7));
  guint32 top = pick (*state, plate, ENTITY_EDGE, vec3 (40, 50, 10));
  GError *error = NULL;

  g_array_append_val (edges, top);
  assert_refused (kernel_fillet (*state, plate, edges, 6, &error), &error, SEPTET_ERROR_FAILED,
                  "6 mm does not fit the edge at (40, 50, 10); 5 mm does");
}

static void
test_broken_solid_reported_as_done_is_refused (void **state)
{
  g_autoptr (Shape) cube = make_cube (*state, 10);
  g_autoptr (GArray) edges = list_all_edges (*state, cube);
  GError *error = NULL;

  assert_refused (kernel_fillet (*state, cube, edges, 6, &error), &error, SEPTET_ERROR_FAILED,
                  "along with the others; 4.9 mm does");
}

/* The round would run through a closed cavity, whose faces it does not border on. */
static void
test_fillet_through_a_wall_is_refused (void **state)
{
  g_autoptr (Shape) hollow
      = combine_and_drop (*state, BOOLEAN_CUT, make_cube (*state, 20),
                          make_box (*state, vec3 (1, 1, 1), vec3 (18, 18, 18)));
  g_autoptr (GArray) edges = pick_list (*state, hollow, ENTITY_EDGE, vec3 (10, 0, 20));
  GError *error = NULL;

  assert_refused (kernel_fillet (*state, hollow, edges, 8, &error), &error, SEPTET_ERROR_FAILED,
                  "3.4 mm does");
}

/* The chamfer would pass over the whole mouth of the hole, but not reach its floor. */
static void
test_chamfer_does_not_fill_a_hole (void **state)
{
  g_autoptr (Shape) part = combine_and_drop (*state, BOOLEAN_CUT, make_cube (*state, 20),
                                             make_cylinder (*state, vec3 (10, 4, 3), 1, 20));
  g_autoptr (GArray) edges = pick_list (*state, part, ENTITY_EDGE, vec3 (10, 0, 20));
  GError *error = NULL;

  assert_refused (kernel_chamfer (*state, part, edges, 9, &error), &error, SEPTET_ERROR_FAILED,
                  "; 3 mm does");
}

static void
test_smooth_edges_alone_are_refused (void **state)
{
  g_autoptr (Shape) cube = make_cube (*state, 10);
  g_autoptr (GArray) corner = pick_list (*state, cube, ENTITY_EDGE, vec3 (0, 0, 5));
  g_autoptr (Built) round = kernel_fillet (*state, cube, corner, 2, NULL);
  g_autoptr (GArray) smooth = pick_list (*state, round->shape, ENTITY_EDGE, vec3 (2, 0, 5));
  GError *error = NULL;

  assert_refused (kernel_fillet (*state, round->shape, smooth, 1, &error), &error,
                  SEPTET_ERROR_FAILED, "sharp");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_fillet_grows_from_its_edge),
    cmocka_unit_test (test_fillet_may_take_almost_a_whole_face),
    cmocka_unit_test (test_corners_grow_from_vertices),
    cmocka_unit_test (test_chamfer_follows_tangent_edges),
    cmocka_unit_test (test_each_solid_of_a_body_is_blended),
    cmocka_unit_test (test_misfit_names_the_edge_and_a_size),
    cmocka_unit_test (test_broken_solid_reported_as_done_is_refused),
    cmocka_unit_test (test_fillet_through_a_wall_is_refused),
    cmocka_unit_test (test_chamfer_does_not_fill_a_hole),
    cmocka_unit_test (test_smooth_edges_alone_are_refused),
  };

  return cmocka_run_group_tests (tests, workbench_set_up, workbench_tear_down);
}
