/* Assemblies whose parts are in other files. */

#include "control/files.h"
#include "samples.h"

#include <unistd.h>

/* The test's own cache folder is removed after it. */
static char *
make_folder (void)
{
  char *folder = g_build_filename (g_get_user_cache_dir (), "assembly-XXXXXX", NULL);

  g_mkdir_with_parents (g_get_user_cache_dir (), 0700);
  assert_non_null (g_mkdtemp (folder));
  return folder;
}

static void
save (const char *folder, const char *name, GString *taken)
{
  g_autoptr (GString) text = taken;
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autofree char *parent = g_path_get_dirname (path);

  g_mkdir_with_parents (parent, 0700);
  assert_true (g_file_set_contents (path, text->str, (gssize)text->len, NULL));
}

static Exchange *
import_path (void **state, const char *folder, const char *name, guint attachments)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  g_autoptr (Value) file = source_read_import (path, NULL);

  assert_int_equal (file->items->len, attachments);
  return import_value (state, file);
}

static void
test_parts_and_subassemblies_are_read (void **state)
{
  g_autofree char *folder = make_folder ();
  save (folder, "frame.step",
        alter_sample ("frame.step", "right.step", "C:\\\\work\\\\sub\\\\inner.step"));
  save (folder, "LEFT.STEP", read_sample ("wedge.step"));
  save (folder, "sub/inner.step", alter_sample ("frame.step", "right.step", "left.step"));
  save (folder, "sub/left.step", alter_sample ("wedge.step", "((#4,#5", "((#9,#5"));
  g_autoptr (Exchange) exchange = import_path (state, folder, "frame.step", 3);

  assert_int_equal (exchange->warnings->len, 0);
  assert_int_equal (exchange->parts->len, 2);
  assert_int_equal (exchange->nodes->len, 5);
  assert_int_not_equal (get_part (exchange, 0)->key, get_part (exchange, 1)->key);
  assert_near (get_node (exchange, 2)->placement.origin.x, 10, 1e-9);
  assert_int_equal (get_node (exchange, 4)->parent, 2);
  assert_near (measure_body (state, get_body (exchange, 0, 0)), 1, 1e-9);
  assert_near (measure_body (state, get_body (exchange, 1, 0)), CUBIC_INCH, 1e-6);
}

static void
test_missing_files_are_named (void **state)
{
  g_autoptr (GString) text = read_sample ("frame.step");
  g_autofree char *message = refuse_text (state, text);

  assert_contains (message, "\"left.step\", \"right.step\"");
}

static void
check_right_is_left_out (void **state, const char *folder, const char *reference, guint attachments,
                         const char *warning)
{
  save (folder, "top/frame.step", alter_sample ("frame.step", "right.step", reference));
  save (folder, "top/left.step", read_sample ("wedge.step"));
  g_autoptr (Exchange) exchange = import_path (state, folder, "top/frame.step", attachments);
  g_autofree char *warnings = join_warnings (exchange);

  assert_int_equal (exchange->parts->len, 1);
  assert_contains (warnings, warning);
}

static void
test_files_outside_the_folder_are_not_read (void **state)
{
  g_autofree char *folder = make_folder ();
  g_autofree char *outside = g_build_filename (folder, "outside.step", NULL);
  g_autofree char *link = g_build_filename (folder, "top", "link.step", NULL);

  save (folder, "outside.step", read_sample ("wedge.step"));
  check_right_is_left_out (state, folder, "../outside.step", 1, "part \"right\" is left out");
  check_right_is_left_out (state, folder, outside, 1, outside);
  assert_int_equal (symlink (outside, link), 0);
  check_right_is_left_out (state, folder, "link.step", 1, "\"link.step\"");
}

static void
test_damaged_part_file_is_named (void **state)
{
  g_autofree char *folder = make_folder ();

  save (folder, "top/short.step", g_string_truncate (read_sample ("wedge.step"), 1500));
  check_right_is_left_out (state, folder, "short.step", 2,
                           "\"short.step\" is left out, as it is cut short");
}

static void
test_assembly_that_names_itself_ends (void **state)
{
  g_autofree char *folder = make_folder ();

  check_right_is_left_out (state, folder, "frame.step", 1, "contains itself");
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_parts_and_subassemblies_are_read),
    cmocka_unit_test (test_missing_files_are_named),
    cmocka_unit_test (test_files_outside_the_folder_are_not_read),
    cmocka_unit_test (test_damaged_part_file_is_named),
    cmocka_unit_test (test_assembly_that_names_itself_ends),
  };

  return cmocka_run_group_tests (tests, start_kernel, stop_kernel);
}
