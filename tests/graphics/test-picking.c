/* Picking with the pointer and with a box, in whole and in cut models. */

#include "stage.h"

static Pick
assert_picks (Stage *stage, Vec3 point, double below, guint kinds, EntityKind kind)
{
  Pick pick;

  assert_true (stage_pick (stage, point, below, kinds, &pick));
  assert_int_equal (pick.kind, kind);
  return pick;
}

static void
a_face_is_picked_at_the_point_seen (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  Vec3 point = { 13, 77, 20 };
  Pick pick;

  model_place (ngd, 1, vec3 (0, 70, 0));
  pick = assert_picks (stage_show (state, ngd, "iso"), point, 0, PICKS_ANY, ENTITY_FACE);
  assert_int_equal (pick.entity, FACE_TOP);
  assert_int_equal (pick.body, FIRST_BODY);
  assert_int_equal (pick.instance, FIRST_INSTANCE + 1);
  assert_near (vec3_distance (pick.point, point), 0, 1e-6);
  assert_false (stage_pick (*state, vec3 (40, 50, 0), 0, PICKS_ANY, &pick));
}

static void
small_things_win_within_the_same_logical_pixels (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  Stage *stage = stage_show (state, ngd, "front");
  Vec3 on_edge = { 20, 0, 20 };
  Vec3 corner = { 40, 0, 20 };

  assert_near (
      vec3_distance (assert_picks (stage, on_edge, 3, PICKS_ANY, ENTITY_EDGE).point, on_edge), 0,
      1e-3);
  assert_picks (stage, on_edge, 7, PICKS_ANY, ENTITY_FACE);
  assert_picks (stage, on_edge, 3, PICKS (ENTITY_FACE), ENTITY_FACE);
  assert_near (
      vec3_distance (assert_picks (stage, corner, 4, PICKS_ANY, ENTITY_VERTEX).point, corner), 0,
      0);
  assert_picks (stage, corner, 4, PICKS (ENTITY_EDGE), ENTITY_EDGE);
}

static void
a_sketch_is_picked_but_not_what_is_hidden (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  Pick pick;

  model_add_line (ngd, 1, vec3 (5, 15, 20), vec3 (35, 15, 20));
  stage_show (state, ngd, "iso");
  assert_false (stage_pick (*state, vec3 (4, 30, 0), 0, PICKS (ENTITY_EDGE), &pick));
  assert_false (stage_pick (*state, vec3 (0, 30, 0), 0, PICKS (ENTITY_VERTEX), &pick));
  assert_picks (*state, vec3 (20, 15, 20), 0, PICKS_ANY, ENTITY_EDGE);
}

static void
a_mirrored_instance_far_from_the_origin_is_picked (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  Placement *placement = &g_array_index (ngd->instances, NgdInstance, 0).placement;
  Vec3 point = { 1e7 - 20, 15, 20 };

  placement->x.x = -1;
  placement->origin.x = 1e7;
  assert_int_equal (
      assert_picks (stage_show (state, ngd, "iso"), point, 0, PICKS_ANY, ENTITY_FACE).entity,
      FACE_TOP);
}

static guint
count_boxed (Stage *stage, Vec3 top_left, Vec3 bottom_right, gboolean crossing, EntityKind kind)
{
  g_autoptr (GArray) picks = NULL;
  Rectangle box;

  camera_project (&stage->frame.camera, top_left, &box.left, &box.top);
  camera_project (&stage->frame.camera, bottom_right, &box.right, &box.bottom);
  picks = renderer_pick_rectangle (stage->renderer, &stage->frame, box, crossing, PICKS (kind));
  return picks->len;
}

static void
a_window_takes_what_is_inside_and_a_crossing_what_it_touches (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  Stage *stage = stage_show (state, ngd, "front");
  Vec3 above_left = { -2, 0, 22 };

  assert_int_equal (count_boxed (stage, above_left, vec3 (20, 0, -2), FALSE, ENTITY_EDGE), 1);
  assert_int_equal (count_boxed (stage, above_left, vec3 (20, 0, -2), TRUE, ENTITY_EDGE), 3);
  assert_int_equal (count_boxed (stage, above_left, vec3 (20, 0, -2), FALSE, ENTITY_FACE), 0);
  assert_int_equal (count_boxed (stage, above_left, vec3 (20, 0, -2), TRUE, ENTITY_FACE), 1);
  assert_int_equal (count_boxed (stage, above_left, vec3 (900, 0, -900), FALSE, ENTITY_FACE), 1);
  assert_int_equal (count_boxed (stage, above_left, above_left, TRUE, ENTITY_FACE), 0);
}

static void
a_section_opens_the_cavity_and_caps_the_wall (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  NgdBody *block = g_ptr_array_index (ngd->bodies, 0);
  Vec3 in_wall = { 2.5, 15, 10 };
  Vec3 on_cavity = { 20, 25, 10 };
  Stage *stage;
  Pick pick;

  model_hollow_block (block, 5);
  block->colour = RED;
  for (guint i = 0; i < block->face_colours->len; i++)
    g_array_index (block->face_colours, Colour, i) = BLUE;
  stage = stage_show (state, ngd, "front");
  stage->frame.section = (Section){ { 0, -1, 0 }, -15 };
  stage_draw (stage);

  assert_true (stage_get_pixel (stage, in_wall).red > 2 * stage_get_pixel (stage, in_wall).blue);
  assert_true (stage_get_pixel (stage, on_cavity).blue
               > 2 * stage_get_pixel (stage, on_cavity).red);
  assert_false (stage_pick (stage, in_wall, 0, PICKS_ANY, &pick));
  pick = assert_picks (stage, on_cavity, 0, PICKS_ANY, ENTITY_FACE);
  assert_int_equal (pick.entity, FACE_BACK + FACE_TOP);
  assert_near (vec3_distance (pick.point, on_cavity), 0, 1e-6);
}

static void
an_edge_ends_at_the_section (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  Stage *stage = stage_show (state, ngd, "front");
  Pick pick;

  stage->frame.section = (Section){ { 1, 0, 0 }, 20 };
  stage_draw (stage);
  assert_picks (stage, vec3 (10, 0, 20), 0, PICKS_ANY, ENTITY_EDGE);
  assert_false (stage_pick (stage, vec3 (30, 0, 20), 0, PICKS_ANY, &pick));
  assert_true (stage_get_pixel (stage, vec3 (30, 0, 20)).green > 220);
}

static void
a_flat_face_gives_its_plane_in_the_world (void **state)
{
  g_autoptr (Ngd) ngd = model_new_block ();
  Pick pick = { FIRST_INSTANCE + 1, FIRST_BODY, .kind = ENTITY_FACE, .entity = FACE_FRONT };
  Section section;

  model_place (ngd, 1, vec3 (0, 70, 0));
  assert_true (section_from_face (ngd, &pick, &section));
  assert_near (section.normal.y, -1, 0);
  assert_near (section.offset, -70, 0);
  pick.kind = ENTITY_EDGE;
  assert_false (section_from_face (ngd, &pick, &section));
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (a_face_is_picked_at_the_point_seen),
    cmocka_unit_test (small_things_win_within_the_same_logical_pixels),
    cmocka_unit_test (a_sketch_is_picked_but_not_what_is_hidden),
    cmocka_unit_test (a_mirrored_instance_far_from_the_origin_is_picked),
    cmocka_unit_test (a_window_takes_what_is_inside_and_a_crossing_what_it_touches),
    cmocka_unit_test (a_section_opens_the_cavity_and_caps_the_wall),
    cmocka_unit_test (an_edge_ends_at_the_section),
    cmocka_unit_test (a_flat_face_gives_its_plane_in_the_world),
  };

  return stage_run_tests (tests, G_N_ELEMENTS (tests));
}
