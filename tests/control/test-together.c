/* Two Controls in one session. */

#include "control/together.h"
#include "desk.h"
#include "unit.h"

static void
finish (Control *control, GAsyncResult **result)
{
  g_autoptr (GError) error = NULL;

  desk_wait (result);
  control_finish (control, *result, &error);
  assert_no_error (error);
  g_clear_object (result);
}

static const Presence *
get_hosts (Control *member)
{
  return presences_find (control_get_presences (member), SEAT_HOST);
}

static void
test_a_member_sees_what_the_host_had_selected_and_says (void **state)
{
  Control *host = *state;
  GAsyncResult *result = NULL;
  void *member = NULL;
  Pick pick;

  desk_set_up (&member);
  desk_open (host, "box base size=(10,20,30)");
  pick = desk_pick_edge (control_get_ngd (host), vec3 (5, 0, 30));
  control_select_pick (host, &pick, FALSE);
  control_share (host, MODE_PEER, "127.0.0.1:0", desk_keep_result, &result);
  finish (host, &result);
  control_open (member, g_array_index (control_get_status (host)->invites, Invite, 0).text,
                desk_keep_result, &result);
  finish (member, &result);
  control_act (host, &(Act){ ACT_CHAT, .text = "this edge" }, desk_keep_result, &result);
  finish (host, &result);
  while (get_hosts (member) == NULL || control_get_chat (member)->len == 0)
    g_main_context_iteration (NULL, TRUE);
  assert_true (
      pick_is_same_entity (&g_array_index (get_hosts (member)->selection.picks, Pick, 0), &pick));
  assert_string_equal (((const ChatLine *)control_get_chat (member)->pdata[0])->text, "this edge");

  control_leave (member, desk_keep_result, &result);
  finish (member, &result);
  assert_int_equal (control_get_chat (member)->len, 0);
  while (get_hosts (member) != NULL)
    g_main_context_iteration (NULL, TRUE);
  desk_tear_down (&member);
}

static void
test_loopback_is_the_first_address_and_can_be_shared_on (void **state)
{
  g_autoptr (GPtrArray) addresses = control_list_addresses ();
  const ControlAddress *first = addresses->pdata[0];
  g_autofree char *address = g_strconcat (first->host, ":0", NULL);
  GAsyncResult *result = NULL;

  assert_string_equal (first->host, "127.0.0.1");
  for (guint i = 0; i < addresses->len; i++)
    assert_int_equal (((const ControlAddress *)addresses->pdata[i])->is_loopback, i == 0);
  desk_open (*state, "box base size=(1,1,1)");
  control_share (*state, MODE_THIN, address, desk_keep_result, &result);
  finish (*state, &result);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    DESK_TEST (test_a_member_sees_what_the_host_had_selected_and_says),
    DESK_TEST (test_loopback_is_the_first_address_and_can_be_shared_on),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
