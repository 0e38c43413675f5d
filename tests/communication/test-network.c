/* Rights, invites and broken links, as peers and as thin clients. */

#include "bench.h"
#include "relay.h"

#define MODE GPOINTER_TO_INT (*state)

static GError *
refuse_joining (User *user, const char *invite)
{
  GError *error = NULL;

  assert_false (session_join (user->session, invite, NULL, &error));
  return error;
}

static void
test_a_viewer_cannot_edit (void **state)
{
  g_autoptr (User) host = user_new_hosting (MODE);
  g_autofree char *invite = user_dup_invite (host, VIEWER);
  g_autoptr (User) viewer = user_new_joining (invite);
  g_autoptr (GError) error = user_refuse (viewer, "var a = 1");

  assert_true (g_error_matches (error, SEPTET_ERROR, SEPTET_ERROR_DENIED));
  assert_int_equal (user_get_revision (host), 0);
  assert_int_equal (viewer->status->right, RIGHT_VIEW);
  assert_int_equal (viewer->status->invites->len, 0);
  assert_true (session_leave (viewer->session, NULL, NULL));
  assert_int_equal (viewer->status->is_open, MODE == MODE_PEER);
}

static void
test_members_see_each_other_and_undo_their_own (void **state)
{
  g_autoptr (User) host = user_new_hosting (MODE);
  g_autofree char *invite = user_dup_invite (host, EDITOR);
  g_autoptr (User) first = user_new_joining (invite);
  User *second = user_new_joining (invite);

  user_await_members (first, 3);
  user_run (first, "var mine = 1");
  user_run (second, "var theirs = 2");
  user_run (first, "undo");

  g_autoptr (Ntd) ntd = session_dup_ntd (host->session);
  assert_int_equal (ntd->variables->len, 1);
  assert_string_equal (((NtdNode *)ntd->variables->pdata[0])->name, "theirs");
  user_free (second);
  user_await_members (first, 2);
}

static void
test_wrong_invites_are_refused_and_change_nothing (void **state)
{
  g_autoptr (User) host = user_new_hosting (MODE);
  g_autoptr (User) user = user_new_hosting (MODE_STANDALONE);
  g_autofree char *invite = user_dup_invite (host, EDITOR);
  gsize length = strlen (invite);
  const gsize slips[] = { length - 3, length - 50 }; /* In the secret, and in the host's key. */

  user_run (user, "var kept = 1");
  for (guint i = 0; i < G_N_ELEMENTS (slips); i++)
    {
      g_autofree char *wrong = g_strdup (invite);

      wrong[slips[i]] = wrong[slips[i]] == 'A' ? 'B' : 'A';

      g_autoptr (GError) error = refuse_joining (user, wrong);
      assert_contains (error->message, "does not know this invite");
    }

  g_autofree char *cut = g_strndup (invite, length - 8);
  g_autoptr (GError) short_error = refuse_joining (user, cut);
  g_autoptr (GError) own_error = refuse_joining (host, invite);
  assert_contains (short_error->message, "not a whole invite");
  assert_contains (own_error->message, "hosted here");
  assert_true (session_leave (host->session, NULL, NULL));

  g_autoptr (GError) gone_error = refuse_joining (user, invite);
  assert_contains (gone_error->message, "no Septet can be reached");
  assert_int_equal (user_get_revision (user), 1);
}

static void
test_a_taken_port_is_named (void **state)
{
  g_autoptr (User) host = user_new_hosting (MODE);
  g_autoptr (User) rival = user_new_hosting (MODE_STANDALONE);
  g_autofree char *invite = user_dup_invite (host, EDITOR);
  g_auto (GStrv) parts = g_strsplit (invite, "/", -1);
  g_autoptr (GError) error = NULL;

  assert_false (session_share (rival->session, MODE, parts[2], &error));
  assert_contains (error->message, "in use");
  assert_int_equal (rival->status->mode, MODE_STANDALONE);
}

static void
test_lost_answers_apply_nothing_twice (void **state)
{
  g_autoptr (User) host = user_new_hosting (MODE);
  g_autofree char *invite = user_dup_invite (host, EDITOR);
  g_autoptr (Relay) relay = relay_new (invite);
  g_autoptr (User) member = user_new_joining (relay_get_invite (relay));

  for (guint i = 1; i <= 4; i++)
    {
      g_autofree char *line = g_strdup_printf ("var a = %u", i);

      relay_lose_answer (relay, i);
      user_run (member, line);
      assert_int_equal (user_get_revision (member), i);
    }
  assert_int_equal (user_get_revision (host), 4);
}

static void
test_a_lost_host_is_noticed_and_found_again (void **state)
{
  g_autoptr (User) host = user_new_hosting (MODE);
  g_autofree char *invite = user_dup_invite (host, EDITOR);
  g_autoptr (Relay) relay = relay_new (invite);
  g_autoptr (User) member = user_new_joining (relay_get_invite (relay));

  relay_set_down (relay, TRUE);
  user_await_notice (member, "stopped answering");

  g_autoptr (Status) status = session_dup_status (member->session);
  g_autoptr (GError) error = user_refuse (member, "var a = 1");
  assert_false (status->connected);
  assert_true (g_error_matches (error, SEPTET_ERROR, SEPTET_ERROR_NETWORK));
  user_run (host, "var missed = 1");
  relay_set_down (relay, FALSE);
  user_await_notice (member, "the host is back");
  user_run (member, "var a = missed");
  assert_int_equal (user_get_revision (member), 2);
}

static void
test_the_host_ends_and_shares_again_in_the_other_mode (void **state)
{
  Mode other = MODE == MODE_PEER ? MODE_THIN : MODE_PEER;
  g_autoptr (User) host = user_new_hosting (MODE);
  g_autofree char *invite = user_dup_invite (host, EDITOR);
  g_autoptr (User) member = user_new_joining (invite);

  user_run (host, "var last = 1");
  assert_true (session_leave (host->session, NULL, NULL));
  user_await_notice (member, "ended the session");
  user_await_tree (member, 1);
  assert_true (session_leave (member->session, NULL, NULL));
  assert_int_equal (member->status->is_open, MODE == MODE_PEER);

  assert_true (session_share (host->session, other, "localhost:0", NULL));
  g_autofree char *again = user_dup_invite (host, EDITOR);
  assert_true (session_join (member->session, again, NULL, NULL));
  user_run (member, "var next = last");
  assert_int_equal (user_get_revision (host), 2);
}

static void
test_another_version_is_named (void **state)
{
  g_autoptr (User) host = user_new_hosting (MODE);
  g_autofree char *invite = user_dup_invite (host, EDITOR);
  g_autoptr (Relay) relay = relay_new (invite);
  g_autoptr (User) user = user_new (FALSE);

  relay_raise_version (relay);

  g_autoptr (GError) error = refuse_joining (user, relay_get_invite (relay));
  assert_contains (error->message, "another version of the protocol");
}

/* The others finish while the stalled one is still listed, so they have not waited it out. */
static void
test_a_stalled_member_holds_up_nobody (void **state)
{
  g_autoptr (User) host = user_new_hosting (MODE);
  g_autofree char *invite = user_dup_invite (host, EDITOR);
  g_autoptr (Relay) relay = relay_new (invite);
  g_autoptr (User) stalled = user_new_joining (relay_get_invite (relay));
  g_autoptr (User) other = user_new_joining (invite);

  relay_set_stalled (relay, TRUE);
  for (guint i = 0; i < 20; i++)
    user_run (other, "var a = 1");

  g_autoptr (Status) status = session_dup_status (host->session);
  assert_int_equal (status->members->len, 3);
  assert_int_equal (user_get_revision (stalled), 0);
  relay_set_stalled (relay, FALSE);
  user_await_tree (stalled, 20);
}

static gpointer
send_box (gpointer user)
{
  g_autoptr (Mtpd) command = command_parse ("box base size=(1,2,3)");

  return session_request (((User *)user)->session, command, NULL, NULL);
}

/* The host logs the command, and its answers are lost for longer than a member waits for one. */
static void
test_a_command_outlasts_the_loss_of_the_host (void **state)
{
  g_autoptr (User) host = user_new_hosting (MODE);
  g_autofree char *invite = user_dup_invite (host, EDITOR);
  g_autoptr (Relay) relay = relay_new (invite);
  g_autoptr (User) member = user_new_joining (relay_get_invite (relay));
  g_autoptr (User) late = user_new (FALSE);
  GThread *sender;

  relay_lose_answer (relay, G_MAXUINT);
  sender = g_thread_new ("sender", send_box, member);
  user_await_tree (host, 1);

  /* A host that never answers takes this long to be given up, too. */
  g_autoptr (GError) error = refuse_joining (late, relay_get_invite (relay));
  assert_contains (error->message, "no Septet can be reached");
  user_await_notice (member, "stopped answering");
  relay_lose_answer (relay, 0);

  g_autoptr (Reply) reply = g_thread_join (sender);
  assert_non_null (reply);
  assert_int_equal (reply->mtpd->revision, 1);
  assert_int_equal (user_get_revision (host), 1);
}

static int
run_suite (const char *name, Mode mode)
{
#define TEST(function) cmocka_unit_test_prestate (function, GINT_TO_POINTER (mode))
  const struct CMUnitTest tests[] = {
    TEST (test_a_viewer_cannot_edit),
    TEST (test_members_see_each_other_and_undo_their_own),
    TEST (test_wrong_invites_are_refused_and_change_nothing),
    TEST (test_another_version_is_named),
    TEST (test_a_stalled_member_holds_up_nobody),
    TEST (test_a_command_outlasts_the_loss_of_the_host),
    TEST (test_a_taken_port_is_named),
    TEST (test_lost_answers_apply_nothing_twice),
    TEST (test_a_lost_host_is_noticed_and_found_again),
    TEST (test_the_host_ends_and_shares_again_in_the_other_mode),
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
