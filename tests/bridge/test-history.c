/* Edits, undo, variables and replay. */

#include "desk.h"

#define PLATE "box b size=(10,10,10)\nhole h on=face(5,5,10) diameter=4\n"

static void
assert_order (Desk *desk, const char *expected)
{
  g_autofree char *order = desk_dup_order (desk);

  assert_string_equal (order, expected);
}

static void
test_each_author_undoes_their_own (void **state)
{
  Desk *desk = *state;

  desk->author = 1;
  desk_run (desk, PLATE);
  desk->author = 2;
  assert_contains (desk_try (desk, "undo"), "nothing of yours");
  desk_run (desk, "chamfer c edges=[edge(5,0,0)] distance=1");
  desk->author = 1;
  desk_run (desk, "undo");
  assert_order (desk, "b c");
  desk_run (desk, "redo");
  assert_order (desk, "b h c");
}

static void
test_a_new_command_ends_redo (void **state)
{
  desk_run (*state, PLATE "undo\nvar x = 1");
  assert_contains (desk_try (*state, "redo"), "nothing to redo");
}

static void
test_undone_deletion_meets_a_namesake (void **state)
{
  Desk *desk = *state;

  desk->author = 1;
  desk_run (desk, PLATE "delete h");
  desk->author = 2;
  desk_run (desk, "hole h on=face(1,1,10) diameter=1");
  desk->author = 1;
  desk_run (desk, "undo");
  assert_order (desk, "b h h 2");
}

static void
test_undo_and_replay_compute_nothing (void **state)
{
  Desk *desk = *state;
  g_autoptr (Model) empty = model_new (desk->bridge, "again");
  g_autoptr (Model) replayed = NULL;
  guint computed;

  desk_run (desk, PLATE "edit b size=(12,10,10)");
  computed = bridge_count_computed (desk->bridge);
  desk_run (desk, "undo\nundo\nredo\nredo");
  replayed = model_replay (empty, (Mtpd **)desk->log->pdata, desk->log->len, NULL, NULL);
  assert_int_equal (bridge_count_computed (desk->bridge), computed);
  assert_near (model_measure (replayed, "volume"), 1200 - 40 * G_PI, CLOSE_MM3);
}

static void
test_rename_and_reorder (void **state)
{
  desk_run (*state, PLATE "box plug at=(4,4,0) size=(2,2,10)\nedit plug name=pin");
  assert_near (desk_volume (*state), 1040 - 40 * G_PI, CLOSE_MM3);
  desk_run (*state, "edit pin before=h");
  assert_order (*state, "b pin h");
  assert_near (desk_volume (*state), 1000 - 40 * G_PI, CLOSE_MM3);
  assert_contains (desk_try (*state, "edit h before=b"), "comes later");
  assert_contains (desk_try (*state, "edit h name=b"), "already a feature");
}

static void
test_edit_takes_a_value_away (void **state)
{
  desk_run (*state, PLATE "edit h depth=2");
  assert_near (desk_volume (*state), 1000 - 8 * G_PI, CLOSE_MM3);
  desk_run (*state, "edit h depth=\"\"");
  assert_near (desk_volume (*state), 1000 - 40 * G_PI, CLOSE_MM3);
}

static void
test_a_variable_flags_what_it_breaks (void **state)
{
  desk_run (*state, "var n = 1\nvar d = 4 / n\n" PLATE "edit h diameter=d\nvar n = 0");
  assert_int_equal (desk_state (*state, "h"), STATE_FAILED);
  desk_run (*state, "var n = 2");
  assert_near (desk_volume (*state), 1000 - 10 * G_PI, CLOSE_MM3);
  assert_contains (desk_try (*state, "var n = d"), "n uses d uses n");
}

static void
test_bad_values_name_their_cause (void **state)
{
  static const char *const cases[][2] = {
    { "box c size=(1,2)", "size must be three numbers" },
    { "box c size=(1,2,-3)", "size must be above zero, not -3" },
    { "box c sise=(1,2,3)", "did you mean \"size\"" },
    { "box c", "size is missing" },
    { "box b size=(1,1,1)", "already a feature called \"b\"" },
    { "box c size=(1,1,1) mode=weld", "one of add, cut, intersect, new" },
    { "box c at=(-1,-1,-1) size=(20,20,20) mode=cut", "whole body" },
    { "box c at=(50,0,0) size=(1,1,1) mode=intersect", "overlaps no body" },
    { "cylinder c radius=1 height=1 axis=(0,0,0)", "a direction" },
    { "extrude e sketch=b distance=1", "must name a sketch" },
    { "pattern p of=h count=2.5 step=(1,0,0)", "a whole number" },
    { "pattern p of=h count=2", "give step" },
    { "pattern p of=h count=1e9 axis=Z", "at most" },
    { "edit h diameter=wide", "no variable \"wide\"" },
    { "suppress nothing", "no feature \"nothing\"" },
  };

  desk_run (*state, PLATE);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_contains (desk_try (*state, cases[i][0]), cases[i][1]);
  assert_int_equal (model_get_revision (((Desk *)*state)->model), 2);
}

static void
test_material_finds_its_bodies (void **state)
{
  Desk *desk = *state;

  desk_run (desk, "box a size=(10,10,10)\nbox b at=(20,0,0) size=(10,10,10) mode=new\n"
                  "box slot at=(5,0,8) size=(20,10,2) mode=cut");
  assert_near (desk_volume (desk), 1800, CLOSE_MM3);
  desk_run (desk, "edit slot body=b");
  assert_near (desk_volume (desk), 1900, CLOSE_MM3);
  desk_run (desk, "box link at=(10,0,0) size=(10,10,1)");
  assert_near (model_measure (desk->model, "solids"), 1, 0);
}

static void
test_pattern_of_a_pattern_is_a_grid (void **state)
{
  desk_run (*state, "box b size=(40,40,2)\nhole h on=face(5,5,2) diameter=2\n"
                    "pattern row of=h count=4 step=(10,0,0)\n"
                    "pattern grid of=row count=3 step=(0,10,0)");
  assert_near (desk_volume (*state), 3200 - 12 * 2 * G_PI, CLOSE_MM3);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    desk_test (test_each_author_undoes_their_own),
    desk_test (test_a_new_command_ends_redo),
    desk_test (test_undone_deletion_meets_a_namesake),
    desk_test (test_undo_and_replay_compute_nothing),
    desk_test (test_rename_and_reorder),
    desk_test (test_edit_takes_a_value_away),
    desk_test (test_a_variable_flags_what_it_breaks),
    desk_test (test_bad_values_name_their_cause),
    desk_test (test_material_finds_its_bodies),
    desk_test (test_pattern_of_a_pattern_is_a_grid),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
