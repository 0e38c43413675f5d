/* What a window needs: clicks on NGD, previews, and a feature's values for its dialog. */

#include "desk.h"

/* A chamfer of the edge whose first two points have that midpoint. */
static Mtpd *
click_edge (Desk *desk, Vec3 middle)
{
  g_autoptr (Ngd) ngd = model_dup_ngd (desk->model, NULL, NULL);
  const NgdBody *body = ngd->bodies->pdata[0];
  Mtpd *command = mtpd_new (OP_CHAMFER, NULL);

  for (guint i = 0; i < body->mesh->edges->len; i++)
    {
      const NgdEdge *edge = &g_array_index (body->mesh->edges, NgdEdge, i);
      const NgdPoint *p = &g_array_index (body->mesh->edge_points, NgdPoint, edge->first_point);
      Vec3 sum = vec3 (p[0].x + p[1].x, p[0].y + p[1].y, p[0].z + p[1].z);
      Pick pick = { 0, body->id, body->version, ENTITY_EDGE, edge->id, middle };

      if (vec3_distance (vec3_scale (sum, 0.5), middle) < 1e-3)
        mtpd_set (command, "edges", value_new_pick (&pick));
    }
  mtpd_set (command, "distance", value_new_text ("1"));
  return command;
}

static void
test_a_click_on_an_older_picture_still_counts (void **state)
{
  g_autoptr (Mtpd) chamfer = NULL;

  desk_run (*state, "box b size=(30,20,10)");
  chamfer = click_edge (*state, vec3 (15, 0, 10));
  desk_run (*state, "edit b size=(50,20,10)");
  assert_null (desk_apply (*state, chamfer));
  assert_near (desk_volume (*state), 10000 - 0.5 * 50, CLOSE_MM3);
  assert_int_equal (desk_state (*state, "chamfer1"), STATE_OK);
}

static void
test_a_click_on_an_unknown_picture_is_refused (void **state)
{
  g_autoptr (Mtpd) chamfer = NULL;

  desk_run (*state, "box b size=(30,20,10)");
  chamfer = click_edge (*state, vec3 (15, 0, 10));
  mtpd_get (chamfer, "edges")->pick.entity = 1000;
  assert_contains (desk_apply (*state, chamfer), "cannot be picked");
  mtpd_get (chamfer, "edges")->pick.version++;
  assert_contains (desk_apply (*state, chamfer), "pick it again");
}

static guint
count_faces (const Ngd *ngd)
{
  return ((const NgdBody *)ngd->bodies->pdata[0])->mesh->faces->len;
}

static void
test_preview_is_not_logged (void **state)
{
  Desk *desk = *state;
  g_autoptr (Mtpd) query = mtpd_new (OP_PREVIEW, NULL);
  g_autoptr (Mtpd) bound = NULL;
  g_autoptr (Reply) reply = NULL;

  desk_run (desk, "box b size=(30,20,10)");
  mtpd_set (query, "command", value_new_command (click_edge (desk, vec3 (15, 0, 10))));
  bound = model_bind_picks (desk->model, query, NULL, NULL);
  assert_int_equal (mtpd_get (mtpd_get (bound, "command")->command, "edges")->kind,
                    VALUE_REFERENCE);
  reply = model_query (desk->model, bound, NULL, NULL);
  assert_int_equal (count_faces (reply->ngd), 7);
  assert_near (desk_volume (desk), 6000, CLOSE_MM3);
}

static void
test_describe_shows_the_model_before_the_step (void **state)
{
  Desk *desk = *state;
  g_autoptr (Mtpd) query = mtpd_new (OP_DESCRIBE, "c");
  g_autoptr (Reply) reply = NULL;
  const Value *reference;

  desk_run (desk, "box b size=(30,20,10)\nchamfer c edges=[edge(15,0,10)] distance=1+1");
  reply = model_query (desk->model, query, NULL, NULL);
  reference = value_get_item (mtpd_get (reply->mtpd, "edges"), 0);
  assert_string_equal (mtpd_get (reply->mtpd, "distance")->text, "1+1");
  assert_int_equal (count_faces (reply->ngd), 6);
  assert_true (value_get_item (reference, 0)->pick.version
               == ((const NgdBody *)reply->ngd->bodies->pdata[0])->version);
}

static void
test_an_untouched_body_keeps_its_graphics (void **state)
{
  Desk *desk = *state;
  g_autoptr (Ngd) before = NULL;
  g_autoptr (Ngd) after = NULL;

  desk_run (desk, "box a size=(30,20,10)\nbox b at=(40,0,0) size=(10,10,10) mode=new");
  before = model_dup_ngd (desk->model, NULL, NULL);
  desk_run (desk, "hole h on=face(45,5,10) diameter=2");
  after = model_dup_ngd (desk->model, NULL, NULL);
  assert_ptr_equal (before->bodies->pdata[0], after->bodies->pdata[0]);
  assert_ptr_not_equal (before->bodies->pdata[1], after->bodies->pdata[1]);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    desk_test (test_a_click_on_an_older_picture_still_counts),
    desk_test (test_a_click_on_an_unknown_picture_is_refused),
    desk_test (test_preview_is_not_logged),
    desk_test (test_describe_shows_the_model_before_the_step),
    desk_test (test_an_untouched_body_keeps_its_graphics),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
