/* A dialog's work against a real session: previews, refusals, edits and colleagues' changes. */

#include "control/draft.h"
#include "desk.h"
#include "unit.h"

#define BLOCK "box base size=(40,30,10)\n"
#define BLOCK_VOLUME (40 * 30 * 10)
#define FRONT_EDGE vec3 (20, 0, 10)
#define TOLERANCE 1e-3

/* A fillet takes a square less a quarter circle from each millimetre of its edge. */
static double
fillet_volume (double radius, double length)
{
  return radius * radius * (1 - G_PI / 4) * length;
}

static void
settle (Draft *draft)
{
  while (draft_is_busy (draft))
    g_main_context_iteration (NULL, TRUE);
}

static void
type (Draft *draft, const char *key, const char *text)
{
  form_field_set_cell (form_find_field (draft_get_form (draft), key), 0, text);
  draft_update (draft);
}

static void
set_flag (gboolean *flag)
{
  *flag = TRUE;
}

static gboolean
is_accepted (Draft *draft)
{
  gboolean ended = FALSE;
  gulong handler = g_signal_connect_swapped (draft, "ended", G_CALLBACK (set_flag), &ended);

  draft_accept (draft);
  settle (draft);
  g_signal_handler_disconnect (draft, handler);
  return ended;
}

static void
end (Draft *draft)
{
  g_object_run_dispose (G_OBJECT (draft));
  g_object_unref (draft);
}

static Draft *
start_fillet (Control *control)
{
  Pick edge;

  desk_open (control, BLOCK);
  edge = desk_pick_edge (control_get_ngd (control), FRONT_EDGE);
  control_select_pick (control, &edge, FALSE);
  return draft_new (control, operation_get (OP_FILLET));
}

static Draft *
start_edit (Control *control, guint feature)
{
  Draft *draft = draft_new_for_edit (control, control_get_ntd (control)->features->pdata[feature]);

  settle (draft);
  return draft;
}

static guint
count_faces (const Ngd *ngd)
{
  assert_non_null (ngd);
  return ((NgdBody *)g_ptr_array_index (ngd->bodies, 0))->mesh->faces->len;
}

static void
test_preview_shows_the_last_value_and_logs_nothing (void **state)
{
  Control *control = *state;
  Draft *draft;
  Id feature;

  desk_open (control, BLOCK);
  draft = draft_new (control, operation_get (OP_CYLINDER));
  for (guint height = 30; height <= 60; height += 10)
    {
      g_autofree char *text = g_strdup_printf ("%u", height);

      type (draft, "height", text);

      /* The pause ends, so that the next value overtakes a request. */
      g_main_context_iteration (NULL, TRUE);
    }
  settle (draft);
  assert_near (ngd_get_box (draft_get_preview (draft, &feature)).max.z, 60, TOLERANCE);
  assert_null (draft_get_message (draft)->text);
  assert_int_equal (control_get_ntd (control)->revision, 1);
  end (draft);
}

static void
test_refusal_keeps_the_form (void **state)
{
  Draft *draft = start_fillet (*state);
  Id feature;

  type (draft, "radius", "50");
  assert_false (is_accepted (draft));
  assert_true (draft_get_message (draft)->is_fault);
  assert_contains (draft_get_message (draft)->text, "50 mm");
  assert_false (g_str_has_prefix (draft_get_message (draft)->text, "fillet"));
  assert_null (draft_get_preview (draft, &feature));

  type (draft, "radius", "0.2cm");
  assert_true (is_accepted (draft));
  end (draft);
  assert_near (desk_measure_volume (*state), BLOCK_VOLUME - fillet_volume (2, 40), TOLERANCE);
}

static void
test_edit_picks_on_the_model_before_the_step (void **state)
{
  Draft *draft;
  Pick edge;
  Id feature;

  desk_open (*state, BLOCK "fillet front edges=[edge(20,0,10)] radius=2\n"
                           "hole bore on=face(20,15,10) diameter=4");
  draft = start_edit (*state, 1);
  assert_int_equal (count_faces (draft_get_base (draft)), 6);
  assert_int_equal (count_faces (draft_get_preview (draft, &feature)), 7);

  edge = desk_pick_edge (draft_get_base (draft), vec3 (20, 30, 10));
  draft_take_pick (draft, &edge);
  assert_true (is_accepted (draft));
  end (draft);
  assert_near (desk_measure_volume (*state),
               BLOCK_VOLUME - 2 * fillet_volume (2, 40) - G_PI * 2 * 2 * 10, TOLERANCE);
}

static void
test_edit_of_a_failed_step_says_why (void **state)
{
  Control *control = *state;
  Draft *draft;

  desk_open (control, BLOCK "fillet front edges=[edge(20,0,10)] radius=8\n"
                            "edit base size=(40,30,5)");
  draft = start_edit (control, 1);
  assert_contains (draft_get_message (draft)->text, "8 mm");
  assert_true (is_accepted (draft));
  assert_int_equal (control_get_ntd (control)->revision, 3);
  end (draft);
}

static void
test_picks_outlast_a_change_to_their_body (void **state)
{
  Draft *draft = start_fillet (*state);
  Id feature;

  desk_run (*state, "edit base size=(60,30,10)");
  settle (draft);
  assert_near (ngd_get_box (draft_get_base (draft)).max.x, 40, TOLERANCE);
  assert_near (ngd_get_box (draft_get_preview (draft, &feature)).max.x, 60, TOLERANCE);
  assert_true (is_accepted (draft));
  end (draft);
  assert_near (desk_measure_volume (*state), 60 * 30 * 10 - fillet_volume (1, 60), TOLERANCE);
}

static void
test_edit_keeps_a_change_to_another_key (void **state)
{
  Draft *draft;

  desk_open (*state, "cylinder pin radius=1 height=10");
  draft = start_edit (*state, 0);
  type (draft, "radius", "2");
  desk_run (*state, "edit pin height=30");
  assert_true (is_accepted (draft));
  end (draft);
  assert_near (desk_measure_volume (*state), G_PI * 2 * 2 * 30, TOLERANCE);
}

static void
test_variable_is_changed (void **state)
{
  Control *control = *state;
  Draft *draft;

  desk_open (control, "var l = 40\nbox base size=(l,30,10)");
  draft = draft_new_for_edit (control, control_get_ntd (control)->variables->pdata[0]);
  type (draft, "value", "2in");
  assert_true (is_accepted (draft));
  end (draft);
  assert_near (desk_measure_volume (control), 50.8 * 30 * 10, TOLERANCE);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    DESK_TEST (test_preview_shows_the_last_value_and_logs_nothing),
    DESK_TEST (test_refusal_keeps_the_form),
    DESK_TEST (test_edit_picks_on_the_model_before_the_step),
    DESK_TEST (test_edit_of_a_failed_step_says_why),
    DESK_TEST (test_picks_outlast_a_change_to_their_body),
    DESK_TEST (test_edit_keeps_a_change_to_another_key),
    DESK_TEST (test_variable_is_changed),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
