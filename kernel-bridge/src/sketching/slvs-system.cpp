/* Puts variables and rules in the terms of libslvs. */

#include "slvs-system.hpp"

#include "call.hpp"

#include <cstring>
#include <map>

#include <slvs.h>

namespace septet
{

constexpr Slvs_hGroup HELD = 1;
constexpr Slvs_hGroup SOLVED = 2;
constexpr double PARALLEL_SINE = 1e-9;

namespace
{

/* A variable's handle is its index plus 1. */
class System
{
public:
  explicit System (const std::vector<SolverVariable> &variables)
  {
    for (const SolverVariable &variable : variables)
      add_parameter (variable.role == VARIABLE_HELD ? HELD : SOLVED, variable.value);

    Slvs_hParam zero = add_parameter (HELD, 0);
    Slvs_hParam one = add_parameter (HELD, 1);
    Slvs_hEntity origin = add (Slvs_MakePoint3d (0, HELD, zero, zero, zero));
    Slvs_hEntity normal = add (Slvs_MakeNormal3d (0, HELD, one, zero, zero, zero));
    plane = add (Slvs_MakeWorkplane (0, HELD, origin, normal));
  }

  void add_rule (const SolverRule &rule)
  {
    Slvs_hEntity p = point (rule.variables[0]);
    Slvs_hEntity q = point (rule.variables[1]);
    Slvs_hEntity ab = line (point (rule.variables[2]), point (rule.variables[3]));

    if (rule.type == RULE_DISTANCE)
      constrain (SLVS_C_PT_PT_DISTANCE, rule.value, p, q, 0, 0);
    else if (rule.type == RULE_OFFSET)
      constrain (SLVS_C_PT_LINE_DISTANCE, -rule.value, p, 0, ab, 0);
    else if (rule.type == RULE_ALONG)
      constrain (SLVS_C_PROJ_PT_DISTANCE, -rule.value, p, q, ab, 0);
    else if (rule.type == RULE_DIFFERENCE)
      constrain (SLVS_C_LENGTH_DIFFERENCE, rule.value, 0, 0, line (p, q), ab);
    else if (rule.type == RULE_ANGLE)
      constrain (std::abs (std::sin (rule.value)) < PARALLEL_SINE ? SLVS_C_PARALLEL : SLVS_C_ANGLE,
                 rule.value * 180 / M_PI, 0, 0, line (p, q), ab);
    else if (rule.type == RULE_MIDDLE_X)
      constrain (SLVS_C_AT_MIDPOINT, 0, p, 0, ab, 0);
  }

  void solve (std::vector<SolverVariable> &variables)
  {
    Slvs_System system = {};
    size_t dragged = 0;

    system.param = parameters.data ();
    system.params = static_cast<int> (parameters.size ());
    system.entity = entities.data ();
    system.entities = static_cast<int> (entities.size ());
    system.constraint = constraints.data ();
    system.constraints = static_cast<int> (constraints.size ());
    for (size_t i = 0; i < variables.size () && dragged < std::size (system.dragged); i++)
      if (variables[i].role == VARIABLE_DRAGGED)
        system.dragged[dragged++] = parameters[i].h;

    Slvs_Solve (&system, SOLVED);
    if (system.result == SLVS_RESULT_TOO_MANY_UNKNOWNS)
      throw Refusal ("too many constraints depend on each other; divide the sketch in two");
    for (size_t i = 0; i < variables.size (); i++)
      variables[i].value = parameters[i].val;
  }

private:
  Slvs_hParam add_parameter (Slvs_hGroup group, double value)
  {
    parameters.push_back (Slvs_MakeParam (parameters.size () + 1, group, value));
    return parameters.back ().h;
  }

  Slvs_hEntity add (Slvs_Entity entity)
  {
    entity.h = entities.size () + 1;
    entities.push_back (entity);
    return entity.h;
  }

  Slvs_hEntity point (const guint32 *xy)
  {
    Slvs_hEntity &handle = points[{ xy[0], xy[1] }];

    if (handle == 0)
      handle = add (Slvs_MakePoint2d (0, SOLVED, plane, xy[0] + 1, xy[1] + 1));
    return handle;
  }

  Slvs_hEntity line (Slvs_hEntity from, Slvs_hEntity to)
  {
    return add (Slvs_MakeLineSegment (0, SOLVED, plane, from, to));
  }

  void constrain (int type, double value, Slvs_hEntity p, Slvs_hEntity q, Slvs_hEntity first,
                  Slvs_hEntity second)
  {
    constraints.push_back (Slvs_MakeConstraint (constraints.size () + 1, SOLVED, type, plane, value,
                                                p, q, first, second));
  }

  std::vector<Slvs_Param> parameters;
  std::vector<Slvs_Entity> entities;
  std::vector<Slvs_Constraint> constraints;
  std::map<std::pair<guint32, guint32>, Slvs_hEntity> points;
  Slvs_hEntity plane = 0;
};

} // namespace

void
run_solver (std::vector<SolverVariable> &variables, const std::vector<SolverRule> &rules)
{
  System system (variables);

  for (const SolverRule &rule : rules)
    system.add_rule (rule);
  system.solve (variables);
}

} // namespace septet
