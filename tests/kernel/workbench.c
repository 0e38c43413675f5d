/* What the kernel's tests share. */

#include "workbench.h"

#define PICK_MILLIMETRES 0.05

int
workbench_set_up (void **state)
{
  KernelJob *job = g_new0 (KernelJob, 1);

  job->kernel = kernel_new ();
  *state = job;
  return 0;
}

int
workbench_tear_down (void **state)
{
  KernelJob *job = *state;

  kernel_free (job->kernel);
  g_free (job);
  return 0;
}

Shape *
make_box (const KernelJob *job, Vec3 corner, Vec3 size)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Built) built = kernel_box (job, corner, size, &error);

  assert_no_error (error);
  return shape_ref (built->shape);
}

Shape *
make_cube (const KernelJob *job, double side)
{
  return make_box (job, vec3 (0, 0, 0), vec3 (side, side, side));
}

Shape *
make_cylinder (const KernelJob *job, Vec3 base, double radius, double height)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Built) built = kernel_cylinder (job, base, vec3 (0, 0, 1), radius, height, &error);

  assert_no_error (error);
  return shape_ref (built->shape);
}

Built *
combine (const KernelJob *job, BooleanKind kind, Shape *target, Shape *tool)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) tools = g_ptr_array_new ();

  g_ptr_array_add (tools, tool);

  Built *built = kernel_boolean (job, kind, target, tools, &error);
  assert_no_error (error);
  return built;
}

Shape *
combine_and_drop (const KernelJob *job, BooleanKind kind, Shape *target, Shape *tool)
{
  g_autoptr (Built) built = combine (job, kind, target, tool);

  shape_unref (target);
  shape_unref (tool);
  return shape_ref (built->shape);
}

const Topology *
get_topology (const KernelJob *job, Shape *shape)
{
  g_autoptr (GError) error = NULL;
  const Topology *topology = kernel_get_topology (job, shape, &error);

  assert_no_error (error);
  return topology;
}

guint32
pick (const KernelJob *job, Shape *shape, EntityKind kind, Vec3 point)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) found = kernel_find_nearby (job, shape, kind, point, PICK_MILLIMETRES, &error);

  assert_no_error (error);
  assert_int_equal (found->len, 1);
  assert_near (g_array_index (found, Nearby, 0).distance, 0, PICK_MILLIMETRES);
  return g_array_index (found, Nearby, 0).entity;
}

GArray *
pick_list (const KernelJob *job, Shape *shape, EntityKind kind, Vec3 point)
{
  GArray *list = g_array_new (FALSE, FALSE, sizeof (guint32));
  guint32 entity = pick (job, shape, kind, point);

  return g_array_append_val (list, entity);
}

GArray *
list_all_edges (const KernelJob *job, Shape *shape)
{
  GArray *edges = g_array_new (FALSE, FALSE, sizeof (guint32));

  for (guint32 i = 0; i < get_topology (job, shape)->n_edges; i++)
    g_array_append_val (edges, i);
  return edges;
}

double
measure_volume (const KernelJob *job, Shape *shape)
{
  g_autoptr (GError) error = NULL;
  Mass mass = { 0 };

  kernel_measure (job, shape, &mass, &error);
  assert_no_error (error);
  assert_true (mass.valid);
  return mass.volume;
}

guint
count_origins (const Built *built, OriginKind kind)
{
  guint count = 0;

  for (guint i = 0; i < built->origins->len; i++)
    count += g_array_index (built->origins, Origin, i).kind == kind;
  return count;
}

gboolean
has_origin (const KernelJob *job, const Built *built, Vec3 point, Origin wanted)
{
  guint32 face = pick (job, built->shape, ENTITY_FACE, point);

  for (guint i = 0; i < built->origins->len; i++)
    {
      Origin origin = g_array_index (built->origins, Origin, i);
      gboolean is_alike = wanted.kind == ORIGIN_MADE
                              ? origin.tag == wanted.tag
                              : origin.input == wanted.input && origin.entity == wanted.entity;

      if (origin.face == face && origin.kind == wanted.kind && is_alike)
        return TRUE;
    }
  return FALSE;
}

void
assert_point (Vec3 actual, Vec3 expected)
{
  assert_near (actual.x, expected.x, EXACT);
  assert_near (actual.y, expected.y, EXACT);
  assert_near (actual.z, expected.z, EXACT);
}

void
assert_refused (gconstpointer result, GError **error, SeptetError code, const char *words)
{
  assert_null (result);
  assert_contains (*error != NULL ? (*error)->message : NULL, words);
  assert_true (g_error_matches (*error, SEPTET_ERROR, code));
  g_clear_error (error);
}
