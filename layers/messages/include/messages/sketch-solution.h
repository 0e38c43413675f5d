/* The OP_SOLVE query and its answer. It changes nothing, and is quick enough to follow a drag. */

#pragma once

#include "messages/sketch.h"

G_BEGIN_DECLS

/* A point goes to @to. A circle or an arc takes the radius that reaches it. Anything else is moved
 * by as much as @to is from @from. Each goes as far as the constraints allow. */
typedef struct
{
  SketchRef ref;
  Vec2 from, to;
} SketchDrag;

typedef struct
{
  Id id;
  gboolean filled;     /* Whether a feature uses it when no regions are picked. */
  GPtrArray *outlines; /* Of GArray of Vec2: the outer one, anticlockwise, and then the holes. */
} SketchArea;

typedef struct
{
  Placement plane; /* In the part's frame. */

  /* The draft with everything in its place, and with values and freedoms, but without optional
   * constraints that were redundant. Go on from it, so that what is logged is what was seen. */
  Sketch *sketch;
  guint freedom;    /* 0 when it is fully constrained. */
  GPtrArray *areas; /* Of SketchArea: the closed regions. */

  /* NULL, or why the draft would be refused. @sketch is then solved without @culprit, though it
   * still holds it. @culprit is a constraint, or a projection whose edge is gone. */
  char *fault;
  Id culprit;
  GArray *rivals; /* Of Id: the constraints that it conflicts with or follows from. */
} SketchSolution;

/* @drag may be NULL. The query fails for a plane that is gone, or for a bad expression. */
Mtpd *sketch_query_new (const Sketch *draft, const SketchDrag *drag);

/* @draft is as it was when the query was made. */
SketchSolution *sketch_solution_read (const Sketch *draft, const Mtpd *answer, GError **error);
Mtpd *sketch_solution_to_answer (const SketchSolution *solution);

/* Takes over @sketch. */
SketchSolution *sketch_solution_new (Sketch *sketch);
void sketch_solution_free (SketchSolution *solution);

/* Without outlines. The solution owns it. */
SketchArea *sketch_solution_add_area (SketchSolution *solution, Id id, gboolean filled);
gboolean sketch_area_contains (const SketchArea *area, Vec2 point);
gboolean sketch_outline_contains (const GArray *outline, Vec2 point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SketchSolution, sketch_solution_free)

G_END_DECLS
