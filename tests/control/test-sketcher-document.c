/* The sketcher and the document: planes, bodies' edges, edits, and colleagues' changes. */

#include "hand.h"

#define TOLERANCE 1e-3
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
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
