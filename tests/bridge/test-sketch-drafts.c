/* What a sketcher needs: solving and dragging a draft, and edits by id. */

#include "desk.h"
#include "messages/sketch-solution.h"
#include "messages/sketch-tools.h"
#include "messages/wire.h"

#define CLOSE_MM 1e-6

/* Of a drag, which yields a little to the constraints. */
#define NEAR_MM 0.05

#define FREE_RECTANGLE                                                                             \
  "sketch s on=XZ\n"                                                                               \
  "line a from=(0,0) to=(40,0)\n line b from=a.end to=(40,20)\n"                                   \
  "line c from=b.end to=(0,20)\n line d from=c.end to=a.start\n"                                   \
  "horizontal of=a\n vertical of=b\n horizontal of=c\n vertical of=d\n"

static Mtpd *
over_the_wire (const Mtpd *mtpd)
{
  g_autoptr (GBytes) bytes = mtpd_to_wire (mtpd);

  return mtpd_from_wire (bytes, NULL);
}

static Sketch *
open_sketch (Desk *desk)
{
  g_autoptr (Mtpd) query = mtpd_new (OP_DESCRIBE, "s");
  g_autoptr (Reply) reply = model_query (desk->model, query, NULL, NULL);

  return sketch_new (reply->mtpd);
}

static SketchSolution *
solve (Desk *desk, const Sketch *draft, const SketchDrag *drag)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Mtpd) query = sketch_query_new (draft, drag);
  g_autoptr (Mtpd) sent = over_the_wire (query);
  g_autoptr (Reply) reply = model_query (desk->model, sent, NULL, &error);
  g_autoptr (Mtpd) answer = NULL;

  assert_no_error (error);
  answer = over_the_wire (reply->mtpd);
  return sketch_solution_read (draft, answer, NULL);
}

static SketchSolution *
draw (Desk *desk, const char *script)
{
  g_autoptr (Sketch) sketch = NULL;

  desk_run (desk, script);
  sketch = open_sketch (desk);
  return solve (desk, sketch, NULL);
}

static SketchRef
named (const Sketch *sketch, const char *name)
{
  SketchRef ref;

  assert_true (sketch_parse_ref (sketch, name, &ref, NULL));
  return ref;
}

static SketchSolution *
drag (Desk *desk, const SketchSolution *from, const char *name, Vec2 to)
{
  return solve (desk, from->sketch, &(SketchDrag){ named (from->sketch, name), { 0, 0 }, to });
}

static double
miss (const SketchSolution *solution, const char *name, double x, double y)
{
  Vec2 point;

  assert_true (sketch_get_point (solution->sketch, named (solution->sketch, name), &point));
  return vec2_distance (point, vec2 (x, y));
}

static void
test_freedom_is_counted_for_each_entity (void **state)
{
  g_autoptr (SketchSolution) solution
      = draw (*state, FREE_RECTANGLE "coincident of=[a.start,origin]\n distance of=a value=50\n"
                                     "distance diagonal of=[a.start,b.end]\n end");
  const SketchItem *side = sketch_find_name (solution->sketch, "b");

  assert_null (solution->fault);
  assert_int_equal (solution->freedom, 1);
  assert_int_equal (sketch_find_name (solution->sketch, "a")->freedom, 0);
  assert_int_equal (side->freedom, 1);
  assert_int_equal (side->loose_points, 1 << 1);
  assert_near (sketch_find_name (solution->sketch, "diagonal")->value, hypot (50, 20), CLOSE_MM);
  assert_near (solution->plane.z.y, -1, CLOSE_MM);
  assert_int_equal (solution->areas->len, 1);
  assert_true (sketch_area_contains (solution->areas->pdata[0], vec2 (45, 10)));
  assert_false (sketch_area_contains (solution->areas->pdata[0], vec2 (55, 10)));
}

/* Arc 5, circle 3, ellipse 5, its part 7, slot 5, hexagon 4, spline 6, point 2, rect 0. */
static void
test_each_entity_has_its_freedoms (void **state)
{
  static const guint expected[] = { 5, 3, 5, 7, 5, 4, 6, 2, 0 };
  g_autoptr (SketchSolution) solution = draw (
      *state, "sketch s on=XY\n arc center=(0,0) from=(5,0) to=(0,5)\n circle radius=2 free=yes\n"
              "ellipse center=(0,0) major=(9,0) minor=(0,4)\n"
              "ellipse center=(0,0) major=(8,0) minor=(0,3) from=(8,0) to=(-4,2)\n"
              "slot from=(0,0) to=(9,9) width=3\n ngon center=(0,0) corner=(20,0)\n"
              "spline points=[(0,0),(5,9),(9,0)]\n point at=(1,1)\n rect size=(3,3)\n end");

  for (guint i = 0; i < G_N_ELEMENTS (expected); i++)
    assert_int_equal (sketch_get_item (solution->sketch, i)->freedom, expected[i]);
  assert_int_equal (solution->freedom, 37);
}

static void
test_a_drag_goes_as_far_as_it_may (void **state)
{
  g_autoptr (SketchSolution) start
      = draw (*state, FREE_RECTANGLE "fixed of=a.start\n distance of=a value=40\n end");
  g_autoptr (SketchSolution) pulled = drag (*state, start, "b.end", vec2 (70, 35));
  g_autoptr (SketchSolution) pinned = drag (*state, start, "a.start", vec2 (9, 9));
  g_autoptr (SketchSolution) flattened = drag (*state, start, "c", vec2 (0, -20));

  assert_near (miss (pulled, "c.start", 40, 35), 0, CLOSE_MM);
  assert_near (miss (pulled, "d.start", 0, 35), 0, CLOSE_MM);
  assert_near (miss (pinned, "d.end", 0, 0), 0, CLOSE_MM);
  assert_near (miss (flattened, "c.start", 40, 20), 0, CLOSE_MM);
}

static void
test_a_dragged_linkage_keeps_its_lengths (void **state)
{
  g_autoptr (SketchSolution) start = draw (
      *state, "sketch s on=XY\n line a from=origin to=(30,0)\n line b from=a.end to=(30,40)\n"
              "distance of=a value=30\n distance of=b value=40\n end");
  g_autoptr (SketchSolution) turned = drag (*state, start, "b.end", vec2 (-40, 30));
  g_autoptr (SketchSolution) stretched = drag (*state, start, "b.end", vec2 (60, 80));

  assert_near (miss (turned, "b.end", -40, 30), 0, NEAR_MM);
  assert_near (miss (turned, "a.end", 0, 30), 0, NEAR_MM);
  assert_near (miss (stretched, "a.end", 0, 0), 30, CLOSE_MM);
  assert_near (miss (stretched, "b.end", 42, 56), 0, 5);
}

static void
test_a_conflict_is_named_and_left_out (void **state)
{
  g_autoptr (SketchSolution) start = draw (*state, FREE_RECTANGLE "distance w of=a value=40\n end");
  SketchRef top = named (start->sketch, "c");
  SketchItem *wrong = sketch_add_constraint (start->sketch, OP_DISTANCE, &top, 1);
  g_autoptr (SketchSolution) solution = NULL;

  wrong->expression = g_strdup ("45");
  solution = solve (*state, start->sketch, NULL);
  assert_contains (solution->fault, "distance of c conflicts with distance \"w\"");
  assert_true (solution->culprit == wrong->id);
  assert_true (g_array_index (solution->rivals, Id, 0) == named (start->sketch, "w").item);
  assert_near (miss (solution, "c.start", 40, 20), 0, CLOSE_MM);
}

static void
test_a_redundant_optional_constraint_is_dropped (void **state)
{
  g_autoptr (SketchSolution) start = draw (*state, FREE_RECTANGLE "end");
  SketchRef pair[] = { named (start->sketch, "a"), named (start->sketch, "c") };
  SketchItem *hint = sketch_add_constraint (start->sketch, OP_PARALLEL, pair, 2);
  g_autoptr (SketchSolution) solution = NULL;

  hint->optional = TRUE;
  solution = solve (*state, start->sketch, NULL);
  assert_null (solution->fault);
  assert_null (sketch_find (solution->sketch, hint->id));
}

static void
test_a_spline_leaves_along_its_tangent (void **state)
{
  g_autoptr (SketchSolution) solution
      = draw (*state, "sketch s on=XY\n line a from=(0,0) to=(8,6)\n"
                      "spline p points=[a.end,(20,0),(30,9)]\n tangent of=[p,a]\n end");

  assert_near (vec2_distance (sketch_find_name (solution->sketch, "p")->leave, vec2 (0.8, 0.6)), 0,
               CLOSE_MM);
}

/* One widens it to 50 while the other, from the same state, makes a hole: (1000 - 9 pi) * 5. */
static void
test_edits_from_one_state_both_hold (void **state)
{
  Desk *desk = *state;
  g_autoptr (SketchSolution) start = draw (
      desk, "var h = 20\n" FREE_RECTANGLE "distance w of=a value=40\n distance of=b value=h\n"
            "end\n extrude e sketch=s distance=5");
  g_autoptr (Sketch) one = sketch_copy (start->sketch);
  g_autoptr (Sketch) other = sketch_copy (start->sketch);
  g_autoptr (Mtpd) widen = NULL;
  g_autoptr (Mtpd) pierce = NULL;

  assert_null (sketch_to_edit (start->sketch, one));
  g_free (sketch_find_name (one, "w")->expression);
  sketch_find_name (one, "w")->expression = g_strdup ("50");
  sketch_add_entity (other, OP_CIRCLE, &(Vec2){ 20, 10 }, 1)->radius = 3;
  widen = sketch_to_edit (start->sketch, one);
  pierce = sketch_to_edit (start->sketch, other);
  assert_null (desk_apply (desk, widen));
  assert_null (desk_apply (desk, pierce));
  assert_near (desk_volume (desk), (1000 - 9 * G_PI) * 5, CLOSE_MM3);
  desk_run (desk, "undo\n undo\n var h = 30");
  assert_near (desk_volume (desk), 40 * 30 * 5, CLOSE_MM3);
}

static void
test_a_change_to_what_is_gone_does_not_bring_it_back (void **state)
{
  Desk *desk = *state;
  g_autoptr (SketchSolution) start
      = draw (desk, "sketch s on=XY\n rect size=(9,9)\n circle c center=(4,4) radius=1 free=yes\n"
                    "end\n extrude e sketch=s distance=1");
  g_autoptr (SketchSolution) moved = drag (desk, start, "c", vec2 (6, 4));
  g_autoptr (Mtpd) edit = sketch_to_edit (start->sketch, moved->sketch);

  assert_near (sketch_find_name (moved->sketch, "c")->radius, 2, CLOSE_MM);
  desk_run (desk, "edit s remove=c");
  assert_null (desk_apply (desk, edit));
  assert_near (desk_volume (desk), 81, CLOSE_MM3);
}

/* A circle becomes an arc, which an edit must carry: half of pi * 10^2 * 1. */
static void
test_a_trim_is_sent_as_an_edit (void **state)
{
  Desk *desk = *state;
  g_autoptr (SketchSolution) start
      = draw (desk, "sketch s on=XY\n circle c radius=10 free=yes\n line from=(-20,0) to=(20,0)\n"
                    "end\n extrude e sketch=s distance=1");
  g_autoptr (Sketch) trimmed = sketch_copy (start->sketch);
  g_autoptr (Mtpd) edit = NULL;

  assert_true (sketch_trim (trimmed, named (trimmed, "c"), vec2 (0, -10), NULL));
  edit = sketch_to_edit (start->sketch, trimmed);
  assert_null (desk_apply (desk, edit));
  assert_near (desk_volume (desk), 50 * G_PI, CLOSE_MM3);
}

/* The second region is the circle: pi * 2^2 * 3. */
static void
test_a_region_is_picked_by_a_click (void **state)
{
  Desk *desk = *state;
  g_autoptr (SketchSolution) start
      = draw (desk, "sketch s on=XY\n rect size=(9,9)\n circle center=(4,4) radius=2\n end");
  g_autoptr (Ngd) ngd = model_dup_ngd (desk->model, NULL, NULL);
  const NgdBody *body = ngd->bodies->pdata[0];
  Pick pick = { 0, body->id, body->version, ENTITY_FACE, 1, { 4, 4, 0 } };
  g_autoptr (Mtpd) extrude = mtpd_new (OP_EXTRUDE, "e");
  g_autoptr (Mtpd) query = mtpd_new (OP_DESCRIBE, "e");
  g_autoptr (Reply) reply = NULL;

  assert_int_equal (body->mesh->faces->len, 2);
  assert_false (((SketchArea *)start->areas->pdata[1])->filled);
  mtpd_set (extrude, "sketch", value_new_text ("s"));
  mtpd_set (extrude, "regions", value_new_pick (&pick));
  mtpd_set (extrude, "distance", value_new_text ("3"));
  assert_null (desk_apply (desk, extrude));
  assert_near (desk_volume (desk), 12 * G_PI, CLOSE_MM3);
  reply = model_query (desk->model, query, NULL, NULL);
  assert_int_equal (
      value_get_item (value_get_item (mtpd_get (reply->mtpd, "regions"), 0), 0)->pick.entity, 1);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    desk_test (test_freedom_is_counted_for_each_entity),
    desk_test (test_each_entity_has_its_freedoms),
    desk_test (test_a_drag_goes_as_far_as_it_may),
    desk_test (test_a_dragged_linkage_keeps_its_lengths),
    desk_test (test_a_conflict_is_named_and_left_out),
    desk_test (test_a_redundant_optional_constraint_is_dropped),
    desk_test (test_a_spline_leaves_along_its_tangent),
    desk_test (test_edits_from_one_state_both_hold),
    desk_test (test_a_change_to_what_is_gone_does_not_bring_it_back),
    desk_test (test_a_trim_is_sent_as_an_edit),
    desk_test (test_a_region_is_picked_by_a_click),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
