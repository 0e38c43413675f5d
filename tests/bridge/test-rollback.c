/* The rollback bar, and moving steps about it. */

#include "desk.h"

/* Volumes: 1000, less 10 for the slot, less 20 for the notch. */
#define STEPS                                                                                      \
  "box b size=(10,10,10)\nbox slot size=(1,1,10) mode=cut\n"                                       \
  "box notch size=(1,2,10) at=(5,0,0) mode=cut\n"

static void
assert_history (Desk *desk, const char *order, guint rolled_back, double volume)
{
  g_autofree char *found = desk_dup_order (desk);
  g_autoptr (Ntd) ntd = model_dup_ntd (desk->model);

  assert_string_equal (found, order);
  assert_int_equal (ntd->rolled_back, rolled_back);
  assert_near (desk_volume (desk), volume, CLOSE_MM3);
}

static void
test_new_steps_enter_at_the_bar (void **state)
{
  desk_run (*state, STEPS "rollback before=slot");
  assert_history (*state, "b slot notch", 2, 1000);
  assert_int_equal (desk_state (*state, "slot"), STATE_ROLLED_BACK);
  desk_run (*state, "box lug size=(1,1,1) at=(10,5,0)");
  assert_history (*state, "b lug slot notch", 2, 1001);
  desk_run (*state, "rollback");
  assert_history (*state, "b lug slot notch", 0, 971);
  desk_run (*state, "undo");
  assert_history (*state, "b lug slot notch", 2, 1001);
}

static void
test_the_bar_outlives_its_step (void **state)
{
  desk_run (*state, STEPS "rollback before=slot\nedit slot name=gap\ndelete gap");
  assert_history (*state, "b notch", 1, 1000);
  desk_run (*state, "delete b");
  assert_history (*state, "notch", 1, 0);
}

static void
test_steps_move_above_the_bar_but_are_not_made_below (void **state)
{
  desk_run (*state, STEPS "rollback before=slot");
  assert_contains (desk_try (*state, "edit slot size=(2,2,2)"), "rollback bar");
  assert_contains (desk_try (*state, "box c size=(1,1,1) before=notch"), "rollback bar");
  desk_run (*state, "edit notch before=slot");
  assert_history (*state, "b notch slot", 1, 980);
  desk_run (*state, "rollback\nedit notch before=");
  assert_history (*state, "b slot notch", 0, 970);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    desk_test (test_new_steps_enter_at_the_bar),
    desk_test (test_the_bar_outlives_its_step),
    desk_test (test_steps_move_above_the_bar_but_are_not_made_below),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
