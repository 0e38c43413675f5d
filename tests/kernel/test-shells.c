/* Hollowing solids out. */

#include "workbench.h"

#define SPANDREL (1 - G_PI / 4)

static Built *
shell_at (const KernelJob *job, Shape *shape, Vec3 open, double thickness)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) faces = pick_list (job, shape, ENTITY_FACE, open);
  Built *built = kernel_shell (job, shape, faces, thickness, &error);

  assert_no_error (error);
  assert_int_equal (count_origins (built, ORIGIN_MADE), 0);
  return built;
}

/* A cube of 20 with its edge along Z at the origin rounded. */
static Shape *
make_rounded_cube (const KernelJob *job, double radius)
{
  g_autoptr (Shape) cube = make_cube (job, 20);
  g_autoptr (GArray) edges = pick_list (job, cube, ENTITY_EDGE, vec3 (0, 0, 10));
  g_autoptr (Built) built = kernel_fillet (job, cube, edges, radius, NULL);

  return shape_ref (built->shape);
}

static void
test_walls_and_rim_know_their_faces (void **state)
{
  g_autoptr (Shape) cube = make_cube (*state, 20);
  g_autoptr (Built) cup = shell_at (*state, cube, vec3 (10, 10, 20), 2);
  guint32 top = pick (*state, cube, ENTITY_FACE, vec3 (10, 10, 20));
  guint32 bottom = pick (*state, cube, ENTITY_FACE, vec3 (10, 10, 0));

  assert_near (measure_volume (*state, cup->shape), 8000 - 16 * 16 * 18, EXACT);
  assert_true (
      has_origin (*state, cup, vec3 (1, 10, 20), (Origin){ .kind = ORIGIN_RIM, .entity = top }));
  assert_true (has_origin (*state, cup, vec3 (10, 10, 2),
                           (Origin){ .kind = ORIGIN_OFFSET, .entity = bottom }));
  assert_int_equal (cup->origins->len, 11);
}

static void
test_no_open_face_leaves_a_closed_cavity (void **state)
{
  g_autoptr (Shape) cube = make_cube (*state, 20);
  g_autoptr (GArray) none = g_array_new (FALSE, FALSE, sizeof (guint32));
  g_autoptr (Built) built = kernel_shell (*state, cube, none, 2, NULL);

  assert_near (measure_volume (*state, built->shape), 8000 - 16 * 16 * 16, EXACT);
  assert_int_equal (count_origins (built, ORIGIN_OFFSET), 6);
}

static void
test_large_round_is_offset (void **state)
{
  g_autoptr (Shape) part = make_rounded_cube (*state, 5);
  g_autoptr (Built) cup = shell_at (*state, part, vec3 (10, 10, 20), 2);

  assert_near (measure_volume (*state, cup->shape),
               (400 - 25 * SPANDREL) * 20 - (256 - 9 * SPANDREL) * 18, EXACT);
}

static void
test_small_round_has_a_sharp_corner_behind_it (void **state)
{
  for (int radius = 1; radius <= 2; radius++)
    {
      g_autoptr (Shape) part = make_rounded_cube (*state, radius);
      g_autoptr (Built) cup = shell_at (*state, part, vec3 (10, 10, 20), 2);

      assert_near (measure_volume (*state, cup->shape),
                   (400 - radius * radius * SPANDREL) * 20 - 256 * 18, EXACT);
    }
}

/* The cavity is that of a closed shell, and 13 by 16 of it go out through the wall. */
static void
test_open_face_may_run_into_a_round (void **state)
{
  g_autoptr (Shape) part = make_rounded_cube (*state, 5);
  g_autoptr (Built) cup = shell_at (*state, part, vec3 (10, 0, 10), 2);

  assert_near (measure_volume (*state, cup->shape),
               (400 - 25 * SPANDREL) * 20 - (256 - 9 * SPANDREL) * 16 - 13 * 16 * 2, EXACT);
}

static Shape *
make_cube_with_boss (const KernelJob *job)
{
  return combine_and_drop (job, BOOLEAN_ADD, make_cube (job, 20),
                           make_cylinder (job, vec3 (10, 10, 20), 3, 10));
}

static void
test_thin_boss_stays_solid (void **state)
{
  g_autoptr (Shape) part = make_cube_with_boss (*state);
  g_autoptr (Built) cup = shell_at (*state, part, vec3 (10, 10, 0), 4);

  assert_near (measure_volume (*state, cup->shape), 8000 + G_PI * 9 * 10 - 12 * 12 * 16, EXACT);
}

static void
test_opening_that_the_walls_close_is_refused (void **state)
{
  g_autoptr (Shape) part = make_cube_with_boss (*state);
  g_autoptr (GArray) tip = pick_list (*state, part, ENTITY_FACE, vec3 (10, 10, 30));
  GError *error = NULL;

  assert_refused (kernel_shell (*state, part, tip, 4, &error), &error, SEPTET_ERROR_FAILED,
                  "2.9 mm does");
}

/* The sleeve around the hole has a radius of 4, and its centre lies on the wall's inner face. */
static void
test_hole_near_a_wall_joins_it (void **state)
{
  g_autoptr (Shape) part = combine_and_drop (*state, BOOLEAN_CUT, make_cube (*state, 20),
                                             make_cylinder (*state, vec3 (10, 3, -1), 1, 22));
  g_autoptr (Built) cup = shell_at (*state, part, vec3 (10, 10, 20), 3);

  assert_near (measure_volume (*state, cup->shape),
               8000 - G_PI * 20 - (14 * 14 - G_PI * 16 / 2) * 17, EXACT);
}

/* A step of 12 by 12 is cut away, and its tread is open. The cavity is 16 deep, and in section 16
 * by 6 below the tread and 4 by 10 above it. */
static void
test_wall_ends_at_an_open_inner_corner (void **state)
{
  g_autoptr (Shape) part = combine_and_drop (*state, BOOLEAN_CUT, make_cube (*state, 20),
                                             make_box (*state, vec3 (8, -1, 8), vec3 (20, 22, 20)));
  g_autoptr (Built) cup = shell_at (*state, part, vec3 (15, 10, 8), 2);

  assert_near (measure_volume (*state, cup->shape), (400 - 144) * 20 - (16 * 6 + 4 * 10) * 16,
               EXACT);
}

static void
test_walls_that_meet_are_refused (void **state)
{
  g_autoptr (Shape) cube = make_cube (*state, 20);
  g_autoptr (GArray) top = pick_list (*state, cube, ENTITY_FACE, vec3 (10, 10, 20));
  GError *error = NULL;

  assert_refused (kernel_shell (*state, cube, top, 11, &error), &error, SEPTET_ERROR_FAILED,
                  "11 mm does not fit this body's walls; 9.9 mm does");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_walls_and_rim_know_their_faces),
    cmocka_unit_test (test_no_open_face_leaves_a_closed_cavity),
    cmocka_unit_test (test_large_round_is_offset),
    cmocka_unit_test (test_small_round_has_a_sharp_corner_behind_it),
    cmocka_unit_test (test_open_face_may_run_into_a_round),
    cmocka_unit_test (test_thin_boss_stays_solid),
    cmocka_unit_test (test_opening_that_the_walls_close_is_refused),
    cmocka_unit_test (test_hole_near_a_wall_joins_it),
    cmocka_unit_test (test_wall_ends_at_an_open_inner_corner),
    cmocka_unit_test (test_walls_that_meet_are_refused),
  };

  return cmocka_run_group_tests (tests, workbench_set_up, workbench_tear_down);
}
