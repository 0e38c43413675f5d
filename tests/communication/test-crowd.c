/* Five members send a thousand random commands at once, over links that are slow, lose answers and
 * are cut, and now and then they join anew. The seed fixes what each member does; how they
 * interleave is the scheduler's. */

#include "bench.h"
#include "relay.h"

#include "messages/wire.h"

#include <sqlite3.h>

#define SEED 7
#define MEMBERS 5
#define COMMANDS_EACH 200
#define MAX_DELAY_MS 4
#define CUT_MS 150

/* One command in so many comes after each of these. */
#define ODDS_OF_TROUBLE 50

typedef struct
{
  User *user;
  Relay *relay;
  GRand *random;
  GPtrArray *acknowledged; /* Of Mtpd, as logged. */
  guint n_refused, n_troubles;
  GError *failure;
} Player;

/* Few names and sizes, so that members collide often, and the kernel has little to do. */
static Mtpd *
dup_random_command (Player *player)
{
  int kind = g_rand_int_range (player->random, 0, 10);
  int slot = g_rand_int_range (player->random, 0, 3);
  int size = g_rand_int_range (player->random, 1, 4);
  g_autofree char *line = NULL;
  Mtpd *command;

  if (kind < 3)
    line = g_strdup_printf ("var v%d = %d", slot, size);
  else if (kind < 5)
    line = g_strdup_printf ("box b%d size=(4,4,v%d) at=(%d,0,0) mode=new", slot, slot, 10 * slot);
  else if (kind < 7)
    line = g_strdup_printf ("edit b%d size=(%d,4,v%d)", slot, size, slot);
  else if (kind == 7)
    line = g_strdup_printf (size == 1 ? "delete b%d" : "unsuppress b%d", slot);
  else
    line = g_strdup (kind == 8 ? "undo" : "redo");
  command = command_parse (line);
  command->base_revision = user_get_revision (player->user);
  return command;
}

static void
make_trouble (Player *player)
{
  int kind = g_rand_int_range (player->random, 0, ODDS_OF_TROUBLE);

  player->n_troubles += kind < 3;
  relay_set_delay (player->relay, g_rand_int_range (player->random, 0, MAX_DELAY_MS));
  if (kind == 0)
    relay_lose_answer (player->relay, 2);
  if (kind == 1)
    {
      relay_set_down (player->relay, TRUE);
      g_usleep (CUT_MS * G_TIME_SPAN_MILLISECOND);
      relay_set_down (player->relay, FALSE);
    }
  if (kind == 2)
    session_join (player->user->session, relay_get_invite (player->relay), NULL, &player->failure);
}

static void
send_command (Player *player)
{
  g_autoptr (Mtpd) command = dup_random_command (player);
  g_autoptr (GError) error = NULL;
  g_autoptr (Reply) reply = session_request (player->user->session, command, NULL, &error);

  if (reply != NULL)
    g_ptr_array_add (player->acknowledged, mtpd_ref (reply->mtpd));
  else if (error->domain == SEPTET_ERROR && error->code != SEPTET_ERROR_NETWORK)
    player->n_refused++;
  else
    player->failure = g_steal_pointer (&error);

  /* As a member does that has not heard the answer. */
  if (g_rand_int_range (player->random, 0, ODDS_OF_TROUBLE) == 0 && reply != NULL)
    {
      g_autoptr (Reply) again
          = session_request (player->user->session, command, NULL, &player->failure);
    }
}

static gpointer
play (gpointer data)
{
  Player *player = data;

  for (guint i = 0; i < COMMANDS_EACH && player->failure == NULL; i++)
    {
      make_trouble (player);
      if (player->failure == NULL)
        send_command (player);
    }
  return NULL;
}

/* The log in a copy that @user saves, as wire forms. */
static GPtrArray *
read_log (User *user)
{
  g_autofree char *path = scratch_path ("copy.septet");
  GPtrArray *log = g_ptr_array_new_with_free_func ((GDestroyNotify)g_bytes_unref);
  sqlite3_stmt *rows = NULL;
  sqlite3 *database = NULL;

  assert_true (session_save_copy (user->session, path, NULL, NULL));
  assert_int_equal (sqlite3_open (path, &database), SQLITE_OK);
  assert_int_equal (
      sqlite3_prepare_v2 (database, "SELECT command FROM log ORDER BY revision", -1, &rows, NULL),
      SQLITE_OK);
  while (sqlite3_step (rows) == SQLITE_ROW)
    g_ptr_array_add (log,
                     g_bytes_new (sqlite3_column_blob (rows, 0), sqlite3_column_bytes (rows, 0)));
  sqlite3_finalize (rows);
  sqlite3_close (database);
  return log;
}

static GBytes *
dup_tree (User *user)
{
  g_autoptr (Ntd) ntd = session_dup_ntd (user->session);

  return ntd_to_wire (ntd);
}

/* Each acknowledged command is at its revision; the caller checks that the log has no others. */
static void
check_player (Player *player, User *host, const GPtrArray *log)
{
  g_autoptr (GBytes) expected = dup_tree (host);
  g_autoptr (GBytes) tree = NULL;
  g_autoptr (GPtrArray) own = NULL;

  assert_no_error (player->failure);
  assert_int_equal (player->acknowledged->len + player->n_refused, COMMANDS_EACH);
  assert_true (player->n_troubles > 0);
  for (guint i = 0; i < player->acknowledged->len; i++)
    {
      const Mtpd *command = player->acknowledged->pdata[i];
      g_autoptr (Mtpd) logged = mtpd_from_wire (log->pdata[command->revision - 1], NULL);

      assert_true (logged->id == command->id);
    }
  user_await_tree (player->user, log->len);
  tree = dup_tree (player->user);
  own = read_log (player->user);
  assert_true (g_bytes_equal (tree, expected));
  assert_int_equal (own->len, log->len);
  for (guint i = 0; i < log->len; i++)
    assert_true (g_bytes_equal (own->pdata[i], log->pdata[i]));
  assert_near (user_measure (player->user), user_measure (host), 1e-9);

  /* Taking the host's geometry would hide a peer that has gone wrong. */
  assert_null (strstr (player->user->notices->str, "differ"));
}

static void
test_all_end_on_one_model (void **state)
{
  g_autoptr (User) host = user_new_hosting (GPOINTER_TO_INT (*state));
  g_autofree char *invite = user_dup_invite (host, EDITOR);
  g_autoptr (GPtrArray) log = NULL;
  Player players[MEMBERS] = { 0 };
  GThread *threads[MEMBERS];
  guint n_acknowledged = 0;

  for (guint i = 0; i < MEMBERS; i++)
    {
      players[i].relay = relay_new (invite);
      players[i].user = user_new_joining (relay_get_invite (players[i].relay));
      players[i].random = g_rand_new_with_seed (SEED + i);
      players[i].acknowledged = g_ptr_array_new_with_free_func ((GDestroyNotify)mtpd_unref);
    }
  for (guint i = 0; i < MEMBERS; i++)
    threads[i] = g_thread_new ("member", play, &players[i]);
  for (guint i = 0; i < MEMBERS; i++)
    g_thread_join (threads[i]);
  log = read_log (host);
  for (guint i = 0; i < MEMBERS; i++)
    {
      check_player (&players[i], host, log);
      n_acknowledged += players[i].acknowledged->len;
      user_free (players[i].user);
      relay_free (players[i].relay);
      g_rand_free (players[i].random);
      g_ptr_array_unref (players[i].acknowledged);
    }
  print_message ("%u of %u commands were accepted\n", n_acknowledged, MEMBERS * COMMANDS_EACH);
  assert_int_equal (log->len, n_acknowledged);
  assert_true (n_acknowledged > MEMBERS * COMMANDS_EACH / 4);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    { "peers", test_all_end_on_one_model, .initial_state = GINT_TO_POINTER (MODE_PEER) },
    { "thin clients", test_all_end_on_one_model, .initial_state = GINT_TO_POINTER (MODE_THIN) },
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
