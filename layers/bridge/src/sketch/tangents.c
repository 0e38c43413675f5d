/* The rules of a tangent. Where other constraints make the curves meet in an end, the rule is about
 * their directions there, as a rule about distances would be singular. */

#include "operand.h"
#include "sets.h"

#define NO_POINT G_MAXUINT

/* Reads a coincident or a midpoint that is about a point, with the point first. */
static gboolean
read_contact (const System *system, guint index, Operand contact[2])
{
  const SketchItem *item = sketch_get_item (system->sketch, index);

  return (item->kind == OP_COINCIDENT || item->kind == OP_MIDPOINT) && item->refs->len == 2
         && operand_read (system, sketch_item_ref (item, 0), &contact[0])
         && operand_read (system, sketch_item_ref (item, 1), &contact[1])
         && operands_are (contact, 2, IS_POINT, IS_POINT | IS_LINE | IS_ROUND);
}

static gboolean
lies_on (const GArray *contacts, guint *joined, guint point, const Operand *curve)
{
  point = sets_find (joined, point);
  for (guint end = 0; (curve->kinds & HAS_ENDS) && end < 2; end++)
    if (sets_find (joined, curve->ends[end]) == point)
      return TRUE;
  for (guint i = 0; i < contacts->len; i += 2)
    if (sets_find (joined, g_array_index (contacts, Operand, i).point) == point
        && sketch_ref_equal (g_array_index (contacts, Operand, i + 1).ref, curve->ref))
      return TRUE;
  return FALSE;
}

static Vec2
get_direction (const System *system, const Operand *curve, guint point)
{
  if (curve->kinds & IS_ROUND)
    return vec2_left (
        vec2_subtract (system_get_point (system, point), system_get_point (system, curve->point)));
  return vec2_subtract (system_get_point (system, curve->ends[1]),
                        system_get_point (system, curve->ends[0]));
}

/* Of the ends of either that lie on the other, the one where they are nearest to tangent. */
static guint
find_shared_end (const System *system, const Operand *a, const Operand *b, const gboolean *active)
{
  g_autoptr (GArray) contacts = g_array_new (FALSE, FALSE, sizeof (Operand));
  g_autofree guint *joined = sets_new (system->points->len);
  guint best = NO_POINT;
  double least = INFINITY;
  Operand contact[2];

  for (guint i = 0; i < system->sketch->items->len; i++)
    if (active[i] && read_contact (system, i, contact))
      {
        if (contact[1].kinds & IS_POINT)
          sets_join (joined, contact[0].point, contact[1].point);
        else
          g_array_append_vals (contacts, contact, 2);
      }
  for (guint i = 0; i < ((a->kinds & IS_SPLINE) ? 2u : 4u); i++)
    {
      const Operand *own = i < 2 ? a : b;
      guint end = own->ends[i % 2];
      double sine;

      if (!(own->kinds & HAS_ENDS) || !lies_on (contacts, joined, end, i < 2 ? b : a))
        continue;
      sine = fabs (
          sin (vec2_angle (get_direction (system, a, end), get_direction (system, b, end))));
      if (a->kinds & IS_SPLINE)
        sine = 0;
      if (sine < least - RULE_TOLERANCE)
        {
          best = end;
          least = sine;
        }
    }
  return best;
}

static guint
add_touching_point (System *system, const Operand *round, const Operand *other)
{
  Vec2 centre = system_get_point (system, round->point);
  Vec2 far = system_get_point (system, other->kinds & IS_LINE ? other->ends[0] : other->point);
  double radius = vec2_distance (system_get_point (system, round->radius[0]),
                                 system_get_point (system, round->radius[1]));
  double reach = vec2_distance (system_get_point (system, other->radius[0]),
                                system_get_point (system, other->radius[1]));
  Vec2 way = vec2_normalize (other->kinds & IS_LINE ? vec2_left (get_direction (system, other, 0))
                                                    : vec2_subtract (far, centre));
  double apart;
  guint point;

  way = vec2_length (way) > 0 ? way : vec2 (1, 0);
  apart = vec2_dot (vec2_subtract (far, centre), way);
  if (other->kinds & IS_LINE ? apart < 0 : radius < reach && apart < reach)
    radius = -radius;
  point = system_add_point (system, vec2_advance (centre, way, radius), VARIABLE_FREE);
  rules_put_on (system, point, round);
  rules_put_on (system, point, other);
  return point;
}

/* A spline with handles has rules for them. Any other takes its direction after solving. */
static void
add_spline_tangent (System *system, const Operand *spline, const Operand *other, guint end)
{
  SystemItem *entry = &system->items[system->owner];
  gboolean is_round = (other->kinds & IS_ROUND) != 0;
  guint from = is_round ? other->point : other->ends[0];
  guint to = is_round ? end : other->ends[1];

  entry->at_end = end == spline->ends[1];
  if (sketch_get_item (system->sketch, spline->item)->bezier)
    {
      rules_turn (system, POINTS (from, to, end, entry->at_end ? end - 1 : end + 1),
                  is_round ? G_PI_2 : 0);
      return;
    }
  entry->gauge = (Rule){ .points = { from, to } };
  entry->factor = is_round;
  entry->spline = spline->item;
  entry->steers = TRUE;
}

const char *
rules_add_tangent (System *system, const Operand *a, const Operand *b, const gboolean *active)
{
  Operand o[2] = { *a, *b };
  guint point;

  if (!operands_are (o, 2, IS_SPLINE, IS_LINE | IS_ROUND)
      && !operands_are (o, 2, IS_ROUND, IS_LINE | IS_ROUND))
    return "a circle or an arc, and a line, circle or arc; or a spline, and a line or an arc";
  point = find_shared_end (system, &o[0], &o[1], active);
  if (o[0].kinds & IS_SPLINE)
    {
      if (point == NO_POINT)
        return "a coincident that makes the spline end on the other curve";
      add_spline_tangent (system, &o[0], &o[1], point);
      return NULL;
    }
  if (point == NO_POINT)
    point = add_touching_point (system, &o[0], &o[1]);
  if (o[1].kinds & IS_LINE)
    rules_turn (system, POINTS (o[0].point, point, o[1].ends[0], o[1].ends[1]), G_PI_2);
  else
    rules_turn (system, POINTS (o[0].point, point, o[1].point, point), 0);
  return NULL;
}
