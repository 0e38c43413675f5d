/* Meshes shapes on all the workers at once. Each shape is a call, and so is cached on its own. */

#include "call.h"
#include "pool.h"
#include "shape-private.h"
#include "wire.h"

/* With fewer shapes, starting another worker costs more than it saves. */
#define SHAPES_PER_THREAD 8

typedef struct
{
  GPtrArray *shapes;
  double deflection, angle_radians;
  NgdMesh **meshes;
  gint next;
} Batch;

typedef struct
{
  Batch *batch;
  KernelJob job;
  GThread *thread;
  GError *error;
} Share;

static NgdMesh *
mesh_shape (const KernelJob *job, const Batch *batch, Shape *shape, GError **error)
{
  g_autoptr (GPtrArray) shapes = shape_list_new (shape);
  GVariant *values = g_variant_new ("(dd)", batch->deflection, batch->angle_radians);
  g_autoptr (CallResult) result = kernel_call (job, "mesh", values, shapes, CALL_LONG, error);

  if (result == NULL)
    return NULL;

  NgdMesh *mesh = ngd_mesh_new ();
  GArray *arrays[] = { mesh->points,      mesh->normals, mesh->indices, mesh->faces,
                       mesh->edge_points, mesh->edges,   mesh->vertices };
  for (guint i = 0; i < G_N_ELEMENTS (arrays); i++)
    wire_unpack_array (result->values, i, arrays[i]);
  ngd_mesh_seal (mesh);
  return mesh;
}

static gpointer
work_on_batch (gpointer data)
{
  Share *share = data;
  Batch *batch = share->batch;
  guint count = batch->shapes->len;
  guint i;

  while ((i = g_atomic_int_add (&batch->next, 1)) < count)
    {
      progress_report (share->job.progress, "Meshing",
                       count > 1 ? (double)i / count : PROGRESS_UNKNOWN);
      batch->meshes[i] = mesh_shape (&share->job, batch, batch->shapes->pdata[i], &share->error);
      if (batch->meshes[i] == NULL)
        g_atomic_int_set (&batch->next, count);
    }
  return NULL;
}

/* Only the calling thread reports progress. */
static gboolean
run_batch (const KernelJob *job, Batch *batch, GError **error)
{
  Progress silent = { .cancellable = job->progress != NULL ? job->progress->cancellable : NULL };
  guint n_shares = CLAMP (batch->shapes->len / SHAPES_PER_THREAD, 1, POOL_SIZE);
  Share shares[POOL_SIZE] = { { .batch = batch, .job = *job } };

  for (guint i = 1; i < n_shares; i++)
    {
      shares[i] = (Share){ .batch = batch, .job = { job->kernel, &silent } };
      shares[i].thread = g_thread_new ("mesh", work_on_batch, &shares[i]);
    }
  work_on_batch (&shares[0]);
  for (guint i = 1; i < n_shares; i++)
    {
      g_thread_join (shares[i].thread);
      if (shares[0].error == NULL)
        shares[0].error = g_steal_pointer (&shares[i].error);
      g_clear_error (&shares[i].error);
    }

  if (shares[0].error == NULL)
    return TRUE;
  g_propagate_error (error, shares[0].error);
  return FALSE;
}

GPtrArray *
kernel_mesh (const KernelJob *job, GPtrArray *shapes, double deflection, double angle_radians,
             GError **error)
{
  if (!(deflection > 0 && angle_radians > 0))
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "a mesh's deflection and angle must be above 0");
      return NULL;
    }

  g_autofree NgdMesh **made = g_new0 (NgdMesh *, shapes->len);
  g_autoptr (GPtrArray) meshes = g_ptr_array_new_with_free_func ((GDestroyNotify)ngd_mesh_unref);
  Batch batch = { shapes, deflection, angle_radians, made, 0 };
  gboolean is_complete = run_batch (job, &batch, error);

  for (guint i = 0; i < shapes->len; i++)
    if (made[i] != NULL)
      g_ptr_array_add (meshes, made[i]);
  return is_complete ? g_steal_pointer (&meshes) : NULL;
}
