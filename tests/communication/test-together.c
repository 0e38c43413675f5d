/* Turns, review, rights, chat and presence, as peers and as thin clients. */

#include "bench.h"

typedef struct
{
  User *host, *ana, *ben;
  char *invite;
} Team;

static int
set_up (void **state)
{
  Team *team = g_new0 (Team, 1);

  team->host = user_new_hosting (GPOINTER_TO_INT (*state));
  team->invite = user_dup_invite (team->host, EDITOR);
  team->ana = user_new_joining (team->invite);
  team->ben = user_new_joining (team->invite);
  *state = team;
  return 0;
}

static int
tear_down (void **state)
{
  Team *team = *state;

  g_clear_pointer (&team->ana, user_free);
  user_free (team->ben);
  user_free (team->host);
  g_free (team->invite);
  g_free (team);
  return 0;
}

/* Takes over @error. */
static void
assert_refusal (GError *error, const char *part)
{
  assert_contains (error->message, part);
  g_error_free (error);
}

static Seat
get_holder (User *user)
{
  g_autoptr (Status) status = session_dup_status (user->session);

  return status_get_turn_holder (status)->seat;
}

static void
test_only_the_holder_of_the_turn_edits (void **state)
{
  Team *team = *state;
  Act grant = { ACT_GRANT_TURN, .seat = user_get_seat (team->ana) };

  assert_refusal (user_refuse_act (team->host, grant), "does not take turns");
  user_act (team->host, (Act){ ACT_SET_POLICY, .policy = POLICY_TURNS });
  assert_refusal (user_refuse (team->ana, "var a = 1"), "has the turn; ask for it");
  user_act (team->ana, (Act){ .kind = ACT_ASK_TURN });
  assert_true (status_get_self (team->ana->status)->wants_turn);
  assert_refusal (user_refuse_act (team->ana, grant), "only the host");
  user_act (team->host, grant);
  user_act (team->ana, (Act){ .kind = ACT_AWAIT_TURN });
  assert_true (status_may_edit (team->ana->status));
  user_run (team->ana, "var a = 1");
  assert_refusal (user_refuse (team->ben, "var b = 1"), "has the turn");
  assert_refusal (user_refuse (team->host, "var b = 1"), "has the turn; take it");
  user_act (team->host, (Act){ ACT_GRANT_TURN, .seat = SEAT_HOST });
  assert_refusal (user_refuse (team->ana, "var a = 2"), "has the turn");

  user_act (team->host, grant);
  assert_int_equal (get_holder (team->host), grant.seat);
  g_clear_pointer (&team->ana, user_free);
  user_await_members (team->host, 2);
  assert_int_equal (get_holder (team->host), SEAT_HOST);
}

static Id
propose (User *user, const char *line)
{
  g_autoptr (Mtpd) command = command_parse (line);
  g_autoptr (Reply) reply = session_request (user->session, command, NULL, NULL);
  g_autoptr (Status) status = session_dup_status (user->session);

  assert_int_equal (reply->mtpd->revision, 0);
  assert_non_null (status_find_proposal (status, command->id));
  return command->id;
}

static double
preview_width (User *user, Id id)
{
  g_autoptr (Status) status = session_dup_status (user->session);
  g_autoptr (Mtpd) query = mtpd_new (OP_PREVIEW, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = NULL;
  Value *command = value_new (VALUE_COMMAND);

  command->command = mtpd_ref (status_find_proposal (status, id)->command);
  mtpd_set (query, "command", command);
  reply = session_request (user->session, query, NULL, &error);
  assert_no_error (error);
  return ngd_get_box (reply->ngd).max.x;
}

static void
test_a_reviewed_change_waits_and_shows_to_all (void **state)
{
  Team *team = *state;
  Id box, wider, narrower;

  user_act (team->host, (Act){ ACT_SET_POLICY, .policy = POLICY_REVIEW });
  assert_refusal (user_refuse (team->ana, "box base size=(0,1,1)"), "base");
  box = propose (team->ana, "box base size=(10,20,30)");
  user_await_chat (team->ben, "proposes box \"base\"");
  assert_near (preview_width (team->ben, box), 10, 0.01);
  assert_int_equal (user_get_revision (team->host), 0);
  assert_refusal (user_refuse_act (team->ben, (Act){ ACT_REJECT, .proposal = box }), "the host");
  user_act (team->host, (Act){ ACT_CONFIRM, .proposal = box });
  user_act (team->ana, (Act){ ACT_AWAIT_VERDICT, .proposal = box });
  assert_near (user_measure (team->ana), 6000, 1e-6);

  wider = propose (team->ana, "edit base size=(40,20,30)");
  narrower = propose (team->ana, "edit base size=(5,20,30)");
  user_act (team->host, (Act){ ACT_REJECT, .proposal = wider, .text = "too wide" });
  assert_refusal (user_refuse_act (team->ana, (Act){ ACT_AWAIT_VERDICT, .proposal = wider }),
                  "too wide");
  user_run (team->host, "delete base");
  assert_refusal (user_refuse_act (team->host, (Act){ ACT_CONFIRM, .proposal = narrower }), "base");
  assert_int_equal (team->host->status->proposals->len, 0);
  assert_int_equal (user_get_revision (team->host), 2);
}

static void
test_a_proposed_import_shows_to_those_who_lack_its_file (void **state)
{
  Team *team = *state;
  g_autoptr (User) maker = user_new_hosting (MODE_STANDALONE);
  g_autoptr (Mtpd) export = mtpd_new (OP_EXPORT, NULL);
  g_autoptr (Mtpd) import = mtpd_new (OP_IMPORT, "bought");
  g_autoptr (Reply) exported = NULL;

  user_run (maker, "box base size=(7,20,30)");
  mtpd_set (export, "format", value_new_text ("step"));
  exported = session_request (maker->session, export, NULL, NULL);
  mtpd_set (import, "file", value_ref (mtpd_get (exported->mtpd, "file")));
  user_act (team->host, (Act){ ACT_SET_POLICY, .policy = POLICY_REVIEW });
  reply_free (session_request (team->ana->session, import, NULL, NULL));
  forget_caches ();
  user_await_chat (team->ben, "proposes import");
  assert_near (preview_width (team->ben, import->id), 7, 0.01);
  user_act (team->host, (Act){ ACT_CONFIRM, .proposal = import->id });
  user_await_tree (team->ben, 1);
  assert_near (user_measure (team->ben), 7 * 20 * 30, 1e-6);
}

static void
test_a_right_holds_when_its_member_joins_again (void **state)
{
  Team *team = *state;

  user_run (team->host, "box base size=(10,20,30)");
  user_act (team->host, (Act){ ACT_SET_RIGHT, user_get_seat (team->ana), .right = RIGHT_COMMENT });
  assert_refusal (user_refuse (team->ana, "var a = 1"), "may pin notes");
  user_act (team->host, (Act){ ACT_SET_POLICY, .policy = POLICY_TURNS });
  user_run (team->ana, "note thin on=face(5,5,30) text=\"Too thin?\"");
  user_act (team->host, (Act){ ACT_SET_POLICY, .policy = POLICY_TOGETHER });
  assert_true (session_join (team->ana->session, team->invite, NULL, NULL));
  assert_int_equal (team->ana->status->right, RIGHT_COMMENT);
  user_act (team->host, (Act){ ACT_SET_RIGHT, user_get_seat (team->ana), .right = RIGHT_EDIT });
  user_run (team->ana, "var a = 1");
  assert_refusal (user_refuse_act (team->host, (Act){ ACT_SET_RIGHT, .seat = SEAT_HOST }), "keeps");
}

static void
test_removing_a_member_and_revoking_an_invite (void **state)
{
  Team *team = *state;
  g_autoptr (User) stranger = user_new (FALSE);
  g_autofree char *invite = NULL;
  GError *error = NULL;

  user_act (team->host, (Act){ ACT_REMOVE, .seat = user_get_seat (team->ana) });
  user_await_notice (team->ana, "has removed you");
  assert_true (team->ana->status->has_ended);
  assert_false (team->ana->status->can_host_on);
  assert_refusal (user_refuse (team->ana, "var a = 1"), "has removed you");
  assert_false (session_join (team->ana->session, team->invite, NULL, &error));
  assert_refusal (g_steal_pointer (&error), "has removed you");

  user_act (team->host, (Act){ ACT_REVOKE, .text = "editor" });
  assert_false (session_join (stranger->session, team->invite, NULL, &error));
  assert_refusal (error, "revoked");
  user_run (team->ben, "var b = 1");
  invite = user_dup_invite (team->host, EDITOR);
  assert_true (session_join (team->ana->session, invite, NULL, NULL));
}

static void
test_chat_reaches_latecomers_and_colours_differ (void **state)
{
  Team *team = *state;
  g_autofree char *endless = g_strnfill (CHAT_MAX_CHARACTERS + 1, 'x');

  user_act (team->ana, (Act){ ACT_CHAT, .text = " <b>100%s</b> größer " });
  assert_contains (team->ana->chat->str, ": <b>100%s</b> größer\n");
  assert_refusal (user_refuse_act (team->ana, (Act){ ACT_CHAT, .text = endless }), "characters");

  g_autoptr (User) late = user_new_joining (team->invite);
  g_autoptr (Status) status = session_dup_status (late->session);
  user_await_chat (late, "größer");
  assert_int_equal (status->members->len, 4);
  for (guint i = 0; i < status->members->len; i++)
    for (guint j = 0; j < i; j++)
      assert_int_not_equal (g_array_index (status->members, Member, i).colour,
                            g_array_index (status->members, Member, j).colour);
  assert_int_equal (user_get_revision (team->host), 0);
}

#define MOVES 2000

static gboolean
sees_last_move (gpointer data)
{
  const GPtrArray *presences = ((User *)data)->presences;

  return presences->len == 1 && ((Presence *)presences->pdata[0])->pointer.x == MOVES;
}

static gboolean
sees_nobody (gpointer data)
{
  return ((User *)data)->presences->len == 0;
}

static void
test_presence_is_coalesced_and_goes_with_its_member (void **state)
{
  Team *team = *state;
  g_autoptr (Presence) own = presence_new ();
  const Presence *seen;

  own->has_pointer = own->has_camera = TRUE;
  own->camera = (PresenceCamera){ .azimuth = 1, .half_height = 50 };
  own->dialog = g_strdup ("Fillet");
  for (guint i = 1; i <= MOVES; i++)
    {
      own->pointer.x = i;
      session_show (team->ana->session, own);
    }
  monitor_wait (&team->host->monitor, sees_last_move, team->host, NULL, NULL);
  monitor_wait (&team->ben->monitor, sees_last_move, team->ben, NULL, NULL);
  monitor_lock (&team->ben->monitor);
  seen = presences_find (team->ben->presences, user_get_seat (team->ana));
  assert_string_equal (seen->dialog, "Fillet");
  assert_true (seen->has_camera && seen->camera.half_height == 50);
  assert_true (team->ben->n_presence_calls < MOVES / 2);
  monitor_unlock (&team->ben->monitor);
  assert_int_equal (user_get_revision (team->host), 0);

  user_act (team->ana, (Act){ .kind = ACT_PRESENT });
  assert_true (status_get_presenter (team->ana->status)->is_self);
  g_clear_pointer (&team->ana, user_free);
  monitor_wait (&team->ben->monitor, sees_nobody, team->ben, NULL, NULL);

  g_autoptr (Status) status = session_dup_status (team->ben->session);
  assert_null (status_get_presenter (status));
}

static void
test_a_peer_hosts_on (void **state)
{
  Team *team = *state;
  Mode mode = team->host->status->mode;
  g_autofree char *invite = NULL;

  user_run (team->ben, "var kept = 1");
  assert_false (session_host_on (team->ana->session, "127.0.0.1:0", NULL, NULL));
  user_await_tree (team->ana, 1);
  assert_true (session_leave (team->host->session, NULL, NULL));
  user_await_notice (team->ana, "ended the session");
  assert_false (session_host_on (team->ana->session, "no port", NULL, NULL));
  assert_int_equal (session_host_on (team->ana->session, "127.0.0.1:0", NULL, NULL),
                    mode == MODE_PEER);
  if (mode != MODE_PEER)
    return;
  invite = user_dup_invite (team->ana, EDITOR);
  assert_true (session_join (team->ben->session, invite, NULL, NULL));
  user_run (team->ben, "undo");
  assert_int_equal (user_get_revision (team->ana), 2);
}

static int
run_suite (const char *name, Mode mode)
{
#define TEST(function)                                                                             \
  cmocka_unit_test_prestate_setup_teardown (function, set_up, tear_down, GINT_TO_POINTER (mode))
  const struct CMUnitTest tests[] = {
    TEST (test_only_the_holder_of_the_turn_edits),
    TEST (test_a_reviewed_change_waits_and_shows_to_all),
    TEST (test_a_proposed_import_shows_to_those_who_lack_its_file),
    TEST (test_a_right_holds_when_its_member_joins_again),
    TEST (test_removing_a_member_and_revoking_an_invite),
    TEST (test_chat_reaches_latecomers_and_colours_differ),
    TEST (test_presence_is_coalesced_and_goes_with_its_member),
    TEST (test_a_peer_hosts_on),
  };

  print_message ("The %s transport\n", name);
  return cmocka_run_group_tests_name (name, tests, NULL, NULL);
}

int
main (void)
{
  int failures = run_suite ("peer", MODE_PEER);

  return failures + run_suite ("thin", MODE_THIN);
}
