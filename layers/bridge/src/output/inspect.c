/* Measures what is picked: the sizes of all of it, and how two things stand to each other. The
 * answer has only the keys that apply; docs/command-line.md lists them. */

#include "output.h"
#include "subject.h"

#define DEGREES_PER_RADIAN (180 / G_PI)
#define PARALLEL_SINE 1e-9
#define SAME_MM 1e-7

typedef struct
{
  double length, area, volume, grams;
  Vec3 moment;
  Figure figures[2]; /* Of the first two. */
} Totals;

static void
set_size (Mtpd *answer, const char *key, double size)
{
  if (size > 0)
    mtpd_set (answer, key, value_new_number (size));
}

static gboolean
add_body (Totals *totals, const Model *model, const Subject *subject, const KernelJob *job,
          GError **error)
{
  Mass mass;
  Vec3 centroid;

  if (!kernel_measure (job, subject->body->shape, &mass, error))
    return FALSE;
  centroid = placement_map_point (&subject->placed.placement, mass.centroid);
  totals->area += mass.area;
  totals->volume += mass.volume;
  totals->grams += model_weigh (model, subject->body, mass.volume);
  totals->moment = vec3_add (totals->moment, vec3_scale (centroid, mass.volume));
  return TRUE;
}

static gboolean
add_up (Totals *totals, const Model *model, const GArray *subjects, const KernelJob *job,
        GError **error)
{
  for (guint i = 0; i < subjects->len; i++)
    {
      const Subject *subject = &g_array_index (subjects, Subject, i);
      Figure figure = { 0 };

      if (subject->placed.entity == NO_ENTITY ? !add_body (totals, model, subject, job, error)
                                              : !subject_get_figure (subject, job, &figure, error))
        return FALSE;
      totals->area += figure.area;
      totals->length += figure.length;
      if (i < G_N_ELEMENTS (totals->figures))
        totals->figures[i] = figure;
    }
  return TRUE;
}

static void
describe_one (Mtpd *answer, const Figure *figure)
{
  set_size (answer, "radius", figure->radius);
  set_size (answer, "diameter", 2 * figure->radius);
  if (figure->has_centre)
    mtpd_set (answer, figure->radius > 0 ? "centre" : "point", value_new_vec3 (figure->origin));
}

/* Between two flat faces, the angle that they enclose, up to 180°, and 0 if they are parallel.
 * Lines have no sense of direction, so with one it is the angle up to 90°. */
static double
find_angle (const Figure *a, const Figure *b)
{
  double sine = vec3_length (vec3_cross (a->direction, b->direction));
  double cosine = vec3_dot (a->direction, b->direction);
  double acute = atan2 (sine, fabs (cosine)) * DEGREES_PER_RADIAN;

  if (a->is_flat != b->is_flat)
    return 90 - acute;
  if (a->is_flat && a->area > 0 && b->area > 0 && sine > PARALLEL_SINE)
    return atan2 (sine, -cosine) * DEGREES_PER_RADIAN;
  return acute;
}

static gboolean
is_round (const Figure *figure)
{
  return figure->radius > 0 || (figure->has_axis && figure->area > 0);
}

/* From the centre or the axis of @round to the centre, axis or plane of @other. It is 0 where that
 * is not one distance, as between axes that are not parallel. */
static double
find_centre_distance (const Figure *round, const Figure *other)
{
  Vec3 offset = vec3_subtract (other->origin, round->origin);
  double sine = vec3_length (vec3_cross (round->direction, other->direction));
  double cosine = fabs (vec3_dot (round->direction, other->direction));

  if (round->has_centre && other->has_centre)
    return vec3_length (offset);
  if (other->has_axis && (round->has_centre || sine < PARALLEL_SINE))
    return vec3_length (vec3_cross (offset, other->direction));
  if (other->has_centre)
    return vec3_length (vec3_cross (offset, round->direction));
  if (other->is_flat && (round->has_centre || cosine < PARALLEL_SINE))
    return fabs (vec3_dot (offset, other->direction));
  return 0;
}

static void
compare_figures (Mtpd *answer, const Figure *a, const Figure *b)
{
  double apart = 0;

  if ((a->is_flat || a->has_axis) && (b->is_flat || b->has_axis))
    mtpd_set (answer, "angle", value_new_number (find_angle (a, b)));
  if (is_round (a) || is_round (b))
    apart = is_round (a) ? find_centre_distance (a, b) : find_centre_distance (b, a);
  if (apart > SAME_MM)
    set_size (answer, "centre_distance", apart);
}

static gboolean
add_distance (Mtpd *answer, const Subject pair[2], const KernelJob *job, GError **error)
{
  Shape *const shapes[] = { pair[0].body->shape, pair[1].body->shape };
  const PlacedEntity entities[] = { pair[0].placed, pair[1].placed };
  Vec3 points[2];

  if (pair[0].is_repeated || pair[1].is_repeated)
    return TRUE;
  if (!kernel_find_nearest_points (job, shapes, entities, points, error))
    return FALSE;
  mtpd_set (answer, "distance", value_new_number (vec3_distance (points[0], points[1])));
  mtpd_set (answer, "from", value_new_vec3 (points[0]));
  mtpd_set (answer, "to", value_new_vec3 (points[1]));
  return TRUE;
}

Reply *
model_answer_inspect (Model *model, const Mtpd *query, const KernelJob *job, GError **error)
{
  g_autoptr (GArray) subjects = subjects_find (model, query, job, error);
  g_autoptr (Mtpd) answer = mtpd_new (OP_INSPECT, NULL);
  Totals totals = { 0 };

  if (subjects == NULL || !add_up (&totals, model, subjects, job, error))
    return NULL;
  if (subjects->len == 1)
    describe_one (answer, &totals.figures[0]);
  if (subjects->len == 2 && mtpd_get (query, "of") != NULL)
    {
      if (!add_distance (answer, &g_array_index (subjects, Subject, 0), job, error))
        return NULL;
      compare_figures (answer, &totals.figures[0], &totals.figures[1]);
    }
  set_size (answer, "length", totals.length);
  set_size (answer, "area", totals.area);
  set_size (answer, "volume", totals.volume);
  set_size (answer, "mass", totals.grams);
  if (totals.volume > 0)
    mtpd_set (answer, "centroid", value_new_vec3 (vec3_scale (totals.moment, 1 / totals.volume)));
  answer->revision = model_get_revision (model);
  return reply_new (g_steal_pointer (&answer), NULL);
}
