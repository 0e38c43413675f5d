/* Repeats features or bodies in a row, a grid or a circle. */

#include "build/repeat.h"

#define FULL_TURN_DEGREES 360.0
#define ROW_SHIFT                                                                                  \
  32 /* A copy's id holds its row above its column, so neither count changes it.                   \
      */

/* From one copy to the next. */
typedef struct
{
  Vec3 shift;
  double degrees;
  Placement axis;
} Stride;

static gboolean
read_turn (const Step *step, Stride *stride, GError **error)
{
  double count = step_number (step, "count");
  double angle = step_has (step, "angle") ? step_number (step, "angle") : FULL_TURN_DEGREES;
  gboolean climbs = step_has (step, "spacing");

  if (!climbs && fabs (angle) > FULL_TURN_DEGREES)
    return septet_fail (error, SEPTET_ERROR_INVALID, "angle must be within 360°");
  if (!climbs && fabs (angle) == FULL_TURN_DEGREES)
    stride->degrees = angle / count;
  else if (step_has (step, "angle") && count > 1)
    stride->degrees = angle / (count - 1);
  if (climbs)
    stride->shift = vec3_scale (stride->axis.z, step_number (step, "spacing"));
  return TRUE;
}

static gboolean
read_stride (Step *step, Stride *stride, GError **error)
{
  *stride = (Stride){ .axis = placement_identity () };
  if (step_has (step, "axis"))
    return step_axis (step, "axis", &stride->axis, error) && read_turn (step, stride, error);
  if (!step_has (step, "step"))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "give step=(x,y,z) for a row, or axis= for a circle");
  if (step_has (step, "angle") || step_has (step, "spacing"))
    return septet_fail (error, SEPTET_ERROR_INVALID, "angle and spacing go with axis, not step");
  stride->shift = step_point (step, "step");
  return vec3_length (stride->shift) > 0
         || septet_fail (error, SEPTET_ERROR_INVALID, "step must not be (0,0,0)");
}

static gboolean
read_row_shift (Step *step, Vec3 *shift, GError **error)
{
  Placement axis;

  if (!step_has (step, "count2"))
    return (!step_has (step, "step2") && !step_has (step, "axis2"))
           || septet_fail (error, SEPTET_ERROR_INVALID, "give count2, the number of rows");
  if (step_has (step, "step2"))
    *shift = step_point (step, "step2");
  else if (!step_has (step, "axis2") || !step_has (step, "spacing2"))
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "a grid needs step2=(x,y,z), or axis2= and spacing2=");
  else if (step_axis (step, "axis2", &axis, error))
    *shift = vec3_scale (axis.z, step_number (step, "spacing2"));
  else
    return FALSE;
  return vec3_length (*shift) > 0
         || septet_fail (error, SEPTET_ERROR_INVALID, "step2 must not be (0,0,0)");
}

static Copy
place_copy (const Stride *stride, guint column, Vec3 row_shift, guint row)
{
  Copy copy = { .id = ((Id)row << ROW_SHIFT) + column };

  copy.placement
      = placement_rotation (stride->axis.origin, stride->axis.z, stride->degrees * column);
  copy.placement.origin
      = vec3_add (copy.placement.origin,
                  vec3_add (vec3_scale (stride->shift, column), vec3_scale (row_shift, row)));
  return copy;
}

static gboolean
build_pattern (Step *step, GError **error)
{
  g_autoptr (GArray) copies = g_array_new (FALSE, FALSE, sizeof (Copy));
  double columns = step_number (step, "count");
  double rows = step_has (step, "count2") ? step_number (step, "count2") : 1;
  Vec3 row_shift = vec3 (0, 0, 0);
  Stride stride;

  if (!read_stride (step, &stride, error) || !read_row_shift (step, &row_shift, error))
    return FALSE;
  if (columns * rows > MAX_COPIES)
    return septet_fail (error, SEPTET_ERROR_INVALID, "a pattern can have at most %d copies",
                        MAX_COPIES);
  for (guint row = 0; row < (guint)rows; row++)
    for (guint column = row == 0; column < (guint)columns; column++)
      {
        Copy copy = place_copy (&stride, column, row_shift, row);

        g_array_append_val (copies, copy);
      }
  return step_repeat (step, copies, error);
}

const Feature pattern_feature = { OP_PATTERN, build_pattern };
