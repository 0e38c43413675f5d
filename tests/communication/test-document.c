/* The .septet file: durability, recovery, two programs, and files that cannot be read. */

#include "bench.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sqlite3.h>
#include <sys/wait.h>

static char *
make_document (const char *name)
{
  g_autoptr (User) user = user_new_hosting (MODE_STANDALONE);
  char *path = scratch_path (name);

  user_run (user, "var a = 1\nvar b = 2");
  assert_true (session_save_copy (user->session, path, NULL, NULL));
  return path;
}

static GBytes *
read_file (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  return g_file_load_bytes (file, NULL, NULL, NULL);
}

static guint
count_unsaved (void)
{
  g_autoptr (GPtrArray) unsaved = session_list_unsaved ();

  return unsaved->len;
}

static void
work_and_die (void)
{
  User *user = user_new (FALSE);

  session_create (user->session, "Untitled", STORAGE_DURABLE, NULL);
  user_run (user, "var a = 1\nvar b = 2\nvar c = 3");
  raise (SIGKILL);
}

/* It comes first, as a process with threads cannot fork. */
static void
test_an_untitled_document_outlives_a_crash (void **state)
{
  pid_t child = fork ();

  if (child == 0)
    work_and_die ();
  waitpid (child, NULL, 0);

  g_autoptr (GPtrArray) found = session_list_unsaved ();
  g_autoptr (User) user = user_new (FALSE);
  g_autofree char *path = scratch_path ("bracket.septet");
  assert_int_equal (found->len, 1);

  const Unsaved *unsaved = found->pdata[0];
  assert_int_equal (unsaved->commands, 3);
  assert_true (session_open (user->session, unsaved->path, STORAGE_DURABLE, NULL, NULL));
  assert_null (user->status->path);
  assert_int_equal (count_unsaved (), 0);
  assert_false (session_discard_unsaved (unsaved->path, NULL));

  assert_true (session_save_as (user->session, path, NULL, NULL));
  assert_string_equal (user->status->title, "bracket");
  assert_false (g_file_test (unsaved->path, G_FILE_TEST_EXISTS));
  user_run (user, "var d = c");
  session_close (user->session, TRUE);
  assert_true (session_open (user->session, path, STORAGE_SCRATCH, NULL, NULL));
  assert_int_equal (user_get_revision (user), 4);
}

static void
test_only_untitled_work_is_kept_or_discarded (void **state)
{
  g_autoptr (User) user = user_new (FALSE);
  g_autofree char *path = make_document ("titled.septet");

  for (guint discard = 0; discard < 2; discard++)
    {
      assert_true (session_create (user->session, "Empty", STORAGE_DURABLE, NULL));
      assert_true (session_create (user->session, "Work", STORAGE_DURABLE, NULL));
      user_run (user, "var a = 1");
      session_close (user->session, discard);
      assert_int_equal (count_unsaved (), 1);
    }
  assert_false (session_discard_unsaved (path, NULL));
  assert_true (g_file_test (path, G_FILE_TEST_EXISTS));
}

static void
test_one_program_edits_and_others_read (void **state)
{
  g_autofree char *path = make_document ("shared.septet");
  g_autoptr (User) first = user_new (FALSE);
  g_autoptr (User) second = user_new (FALSE);
  g_autoptr (GError) error = NULL;

  assert_true (session_open (first->session, path, STORAGE_DURABLE, NULL, NULL));
  assert_false (session_open (second->session, path, STORAGE_DURABLE, NULL, &error));
  assert_contains (error->message, "open in another Septet");
  user_run (first, "var c = 3");

  g_autoptr (GBytes) before = read_file (path);
  assert_true (session_open (second->session, path, STORAGE_SCRATCH, NULL, NULL));
  user_run (second, "var d = c");
  assert_false (session_save_as (second->session, path, NULL, NULL));

  g_autoptr (GBytes) after = read_file (path);
  assert_true (g_bytes_equal (before, after));
}

static void
test_a_command_that_cannot_be_logged_is_refused (void **state)
{
  g_autofree char *path = make_document ("vanishing.septet");
  g_autoptr (User) user = user_new (FALSE);

  assert_true (session_open (user->session, path, STORAGE_DURABLE, NULL, NULL));
  g_unlink (path);

  g_autoptr (GError) error = user_refuse (user, "var c = 3");
  assert_contains (error->message, "moved, replaced or deleted");
  assert_int_equal (user_get_revision (user), 2);
  assert_true (session_save_as (user->session, path, NULL, NULL));
  user_run (user, "var c = b");
}

static void
test_what_cannot_be_read_is_refused_untouched (void **state)
{
  const char *const cases[][2] = {
    { "PRAGMA user_version = 2", "newer Septet" },
    { "PRAGMA application_id = 7", "not a Septet document" },
    { "DELETE FROM log WHERE revision = 1", "command 1 cannot be read" },
    { "UPDATE log SET command = x'1aff' WHERE revision = 2", "command 2 cannot be read" },
    { "DROP TABLE log", "is damaged" },
  };
  g_autoptr (User) user = user_new (FALSE);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = make_document ("odd.septet");
      g_autoptr (GError) error = NULL;
      sqlite3 *database;

      sqlite3_open (path, &database);
      assert_int_equal (sqlite3_exec (database, cases[i][0], NULL, NULL, NULL), SQLITE_OK);
      sqlite3_close (database);

      g_autoptr (GBytes) before = read_file (path);
      assert_false (session_open (user->session, path, STORAGE_DURABLE, NULL, &error));
      assert_contains (error->message, cases[i][1]);

      g_autoptr (GBytes) after = read_file (path);
      assert_true (g_bytes_equal (before, after));
    }
}

/* It holds format-1.sep, which derives the volume. */
static void
test_a_file_of_format_1_opens (void **state)
{
  g_autoptr (User) user = user_new (FALSE);

  assert_true (
      session_open (user->session, TEST_DATA_DIR "/format-1.septet", STORAGE_SCRATCH, NULL, NULL));
  assert_near (user_measure (user), 60 * 40 * 10 - (4 - G_PI) * 60 - G_PI * 4 * 10, 1e-6);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_an_untitled_document_outlives_a_crash),
    cmocka_unit_test (test_only_untitled_work_is_kept_or_discarded),
    cmocka_unit_test (test_one_program_edits_and_others_read),
    cmocka_unit_test (test_a_command_that_cannot_be_logged_is_refused),
    cmocka_unit_test (test_what_cannot_be_read_is_refused_untouched),
    cmocka_unit_test (test_a_file_of_format_1_opens),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
