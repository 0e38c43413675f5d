/* A worker that crashes, hangs or grows costs one call. A stopped process stands for a hung one. */

#include "pool.h"
#include "workbench.h"

#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#define N_CALLERS 6

/* The ids of this process's children. */
static GArray *
list_workers (void)
{
  GArray *workers = g_array_new (FALSE, FALSE, sizeof (pid_t));
  g_autoptr (GDir) processes = g_dir_open ("/proc", 0, NULL);
  g_autofree char *parent = g_strdup_printf ("\nPPid:\t%d\n", getpid ());
  const char *name;

  while ((name = g_dir_read_name (processes)) != NULL)
    {
      g_autofree char *path = g_build_filename ("/proc", name, "status", NULL);
      g_autofree char *status = NULL;
      pid_t id = g_ascii_strtoll (name, NULL, 10);

      if (id > 0 && g_file_get_contents (path, &status, NULL, NULL) && strstr (status, parent))
        g_array_append_val (workers, id);
    }
  return workers;
}

static gboolean
has_scratch_folder (void)
{
  g_autoptr (GDir) listing = g_dir_open (g_get_tmp_dir (), 0, NULL);
  const char *name;

  while ((name = g_dir_read_name (listing)) != NULL)
    if (g_str_has_prefix (name, "septet-kernel"))
      return TRUE;
  return FALSE;
}

/* No two are alike, so no cache holds it. */
static Built *
make_new_box (const KernelJob *job, GError **error)
{
  return kernel_box (job, vec3 (g_random_double (), 0, 0), vec3 (1, 2, 3), error);
}

static void
assert_kernel_works (const KernelJob *job)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Built) built = make_new_box (job, &error);

  assert_no_error (error);
  assert_near (measure_volume (job, built->shape), 6, EXACT);
}

static pid_t
hang_worker (const KernelJob *job)
{
  assert_kernel_works (job);

  g_autoptr (GArray) workers = list_workers ();
  assert_int_equal (workers->len, 1);

  pid_t worker = g_array_index (workers, pid_t, 0);
  kill (worker, SIGSTOP);
  assert_int_equal (waitpid (worker, NULL, WUNTRACED), worker);
  return worker;
}

static void
assert_limit_ends_call (const KernelJob *job, const char *variable, const char *value,
                        const char *words)
{
  pid_t worker = hang_worker (job);
  GError *error = NULL;

  g_setenv (variable, value, TRUE);
  Built *built = make_new_box (job, &error);
  g_unsetenv (variable);

  assert_refused (built, &error, SEPTET_ERROR_KERNEL, words);
  assert_int_equal (kill (worker, 0), -1);
  assert_kernel_works (job);
}

static void
test_hang_ends_at_the_time_limit (void **state)
{
  assert_limit_ends_call (*state, "SEPTET_KERNEL_SECONDS", "0.2", "stopped after 0.2 s");
}

static void
test_large_worker_ends_at_the_memory_limit (void **state)
{
  assert_limit_ends_call (*state, "SEPTET_KERNEL_MEGABYTES", "1", "stopped at 1 MB");
}

typedef struct
{
  Kernel *kernel;
  guint n_earlier_calls;
  pid_t worker;
  GCancellable *cancellable;
} Interruption;

/* Once a call has reached the hung worker, cancels it if it can be, or else crashes the worker. */
static gpointer
interrupt (gpointer data)
{
  Interruption *interruption = data;

  while (kernel_count_computed (interruption->kernel) == interruption->n_earlier_calls)
    g_usleep (G_TIME_SPAN_MILLISECOND);
  if (interruption->cancellable != NULL)
    g_cancellable_cancel (interruption->cancellable);
  else if (kill (interruption->worker, SIGABRT) == 0)
    kill (interruption->worker, SIGCONT);
  return NULL;
}

static Built *
make_interrupted_call (const KernelJob *job, GCancellable *cancellable, GError **error)
{
  pid_t worker = hang_worker (job);
  Interruption interruption
      = { job->kernel, kernel_count_computed (job->kernel), worker, cancellable };
  GThread *thread = g_thread_new ("interrupt", interrupt, &interruption);
  Progress progress = { .cancellable = cancellable };
  Built *built = make_new_box (&(KernelJob){ job->kernel, &progress }, error);

  g_thread_join (thread);
  assert_int_equal (kill (worker, 0), -1);
  return built;
}

static void
test_crash_costs_one_call_and_no_shape (void **state)
{
  g_autoptr (Shape) cube = make_cube (*state, 7);
  GError *error = NULL;

  assert_refused (make_interrupted_call (*state, NULL, &error), &error, SEPTET_ERROR_KERNEL,
                  "crashed");
  assert_near (measure_volume (*state, cube), 343, EXACT);
}

static void
test_cancel_ends_a_hung_call (void **state)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;

  assert_null (make_interrupted_call (*state, cancellable, &error));
  assert_true (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED));
  assert_kernel_works (*state);
}

/* This ends OpenCASCADE 7.6 with a segmentation fault. */
static void
test_fillet_that_crashes_is_explained (void **state)
{
  g_autoptr (Shape) box = make_box (*state, vec3 (0, 0, 0), vec3 (50, 50, 20));
  g_autoptr (GArray) top = pick_list (*state, box, ENTITY_FACE, vec3 (25, 25, 20));
  g_autoptr (Built) tray = kernel_shell (*state, box, top, 1, NULL);
  g_autoptr (GArray) edges = list_all_edges (*state, tray->shape);
  g_autoptr (GError) error = NULL;

  assert_null (kernel_fillet (*state, tray->shape, edges, 1, &error));
  assert_contains (error->message, "not fit");
  assert_kernel_works (*state);
}

static gpointer
call_from_thread (gpointer job)
{
  return make_new_box (job, NULL);
}

static void
test_many_callers_share_few_workers (void **state)
{
  GThread *callers[N_CALLERS];

  for (guint i = 0; i < N_CALLERS; i++)
    callers[i] = g_thread_new ("caller", call_from_thread, *state);
  for (guint i = 0; i < N_CALLERS; i++)
    {
      g_autoptr (Built) built = g_thread_join (callers[i]);

      assert_non_null (built);
    }

  g_autoptr (GArray) workers = list_workers ();
  assert_in_range (workers->len, 1, POOL_SIZE);
}

static void
test_worker_follows_a_killed_parent (void **state)
{
  int status = 0;

  /* The orphan becomes this process's child, and so can be waited for. */
  assert_int_equal (prctl (PR_SET_CHILD_SUBREAPER, 1), 0);

  pid_t parent = fork ();
  if (parent == 0)
    raise (make_new_box (*state, NULL) != NULL && has_scratch_folder () ? SIGKILL : SIGTERM);

  assert_int_equal (waitpid (parent, &status, 0), parent);
  assert_int_equal (WTERMSIG (status), SIGKILL);
  assert_true (wait (NULL) > 0);
  assert_false (has_scratch_folder ());
}

static int
tear_down_and_check (void **state)
{
  workbench_tear_down (state);

  g_autoptr (GArray) workers = list_workers ();
  return workers->len > 0 || has_scratch_folder () ? -1 : 0;
}

#define worker_test(function)                                                                      \
  cmocka_unit_test_setup_teardown (function, workbench_set_up, tear_down_and_check)

int
main (void)
{
  const struct CMUnitTest tests[] = {
    worker_test (test_hang_ends_at_the_time_limit),
    worker_test (test_large_worker_ends_at_the_memory_limit),
    worker_test (test_crash_costs_one_call_and_no_shape),
    worker_test (test_cancel_ends_a_hung_call),
    worker_test (test_fillet_that_crashes_is_explained),
    worker_test (test_many_callers_share_few_workers),
    worker_test (test_worker_follows_a_killed_parent),
  };

  return cmocka_run_group_tests (tests, NULL, NULL);
}
