/* Boxes and cylinders, what combining them gives, and where its faces come from. */

#include "workbench.h"

static Origin
kept (const KernelJob *job, guint32 input, Shape *shape, Vec3 point)
{
  guint32 face = pick (job, shape, ENTITY_FACE, point);

  return (Origin){ .kind = ORIGIN_KEPT, .input = input, .entity = face };
}

static void
test_box_tags_its_sides (void **state)
{
  const Vec3 centres[]
      = { { 1, 4, 6 }, { 3, 4, 6 }, { 2, 2, 6 }, { 2, 6, 6 }, { 2, 4, 3 }, { 2, 4, 9 } };
  g_autoptr (Built) box = kernel_box (*state, vec3 (1, 2, 3), vec3 (2, 4, 6), NULL);

  assert_near (measure_volume (*state, box->shape), 2 * 4 * 6, EXACT);
  for (guint tag = 0; tag < G_N_ELEMENTS (centres); tag++)
    assert_true (
        has_origin (*state, box, centres[tag], (Origin){ .kind = ORIGIN_MADE, .tag = tag }));
}

static void
test_cylinder_follows_its_axis (void **state)
{
  g_autoptr (Built) rod = kernel_cylinder (*state, vec3 (0, 0, 0), vec3 (0, -3, 0), 2, 5, NULL);

  assert_near (measure_volume (*state, rod->shape), G_PI * 2 * 2 * 5, EXACT);
  assert_true (
      has_origin (*state, rod, vec3 (0, -5, 0), (Origin){ .kind = ORIGIN_MADE, .tag = TAG_END }));
  assert_true (
      has_origin (*state, rod, vec3 (2, -1, 0), (Origin){ .kind = ORIGIN_MADE, .tag = TAG_SIDE }));
}

static void
test_impossible_sizes_are_refused (void **state)
{
  const Vec3 zero = { 0, 0, 0 };
  GError *error = NULL;

  assert_refused (kernel_box (*state, zero, vec3 (1, 0, 1), &error), &error, SEPTET_ERROR_FAILED,
                  "at least 0.001 mm");
  assert_refused (kernel_box (*state, zero, vec3 (1, NAN, 1), &error), &error, SEPTET_ERROR_FAILED,
                  "each side of a box");
  assert_refused (kernel_box (*state, zero, vec3 (1e30, 1, 1), &error), &error, SEPTET_ERROR_FAILED,
                  "at most");
  assert_refused (kernel_cylinder (*state, zero, zero, 1, 1, &error), &error, SEPTET_ERROR_FAILED,
                  "no direction");
}

static void
test_merged_face_has_both_origins (void **state)
{
  g_autoptr (Shape) left = make_cube (*state, 10);
  g_autoptr (Shape) right = make_box (*state, vec3 (10, 0, 0), vec3 (5, 10, 10));
  g_autoptr (Built) bar = combine (*state, BOOLEAN_ADD, left, right);

  assert_near (measure_volume (*state, bar->shape), 1500, EXACT);
  assert_int_equal (shape_count_faces (bar->shape), 6);
  assert_int_equal (get_topology (*state, bar->shape)->n_edges, 12);
  assert_true (has_origin (*state, bar, vec3 (1, 5, 10), kept (*state, 0, left, vec3 (5, 5, 10))));
  assert_true (
      has_origin (*state, bar, vec3 (1, 5, 10), kept (*state, 1, right, vec3 (12, 5, 10))));
  assert_int_equal (bar->origins->len, 4 * 2 + 2);
}

static void
test_stacked_cylinders_share_one_side (void **state)
{
  g_autoptr (Shape) rod
      = combine_and_drop (*state, BOOLEAN_ADD, make_cylinder (*state, vec3 (0, 0, 0), 3, 4),
                          make_cylinder (*state, vec3 (0, 0, 4), 3, 6));

  assert_near (measure_volume (*state, rod), G_PI * 9 * 10, EXACT);
  assert_int_equal (shape_count_faces (rod), 3);
}

static void
test_split_face_keeps_its_origin_in_each_piece (void **state)
{
  g_autoptr (Shape) bar = make_box (*state, vec3 (0, 0, 0), vec3 (30, 10, 10));
  g_autoptr (Shape) gap = make_box (*state, vec3 (12, -1, -1), vec3 (4, 12, 12));
  g_autoptr (Built) halves = combine (*state, BOOLEAN_CUT, bar, gap);
  Origin top = kept (*state, 0, bar, vec3 (5, 5, 10));

  assert_near (measure_volume (*state, halves->shape), 26 * 10 * 10, EXACT);
  assert_int_equal (shape_count_solids (halves->shape), 2);
  assert_true (has_origin (*state, halves, vec3 (5, 5, 10), top));
  assert_true (has_origin (*state, halves, vec3 (25, 5, 10), top));
  assert_true (
      has_origin (*state, halves, vec3 (12, 5, 5), kept (*state, 1, gap, vec3 (12, 5, 5))));
  assert_int_equal (count_origins (halves, ORIGIN_MADE), 0);
}

/* The tools span x from -1 to 4 and from 2 to 6, so together they cover 0.6 of the cube. */
static void
test_tools_may_overlap_in_any_order (void **state)
{
  const double volumes[] = { [BOOLEAN_ADD] = 1100, [BOOLEAN_CUT] = 400, [BOOLEAN_INTERSECT] = 600 };
  g_autoptr (Shape) cube = make_cube (*state, 10);
  g_autoptr (Shape) one = make_box (*state, vec3 (-1, 0, 0), vec3 (5, 10, 10));
  g_autoptr (Shape) other = make_box (*state, vec3 (2, 0, 0), vec3 (4, 10, 10));

  for (BooleanKind kind = 0; kind < G_N_ELEMENTS (volumes); kind++)
    for (guint place = 0; place < 2; place++)
      {
        g_autoptr (GPtrArray) tools = g_ptr_array_new ();

        g_ptr_array_add (tools, one);
        g_ptr_array_insert (tools, place, other);

        g_autoptr (Built) built = kernel_boolean (*state, kind, cube, tools, NULL);
        assert_near (measure_volume (*state, built->shape), volumes[kind], EXACT);
        assert_int_equal (shape_count_faces (built->shape), 6);
        assert_int_equal (count_origins (built, ORIGIN_MADE), 0);
      }
}

static void
test_nothing_left_is_an_empty_shape (void **state)
{
  g_autoptr (Shape) cube = make_cube (*state, 10);
  g_autoptr (Built) nothing = combine (*state, BOOLEAN_CUT, cube, cube);
  g_autoptr (Built) again = combine (*state, BOOLEAN_ADD, nothing->shape, cube);

  assert_int_equal (shape_count_faces (nothing->shape), 0);
  assert_near (measure_volume (*state, again->shape), 1000, EXACT);
}

static gboolean
overlaps_cube_at (const KernelJob *job, Vec3 corner, gboolean or_face)
{
  g_autoptr (Shape) cube = make_cube (job, 10);
  g_autoptr (Shape) other = make_box (job, corner, vec3 (10, 10, 10));
  gboolean overlaps = FALSE;

  assert_true (kernel_overlaps (job, cube, other, or_face, &overlaps, NULL));
  return overlaps;
}

static void
test_overlap_tells_volume_from_face_from_edge (void **state)
{
  assert_true (overlaps_cube_at (*state, vec3 (9, 9, 9), FALSE));
  assert_false (overlaps_cube_at (*state, vec3 (10, 5, 5), FALSE));
  assert_true (overlaps_cube_at (*state, vec3 (10, 5, 5), TRUE));
  assert_false (overlaps_cube_at (*state, vec3 (10, 10, 0), TRUE));
  assert_false (overlaps_cube_at (*state, vec3 (11, 0, 0), TRUE));
}

static void
test_placed_copy_keeps_its_numbers (void **state)
{
  Placement turn = placement_rotation (vec3 (5, 1, 0), vec3 (1, 2, 3), 40);
  g_autoptr (Shape) part = combine_and_drop (*state, BOOLEAN_CUT, make_cube (*state, 10),
                                             make_cylinder (*state, vec3 (4, 5, 2), 2, 20));
  g_autoptr (Shape) copy = kernel_place (*state, part, &turn, NULL);
  const Topology *before = get_topology (*state, part);
  const Topology *after = get_topology (*state, copy);

  assert_int_equal (after->n_faces, 8);
  for (guint i = 0; i < before->n_faces; i++)
    assert_point (after->faces[i].centroid, placement_map_point (&turn, before->faces[i].centroid));
  for (guint i = 0; i < before->n_edges; i++)
    assert_point (after->edges[i].centroid, placement_map_point (&turn, before->edges[i].centroid));
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_box_tags_its_sides),
    cmocka_unit_test (test_cylinder_follows_its_axis),
    cmocka_unit_test (test_impossible_sizes_are_refused),
    cmocka_unit_test (test_merged_face_has_both_origins),
    cmocka_unit_test (test_stacked_cylinders_share_one_side),
    cmocka_unit_test (test_split_face_keeps_its_origin_in_each_piece),
    cmocka_unit_test (test_tools_may_overlap_in_any_order),
    cmocka_unit_test (test_nothing_left_is_an_empty_shape),
    cmocka_unit_test (test_overlap_tells_volume_from_face_from_edge),
    cmocka_unit_test (test_placed_copy_keeps_its_numbers),
  };

  return cmocka_run_group_tests (tests, workbench_set_up, workbench_tear_down);
}
