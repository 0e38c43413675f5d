/* The constraints' buttons. They act on the selection, or else wait for enough clicks. What does
 * not fit is left for the solver to refuse, as it says what would. */

#include "private.h"

static guint
count_shapes (Sketcher *self, ShapeKind kind)
{
  guint count = 0;

  for (guint i = 0; i < self->selection->len; i++)
    count += shape_read (sketcher_get_world (self), selection_get (self, i)).kind == kind;
  return count;
}

/* How many things each constraint takes. */
static guint
count_operands (Sketcher *self, OperationCode kind)
{
  guint n_points = count_shapes (self, SHAPE_POINT);

  if (kind == OP_FIXED || ((kind == OP_HORIZONTAL || kind == OP_VERTICAL) && n_points == 0))
    return 1;
  if (kind == OP_SYMMETRIC || (kind == OP_MIDPOINT && n_points == self->selection->len))
    return 3;
  return 2;
}

/* The line between two points or rounds may have been clicked first. */
static void
put_mirror_last (Sketcher *self, SketchRef *refs)
{
  for (guint i = 0; count_shapes (self, SHAPE_LINE) == 1 && i < 2; i++)
    if (shape_read (sketcher_get_world (self), refs[i]).kind == SHAPE_LINE)
      {
        SketchRef line = refs[i];

        refs[i] = refs[2];
        refs[2] = line;
      }
}

/* With more than it takes, each is tied to the first. */
static gboolean
constrain (Sketcher *self, OperationCode kind)
{
  SketchRef *refs = (SketchRef *)self->selection->data;
  guint count = self->selection->len, takes = count_operands (self, kind);
  Sketch *draft;

  if (count < takes)
    return FALSE;
  draft = sketch_copy (self->sketch);
  if (kind == OP_SYMMETRIC)
    put_mirror_last (self, refs);
  if (takes == 3)
    sketch_add_constraint (draft, kind, refs, count);
  for (guint i = takes - 1; takes < 3 && i < count; i++)
    sketch_add_constraint (draft, kind, (SketchRef[]){ refs[takes == 1 ? i : 0], refs[i] }, takes);
  selection_clear (self);
  sketcher_propose (self, draft);
  return TRUE;
}

static gboolean
start (Sketcher *self, const SketchTool *tool)
{
  for (guint i = self->selection->len; i-- > 0;)
    if (shape_read (sketcher_get_world (self), selection_get (self, i)).kind == SHAPE_NONE)
      selection_toggle (self, selection_get (self, i));
  return !constrain (self, tool->kind);
}

static void
move (Sketcher *self)
{
  self->hover = hit_find (self, self->pointer.at, HITS_ENTITIES);
}

static void
press (Sketcher *self)
{
  if (self->hover.item == 0)
    selection_clear (self);
  else
    selection_toggle (self, self->hover);
  constrain (self, self->tool->kind);
}

static const char *
hint (Sketcher *self)
{
  return operation_find_parameter (operation_get (self->tool->kind), "of")->help;
}

const SketchBehaviour constrain_behaviour = { start, press, move, .hint = hint };
