/* Hands a system to the solver, one group of connected rules at a time. Coordinates that must be
 * the same become one variable first, so a sketch of joined, level lines needs no solver at all. */

#include "sets.h"
#include "system.h"
#include "zeros.h"

typedef struct
{
  System *system;
  guint count;               /* Of coordinates: two for each point. */
  guint *same, *groups;      /* Sets of coordinates. */
  SolverVariable *variables; /* For each coordinate that leads a set of @same. */
} Settling;

static guint
find_variable (const Settling *settling, const Rule *rule, guint slot)
{
  return sets_find (settling->same, 2 * rule->points[slot / 2] + slot % 2);
}

static void
share_variables (Settling *settling)
{
  const System *system = settling->system;

  for (guint i = 0; i < system->rules->len; i++)
    {
      const Rule *rule = system_rule (system, i);

      if (rule->type <= RULE_SAME_Y)
        sets_join (settling->same, 2 * rule->points[0] + (rule->type == RULE_SAME_Y),
                   2 * rule->points[1] + (rule->type == RULE_SAME_Y));
    }
  for (guint i = 0; i < settling->count; i++)
    {
      const SystemPoint *point = system_point (system, i / 2);
      guint leader = sets_find (settling->same, i);

      if (leader == i || point->role[i % 2] > settling->variables[leader].role)
        settling->variables[leader]
            = (SolverVariable){ point->at[i % 2], point->goal[i % 2], point->role[i % 2] };
    }
}

/* The group of @rule, which it joins its variables to; or G_MAXUINT if the solver has no use for
 * it. */
static guint
join_group (const Settling *settling, const Rule *rule)
{
  guint group = G_MAXUINT;

  for (guint slot = 0; rule->type > RULE_SAME_Y && slot < 8; slot++)
    {
      guint variable = find_variable (settling, rule, slot);

      if (settling->variables[variable].role == VARIABLE_HELD)
        continue;
      sets_join (settling->groups, variable, group != G_MAXUINT ? group : variable);
      group = sets_find (settling->groups, variable);
    }
  return group;
}

static gboolean
is_restless (const Settling *settling, const Rule *rule)
{
  double at[8];

  for (guint slot = 0; slot < G_N_ELEMENTS (at); slot++)
    {
      const SolverVariable *variable = &settling->variables[find_variable (settling, rule, slot)];

      if (variable->role != VARIABLE_FREE && variable->goal != variable->value)
        return TRUE;
      at[slot] = variable->value;
    }
  return !(fabs (rule_miss (
               rule->type,
               (Vec2[]){ { at[0], at[1] }, { at[2], at[3] }, { at[4], at[5] }, { at[6], at[7] } },
               rule->value))
           < RULE_TOLERANCE / 10);
}

/* Writes the solved variables into @solved, where they count as free. */
static gboolean
solve_group (const Settling *settling, guint group, SolverVariable *solved, const KernelJob *job,
             gboolean is_kept, GError **error)
{
  g_autoptr (GArray) variables = g_array_new (FALSE, FALSE, sizeof (SolverVariable));
  g_autoptr (GArray) rules = g_array_new (FALSE, FALSE, sizeof (SolverRule));
  g_autofree guint *numbers = zeros_new (guint, settling->count);

  for (guint i = 0; i < settling->system->rules->len; i++)
    {
      const Rule *rule = system_rule (settling->system, i);
      SolverRule sent = { .type = rule->type, .value = rule->value };

      if (join_group (settling, rule) != group)
        continue;
      for (guint slot = 0; slot < 8; slot++)
        {
          guint variable = find_variable (settling, rule, slot);

          if (numbers[variable] == 0)
            numbers[variable] = g_array_append_val (variables, settling->variables[variable])->len;
          sent.variables[slot / 2][slot % 2] = numbers[variable] - 1;
        }
      g_array_append_val (rules, sent);
    }
  if (!kernel_solve (job, variables, rules, is_kept, error))
    return FALSE;
  for (guint i = 0; i < settling->count; i++)
    if (numbers[i] != 0 && solved[i].role != VARIABLE_HELD)
      solved[i]
          = (SolverVariable){ .value
                              = g_array_index (variables, SolverVariable, numbers[i] - 1).value };
  return TRUE;
}

gboolean
system_settle (System *system, const KernelJob *job, gboolean is_kept, GError **error)
{
  guint count = 2 * system->points->len;
  g_autofree guint *same = sets_new (count);
  g_autofree guint *groups = sets_new (count);
  g_autofree SolverVariable *variables = zeros_new (SolverVariable, count);
  g_autofree gboolean *is_done = zeros_new (gboolean, count);
  g_autofree SolverVariable *solved = NULL;
  Settling settling = { system, count, same, groups, variables };

  share_variables (&settling);
  solved = g_memdup2 (variables, count * sizeof *variables);
  for (guint i = 0; i < system->rules->len; i++)
    join_group (&settling, system_rule (system, i));
  for (guint i = 0; i < system->rules->len; i++)
    {
      guint group = join_group (&settling, system_rule (system, i));

      if (group == G_MAXUINT || is_done[group] || !is_restless (&settling, system_rule (system, i)))
        continue;
      is_done[group] = TRUE;
      if (!solve_group (&settling, group, solved, job, is_kept, error))
        return FALSE;
    }
  for (guint i = 0; i < count; i++)
    {
      const SolverVariable *variable = &solved[sets_find (same, i)];
      SystemPoint *point = system_point (system, i / 2);

      if (point->role[i % 2] != VARIABLE_HELD)
        {
          point->goal[i % 2] = variable->role == VARIABLE_FREE ? variable->value : variable->goal;
          point->role[i % 2] = VARIABLE_FREE;
        }
      point->at[i % 2] = point->goal[i % 2];
    }
  return TRUE;
}
