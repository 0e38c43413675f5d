/* Leads a sketch from where it is drawn to where its rules put it. Newton's method finds whichever
 * solution is near, so each step changes the demands by little against the sizes involved. */

#include "convert.hpp"
#include "slvs-system.hpp"

#include <algorithm>
#include <array>

namespace septet
{

/* Of a step: its share of the sizes that a rule is about, or its radians. */
constexpr double STRIDE = 0.25;
constexpr double MOST_STEPS = 48;
constexpr double MOST_DRAG_STEPS = 6;
constexpr int MOST_RETRIES = 4;
constexpr double NEARLY_PARALLEL_SINE = 0.3;
constexpr double SHORTEST_MILLIMETRES = 1e-6;

using Variables = std::vector<SolverVariable>;
using Rules = std::vector<SolverRule>;

static std::array<Vec2, 4>
get_points (const Variables &variables, const SolverRule &rule)
{
  std::array<Vec2, 4> points;

  for (size_t i = 0; i < points.size (); i++)
    points[i] = vec2 (variables.at (rule.variables[i][0]).value,
                      variables.at (rule.variables[i][1]).value);
  return points;
}

static double
find_miss (const Variables &variables, const SolverRule &rule)
{
  return rule_miss (static_cast<RuleType> (rule.type), get_points (variables, rule).data (),
                    rule.value);
}

/* How far the rule has to go, against its own size. */
static double
measure_journey (const Variables &variables, const SolverRule &rule)
{
  std::array<Vec2, 4> points = get_points (variables, rule);
  double miss = find_miss (variables, rule);
  double first = vec2_distance (points[0], points[1]);
  double second = vec2_distance (points[2], points[3]);
  double size = rule.type == RULE_DIFFERENCE ? std::min (first, second) : std::max (first, second);
  double moved = 0;

  if (rule.type == RULE_OFFSET || rule.type == RULE_ALONG)
    size = std::min (std::abs (rule.value), std::abs (rule.value + miss)) + first + 1;
  size = std::max (size, SHORTEST_MILLIMETRES);
  for (const auto &point : rule.variables)
    for (guint32 index : point)
      if (variables[index].role != VARIABLE_FREE)
        moved = std::max (moved, std::abs (variables[index].goal - variables[index].value) / size);
  if (rule.type == RULE_DISTANCE)
    return moved + std::abs (std::log (size / rule.value));
  return moved + std::abs (miss) / (rule.type == RULE_ANGLE ? 1 : size);
}

/* libslvs compares cosines, which cannot tell it which way to leave a parallel. */
static void
turn_by_hand (Variables &variables, const SolverRule &rule)
{
  std::array<Vec2, 4> points = get_points (variables, rule);
  double miss = find_miss (variables, rule);

  if (rule.type != RULE_ANGLE || std::abs (miss) < RULE_TOLERANCE
      || std::abs (std::sin (rule.value + miss)) > std::abs (std::sin (rule.value))
      || std::abs (std::sin (rule.value + miss)) > NEARLY_PARALLEL_SINE)
    return;
  for (size_t end : { 3, 2, 1, 0 })
    {
      const guint32 *moved = rule.variables[end];
      const guint32 *pivot = rule.variables[end ^ 1];
      Vec2 arm = vec2_rotate (vec2_subtract (points[end], points[end ^ 1]), end > 1 ? -miss : miss);

      if (variables[moved[0]].role == VARIABLE_HELD || variables[moved[1]].role == VARIABLE_HELD
          || moved[0] == pivot[0] || moved[1] == pivot[1])
        continue;
      variables[moved[0]].value = points[end ^ 1].x + arm.x;
      variables[moved[1]].value = points[end ^ 1].y + arm.y;
      return;
    }
}

/* Goes @share of the way that is left, or leaves @variables as they are. */
static bool
take_step (Variables &variables, Rules rules, double share)
{
  Variables next = variables;

  for (SolverRule &rule : rules)
    {
      double miss = find_miss (variables, rule);

      if (rule.type == RULE_DISTANCE && rule.value + miss > SHORTEST_MILLIMETRES)
        rule.value *= std::pow ((rule.value + miss) / rule.value, 1 - share);
      else if (rule.type < RULE_MIDDLE_X && std::abs (miss) > RULE_TOLERANCE)
        rule.value += (1 - share) * miss;
    }
  for (SolverVariable &variable : next)
    if (variable.role != VARIABLE_FREE)
      variable.value = variable.goal + (1 - share) * (variable.value - variable.goal);
  for (const SolverRule &rule : rules)
    turn_by_hand (next, rule);
  run_solver (next, rules);
  for (const SolverRule &rule : rules)
    if (!(std::abs (find_miss (next, rule)) < RULE_TOLERANCE))
      return false;
  variables = next;
  return true;
}

/* Whether no two neighbouring points of @rule have passed each other between @from and @to. */
static bool
keeps_sense (const Variables &from, const Variables &to, const SolverRule &rule)
{
  std::array<Vec2, 4> old = get_points (from, rule);
  std::array<Vec2, 4> now = get_points (to, rule);

  return vec2_dot (vec2_subtract (old[1], old[0]), vec2_subtract (now[1], now[0])) >= 0
         && vec2_dot (vec2_subtract (old[3], old[2]), vec2_subtract (now[3], now[2])) >= 0;
}

/* Most changes move every point in a straight line. If going on as the step from @before went,
 * for @steps more, all but arrives, that spares the solver those steps. */
static bool
leap_to_end (Variables &variables, const Variables &before, const Rules &rules, int steps)
{
  Variables guess = variables;

  for (size_t i = 0; i < guess.size (); i++)
    guess[i].value += steps * (variables[i].value - before[i].value);
  for (const SolverRule &rule : rules)
    if (!(measure_journey (guess, rule) < STRIDE) || !keeps_sense (variables, guess, rule))
      return false;
  if (!take_step (guess, rules, 1))
    return false;
  variables = guess;
  return true;
}

static GVariant *
solve (Call &call)
{
  Variables variables = unpack_all<SolverVariable> (call.values, 0);
  Rules rules = unpack_all<SolverRule> (call.values, 1);
  bool is_dragged = std::any_of (variables.begin (), variables.end (), [] (const auto &variable) {
    return variable.role == VARIABLE_DRAGGED;
  });
  double journey = 0;
  bool arrived = false;

  for (const SolverRule &rule : rules)
    journey = std::max (journey, measure_journey (variables, rule));

  int left = static_cast<int> (
      std::clamp (std::ceil (journey / STRIDE), 1.0, is_dragged ? MOST_DRAG_STEPS : MOST_STEPS));
  for (int retries = 0; !arrived && retries <= MOST_RETRIES;)
    if (Variables before = variables; take_step (variables, rules, 1.0 / left))
      arrived = --left == 0 || (!is_dragged && leap_to_end (variables, before, rules, left));
    else
      {
        left *= 2;
        retries++;
      }

  /* Rules that follow from each other may agree only at the end of the way. */
  if (!arrived && !is_dragged)
    take_step (variables, rules, 1);
  return g_variant_new ("(@ay)", pack (variables));
}

static const Offer offer_solve ("solve", solve);

} // namespace septet
