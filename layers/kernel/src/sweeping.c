/* The calls that make round primitives, extrusions, sweeps, lofts and ribs. */

#include "kernel/sweeping.h"

#include "built.h"
#include "shape-private.h"
#include "wire.h"

#define PROFILE "(ayay)"

static Built *
make (const KernelJob *job, const char *name, GVariant *values, GPtrArray *shapes, GError **error)
{
  return built_take (kernel_call (job, name, values, shapes, CALL_DEFAULT, error));
}

static GVariant *
pack_numbers (const GArray *numbers)
{
  return numbers != NULL ? wire_pack (numbers->data, numbers->len * sizeof (guint32))
                         : wire_pack ("", 0);
}

Built *
kernel_sphere (const KernelJob *job, Vec3 centre, double radius, GError **error)
{
  return make (job, "sphere", g_variant_new ("(@ayd)", wire_pack (&centre, sizeof centre), radius),
               NULL, error);
}

Built *
kernel_cone (const KernelJob *job, const Placement *base, double radius, double top_radius,
             double height, GError **error)
{
  GVariant *values
      = g_variant_new ("(@ayddd)", wire_pack (base, sizeof *base), radius, top_radius, height);

  return make (job, "cone", values, NULL, error);
}

Built *
kernel_torus (const KernelJob *job, const Placement *base, double radius, double tube_radius,
              GError **error)
{
  GVariant *values = g_variant_new ("(@aydd)", wire_pack (base, sizeof *base), radius, tube_radius);

  return make (job, "torus", values, NULL, error);
}

Built *
kernel_extrude_to (const KernelJob *job, const Profile *profile, const Extrusion *extrusion,
                   Shape *shape, GArray *faces, GError **error)
{
  g_autoptr (GPtrArray) shapes = shape != NULL ? shape_list_new (shape) : NULL;
  GVariant *values = g_variant_new ("(@" PROFILE "@ay@ay)", profile_pack (profile),
                                    wire_pack (extrusion, sizeof *extrusion), pack_numbers (faces));

  return make (job, "extrude", values, shapes, error);
}

Built *
kernel_extrude (const KernelJob *job, const Profile *profile, double distance, GError **error)
{
  return kernel_extrude_to (job, profile, &(Extrusion){ .distance = distance }, NULL, NULL, error);
}

Built *
kernel_sweep (const KernelJob *job, const Profile *profile, const Profile *path, GError **error)
{
  GVariant *values
      = g_variant_new ("(@" PROFILE "@" PROFILE ")", profile_pack (profile), profile_pack (path));

  return make (job, "sweep", values, NULL, error);
}

Built *
kernel_sweep_edges (const KernelJob *job, const Profile *profile, Shape *shape, GArray *edges,
                    GError **error)
{
  g_autoptr (GPtrArray) shapes = shape_list_new (shape);
  GVariant *values
      = g_variant_new ("(@" PROFILE "@ay)", profile_pack (profile), pack_numbers (edges));

  return make (job, "sweep-edges", values, shapes, error);
}

Built *
kernel_sweep_helix (const KernelJob *job, const Profile *profile, const Helix *helix,
                    GError **error)
{
  GVariant *values = g_variant_new ("(@" PROFILE "@ay)", profile_pack (profile),
                                    wire_pack (helix, sizeof *helix));

  return make (job, "sweep-helix", values, NULL, error);
}

Built *
kernel_loft (const KernelJob *job, GPtrArray *sections, gboolean ruled, GError **error)
{
  GVariantBuilder list;

  g_variant_builder_init (&list, G_VARIANT_TYPE ("a" PROFILE));
  for (guint i = 0; i < sections->len; i++)
    g_variant_builder_add_value (&list, profile_pack (sections->pdata[i]));
  return make (job, "loft", g_variant_new ("(a" PROFILE "b)", &list, ruled), NULL, error);
}

Built *
kernel_rib (const KernelJob *job, const Profile *line, GPtrArray *bodies, double thickness,
            gboolean to_left, GError **error)
{
  GVariant *values = g_variant_new ("(@" PROFILE "db)", profile_pack (line), thickness, to_left);

  return make (job, "rib", values, bodies, error);
}
