/* Control between a main loop and a real session. */

#include "desk.h"
#include "messages/error.h"
#include "unit.h"

#define BLOCK "box base size=(40,30,10)"

static void
note_replaced (GString *order)
{
  g_string_append_c (order, 'R');
}

static void
note_tree (GString *order)
{
  g_string_append_c (order, 'T');
}

static void
test_document_is_announced_before_its_tree (void **state)
{
  Control *control = *state;
  g_autoptr (GString) order = g_string_new (NULL);

  g_signal_connect_swapped (control, "document-replaced", G_CALLBACK (note_replaced), order);
  g_signal_connect_swapped (control, "tree-changed", G_CALLBACK (note_tree), order);
  desk_open (control, BLOCK);
  g_signal_handlers_disconnect_by_data (control, order);
  assert_true (g_str_has_prefix (order->str, "RT"));
  assert_int_equal (control_get_ntd (control)->features->len, 1);
  assert_int_equal (control_get_ngd (control)->bodies->len, 1);
}

static void
test_failed_open_keeps_the_document (void **state)
{
  Control *control = *state;
  g_autoptr (GAsyncResult) result = NULL;
  g_autoptr (GError) error = NULL;

  desk_open (control, BLOCK);
  control_open (control, "missing.step", desk_keep_result, &result);
  desk_wait (&result);
  assert_false (control_finish (control, result, &error));
  assert_contains (error->message, "missing.step");
  assert_near (desk_measure_volume (control), 40 * 30 * 10, 1e-6);
}

static void
test_cancelled_command_is_not_logged (void **state)
{
  Control *control = *state;
  g_autoptr (Mtpd) undo = mtpd_new (OP_UNDO, NULL);
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GAsyncResult) result = NULL;
  g_autoptr (GError) error = NULL;

  desk_open (control, BLOCK);
  g_cancellable_cancel (cancellable);
  control_request (control, undo, cancellable, desk_keep_result, &result);
  desk_wait (&result);
  assert_null (control_request_finish (control, result, &error));
  assert_true (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED));
  assert_int_equal (control_get_ntd (control)->revision, 1);
}

static void
test_selection_drops_what_has_gone (void **state)
{
  Control *control = *state;
  const Selection *selection = control_get_selection (control);
  const NtdNode *feature;
  Pick edge;

  desk_open (control, BLOCK);
  feature = g_ptr_array_index (control_get_ntd (control)->features, 0);
  edge = desk_pick_edge (control_get_ngd (control), vec3 (20, 0, 10));
  control_select_node (control, feature->id, FALSE);
  control_select_pick (control, &edge, TRUE);
  assert_int_equal (selection->picks->len, 1);

  desk_run (control, "edit base size=(50,30,10)");
  assert_int_equal (selection->picks->len, 0);
  assert_int_equal (selection->nodes->len, 1);
  desk_run (control, "delete base");
  assert_int_equal (selection->nodes->len, 0);
}

static void
test_dispose_answers_calls_that_wait (void **state)
{
  Control *control = *state;
  g_autoptr (Mtpd) query = mtpd_new (OP_MEASURE, NULL);
  g_autoptr (GAsyncResult) before = NULL;
  g_autoptr (GAsyncResult) after = NULL;
  g_autoptr (GError) error = NULL;

  desk_open (control, BLOCK);
  control_request (control, query, NULL, desk_keep_result, &before);
  g_object_run_dispose (G_OBJECT (control));
  control_request (control, query, NULL, desk_keep_result, &after);
  desk_wait (&before);
  desk_wait (&after);
  assert_null (control_request_finish (control, after, &error));
  assert_true (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED));
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    DESK_TEST (test_document_is_announced_before_its_tree),
    DESK_TEST (test_failed_open_keeps_the_document),
    DESK_TEST (test_cancelled_command_is_not_logged),
    DESK_TEST (test_selection_drops_what_has_gone),
    DESK_TEST (test_dispose_answers_calls_that_wait),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
