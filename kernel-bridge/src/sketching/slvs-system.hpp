/* One run of libslvs. */

#pragma once

#include "kernel/sketching.h"

#include <vector>

namespace septet
{

/* Changes the variables that are not held. libslvs gives one verdict for rules that repeat each
 * other and for rules that contradict each other, so the caller measures the result instead. */
void run_solver (std::vector<SolverVariable> &variables, const std::vector<SolverRule> &rules);

} // namespace septet
