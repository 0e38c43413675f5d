/* The sketcher's constraints and dimensions, dragging, and its own undo. */

#include "hand.h"

#define TOLERANCE 1e-3

static void
measure (Sketcher *sketcher, const Vec2 *clicks, guint count, const char *value)
{
  hand_use (sketcher, "dimension");
  for (guint i = 0; i < count; i++)
    hand_click (sketcher, clicks[i].x, clicks[i].y);
  hand_answer (sketcher, value);
}

static void
test_each_constraint_takes_its_freedoms (void **state)
{
  static const struct
  {
    const char *tool;
    guint takes, count;
    Vec2 clicks[3];
  } cases[] = {
    { "coincident", 2, 2, { { 40, 14 }, { 44, 30 } } },
    { "coincident", 1, 2, { { 40, 14 }, { -15, 20 } } },
    { "horizontal", 1, 1, { { 25, 12 } } },
    { "horizontal", 1, 2, { { 10, 10 }, { -20, 20 } } },
    { "vertical", 1, 1, { { 47, 45 } } },
    { "parallel", 1, 2, { { 25, 12 }, { 47, 45 } } },
    { "perpendicular", 1, 2, { { 25, 12 }, { 47, 45 } } },
    { "tangent", 1, 2, { { 25, 12 }, { -15, 20 } } },
    { "equal", 1, 2, { { -15, 20 }, { -12, -30 } } },
    { "concentric", 2, 2, { { -15, 20 }, { -12, -30 } } },
    { "midpoint", 2, 2, { { 25, 12 }, { 0, 0 } } },
    { "symmetric", 3, 3, { { 70, 0 }, { -15, 20 }, { -12, -30 } } },
    { "fixed", 4, 1, { { 25, 12 } } },
  };
  Sketcher *sketcher = hand_start (*state);

  HAND_DRAW (sketcher, "line", 10, 10, 40, 14);
  HAND_DRAW (sketcher, "line", 44, 30, 50, 60);
  HAND_DRAW (sketcher, "circle", -20, 20, -15, 20, -24, -30, -12, -30);
  for (guint i = 0; i < 2 * G_N_ELEMENTS (cases); i++)
    {
      gboolean selects_first = i % 2 == 0;

      if (!selects_first)
        hand_use (sketcher, cases[i / 2].tool);
      for (guint j = 0; j < cases[i / 2].count; j++)
        hand_click (sketcher, cases[i / 2].clicks[j].x, cases[i / 2].clicks[j].y);
      if (selects_first)
        hand_use (sketcher, cases[i / 2].tool);
      assert_int_equal (hand_get_freedom (sketcher), 14 - cases[i / 2].takes);
      sketcher_escape (sketcher);
      sketcher_undo (sketcher);
    }
  hand_drop (sketcher);
}

static void
test_what_conflicts_or_follows_is_named_and_refused (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  hand_draw_plate (sketcher, "40", "30");
  hand_click (sketcher, 10, 0);
  hand_click (sketcher, 10, 30);
  hand_use (sketcher, "parallel");
  assert_int_equal (hand_count (sketcher, OP_PARALLEL), 0);
  assert_non_null (
      strstr (sketcher_get_fault (sketcher), "parallel of line 1 and line 3 is redundant"));

  measure (sketcher, (Vec2[]){ { 10, 30 }, { 20, 40 } }, 2, "45");
  assert_int_equal (hand_count (sketcher, OP_DISTANCE), 2);
  assert_non_null (strstr (sketcher_get_fault (sketcher), "conflicts with distance of line 1"));
  assert_string_equal (sketcher_get_question (sketcher)->text, "45");
  sketcher_set_answer (sketcher, "");
  sketcher_enter (sketcher);
  assert_float_equal (hand_find_mark (sketcher, "(40)").y, 40, TOLERANCE);
  hand_drop (sketcher);
}

static void
test_the_label_chooses_what_is_measured (void **state)
{
  static const struct
  {
    const char *value;
    guint count;
    Vec2 clicks[3];
  } cases[] = {
    { "50", 2, { { 18, 16 }, { 5, 50 } } },
    { "40", 2, { { 18, 16 }, { 30, 50 } } },
    { "30", 2, { { 18, 16 }, { 60, 25 } } },
    { "36.87", 3, { { 18, 16 }, { 70, 0 }, { 40, 15 } } },
    { "143.13", 3, { { 18, 16 }, { 70, 0 }, { -10, 15 } } },
    { "10", 2, { { -15, 30 }, { -5, 40 } } },
    { "20", 3, { { -15, 30 }, { 0, 60 }, { -10, 50 } } },
    { "34", 3, { { 18, 16 }, { -20, 30 }, { -8, 12 } } },
  };
  Sketcher *sketcher = hand_start (*state);

  HAND_DRAW (sketcher, "line", 10, 10, 50, 40);
  HAND_DRAW (sketcher, "circle", -20, 30, -15, 30);
  hand_use (sketcher, "dimension");
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      for (guint j = 0; j < cases[i].count; j++)
        hand_click (sketcher, cases[i].clicks[j].x, cases[i].clicks[j].y);
      hand_settle (sketcher);
      assert_string_equal (sketcher_get_question (sketcher)->text, cases[i].value);

      /* The solver reads it in the same way. */
      sketcher_set_answer (sketcher, "");
      sketcher_enter (sketcher);
      hand_settle (sketcher);
      assert_float_equal (sketch_get_item (sketcher_get_sketch (sketcher), 2)->value,
                          g_ascii_strtod (cases[i].value, NULL), TOLERANCE);
      sketcher_undo (sketcher);
    }
  hand_drop (sketcher);
}

static void
test_values_are_expressions_in_the_document_s_unit (void **state)
{
  Sketcher *sketcher;

  desk_open (*state, "var w = 40\nunits length=in\n");
  sketcher = hand_start (*state);
  hand_draw_plate (sketcher, "2", "w/2");
  hand_double_click (sketcher, hand_find_mark (sketcher, "2"));
  hand_answer (sketcher, "nothing");
  assert_non_null (strstr (sketcher_get_fault (sketcher), "no variable \"nothing\""));
  sketcher_set_answer (sketcher, "1.5");
  sketcher_enter (sketcher);
  assert_float_equal (hand_measure_area (sketcher, *state), 1.5 * 25.4 * 20, TOLERANCE);
  desk_run (*state, "var w = 60");
  assert_float_equal (desk_measure_volume (*state), 1.5 * 25.4 * 30, TOLERANCE);
}

static void
test_a_drag_is_solved_and_is_one_step_of_undo (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  HAND_DRAW (sketcher, "rect", 0, 0, 30, 20);
  hand_drag (sketcher, vec2 (30, 20), vec2 (50, 35));
  sketcher_undo (sketcher);
  assert_float_equal (sketch_item_point (hand_find (sketcher, OP_LINE), 0).y, 20, TOLERANCE);
  sketcher_redo (sketcher);
  hand_drag (sketcher, vec2 (10, 35), vec2 (14, 40));
  assert_int_equal (hand_get_freedom (sketcher), 2);
  assert_float_equal (sketch_item_point (hand_find (sketcher, OP_LINE), 0).y, 40, TOLERANCE);
  assert_float_equal (hand_measure_area (sketcher, *state), 50 * 40, TOLERANCE);
}

static void
test_a_point_that_is_dropped_on_another_joins_it (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  HAND_DRAW (sketcher, "line", 10, 10, 40, 20);
  hand_drag (sketcher, vec2 (10, 10), vec2 (0.5, 0.4));
  assert_int_equal (hand_get_freedom (sketcher), 2);
  hand_drop (sketcher);
}

static void
test_labels_move_and_glyphs_can_be_deleted (void **state)
{
  Sketcher *sketcher = hand_start (*state);
  Vec2 glyph;

  hand_draw_plate (sketcher, "40", "30");
  hand_drag (sketcher, hand_find_mark (sketcher, "40"), vec2 (12, -20));
  assert_float_equal (vec2_distance (hand_find_mark (sketcher, "40"), vec2 (12, -20)), 0,
                      TOLERANCE);
  glyph = hand_find_mark (sketcher, "vertical");
  hand_click (sketcher, glyph.x, glyph.y);
  hand_use (sketcher, "erase");
  assert_int_equal (hand_get_freedom (sketcher), 1);

  hand_click (sketcher, 40, 30);
  glyph = hand_find_mark (sketcher, "coincident");
  hand_click (sketcher, glyph.x, glyph.y);
  hand_use (sketcher, "erase");
  assert_int_equal (hand_get_freedom (sketcher), 3);
  assert_int_equal (hand_count (sketcher, OP_LINE), 4);
  hand_drop (sketcher);
}

static void
test_a_box_to_the_left_takes_what_it_touches (void **state)
{
  Sketcher *sketcher = hand_start (*state);

  HAND_DRAW (sketcher, "rect", 10, 10, 40, 30);
  hand_drag (sketcher, vec2 (32, 5), vec2 (50, 35));
  hand_use (sketcher, "erase");
  assert_int_equal (hand_count (sketcher, OP_LINE), 3);
  hand_drag (sketcher, vec2 (50, 35), vec2 (32, 5));
  hand_use (sketcher, "erase");
  assert_int_equal (hand_count (sketcher, OP_LINE), 1);
  hand_drop (sketcher);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    DESK_TEST (test_each_constraint_takes_its_freedoms),
    DESK_TEST (test_what_conflicts_or_follows_is_named_and_refused),
    DESK_TEST (test_the_label_chooses_what_is_measured),
    DESK_TEST (test_values_are_expressions_in_the_document_s_unit),
    DESK_TEST (test_a_drag_is_solved_and_is_one_step_of_undo),
    DESK_TEST (test_a_point_that_is_dropped_on_another_joins_it),
    DESK_TEST (test_labels_move_and_glyphs_can_be_deleted),
    DESK_TEST (test_a_box_to_the_left_takes_what_it_touches),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
