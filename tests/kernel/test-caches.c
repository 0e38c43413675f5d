/* Results are computed once, and a cache that is damaged or full does no harm. */

#include "memory-cache.h"
#include "messages/disk-cache.h"
#include "workbench.h"

#define VALUE_BYTES 4000

/* With a new Kernel, as a new run of the program has. */
static guint
count_calls_to_measure_cube (double side)
{
  g_autoptr (Kernel) kernel = kernel_new ();
  KernelJob job = { kernel, NULL };

  for (int i = 0; i < 2; i++)
    {
      g_autoptr (Shape) cube = make_cube (&job, side);

      assert_near (measure_volume (&job, cube), side * side * side, EXACT);
    }
  return kernel_count_computed (kernel);
}

static GPtrArray *
list_paths (const char *folder)
{
  GPtrArray *paths = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GDir) listing = g_dir_open (folder, 0, NULL);
  const char *name;

  while ((name = g_dir_read_name (listing)) != NULL)
    g_ptr_array_add (paths, g_build_filename (folder, name, NULL));
  return paths;
}

static GVariant *
value_new (void)
{
  static const guint8 zeros[VALUE_BYTES];

  return g_variant_ref_sink (
      g_variant_new_fixed_array (G_VARIANT_TYPE_BYTE, zeros, sizeof zeros, 1));
}

static void
test_second_run_computes_nothing (void **state)
{
  assert_int_equal (count_calls_to_measure_cube (3), 2);
  assert_int_equal (count_calls_to_measure_cube (3), 0);
}

static void
test_damaged_files_are_computed_again (void **state)
{
  assert_int_equal (count_calls_to_measure_cube (4), 2);

  g_autofree char *folder = g_build_filename (g_get_user_cache_dir (), "septet", "kernel", NULL);
  g_autoptr (GPtrArray) paths = list_paths (folder);
  for (guint i = 0; i < paths->len; i++)
    {
      g_autofree char *contents = NULL;
      gsize size = 0;

      assert_true (g_file_get_contents (paths->pdata[i], &contents, &size, NULL));
      contents[size / 2] ^= 1;
      assert_true (g_file_set_contents (paths->pdata[i], contents, size, NULL));
    }
  assert_int_equal (count_calls_to_measure_cube (4), 2);
  assert_int_equal (count_calls_to_measure_cube (4), 0);
}

static void
test_disk_cache_keeps_to_its_limit (void **state)
{
  g_autofree char *folder = g_build_filename (g_get_user_cache_dir (), "small", NULL);
  DiskCache cache = { folder, 20 * VALUE_BYTES };
  g_autoptr (GVariant) value = value_new ();

  for (guint i = 0; i < 100; i++)
    {
      Hash key = hash_data (&i, sizeof i);

      disk_cache_store (&cache, &key, value);
    }

  g_autoptr (GPtrArray) paths = list_paths (folder);
  assert_in_range (paths->len, 10, 20);
}

static void
test_memory_cache_drops_what_was_used_longest_ago (void **state)
{
  MemoryCache *cache = memory_cache_new (VALUE_BYTES * 5 / 2);
  g_autoptr (GVariant) value = value_new ();
  Hash keys[] = { hash_data ("a", 1), hash_data ("b", 1), hash_data ("c", 1) };

  memory_cache_store (cache, &keys[0], value);
  memory_cache_store (cache, &keys[1], value);
  g_variant_unref (memory_cache_lookup (cache, &keys[0]));
  memory_cache_store (cache, &keys[2], value);

  g_autoptr (GVariant) used = memory_cache_lookup (cache, &keys[0]);
  assert_non_null (used);
  assert_null (memory_cache_lookup (cache, &keys[1]));
  memory_cache_free (cache);
}

int
main (void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test (test_second_run_computes_nothing),
    cmocka_unit_test (test_damaged_files_are_computed_again),
    cmocka_unit_test (test_disk_cache_keeps_to_its_limit),
    cmocka_unit_test (test_memory_cache_drops_what_was_used_longest_ago),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
