/* References follow edits, and are flagged where they cannot. A chamfer of 1 mm on a square edge
 * takes 0.5 mm3 for each millimetre of its length, so a volume tells which edge got it. */

#include "desk.h"

#define BAR "var l = 100\nbox bar size=(l,20,10)\n"
#define NOTCHES                                                                                    \
  "var a = 20\nbox n1 at=(a,-1,5) size=(10,6,6) mode=cut\n"                                        \
  "box n2 at=(60,-1,5) size=(10,6,6) mode=cut\n"
#define NOTCH_MM3 250.0

static void
test_piece_keeps_its_side_when_it_moves_past_the_old_point (void **state)
{
  desk_run (*state, BAR NOTCHES "chamfer c edges=[edge(35,0,10)] distance=1\nvar a = 45");
  assert_near (desk_volume (*state), 20000 - 2 * NOTCH_MM3 - 0.5 * 5, CLOSE_MM3);
}

static void
test_pieces_grow_together (void **state)
{
  desk_run (*state, BAR NOTCHES "chamfer c edges=[edge(45,0,10)] distance=1\nsuppress n1");
  assert_near (desk_volume (*state), 20000 - NOTCH_MM3 - 0.5 * 60, CLOSE_MM3);
  desk_run (*state, "suppress n2");
  assert_near (desk_volume (*state), 20000 - 0.5 * 100, CLOSE_MM3);
}

static void
test_piece_is_split_again (void **state)
{
  desk_run (*state, BAR "box n at=(80,-1,5) size=(10,6,6) mode=cut\n"
                        "chamfer c edges=[edge(5,0,10)] distance=1\n"
                        "box m at=(20,-1,5) size=(10,6,6) mode=cut before=c\n"
                        "box k at=(50,-1,5) size=(10,6,6) mode=cut before=c");
  assert_near (desk_volume (*state), 20000 - 3 * NOTCH_MM3 - 0.5 * 60, CLOSE_MM3);
}

static void
test_piece_that_is_cut_away_does_not_pass_to_its_sibling (void **state)
{
  desk_run (*state, BAR "box n at=(80,-1,5) size=(10,6,6) mode=cut\n"
                        "chamfer c edges=[edge(95,0,10)] distance=1\nvar l = 85");
  assert_int_equal (desk_state (*state, "c"), STATE_UNRESOLVED);
  desk_run (*state, "var l = 120");
  assert_near (desk_volume (*state), 24000 - NOTCH_MM3 - 0.5 * 30, CLOSE_MM3);
}

/* The two edges of a flat lie between the same faces, and end on the same faces. */
static void
test_twins_keep_their_sides (void **state)
{
  desk_run (*state, "var x = 6\ncylinder shaft radius=10 height=30\n"
                    "box flat at=(x,-20,-1) size=(20,40,40) mode=cut\n"
                    "chamfer c edges=[edge(6,8,15)] distance=1\nvar x = -3");
  assert_int_equal (desk_state (*state, "c"), STATE_OK);
  assert_true (desk_centroid (*state).y < -0.005);
}

static void
test_twins_turn_with_their_body (void **state)
{
  desk_run (*state,
            "cylinder shaft radius=10 height=30\n"
            "box flat at=(6,-20,-1) size=(20,40,40) mode=cut\nmove m bodies=shaft by=(0,0,1)\n"
            "chamfer c edges=[edge(6,8,15)] distance=1\nedit m angle=180");
  assert_int_equal (desk_state (*state, "c"), STATE_OK);
  assert_true (desk_centroid (*state).y > 0.002);
}

/* Once the hole goes through, two rims lie between its wall and the shaft. */
static void
test_rim_stays_at_the_entry (void **state)
{
  desk_run (*state, "cylinder shaft radius=10 height=30\n"
                    "hole h on=face(0,10,15) diameter=6 depth=5\n"
                    "chamfer c edges=[edge(0,10,18)] distance=1\nedit h depth=40");
  assert_int_equal (desk_state (*state, "c"), STATE_OK);
  assert_true (desk_centroid (*state).y < -0.005);
}

static void
test_merged_faces_part_again (void **state)
{
  desk_run (*state, "var h = 10\nbox a size=(30,20,10)\nbox b at=(30,0,0) size=(20,20,h)\n"
                    "hole p on=face(40,10,10) diameter=4 depth=2\nvar h = 16");
  assert_near (desk_volume (*state), 6000 + 6400 - G_PI * 4 * 2, CLOSE_MM3);

  /* The hole is at z = 14 to 16, in the raised half. */
  assert_near (desk_centroid (*state).z, (6000 * 5 + 6400 * 8 - G_PI * 8 * 15) / (12400 - G_PI * 8),
               1e-6);
}

static void
test_hole_off_its_face_is_flagged (void **state)
{
  desk_run (*state, BAR "hole h on=face(90,10,10) diameter=4\nvar l = 50");
  assert_int_equal (desk_state (*state, "h"), STATE_UNRESOLVED);
  assert_near (desk_volume (*state), 10000, CLOSE_MM3);
}

static void
test_copy_of_a_pattern (void **state)
{
  desk_run (*state, BAR "box p at=(10,5,5) size=(5,5,6) mode=cut\n"
                        "pattern row of=p count=4 step=(20,0,0)\n"
                        "hole h on=face(72,7,5) diameter=2\nedit row count=5");
  assert_near (desk_volume (*state), 20000 - 5 * 125 - G_PI * 5, CLOSE_MM3);
  desk_run (*state, "edit row count=3");
  assert_int_equal (desk_state (*state, "h"), STATE_UNRESOLVED);
}

static void
test_picks_that_miss_or_are_ambiguous (void **state)
{
  desk_run (*state, BAR);
  assert_contains (desk_try (*state, "fillet f edges=[edge(50,3,10)] radius=1"),
                   "the nearest is at (50, 0, 10), 3 mm away");
  assert_contains (desk_try (*state, "fillet f edges=[edge(0,0,0)] radius=1"), "touches 3");
  assert_contains (desk_try (*state, "hole h on=edge(50,0,10) diameter=1"), "face(x,y,z)");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    desk_test (test_piece_keeps_its_side_when_it_moves_past_the_old_point),
    desk_test (test_pieces_grow_together),
    desk_test (test_piece_is_split_again),
    desk_test (test_piece_that_is_cut_away_does_not_pass_to_its_sibling),
    desk_test (test_twins_keep_their_sides),
    desk_test (test_twins_turn_with_their_body),
    desk_test (test_rim_stays_at_the_entry),
    desk_test (test_merged_faces_part_again),
    desk_test (test_hole_off_its_face_is_flagged),
    desk_test (test_copy_of_a_pattern),
    desk_test (test_picks_that_miss_or_are_ambiguous),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
