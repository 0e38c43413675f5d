/* Extrusions and revolutions. Profiles lie in XY, and each curve's tag is its position plus 2. */

#include "workbench.h"

#define FIRST_TAG 2

static void
add_curve (GArray *curves, ProfileCurve curve)
{
  curve.tag = FIRST_TAG + curves->len;
  g_array_append_val (curves, curve);
}

static void
add_polygon (GArray *curves, const Vec3 *points, guint count)
{
  guint32 loop = curves->len;

  for (guint i = 0; i < count; i++)
    {
      Vec3 end = points[(i + 1) % count];

      add_curve (curves, (ProfileCurve){ CURVE_LINE, loop, 0, points[i].x, points[i].y, end.x,
                                         .end_y = end.y });
    }
}

/* Its sides are bottom, right, top and left. */
static void
add_rectangle (GArray *curves, double left, double bottom, double right, double top)
{
  Vec3 points[]
      = { { left, bottom, 0 }, { right, bottom, 0 }, { right, top, 0 }, { left, top, 0 } };

  add_polygon (curves, points, G_N_ELEMENTS (points));
}

static void
add_circle (GArray *curves, double x, double y, double radius)
{
  add_curve (curves, (ProfileCurve){ CURVE_CIRCLE, curves->len, 0, x, y, .radius = radius });
}

static GArray *
curves_new (void)
{
  return g_array_new (FALSE, TRUE, sizeof (ProfileCurve));
}

static Built *
extrude (const KernelJob *job, GArray *curves, double distance, GError **error)
{
  return kernel_extrude (job, &(Profile){ placement_identity (), curves }, distance, error);
}

static Built *
revolve_about_y (const KernelJob *job, GArray *curves, double degrees, GError **error)
{
  return kernel_revolve (job, &(Profile){ placement_identity (), curves }, vec3 (0, 0, 0),
                         vec3 (0, 1, 0), degrees, error);
}

static gboolean
has_tag (const KernelJob *job, const Built *built, Vec3 point, guint64 tag)
{
  return has_origin (job, built, point, (Origin){ .kind = ORIGIN_MADE, .tag = tag });
}

static void
test_loops_nest_as_holes_and_islands (void **state)
{
  g_autoptr (GArray) curves = curves_new ();

  add_circle (curves, 10, 10, 2);
  add_rectangle (curves, 0, 0, 40, 20);
  add_circle (curves, 10, 10, 4);

  g_autoptr (Built) built = extrude (*state, curves, -6, NULL);
  assert_near (measure_volume (*state, built->shape), (800 - G_PI * (16 - 4)) * 6, EXACT);
  assert_int_equal (shape_count_solids (built->shape), 2);
  assert_true (has_tag (*state, built, vec3 (30, 10, 0), TAG_START));
  assert_true (has_tag (*state, built, vec3 (10, 10, -6), TAG_END));
  assert_true (has_tag (*state, built, vec3 (10, 12, -3), FIRST_TAG));
  assert_true (has_tag (*state, built, vec3 (40, 10, -3), FIRST_TAG + 2));
  assert_true (has_tag (*state, built, vec3 (10, 14, -3), FIRST_TAG + 5));
}

static void
test_crossing_loops_are_joined (void **state)
{
  g_autoptr (GArray) curves = curves_new ();

  add_rectangle (curves, 0, 0, 10, 10);
  add_rectangle (curves, 5, 0, 20, 4);

  g_autoptr (Built) built = extrude (*state, curves, 2, NULL);
  assert_near (measure_volume (*state, built->shape), (100 + 10 * 4) * 2, EXACT);
  assert_int_equal (shape_count_faces (built->shape), 8);
  assert_true (has_tag (*state, built, vec3 (1, 0, 1), FIRST_TAG));
  assert_true (has_tag (*state, built, vec3 (1, 0, 1), FIRST_TAG + 4));
}

static void
test_clockwise_outline_is_not_inside_out (void **state)
{
  const Vec3 triangle[] = { { 0, 0, 0 }, { 0, 3, 0 }, { 4, 0, 0 } };
  g_autoptr (GArray) curves = curves_new ();

  add_polygon (curves, triangle, G_N_ELEMENTS (triangle));

  g_autoptr (Built) built = extrude (*state, curves, 5, NULL);
  assert_near (measure_volume (*state, built->shape), 6 * 5, EXACT);
  assert_true (has_tag (*state, built, vec3 (2, 1.5, 1), FIRST_TAG + 1));
}

static void
test_unsound_outlines_are_refused (void **state)
{
  const Vec3 bow_tie[] = { { 0, 0, 0 }, { 4, 4, 0 }, { 4, 0, 0 }, { 0, 4, 0 } };
  g_autoptr (GArray) curves = curves_new ();
  GError *error = NULL;

  assert_refused (extrude (*state, curves, 1, &error), &error, SEPTET_ERROR_FAILED, "is empty");
  add_polygon (curves, bow_tie, G_N_ELEMENTS (bow_tie));
  assert_refused (extrude (*state, curves, 1, &error), &error, SEPTET_ERROR_FAILED,
                  "touches itself at (2, 2)");
}

static void
test_full_turn_tags_its_flat_faces (void **state)
{
  g_autoptr (GArray) curves = curves_new ();

  add_rectangle (curves, 0, 0, 3, 10);

  g_autoptr (Built) built = revolve_about_y (*state, curves, 360, NULL);
  assert_near (measure_volume (*state, built->shape), G_PI * 9 * 10, EXACT);
  assert_int_equal (built->origins->len, 3);
  assert_true (has_tag (*state, built, vec3 (1, 0, 1), FIRST_TAG));
  assert_true (has_tag (*state, built, vec3 (0, 5, 3), FIRST_TAG + 1));
  assert_true (has_tag (*state, built, vec3 (1, 10, 1), FIRST_TAG + 2));
}

/* By Pappus: the circle's area times the way that its centre travels. */
static void
test_part_turn_goes_either_way (void **state)
{
  g_autoptr (GArray) curves = curves_new ();

  add_circle (curves, 10, 0, 2);
  for (int sign = -1; sign <= 1; sign += 2)
    {
      g_autoptr (Built) built = revolve_about_y (*state, curves, sign * 90, NULL);

      assert_near (measure_volume (*state, built->shape), G_PI * 4 * 10 * G_PI / 2, EXACT);
      assert_true (has_tag (*state, built, vec3 (10, 0, 0), TAG_START));
      assert_true (has_tag (*state, built, vec3 (0, 0, sign * -10), TAG_END));
    }
}

static void
test_profile_across_the_axis_is_refused (void **state)
{
  g_autoptr (GArray) curves = curves_new ();
  GError *error = NULL;

  add_circle (curves, 1, 0, 2);
  assert_refused (revolve_about_y (*state, curves, 360, &error), &error, SEPTET_ERROR_FAILED,
                  "both sides of the axis");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_loops_nest_as_holes_and_islands),
    cmocka_unit_test (test_crossing_loops_are_joined),
    cmocka_unit_test (test_clockwise_outline_is_not_inside_out),
    cmocka_unit_test (test_unsound_outlines_are_refused),
    cmocka_unit_test (test_full_turn_tags_its_flat_faces),
    cmocka_unit_test (test_part_turn_goes_either_way),
    cmocka_unit_test (test_profile_across_the_axis_is_refused),
  };

  return cmocka_run_group_tests (tests, workbench_set_up, workbench_tear_down);
}
