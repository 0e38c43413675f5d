/* Solving a sketch whose numbers are known and whose projections are placed. */

#pragma once

#include "kernel/kernel.h"
#include "messages/sketch-solution.h"

typedef enum
{
  SOLVE_BUILD, /* Finds conflicts. */
  SOLVE_CHECK, /* Also redundant constraints, and drops those that are optional. */
  SOLVE_DRAFT, /* Also the freedoms; and nothing is cached. */
} SolveDepth;

/* Solves solution->sketch, and sets the freedom and the fault, unless there is one already. Fails
 * only if the kernel does. @drag may be NULL. */
gboolean solution_solve (SketchSolution *solution, SolveDepth depth, const SketchDrag *drag,
                         const KernelJob *job, GError **error);
