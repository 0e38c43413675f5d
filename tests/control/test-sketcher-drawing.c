/* The sketcher's drawing tools, with what snapping adds, and the tools that change curves. */

#include "hand.h"

#define TOLERANCE 1e-3

static void
test_a_shaky_chain_is_squared_and_closed (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  HAND_DRAW (sketcher, "line", 10, 10, 50, 10.6, 50.5, 30, 10.4, 29.5, 10.5, 10.5);
  assert_int_equal (hand_count (sketcher, OP_HORIZONTAL), 2);
  assert_int_equal (hand_count (sketcher, OP_VERTICAL), 2);
  assert_int_equal (hand_count (sketcher, OP_COINCIDENT), 4);
  assert_int_equal (hand_get_freedom (sketcher), 4);
  assert_float_equal (hand_measure_area (sketcher, *state), 40 * 20, TOLERANCE);
}

static void
test_snapping_to_curves (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  HAND_DRAW (sketcher, "line", 10, 10, 50, 40);
  HAND_DRAW (sketcher, "line", 30.3, 25.2, 15.2, 45.3);
  assert_int_equal (hand_count (sketcher, OP_MIDPOINT), 1);
  assert_int_equal (hand_count (sketcher, OP_PERPENDICULAR), 1);
  HAND_DRAW (sketcher, "point", 18.2, 16.4);
  assert_int_equal (hand_count (sketcher, OP_COINCIDENT), 1);

  /* The tangent from 25 away touches a circle of radius 15 at (-9, 12) from its centre. */
  HAND_DRAW (sketcher, "circle", -30, -40, -15, -40);
  HAND_DRAW (sketcher, "line", -55, -40, -38.7, -27.6);
  assert_int_equal (hand_count (sketcher, OP_TANGENT), 1);
  assert_int_equal (hand_get_freedom (sketcher), 4 + 1 + 1 + 3 + 2);
  hand_drop (sketcher);
}

static void
test_a_held_key_turns_snapping_off (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  hand_use (sketcher, "point");
  sketcher_press (sketcher, &(SketchPointer){ { 0.5, 0.5 }, TRUE, 1 });
  assert_int_equal (hand_get_freedom (sketcher), 2);
  hand_drop (sketcher);
}

static void
test_an_arc_continues_the_lines_that_it_joins (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  HAND_DRAW (sketcher, "line", 40, 30, 10, 30, 10, 10, 40, 10);
  HAND_DRAW (sketcher, "arc", 40, 10, 40, 30, 50.5, 20);
  assert_int_equal (hand_count (sketcher, OP_TANGENT), 2);
  assert_float_equal (hand_measure_area (sketcher, *state), 30 * 20 + G_PI * 10 * 10 / 2,
                      TOLERANCE);
}

static void
test_slot_polygon_and_ellipse (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  hand_use (sketcher, "slot");
  hand_click (sketcher, 0, 0);
  hand_click (sketcher, 26, 0.3);
  hand_click (sketcher, 15, 4);
  hand_answer (sketcher, "30");
  hand_answer (sketcher, "10");
  assert_int_equal (hand_get_freedom (sketcher), 0);
  sketcher_set_sides (sketcher, 4);
  HAND_DRAW (sketcher, "polygon", 20, 40, 30, 40.2);
  HAND_DRAW (sketcher, "ellipse", -40, -30, -20, -30, -35, -22);
  assert_float_equal (hand_measure_area (sketcher, *state),
                      30 * 10 + G_PI * 5 * 5 + 2 * 10 * 10 + G_PI * 20 * 8, TOLERANCE);
}

static void
test_splines_end_or_close (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  hand_use (sketcher, "spline");
  hand_click (sketcher, 10, 10);
  hand_click (sketcher, 20, 25);
  hand_double_click (sketcher, vec2 (40, 15));
  assert_int_equal (hand_find (sketcher, OP_SPLINE)->points->len, 3);
  assert_false (hand_find (sketcher, OP_SPLINE)->closed);
  sketcher_escape (sketcher);
  HAND_DRAW (sketcher, "spline", -10, -10, -30, -14, -20, -30, -10.4, -10.3);
  assert_int_equal (hand_find (sketcher, OP_SPLINE)->points->len, 3);
  assert_true (hand_find (sketcher, OP_SPLINE)->closed);
  hand_drop (sketcher);
}

static void
test_construction_bounds_nothing (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  hand_draw_plate (sketcher, "40", "30");
  HAND_DRAW (sketcher, "circle", 10, 10, 15, 10);
  hand_click (sketcher, 15, 10);
  hand_use (sketcher, "construction");
  hand_use (sketcher, "construction");
  HAND_DRAW (sketcher, "circle", 28, 20, 33, 20);
  assert_float_equal (hand_measure_area (sketcher, *state), 40 * 30, TOLERANCE);
}

static void
test_trim (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  hand_draw_plate (sketcher, "40", "30");
  HAND_DRAW (sketcher, "circle", 40, 15, 48, 15);
  HAND_DRAW (sketcher, "trim", 48, 15, 40, 19);
  assert_float_equal (hand_measure_area (sketcher, *state), 40 * 30 - G_PI * 8 * 8 / 2, TOLERANCE);
}

static void
test_offset_goes_to_the_side_that_is_clicked (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  hand_draw_plate (sketcher, "40", "30");
  hand_use (sketcher, "offset");
  hand_click (sketcher, 10, 30);
  hand_click (sketcher, 10, 25);
  hand_answer (sketcher, "w/20");
  assert_string_equal (hand_find (sketcher, OP_DISTANCE)->expression, "w/20");
  assert_int_equal (hand_get_freedom (sketcher), 0);
  assert_float_equal (hand_measure_area (sketcher, *state), 40 * 30 - 36 * 26, TOLERANCE);
}

static void
test_a_corner_fillet_that_is_too_large_is_asked_again (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  hand_draw_plate (sketcher, "40", "30");
  hand_use (sketcher, "fillet");
  hand_click (sketcher, 40, 30);
  hand_answer (sketcher, "50");
  hand_settle (sketcher);
  assert_non_null (sketcher_get_fault (sketcher));
  sketcher_set_answer (sketcher, "5");
  sketcher_enter (sketcher);
  hand_click (sketcher, 0, 0);
  sketcher_enter (sketcher);
  assert_int_equal (hand_get_freedom (sketcher), 0);
  assert_float_equal (hand_measure_area (sketcher, *state), 40 * 30 - 2 * 5 * 5 * (1 - G_PI / 4),
                      TOLERANCE);
}

static void
test_mirror_in_either_order (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  HAND_DRAW (sketcher, "circle", 20, 20, 25, 20);
  hand_drag (sketcher, vec2 (10, 10), vec2 (30, 30));
  hand_use (sketcher, "mirror");
  hand_click (sketcher, 0, 50);
  HAND_DRAW (sketcher, "mirror", 50, 0, 25, 20, -25, 20);
  assert_int_equal (hand_get_freedom (sketcher), 3);
  assert_float_equal (hand_measure_area (sketcher, *state), 4 * G_PI * 5 * 5, TOLERANCE);
}

static void
test_dxf (void **state)
{
  static const char text[]
      = "0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n10\n1\n20\n2\n40\n7\n0\nENDSEC\n0\nEOF\n";
  g_autoptr (GBytes) file = g_bytes_new_static (text, sizeof text - 1);
  g_autoptr (GBytes) junk = g_bytes_new_static ("junk", 4);
  Sketcher *sketcher = hand_start (*state);

  sketcher_import_dxf (sketcher, junk);
  hand_settle (sketcher);
  assert_non_null (sketcher_get_fault (sketcher));
  sketcher_import_dxf (sketcher, file);
  assert_float_equal (hand_measure_area (sketcher, *state), G_PI * 7 * 7, TOLERANCE);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    DESK_TEST (test_a_shaky_chain_is_squared_and_closed),
    DESK_TEST (test_snapping_to_curves),
    DESK_TEST (test_a_held_key_turns_snapping_off),
    DESK_TEST (test_an_arc_continues_the_lines_that_it_joins),
    DESK_TEST (test_slot_polygon_and_ellipse),
    DESK_TEST (test_splines_end_or_close),
    DESK_TEST (test_construction_bounds_nothing),
    DESK_TEST (test_trim),
    DESK_TEST (test_offset_goes_to_the_side_that_is_clicked),
    DESK_TEST (test_a_corner_fillet_that_is_too_large_is_asked_again),
    DESK_TEST (test_mirror_in_either_order),
    DESK_TEST (test_dxf),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
