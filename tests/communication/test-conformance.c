/* What every transport must do, run once on each. */

#include "bench.h"
#include "messages/wire-ngd.h"
#include "messages/wire.h"
#include "relay.h"

#define PLATE "box plate size=(100,50,5)"
#define PLATE_VOLUME (100.0 * 50 * 5)
#define HOLE_VOLUME (G_PI * 2 * 2 * 5) /* Of diameter 4, through the plate. */
#define TOLERANCE 1e-6

typedef struct
{
  Mode mode;
  User *host;
  Relay *relay; /* NULL when standalone. */
  User *user;   /* The one under test: a member, or when standalone the host. */
} Scene;

static void
join (Scene *scene, gboolean watches)
{
  g_autoptr (GError) error = NULL;

  if (scene->mode == MODE_STANDALONE)
    {
      scene->user = scene->host;
      return;
    }
  scene->user = user_new (watches);
  session_join (scene->user->session, relay_get_invite (scene->relay), NULL, &error);
  assert_no_error (error);
}

static int
set_up (void **state)
{
  Scene *scene = g_new0 (Scene, 1);

  scene->mode = GPOINTER_TO_INT (*state);
  scene->host = user_new (TRUE);
  assert_true (session_create (scene->host->session, "plate", STORAGE_SCRATCH, NULL));
  user_run (scene->host, PLATE);
  user_await_graphics (scene->host, 1);
  if (scene->mode != MODE_STANDALONE)
    {
      assert_true (session_share (scene->host->session, scene->mode, "127.0.0.1:0", NULL));

      g_autofree char *invite = user_dup_invite (scene->host, EDITOR);
      scene->relay = relay_new (invite);
    }
  *state = scene;
  return 0;
}

static int
tear_down (void **state)
{
  Scene *scene = *state;

  if (scene->user != NULL && scene->user != scene->host)
    user_free (scene->user);
  g_clear_pointer (&scene->relay, relay_free);
  user_free (scene->host);
  g_free (scene);
  return 0;
}

static Reply *
request (User *user, const Mtpd *mtpd)
{
  g_autoptr (GError) error = NULL;
  Reply *reply = session_request (user->session, mtpd, NULL, &error);

  assert_no_error (error);
  return reply;
}

static void
test_edits_reach_both_ends_tree_first (void **state)
{
  Scene *scene = *state;

  join (scene, TRUE);
  assert_int_equal (scene->user->status->mode, scene->mode);
  assert_near (user_measure (scene->user), PLATE_VOLUME, TOLERANCE);
  user_run (scene->user, "hole mine on=face(10,10,5) diameter=4");
  assert_int_equal (user_get_revision (scene->user), 2);
  assert_int_equal (user_get_revision (scene->host), 2);
  user_run (scene->host, "hole theirs on=face(30,10,5) diameter=4");
  user_await_graphics (scene->user, 3);
  assert_false (scene->user->graphics_came_first);
  assert_near (user_measure (scene->user), PLATE_VOLUME - 2 * HOLE_VOLUME, TOLERANCE);
}

static void
test_a_click_on_graphics_names_geometry (void **state)
{
  Scene *scene = *state;
  g_autoptr (Mtpd) fillet = command_parse ("fillet round radius=2");
  Value *edges = value_new (VALUE_LIST);

  join (scene, FALSE);

  g_autoptr (Ngd) ngd = session_dup_ngd (scene->user->session, NULL, NULL);
  const NgdBody *body = ngd->bodies->pdata[0];
  for (guint i = 0; i < body->mesh->edges->len; i++)
    {
      NgdEdge edge = g_array_index (body->mesh->edges, NgdEdge, i);
      const NgdPoint *ends = &g_array_index (body->mesh->edge_points, NgdPoint, edge.first_point);
      NgdPoint last = ends[edge.n_points - 1];
      Pick pick = { g_array_index (ngd->instances, NgdInstance, 0).id,
                    body->id,
                    body->version,
                    ENTITY_EDGE,
                    edge.id,
                    vec3 (0, 25, 5) };

      if (ends->x == 0 && last.x == 0 && ends->z == 5 && last.z == 5)
        value_append (edges, value_new_pick (&pick));
    }
  mtpd_set (fillet, "edges", edges);
  reply_free (request (scene->user, fillet));

  /* A square of side 2 less a quarter circle, along 50 mm. */
  assert_near (user_measure (scene->host), PLATE_VOLUME - (4 - G_PI) * 50, TOLERANCE);
}

static void
test_resending_is_harmless (void **state)
{
  Scene *scene = *state;
  g_autoptr (Mtpd) hole = command_parse ("hole once on=face(10,10,5) diameter=4");

  join (scene, FALSE);
  for (guint i = 0; i < 2; i++)
    {
      g_autoptr (Reply) reply = request (scene->user, hole);

      assert_int_equal (reply->mtpd->revision, 2);
      assert_int_equal (reply->mtpd->author, scene->user->status->author);
    }
  assert_int_equal (user_get_revision (scene->host), 2);
}

static void
test_a_refusal_keeps_its_reason_and_changes_nothing (void **state)
{
  Scene *scene = *state;
  const char *line = "hole astray on=face(10,10,9) diameter=4";

  join (scene, FALSE);

  g_autoptr (GError) here = user_refuse (scene->user, line);
  g_autoptr (GError) there = user_refuse (scene->host, line);
  assert_true (g_error_matches (here, there->domain, there->code));
  assert_string_equal (here->message, there->message);
  assert_int_equal (user_get_revision (scene->host), 1);
}

static void
test_a_preview_has_graphics_and_is_not_logged (void **state)
{
  Scene *scene = *state;
  g_autoptr (Mtpd) query = mtpd_new (OP_PREVIEW, NULL);

  join (scene, FALSE);
  mtpd_set (query, "command",
            value_new_command (command_parse ("hole h on=face(10,10,5) diameter=4")));

  g_autoptr (Reply) reply = request (scene->user, query);
  assert_int_equal (((NgdBody *)reply->ngd->bodies->pdata[0])->mesh->faces->len, 7);
  assert_int_equal (user_get_revision (scene->host), 1);
}

static void
test_an_unchanged_body_keeps_its_pointer (void **state)
{
  Scene *scene = *state;

  join (scene, FALSE);

  g_autoptr (Ngd) before = session_dup_ngd (scene->user->session, NULL, NULL);
  user_run (scene->user, "box chip size=(1,1,1) at=(0,0,6) mode=new");

  g_autoptr (Ngd) after = session_dup_ngd (scene->user->session, NULL, NULL);
  const NgdBody *plate = before->bodies->pdata[0];
  assert_int_equal (after->bodies->len, 2);
  assert_ptr_equal (ngd_find_body (after, plate->id)->mesh, plate->mesh);
}

/* The comment makes a file of many chunks, which does not compress. */
static GBytes *
pad_step_file (GBytes *step)
{
  GString *text = g_string_new_len (g_bytes_get_data (step, NULL), g_bytes_get_size (step));
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GString) comment = g_string_new (NULL);

  for (guint i = 0; i < 40000; i++)
    g_string_append_printf (comment, "/* %08x%08x%08x%08x */\n", g_rand_int (random),
                            g_rand_int (random), g_rand_int (random), g_rand_int (random));
  g_string_insert (text, strstr (text->str, "#1 ") - text->str, comment->str);
  return g_string_free_to_bytes (text);
}

static void
test_files_go_out_and_in_and_into_a_copy (void **state)
{
  Scene *scene = *state;
  g_autoptr (Mtpd) export = mtpd_new (OP_EXPORT, NULL);
  g_autoptr (Mtpd) import = mtpd_new (OP_IMPORT, "twin");
  g_autofree char *path = scratch_path ("copy.septet");
  g_autoptr (User) reader = user_new (FALSE);

  join (scene, FALSE);
  mtpd_set (export, "format", value_new_text ("step"));

  g_autoptr (Reply) exported = request (scene->user, export);
  g_autoptr (GBytes) step = pad_step_file (mtpd_get (exported->mtpd, "file")->bytes);
  mtpd_set (import, "file", value_new_file ("twin.step", step));
  reply_free (request (scene->user, import));
  assert_near (user_measure (scene->host), 2 * PLATE_VOLUME, TOLERANCE);
  forget_caches ();
  assert_true (session_save_copy (scene->user->session, path, NULL, NULL));
  assert_true (session_open (reader->session, path, STORAGE_SCRATCH, NULL, NULL));
  assert_near (user_measure (reader), 2 * PLATE_VOLUME, TOLERANCE);
}

static void
cancel_at_first_report (const char *what, double fraction, gpointer cancellable)
{
  g_cancellable_cancel (cancellable);
}

static void
test_cancelling_stops_a_command (void **state)
{
  Scene *scene = *state;
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  Progress progress = { cancellable, cancel_at_first_report, cancellable };
  g_autoptr (Mtpd) slow = command_parse ("pattern many of=pin count=1000 step=(0.09,0.04,0)");
  g_autoptr (GError) error = NULL;

  join (scene, FALSE);
  user_run (scene->user, "cylinder pin radius=3 height=20");
  assert_null (session_request (scene->user->session, slow, &progress, &error));
  assert_true (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED));
  user_run (scene->user, "undo");
  assert_near (user_measure (scene->host), PLATE_VOLUME, TOLERANCE);
}

static void
test_leaving_keeps_the_model (void **state)
{
  Scene *scene = *state;

  join (scene, TRUE);
  assert_true (session_leave (scene->user->session, NULL, NULL));
  assert_int_equal (scene->user->status->mode, MODE_STANDALONE);
  assert_true (scene->user->status->is_host);
  user_run (scene->user, "hole alone on=face(10,10,5) diameter=4");
  assert_near (user_measure (scene->user), PLATE_VOLUME - HOLE_VOLUME, TOLERANCE);
  assert_int_equal (user_get_revision (scene->host), scene->user == scene->host ? 2 : 1);
}

static gsize
count_packed_bytes (const NgdMesh *mesh)
{
  g_autoptr (GBytes) encoded = ngd_mesh_to_wire (mesh);
  g_autoptr (GBytes) packed = wire_compress (encoded, 19);

  return g_bytes_get_size (packed);
}

/* Memory passes pointers, a peer is sent no mesh, and a thin client runs no kernel. */
static void
test_what_crosses_and_who_computes (void **state)
{
  Scene *scene = *state;

  user_run (scene->host, "cylinder secretboss radius=1.3 height=9 at=(5,5,0)\n"
                         "pattern row of=secretboss count=12 step=(7.31,3.17,0.13)\n"
                         "fillet soft edges=all radius=0.4");
  user_await_graphics (scene->host, 4);

  g_autoptr (Ngd) original = session_dup_ngd (scene->host->session, NULL, NULL);
  forget_caches ();
  join (scene, FALSE);

  g_autoptr (Ngd) ngd = session_dup_ngd (scene->user->session, NULL, NULL);
  const NgdMesh *theirs = ((NgdBody *)original->bodies->pdata[0])->mesh;
  const NgdMesh *ours = ((NgdBody *)ngd->bodies->pdata[0])->mesh;
  assert_int_equal (ours->faces->len, theirs->faces->len);
  assert_int_equal (ours == theirs, scene->mode == MODE_STANDALONE);
  assert_near (user_measure (scene->user), user_measure (scene->host), TOLERANCE);
  assert_int_equal (session_count_computed (scene->user->session) == 0, scene->mode == MODE_THIN);
  if (scene->relay == NULL)
    return;
  assert_int_equal (relay_count_bytes (scene->relay) >= count_packed_bytes (theirs),
                    scene->mode == MODE_THIN);
  assert_false (relay_has_seen (scene->relay, "secretboss"));
}

static int
run_suite (const char *name, Mode mode)
{
#define TEST(function)                                                                             \
  cmocka_unit_test_prestate_setup_teardown (function, set_up, tear_down, GINT_TO_POINTER (mode))
  const struct CMUnitTest tests[] = {
    TEST (test_edits_reach_both_ends_tree_first),
    TEST (test_a_click_on_graphics_names_geometry),
    TEST (test_resending_is_harmless),
    TEST (test_a_refusal_keeps_its_reason_and_changes_nothing),
    TEST (test_a_preview_has_graphics_and_is_not_logged),
    TEST (test_an_unchanged_body_keeps_its_pointer),
    TEST (test_files_go_out_and_in_and_into_a_copy),
    TEST (test_cancelling_stops_a_command),
    TEST (test_leaving_keeps_the_model),
    TEST (test_what_crosses_and_who_computes),
  };

  print_message ("The %s transport\n", name);
  return cmocka_run_group_tests_name (name, tests, NULL, NULL);
}

int
main (void)
{
  int failures = run_suite ("memory", MODE_STANDALONE);

  failures += run_suite ("peer", MODE_PEER);
  return failures + run_suite ("thin", MODE_THIN);
}
