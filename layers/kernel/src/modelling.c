/* The calls that make solids and combine them. */

#include "built.h"
#include "shape-private.h"
#include "wire.h"

/* Shapes whose boxes are further apart than this cannot touch. */
#define TOUCHING_MILLIMETRES 1e-3

Built *
built_take (CallResult *result)
{
  g_autoptr (CallResult) owned = result;

  if (owned == NULL || owned->shapes->len == 0)
    return NULL;

  Built *built = g_new0 (Built, 1);
  built->shape = shape_ref (owned->shapes->pdata[0]);
  built->origins
      = wire_unpack_array (owned->values, 0, g_array_new (FALSE, FALSE, sizeof (Origin)));
  return built;
}

void
built_free (Built *built)
{
  shape_unref (built->shape);
  g_array_unref (built->origins);
  g_free (built);
}

static GVariant *
pack_vec3 (Vec3 v)
{
  return wire_pack (&v, sizeof v);
}

GVariant *
profile_pack (const Profile *profile)
{
  return g_variant_new (
      "(@ay@ay)", wire_pack (&profile->plane, sizeof profile->plane),
      wire_pack (profile->curves->data, profile->curves->len * sizeof (ProfileCurve)));
}

static Built *
make (const KernelJob *job, const char *name, GVariant *values, GError **error)
{
  return built_take (kernel_call (job, name, values, NULL, CALL_DEFAULT, error));
}

Built *
kernel_box (const KernelJob *job, Vec3 corner, Vec3 size, GError **error)
{
  return make (job, "box", g_variant_new ("(@ay@ay)", pack_vec3 (corner), pack_vec3 (size)), error);
}

Built *
kernel_cylinder (const KernelJob *job, Vec3 base, Vec3 axis, double radius, double height,
                 GError **error)
{
  GVariant *values
      = g_variant_new ("(@ay@aydd)", pack_vec3 (base), pack_vec3 (axis), radius, height);

  return make (job, "cylinder", values, error);
}

Built *
kernel_revolve (const KernelJob *job, const Profile *profile, Vec3 origin, Vec3 axis, double angle,
                GError **error)
{
  GVariant *values = g_variant_new ("(@(ayay)@ay@ayd)", profile_pack (profile), pack_vec3 (origin),
                                    pack_vec3 (axis), angle);

  return make (job, "revolve", values, error);
}

Shape *
kernel_place (const KernelJob *job, Shape *shape, const Placement *placement, GError **error)
{
  g_autoptr (GPtrArray) shapes = shape_list_new (shape);
  GVariant *values = g_variant_new ("(@ay)", wire_pack (placement, sizeof *placement));
  g_autoptr (CallResult) result = kernel_call (job, "place", values, shapes, CALL_DEFAULT, error);

  return result != NULL ? shape_ref (result->shapes->pdata[0]) : NULL;
}

Built *
kernel_boolean (const KernelJob *job, BooleanKind kind, Shape *target, GPtrArray *tools,
                GError **error)
{
  g_autoptr (GPtrArray) shapes = shape_list_new (target);

  g_ptr_array_extend (shapes, tools, NULL, NULL);
  return built_take (
      kernel_call (job, "boolean", g_variant_new_uint32 (kind), shapes, CALL_DEFAULT, error));
}

gboolean
kernel_overlaps (const KernelJob *job, Shape *a, Shape *b, gboolean or_face, gboolean *overlaps,
                 GError **error)
{
  *overlaps = FALSE;
  if (!box_overlaps (shape_get_box (a), shape_get_box (b), TOUCHING_MILLIMETRES))
    return TRUE;

  g_autoptr (GPtrArray) shapes = shape_list_new (a);
  g_ptr_array_add (shapes, b);

  g_autoptr (CallResult) result
      = kernel_call (job, "overlaps", g_variant_new_boolean (or_face), shapes, CALL_DEFAULT, error);
  if (result == NULL)
    return FALSE;
  *overlaps = g_variant_get_boolean (result->values);
  return TRUE;
}
