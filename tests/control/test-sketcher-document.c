/* The sketcher and the document: planes, bodies' edges, edits, and colleagues' changes. */

#include "hand.h"

#define TOLERANCE 1e-3
#define N_SEEDS 5
#define N_ACTS 150
#define BLOCK "var w = 40\nbox block size=(w,30,10)\n"
#define SCRIPTED                                                                                   \
  "var w = 40\nsketch base on=XY\nrect size=(w,20)\nend\nextrude slab sketch=base distance=1\n"

/* The face whose first normal is @normal. */
static Pick
pick_face (Control *control, SurfaceType surface, Vec3 normal, Vec3 point)
{
  const Ngd *ngd = control_get_ngd (control);
  const NgdBody *body = ngd->bodies->pdata[0];

  for (guint i = 0; i < body->mesh->faces->len; i++)
    {
      const NgdFace *face = &g_array_index (body->mesh->faces, NgdFace, i);
      const NgdPoint *own = &g_array_index (body->mesh->normals, NgdPoint, face->first_point);

      if (face->surface == surface
          && (surface != SURFACE_PLANE || vec3_dot (vec3 (own->x, own->y, own->z), normal) > 0.9))
        return (Pick){ g_array_index (ngd->instances, NgdInstance, 0).id,
                       body->id,
                       body->version,
                       ENTITY_FACE,
                       face->id,
                       point };
    }
  fail_msg ("there is no such face");
  return (Pick){ 0 };
}

static Sketcher *
start_on_top (Control *control)
{
  Pick top = pick_face (control, SURFACE_PLANE, vec3 (0, 0, 1), vec3 (1, 1, 10));

  control_select_pick (control, &top, FALSE);
  return sketcher_new (control);
}

static void
extrude_last (Control *control, const char *rest)
{
  const GPtrArray *features = control_get_ntd (control)->features;
  g_autofree char *line = g_strdup_printf (
      "extrude last sketch=%s %s", ((NtdNode *)features->pdata[features->len - 1])->name, rest);

  desk_run (control, line);
}

static void
test_what_snaps_to_the_body_follows_it (void **state)
{
  Sketcher *sketcher;

  desk_open (*state, BLOCK);
  sketcher = start_on_top (*state);
  HAND_DRAW (sketcher, "line", 0.3, 0.2, 40.2, 0.3, 39.8, 30.2, 0.2, 0.1);
  assert_int_equal (hand_get_freedom (sketcher), 0);
  assert_float_equal (sketcher_get_plane (sketcher)->origin.z, 10, TOLERANCE);
  hand_finish (sketcher);
  extrude_last (*state, "distance=2");
  desk_run (*state, "var w = 60");
  assert_float_equal (desk_measure_volume (*state), 60 * 30 * 10 + 60 * 30, TOLERANCE);
}

static void
test_a_face_s_outline_is_projected (void **state)
{
  Sketcher *sketcher;
  Pick top;

  desk_open (*state, BLOCK "hole bore on=face(20,15,10) diameter=10\n");
  top = pick_face (*state, SURFACE_PLANE, vec3 (0, 0, 1), vec3 (1, 1, 10));
  sketcher = start_on_top (*state);
  hand_use (sketcher, "project");
  sketcher_take_pick (sketcher, &top);
  sketcher_take_pick (sketcher, &top);
  assert_int_equal (hand_count (sketcher, OP_PROJECT), 5);
  hand_finish (sketcher);
  extrude_last (*state, "distance=2");
  desk_run (*state, "var w = 60");
  assert_float_equal (desk_measure_volume (*state), (60 * 30 - G_PI * 5 * 5) * 12, TOLERANCE);
}

static void
test_planes (void **state)
{
  Sketcher *sketcher;
  Pick side;

  desk_open (*state, "cylinder rod radius=5 height=10\nplane above on=XY offset=25\n");
  side = pick_face (*state, SURFACE_CYLINDER, vec3 (0, 0, 0), vec3 (5, 0, 5));
  sketcher = sketcher_new (*state);
  sketcher_take_pick (sketcher, &side);
  assert_true (sketcher_is_choosing_plane (sketcher));
  assert_non_null (strstr (sketcher_get_fault (sketcher), "not flat"));
  control_select_node (*state, ((NtdNode *)control_get_ntd (*state)->features->pdata[1])->id,
                       FALSE);
  sketcher_set_offset (sketcher, "2*3");
  hand_settle (sketcher);
  assert_float_equal (sketcher_get_plane (sketcher)->origin.z, 31, TOLERANCE);
  sketcher_set_plane (sketcher, "YZ");
  hand_settle (sketcher);
  assert_float_equal (sketcher_get_plane (sketcher)->origin.x, 6, TOLERANCE);
  hand_finish (sketcher);
  assert_int_equal (control_get_ntd (*state)->features->len, 2);
}

static void
test_an_edit_keeps_a_script_s_expressions_and_is_one_step (void **state)
{
  Sketcher *sketcher;
  guint64 revision;

  desk_open (*state, SCRIPTED);
  revision = control_get_ntd (*state)->revision;
  hand_finish (hand_edit (*state, "base"));
  sketcher = hand_edit (*state, "base");
  hand_double_click (sketcher, hand_find_mark (sketcher, "20"));
  hand_answer (sketcher, "w/2+5");
  HAND_DRAW (sketcher, "circle", 10, 10, 14, 10);
  hand_finish (sketcher);
  assert_int_equal (control_get_ntd (*state)->revision, revision + 1);
  desk_run (*state, "var w = 50");
  assert_float_equal (desk_measure_volume (*state), 50 * 30 - G_PI * 4 * 4, TOLERANCE);
}

static void
test_a_script_s_corner_is_moved_by_its_values (void **state)
{
  Sketcher *sketcher;

  desk_open (*state, SCRIPTED);
  sketcher = hand_edit (*state, "base");
  hand_double_click (sketcher, vec2 (40, 20));
  hand_answer (sketcher, "-w/2");
  hand_answer (sketcher, "3");
  assert_float_equal (
      vec2_distance (sketch_item_point (hand_find (sketcher, OP_RECT), 0), vec2 (-20, 3)), 0,
      TOLERANCE);
  hand_finish (sketcher);
}

static void
test_two_people_add_to_one_sketch (void **state)
{
  Sketcher *first, *second;

  desk_open (*state, SCRIPTED);
  first = hand_edit (*state, "base");
  second = hand_edit (*state, "base");
  HAND_DRAW (first, "circle", 10, 10, 14, 10);
  HAND_DRAW (second, "circle", 30, 10, 33, 10);
  hand_settle (second);
  hand_finish (first);
  hand_finish (second);
  assert_float_equal (desk_measure_volume (*state), 40 * 20 - G_PI * (4 * 4 + 3 * 3), TOLERANCE);
}

static void
test_work_stays_when_the_command_is_refused (void **state)
{
  Sketcher *sketcher;

  desk_open (*state, SCRIPTED);
  sketcher = hand_edit (*state, "base");
  HAND_DRAW (sketcher, "circle", 10, 10, 14, 10);
  hand_settle (sketcher);
  desk_run (*state, "delete base");
  sketcher_finish (sketcher);
  assert_int_equal (hand_count (sketcher, OP_CIRCLE), 1);
  assert_non_null (sketcher_get_fault (sketcher));
  desk_run (*state, "undo");
  sketcher_escape (sketcher);
  hand_finish (sketcher);
  assert_float_equal (desk_measure_volume (*state), 40 * 20 - G_PI * 4 * 4, TOLERANCE);
}

/* Places are on a coarse grid, so that clicks often land on what is drawn. */
static void
act_at_random (Sketcher *sketcher, GRand *random)
{
  static void (*const keys[]) (Sketcher *)
      = { sketcher_enter, sketcher_escape, sketcher_undo, sketcher_redo };
  static const char *const answers[] = { "4", "25", "0", "-3", "w/", "" };
  Vec2 at = { 10 * g_rand_int_range (random, 0, 5), 10 * g_rand_int_range (random, 0, 4) };
  int choice = g_rand_int_range (random, 0, 20);
  guint count;
  const SketchTool *tools = sketch_tool_get_all (&count);

  if (choice < 3)
    sketcher_use_tool (sketcher, &tools[g_rand_int_range (random, 0, (int)count)]);
  else if (choice < 5)
    keys[g_rand_int_range (random, 0, G_N_ELEMENTS (keys))](sketcher);
  else if (choice < 6)
    hand_answer (sketcher, answers[g_rand_int_range (random, 0, G_N_ELEMENTS (answers))]);
  else if (choice < 8)
    hand_drag (sketcher, at, vec2 (at.y + 10, at.x - 10));
  else if (choice < 9)
    hand_double_click (sketcher, at);
  else
    hand_click (sketcher, at.x, at.y);
}

static void
test_whatever_is_drawn_can_be_logged_and_opened_again (void **state)
{
  for (guint32 seed = 1; seed <= N_SEEDS; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      Sketcher *sketcher;
      guint freedom;

      desk_open (*state,
                 BLOCK "sketch base on=face(1,1,10)\ncircle center=(20,10) radius=w/4\nend\n");
      sketcher = hand_edit (*state, "base");
      for (guint i = 0; i < N_ACTS; i++)
        act_at_random (sketcher, random);
      sketcher_escape (sketcher);
      sketcher_escape (sketcher);
      freedom = hand_get_freedom (sketcher);
      hand_finish (sketcher);
      sketcher = hand_edit (*state, "base");
      assert_int_equal (hand_get_freedom (sketcher), freedom);
      hand_drop (sketcher);
    }
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    DESK_TEST (test_what_snaps_to_the_body_follows_it),
    DESK_TEST (test_a_face_s_outline_is_projected),
    DESK_TEST (test_planes),
    DESK_TEST (test_an_edit_keeps_a_script_s_expressions_and_is_one_step),
    DESK_TEST (test_a_script_s_corner_is_moved_by_its_values),
    DESK_TEST (test_two_people_add_to_one_sketch),
    DESK_TEST (test_work_stays_when_the_command_is_refused),
    DESK_TEST (test_whatever_is_drawn_can_be_logged_and_opened_again),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
