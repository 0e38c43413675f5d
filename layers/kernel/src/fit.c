/* Fillets, chamfers and shells: the calls whose size may not fit. OpenCASCADE does not say why, so
 * a refusal is explained by trying smaller sizes and fewer edges. That is done from this side, as
 * any of those trials may crash. */

#include "built.h"
#include "kernel/detailing.h"
#include "shape-private.h"
#include "wire.h"

#define MAX_SIZE_TRIALS 14
#define EXPLAINING_MICROSECONDS (10 * G_TIME_SPAN_SECOND)
#define SMALLEST_ADVICE_MILLIMETRES 0.01

typedef struct
{
  const KernelJob *job;
  const char *call;
  Shape *shape;
  GArray *entities;
  double size;
  gint64 deadline; /* For the trials. */
  GArray *sides;   /* Of an uneven chamfer, or NULL. */
  double ratio;
} Fit;

/* NULL without an error means that it does not fit. */
static Built *
build (const Fit *fit, const guint32 *entities, guint count, double size, CallFlags flags,
       GError **error)
{
  g_autoptr (GPtrArray) shapes = shape_list_new (fit->shape);
  GVariant *packed = wire_pack (entities, count * sizeof *entities);
  GVariant *values
      = fit->sides == NULL
            ? g_variant_new ("(@ayd)", packed, size)
            : g_variant_new ("(@ayd@ayd)", packed, size,
                             wire_pack (fit->sides->data, fit->sides->len * sizeof (guint32)),
                             fit->ratio);

  return built_take (kernel_call (fit->job, fit->call, values, shapes, flags, error));
}

static gboolean
fits (const Fit *fit, guint first, guint count, double size)
{
  const guint32 *entities = count > 0 ? &g_array_index (fit->entities, guint32, first) : NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (Built) built = build (fit, entities, count, size, CALL_BRIEF, &error);

  /* A worded refusal is about something other than the size: smooth edges alone, say. */
  return built != NULL
         || (count < fit->entities->len
             && g_error_matches (error, SEPTET_ERROR, SEPTET_ERROR_FAILED));
}

static gboolean
may_go_on (const Fit *fit)
{
  return g_get_monotonic_time () < fit->deadline && progress_check (fit->job->progress, NULL);
}

static double
round_to_two_digits (double size)
{
  double scale = pow (10, 1 - floor (log10 (size)));

  return round (size * scale) / scale;
}

/* The largest size found to fit, or 0. */
static double
find_fitting_size (const Fit *fit)
{
  double fitting = 0;
  double failing = MIN (fit->size, box_diagonal (shape_get_box (fit->shape)));

  for (guint i = 0; i < MAX_SIZE_TRIALS && may_go_on (fit); i++)
    {
      double size = round_to_two_digits (fitting > 0 ? (fitting + failing) / 2 : failing / (2 + i));

      if (!(size > fitting && size < failing && size >= SMALLEST_ADVICE_MILLIMETRES))
        break;
      if (fits (fit, 0, fit->entities->len, size))
        fitting = size;
      else
        failing = size;
    }
  return fitting;
}

/* The position of an edge that fails together with those before it, or NO_ENTITY. */
static guint
find_failing_edge (const Fit *fit)
{
  guint n_fitting = 0;
  guint n_failing = fit->entities->len;

  while (n_failing - n_fitting > 1)
    {
      guint count = (n_fitting + n_failing) / 2;

      if (!may_go_on (fit))
        return NO_ENTITY;
      if (fits (fit, 0, count, fit->size))
        n_fitting = count;
      else
        n_failing = count;
    }
  return n_failing - 1;
}

static char *
describe_edges (const Fit *fit)
{
  guint position = find_failing_edge (fit);
  const Topology *topology = kernel_get_topology (fit->job, fit->shape, NULL);
  guint32 edge
      = position != NO_ENTITY ? g_array_index (fit->entities, guint32, position) : NO_ENTITY;

  if (topology == NULL || edge >= topology->n_edges)
    return g_strdup ("these edges");

  g_autofree char *point = vec3_to_string (topology->edges[edge].middle);
  gboolean fits_alone = position > 0 && may_go_on (fit) && fits (fit, position, 1, fit->size);
  return g_strdup_printf ("the edge at %s%s", point, fits_alone ? " along with the others" : "");
}

static char *
describe_walls (const Fit *fit)
{
  return g_strdup ("this body's walls");
}

static char *
word_refusal (const Fit *fit, const GError *crash, const char *place, double fitting)
{
  g_autofree char *size = number_to_string (fit->size);
  g_autofree char *advice = number_to_string (fitting);
  GString *text = g_string_new (NULL);

  if (crash != NULL)
    g_string_printf (text, "%s; %s mm may not fit %s", crash->message, size, place);
  else
    g_string_printf (text, "%s mm does not fit %s", size, place);

  if (fitting > 0)
    g_string_append_printf (text, "; %s mm does%s", advice,
                            fit->sides != NULL ? ", with the second distance in proportion" : "");
  else if (may_go_on (fit))
    g_string_append (text, ", and no smaller size was found that does");
  return g_string_free (text, FALSE);
}

static Built *
build_or_explain (Fit *fit, char *(*describe_place) (const Fit *), GError **error)
{
  g_autoptr (GError) failure = NULL;
  gint64 start_time = g_get_monotonic_time ();
  Built *built = build (fit, (const guint32 *)fit->entities->data, fit->entities->len, fit->size,
                        CALL_DEFAULT, &failure);

  if (built != NULL)
    return built;

  /* After a long wait that ended at a limit, more trials would only add to it. */
  gboolean crashed_early = g_error_matches (failure, SEPTET_ERROR, SEPTET_ERROR_KERNEL)
                           && g_get_monotonic_time () - start_time < EXPLAINING_MICROSECONDS;
  if (failure != NULL && !crashed_early)
    {
      g_propagate_error (error, g_steal_pointer (&failure));
      return NULL;
    }

  progress_report (fit->job->progress, "Looking for a size that fits", PROGRESS_UNKNOWN);
  fit->deadline = g_get_monotonic_time () + EXPLAINING_MICROSECONDS;
  g_autofree char *place = describe_place (fit);

  fit->deadline = g_get_monotonic_time () + EXPLAINING_MICROSECONDS;
  g_autofree char *text = word_refusal (fit, failure, place, find_fitting_size (fit));
  if (progress_check (fit->job->progress, error))
    septet_fail (error, failure != NULL ? SEPTET_ERROR_KERNEL : SEPTET_ERROR_FAILED, "%s", text);
  return NULL;
}

Built *
kernel_fillet (const KernelJob *job, Shape *shape, GArray *edges, double radius, GError **error)
{
  Fit fit = { job, "fillet", shape, edges, radius, .deadline = 0 };

  return build_or_explain (&fit, describe_edges, error);
}

Built *
kernel_chamfer (const KernelJob *job, Shape *shape, GArray *edges, double distance, GError **error)
{
  Fit fit = { job, "chamfer", shape, edges, distance, .deadline = 0 };

  return build_or_explain (&fit, describe_edges, error);
}

Built *
kernel_chamfer_unevenly (const KernelJob *job, Shape *shape, GArray *edges, GArray *sides,
                         double distance, double other_distance, GError **error)
{
  Fit fit = { job, "chamfer", shape, edges, distance, 0, sides, other_distance / distance };

  return build_or_explain (&fit, describe_edges, error);
}

Built *
kernel_shell (const KernelJob *job, Shape *shape, GArray *open_faces, double thickness,
              GError **error)
{
  Fit fit = { job, "shell", shape, open_faces, thickness, .deadline = 0 };

  return build_or_explain (&fit, describe_walls, error);
}
