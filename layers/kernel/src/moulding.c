/* The calls that part and split bodies, and change their faces directly. */

#include "kernel/moulding.h"

#include "built.h"
#include "shape-private.h"
#include "wire.h"

/* A distance that fails is halved this often, in search of one to advise. */
#define ADVICE_HALVINGS 4

static CallResult *
call_on (const KernelJob *job, const char *name, Shape *shape, GVariant *values, CallFlags flags,
         GError **error)
{
  g_autoptr (GPtrArray) shapes = shape_list_new (shape);

  return kernel_call (job, name, values, shapes, flags, error);
}

static GArray *
unpack (GVariant *values, gsize index, guint size)
{
  return wire_unpack_array (values, index, g_array_new (FALSE, FALSE, size));
}

static GVariant *
pack (GArray *array)
{
  return wire_pack (array->data, (gsize)array->len * g_array_get_element_size (array));
}

Parting *
kernel_find_parting (const KernelJob *job, Shape *shape, Vec3 pull, Walls walls, GError **error)
{
  GVariant *values = g_variant_new ("(@ayu)", wire_pack (&pull, sizeof pull), walls);
  g_autoptr (CallResult) result = call_on (job, "parting", shape, values, CALL_DEFAULT, error);

  if (result == NULL)
    return NULL;

  Parting *parting = g_new0 (Parting, 1);
  parting->line = shape_ref (result->shapes->pdata[0]);
  parting->points = unpack (result->values, 0, sizeof (Vec3));
  parting->counts = unpack (result->values, 1, sizeof (guint32));
  parting->undercuts = unpack (result->values, 2, sizeof (Vec3));
  return parting;
}

void
parting_free (Parting *parting)
{
  shape_unref (parting->line);
  g_array_unref (parting->points);
  g_array_unref (parting->counts);
  g_array_unref (parting->undercuts);
  g_free (parting);
}

gboolean
kernel_split (const KernelJob *job, Shape *shape, const Knife *knife, Shape *tool,
              Built *sides[N_SIDES], GError **error)
{
  g_autoptr (GPtrArray) shapes = shape_list_new (shape);
  GVariant *values = g_variant_new ("(@ay)", wire_pack (knife, sizeof *knife));

  if (tool != NULL)
    g_ptr_array_add (shapes, tool);

  g_autoptr (CallResult) result = kernel_call (job, "split", values, shapes, CALL_DEFAULT, error);
  for (guint side = 0; result != NULL && side < N_SIDES; side++)
    {
      g_autoptr (GVariant) own = g_variant_get_child_value (result->values, side);

      sides[side] = g_new0 (Built, 1);
      sides[side]->shape = shape_ref (result->shapes->pdata[side]);
      sides[side]->origins = unpack (own, 0, sizeof (Origin));
    }
  return result != NULL;
}

Built *
kernel_join_faces (const KernelJob *job, GPtrArray *shapes, GArray *faces, GError **error)
{
  return built_take (kernel_call (job, "join-faces", g_variant_new ("(@ay)", pack (faces)), shapes,
                                  CALL_DEFAULT, error));
}

/* @faces is NULL for a thickening, which spans @from to @to. */
static Built *
move (const KernelJob *job, const char *name, Shape *shape, GArray *faces, double from, double to,
      CallFlags flags, GError **error)
{
  GVariant *values = faces != NULL ? g_variant_new ("(@ayd)", pack (faces), to)
                                   : g_variant_new ("(dd)", from, to);

  return built_take (call_on (job, name, shape, values, flags, error));
}

static Built *
move_or_advise (const KernelJob *job, const char *name, Shape *shape, GArray *faces, double from,
                double to, GError **error)
{
  g_autoptr (GError) failure = NULL;
  Built *built = move (job, name, shape, faces, from, to, CALL_DEFAULT, &failure);
  gboolean refused = g_error_matches (failure, SEPTET_ERROR, SEPTET_ERROR_FAILED);

  for (int i = 1; refused && i <= ADVICE_HALVINGS; i++)
    {
      g_autoptr (Built) smaller
          = move (job, name, shape, faces, ldexp (from, -i), ldexp (to, -i), CALL_BRIEF, NULL);
      g_autofree char *size = number_to_string (ldexp (to - from, -i));

      if (smaller != NULL)
        {
          septet_fail (error, SEPTET_ERROR_FAILED, "%s; %s mm works", failure->message, size);
          return NULL;
        }
    }
  if (failure != NULL && progress_check (job->progress, error))
    g_propagate_error (error, g_steal_pointer (&failure));
  return built;
}

Built *
kernel_offset (const KernelJob *job, Shape *shape, GArray *faces, double distance, GError **error)
{
  return move_or_advise (job, "offset", shape, faces, 0, distance, error);
}

Built *
kernel_push (const KernelJob *job, Shape *shape, GArray *faces, double distance, GError **error)
{
  return move_or_advise (job, "push", shape, faces, 0, distance, error);
}

Built *
kernel_thicken (const KernelJob *job, Shape *sheet, double from, double to, GError **error)
{
  return move_or_advise (job, "thicken", sheet, NULL, from, to, error);
}

Built *
kernel_heal (const KernelJob *job, Shape *shape, GArray *faces, GError **error)
{
  return built_take (
      call_on (job, "heal", shape, g_variant_new ("(@ay)", pack (faces)), CALL_DEFAULT, error));
}
