/* Commands of several members: conflicts, undo under others' work, and notes. */

#include "desk.h"

#include "messages/script.h"
#include "messages/wire.h"

#define PLATE "var l = 40\nbox b size=(l,20,10)\nhole h on=face(5,5,10) diameter=4 depth=3\n"
#define PLATE_REVISION 3

enum
{
  ANN = 1,
  BEN = 2,
};

/* One line by @author, who has seen the log up to @seen. Returns the refusal, or NULL. */
static const char *
say (Desk *desk, Id author, guint64 seen, const char *line)
{
  guint number = 0;
  g_autoptr (GArray) lines = script_parse (line, &number, NULL);
  Mtpd *command = g_array_index (lines, ScriptLine, 0).command;

  desk->author = author;
  command->author_name = g_strdup (author == ANN ? "Ann" : "Ben");
  command->base_revision = seen;
  return desk_apply (desk, command);
}

static void
test_edits_of_different_values_both_land (void **state)
{
  desk_run (*state, PLATE);
  assert_null (say (*state, ANN, PLATE_REVISION, "edit h diameter=6"));
  assert_null (say (*state, BEN, PLATE_REVISION, "edit h depth=5"));
  assert_near (desk_volume (*state), 8000 - G_PI * 9 * 5, CLOSE_MM3);
}

static void
test_an_unseen_value_is_not_overwritten (void **state)
{
  desk_run (*state, PLATE);
  assert_null (say (*state, ANN, PLATE_REVISION, "edit h diameter=6"));
  assert_null (say (*state, ANN, PLATE_REVISION, "var l = 50"));
  assert_contains (say (*state, BEN, PLATE_REVISION, "edit h diameter=5"),
                   "Ann set diameter of \"h\" to 6");
  assert_contains (say (*state, BEN, PLATE_REVISION, "var l = 60"), "Ann set l to 50");
  assert_contains (say (*state, BEN, PLATE_REVISION, "delete h"), "Ann set diameter");
  assert_null (say (*state, BEN, PLATE_REVISION, "var l = 50"));
  assert_null (say (*state, BEN, PLATE_REVISION + 2, "edit h diameter=5"));
}

static void
test_a_change_that_was_taken_back_is_no_conflict (void **state)
{
  desk_run (*state, PLATE);
  assert_null (say (*state, ANN, PLATE_REVISION, "edit h diameter=6"));
  assert_null (say (*state, ANN, PLATE_REVISION, "undo"));
  assert_contains (say (*state, BEN, PLATE_REVISION + 1, "edit h diameter=5"), "Ann undid");
  assert_null (say (*state, BEN, PLATE_REVISION, "edit h diameter=5"));
}

static void
test_a_pick_that_has_gone_names_who_took_it (void **state)
{
  Desk *desk = *state;
  g_autoptr (Mtpd) late = NULL;

  desk_run (desk, PLATE "chamfer c edges=[edge(5,7,10)] distance=1\nundo");
  late = mtpd_copy (desk->log->pdata[PLATE_REVISION]);
  late->id = id_new_random ();
  late->base_revision = desk->log->len;
  assert_null (say (desk, ANN, 0, "delete h"));
  desk->author = BEN;
  assert_contains (desk_apply (desk, late), "is gone");
  assert_contains (desk->refusal, "Ann deleted \"h\"");
}

/* As a thin client gets it. */
static Ntd *
dup_sent_ntd (Desk *desk)
{
  g_autoptr (Ntd) ntd = model_dup_ntd (desk->model);
  g_autoptr (GBytes) bytes = ntd_to_wire (ntd);

  return ntd_from_wire (bytes, NULL);
}

static void
test_undo_tells_of_work_that_depended_on_it (void **state)
{
  g_autoptr (Ntd) ntd = NULL;
  const Change *change;

  desk_run (*state, PLATE);
  assert_null (say (*state, ANN, 0, "hole k on=face(30,10,10) diameter=4"));
  assert_null (say (*state, BEN, 0, "chamfer c edges=[edge(30,12,10)] distance=1"));
  assert_null (say (*state, BEN, 0, "chamfer d edges=[edge(20,0,0)] distance=1"));
  assert_null (say (*state, ANN, 0, "undo"));
  ntd = dup_sent_ntd (*state);
  change = &g_array_index (ntd->changes, Change, ntd->changes->len - 1);
  assert_string_equal (change->words, "undid hole \"k\"");
  assert_true (g_str_has_suffix (change->notice, ": Ben added chamfer \"c\""));
}

static void
assert_pin (Desk *desk, guint index, Vec3 point, gboolean adrift)
{
  g_autoptr (Ntd) ntd = dup_sent_ntd (desk);

  assert_near (vec3_distance (g_array_index (ntd->notes, Note, index).point, point), 0, 1e-6);
  assert_int_equal (g_array_index (ntd->notes, Note, index).adrift, adrift);
}

static void
test_notes_follow_their_geometry (void **state)
{
  desk_run (*state, PLATE "note end on=face(40,5,5) text=a\nnote top on=face(30,10,10) text=b\n"
                          "note front on=edge(30,0,10) text=c\nnote tip on=vertex(40,0,0) text=d\n"
                          "note floor on=face(5,5,7) text=e\nnote free at=(l,0,0) text=f\n"
                          "var l = 80\nedit h depth=6");
  assert_pin (*state, 0, vec3 (80, 5, 5), FALSE);
  assert_pin (*state, 1, vec3 (30, 10, 10), FALSE);
  assert_pin (*state, 2, vec3 (60, 0, 10), FALSE);
  assert_pin (*state, 3, vec3 (80, 0, 0), FALSE);
  assert_pin (*state, 4, vec3 (5, 5, 4), FALSE);
  assert_pin (*state, 5, vec3 (40, 0, 0), FALSE);
  desk_run (*state, "suppress h");
  assert_pin (*state, 4, vec3 (5, 5, 7), TRUE);
}

static void
test_replies_and_resolving (void **state)
{
  g_autoptr (Ntd) ntd = NULL;
  const Note *note;

  desk_run (*state, PLATE);
  assert_null (say (*state, ANN, 0, "note n at=(1,2,3) text=\"Too <b>thin\" span=50 azimuth=30"));
  assert_null (say (*state, BEN, 0, "reply n text=Agreed"));
  assert_null (say (*state, BEN, 0, "resolve n"));
  assert_contains (say (*state, BEN, 0, "resolve n state=removed"), "only its author");
  assert_contains (say (*state, BEN, 0, "reply m text=x"), "no such note");
  assert_contains (say (*state, BEN, 0, "note m text=x"), "give on=");
  ntd = dup_sent_ntd (*state);
  note = &g_array_index (ntd->notes, Note, 0);
  assert_true (note->resolved);
  assert_near (note->view.azimuth, 30, 0);
  assert_string_equal (g_array_index (note->remarks, Remark, 0).text, "Too <b>thin");
  assert_string_equal (g_array_index (note->remarks, Remark, 1).author_name, "Ben");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    desk_test (test_edits_of_different_values_both_land),
    desk_test (test_an_unseen_value_is_not_overwritten),
    desk_test (test_a_change_that_was_taken_back_is_no_conflict),
    desk_test (test_a_pick_that_has_gone_names_who_took_it),
    desk_test (test_undo_tells_of_work_that_depended_on_it),
    desk_test (test_notes_follow_their_geometry),
    desk_test (test_replies_and_resolving),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
