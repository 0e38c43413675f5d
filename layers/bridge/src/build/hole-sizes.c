/* The sizes of a hole. Documents rely on the figures of the table, so none may change. */

#include "hole-sizes.h"

#define FLAT_DEGREES 180

static const char *const fits[] = { "tap", "close", "normal", "loose" };

/* In millimetres; docs/features-details.md names the standards. 0 where they give none. */
typedef struct
{
  const char *name;
  double drills[G_N_ELEMENTS (fits)];
  double counterbore;
  double recess;
  double countersink;
} Screw;

static const Screw screws[] = {
  { "none", { 0, 0, 0, 0 }, 0, 0, 0 },
  { "M2", { 1.6, 2.2, 2.4, 2.6 }, 4.4, 2.4, 4.7 },
  { "M2.5", { 2.05, 2.7, 2.9, 3.1 }, 5.5, 2.9, 5.88 },
  { "M3", { 2.5, 3.2, 3.4, 3.6 }, 6.5, 3.4, 6.72 },
  { "M4", { 3.3, 4.3, 4.5, 4.8 }, 8, 4.4, 8.96 },
  { "M5", { 4.2, 5.3, 5.5, 5.8 }, 10, 5.4, 11.2 },
  { "M6", { 5, 6.4, 6.6, 7 }, 11, 6.4, 13.44 },
  { "M8", { 6.8, 8.4, 9, 10 }, 15, 8.6, 17.92 },
  { "M10", { 8.5, 10.5, 11, 12 }, 18, 10.6, 22.4 },
  { "M12", { 10.2, 13, 13.5, 14.5 }, 20, 12.6, 26.88 },
  { "M14", { 12, 15, 15.5, 16.5 }, 24, 14.6, 30.8 },
  { "M16", { 14, 17, 17.5, 18.5 }, 26, 16.6, 33.6 },
  { "M18", { 15.5, 19, 20, 21 }, 30, 18.6, 0 },
  { "M20", { 17.5, 21, 22, 24 }, 33, 20.6, 40.32 },
  { "M22", { 19.5, 23, 24, 26 }, 36, 22.8, 0 },
  { "M24", { 21, 25, 26, 28 }, 40, 24.8, 0 },
};

static const Screw *
find_screw (const Step *step)
{
  for (guint i = 0; i < G_N_ELEMENTS (screws); i++)
    if (step_is (step, "size", screws[i].name))
      return &screws[i];
  return &screws[0];
}

static gboolean
read_size (const Step *step, const char *key, double standard, double *size, GError **error)
{
  *size = step_has (step, key) ? step_number (step, key) : standard;
  if (*size > 0)
    return TRUE;
  if (step_is (step, "size", "none"))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "%s is missing; give it, or a screw's size such as M6", key);
  return septet_fail (error, SEPTET_ERROR_INVALID,
                      "%s has no standard countersink; give the head's diameter",
                      find_screw (step)->name);
}

static gboolean
fail_too_small (const char *what, double limit, const char *reason, GError **error)
{
  g_autofree char *text = number_to_string (limit);

  return septet_fail (error, SEPTET_ERROR_FAILED, "%s must be more than %s mm, %s", what, text,
                      reason);
}

static gboolean
read_seat (const Step *step, const Screw *screw, HoleSizes *sizes, GError **error)
{
  double angle = step_number (step, "angle");

  if (!read_size (step, "head", sizes->sunk ? screw->countersink : screw->counterbore, &sizes->head,
                  error))
    return FALSE;
  if (sizes->head <= sizes->diameter)
    return fail_too_small ("head", sizes->diameter, "the diameter of the hole", error);
  if (!sizes->sunk)
    return read_size (step, "recess", screw->recess, &sizes->recess, error);
  if (angle >= FLAT_DEGREES)
    return septet_fail (error, SEPTET_ERROR_INVALID, "angle must be less than %d°", FLAT_DEGREES);
  sizes->recess = (sizes->head - sizes->diameter) / 2 / tan (angle / 2 * G_PI / FLAT_DEGREES);
  return TRUE;
}

gboolean
step_hole_sizes (const Step *step, HoleSizes *sizes, GError **error)
{
  const Screw *screw = find_screw (step);
  double drill = 0;

  *sizes = (HoleSizes){ .sunk = step_is (step, "style", "countersink") };
  for (guint i = 0; i < G_N_ELEMENTS (fits); i++)
    if (step_is (step, "fit", fits[i]))
      drill = screw->drills[i];
  if (!read_size (step, "diameter", drill, &sizes->diameter, error))
    return FALSE;
  if (step_is (step, "style", "plain"))
    return (!step_has (step, "head") && !step_has (step, "recess"))
           || septet_fail (error, SEPTET_ERROR_INVALID,
                           "a plain hole has no head or recess; give style=counterbore or "
                           "style=countersink");
  if (!read_seat (step, screw, sizes, error))
    return FALSE;
  if (step_has (step, "depth") && step_number (step, "depth") <= sizes->recess)
    return fail_too_small ("depth", sizes->recess, "where the seat for the head ends", error);
  return TRUE;
}
