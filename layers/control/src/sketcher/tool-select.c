/* What the pointer does without a tool: it selects, drags, and opens dimensions. */

#include "marks.h"

static const SketchItem *
get_held (Sketcher *self)
{
  return self->grip.ref.part < OWN_VALUE_PART ? sketch_find (self->sketch, self->grip.ref.item)
                                              : NULL;
}

/* The whole drag is one step of undo. */
static Sketch *
continue_drag (Sketcher *self)
{
  if (self->grip.start == NULL)
    {
      self->grip.start = sketch_copy (self->sketch);
      sketcher_remember (self, sketch_copy (self->sketch));
    }
  return sketch_copy (self->grip.start);
}

static void
drag_label (Sketcher *self)
{
  Sketch *draft = continue_drag (self);
  SketchItem *item = sketch_find (draft, self->grip.ref.item);
  Gauge gauge;

  if (gauge_read (draft, item, &gauge))
    {
      item->label = vec2_add (marks_get_label (self, item, &gauge),
                              vec2_subtract (self->pointer.at, self->grip.from));
      item->has_label = TRUE;
    }
  sketch_free (self->sketch);
  self->sketch = draft;
  sketcher_invalidate (self);
}

/* Another entity's point that the dragged one is on, and was not joined to; or NO_REF. */
static SketchRef
find_landing (Sketcher *self, Vec2 *at)
{
  const GArray *marks = sketcher_get_marks (self);
  Vec2 began, was;

  if (self->pointer.unsnapped || self->grip.start == NULL
      || !sketch_get_point (self->grip.start, self->grip.ref, &began))
    return NO_REF;
  for (guint i = 0; i < marks->len; i++)
    {
      const SketchMark *mark = &g_array_index (marks, SketchMark, i);

      if (mark->kind != MARK_DOT || mark->ref.item == self->grip.ref.item
          || vec2_distance (mark->at, self->pointer.at) > sketcher_pixels (self, REACH_PIXELS))
        continue;
      if (!sketch_get_point (self->grip.start, mark->ref, &was))
        was = mark->at;
      if (vec2_distance (was, began) > sketcher_pixels (self, 1)
          && vec2_distance (was, mark->at) < sketcher_pixels (self, 1))
        {
          *at = mark->at;
          return mark->ref;
        }
    }
  return NO_REF;
}

/* A side of an outline is pushed squarely, or it would stretch the sides beside it too. One that
 * has a length takes its outline along. */
static gboolean
is_pushed (Sketcher *self, const SketchItem *line)
{
  guint n_joints = 0;

  for (guint i = 0; i < self->sketch->items->len; i++)
    {
      const SketchItem *item = sketch_get_item (self->sketch, i);

      for (guint j = 0; j < item->refs->len; j++)
        {
          if (sketch_item_ref (item, j).item != line->id)
            continue;
          if (item->kind == OP_DISTANCE && item->refs->len == 1)
            return FALSE;
          n_joints += item->kind == OP_COINCIDENT;
        }
    }
  return line->shape == OP_LINE && self->grip.ref.part == SKETCH_WHOLE && n_joints > 1;
}

static void
drag_entity (Sketcher *self, const SketchItem *item)
{
  SketchDrag drag = { self->grip.ref, self->grip.from, self->pointer.at };

  if (item->freedom == 0 && self->grip.start == NULL)
    {
      g_free (self->note);
      self->note = g_strdup (
          item->kind == OP_PROJECT ? "It follows the body's edge"
          : item->driven ? "Its own values hold it: double-click a size or a point to change them"
                         : "It is fully constrained: change a dimension, or delete a constraint");
      return;
    }
  if (is_pushed (self, item))
    {
      Shape line
          = shape_read (self->grip.start != NULL ? self->grip.start : self->sketch, drag.ref);

      drag.to = vec2_advance (drag.from, line.outward,
                              vec2_dot (vec2_subtract (drag.to, drag.from), line.outward));
    }
  self->hover = find_landing (self, &drag.to);
  sketcher_solve (self, continue_drag (self), SOLVE_DRAG, &drag);
}

static void
move (Sketcher *self)
{
  const SketchItem *item = get_held (self);

  if (!self->grip.is_down || !self->grip.has_moved)
    self->hover = hit_find (self, self->pointer.at, HITS_ALL);
  else if (item != NULL && sketch_kind_is_dimension (item->kind))
    drag_label (self);
  else if (item != NULL && sketch_kind_is_entity (item->kind))
    drag_entity (self, item);
}

static void
press (Sketcher *self)
{
  const SketchItem *item = sketch_find (self->sketch, self->hover.item);

  g_array_set_size (self->unsized, 0);
  if (self->pointer.n_clicks != 2 || item == NULL)
    return;
  selection_clear (self);
  if (sketch_kind_is_dimension (item->kind))
    dimension_ask (self, item->id);
  else
    own_values_ask (self, self->hover);
}

static void
join_on_landing (Sketcher *self)
{
  Vec2 at, reached;
  SketchRef refs[] = { self->grip.ref, find_landing (self, &at) };
  Sketch *draft;

  if (refs[1].item == 0 || !sketch_get_point (self->sketch, refs[0], &reached)
      || vec2_distance (at, reached) > sketcher_pixels (self, REACH_PIXELS))
    return;
  draft = sketch_copy (self->sketch);
  sketch_add_constraint (draft, OP_COINCIDENT, refs, 2)->optional = TRUE;
  backdrop_adopt (self, draft);
  sketcher_solve (self, draft, SOLVE_DRAG, NULL);
}

static void
release (Sketcher *self)
{
  if (self->grip.has_moved && get_held (self) == NULL)
    selection_add_box (self, self->grip.from, self->pointer.at);
  else if (self->grip.has_moved)
    join_on_landing (self);
  else if (self->grip.ref.item != 0)
    selection_toggle (self, self->grip.ref);
  else
    selection_clear (self);
}

static void
preview (Sketcher *self, GArray *marks)
{
  Vec2 from = view_to_pixels (&self->view, self->grip.from);
  Vec2 to = view_to_pixels (&self->view, self->pointer.at);
  Vec2 corners[]
      = { self->grip.from, view_from_pixels (&self->view, vec2 (to.x, from.y)), self->pointer.at,
          view_from_pixels (&self->view, vec2 (from.x, to.y)), self->grip.from };
  SketchMark area = { MARK_AREA, .tone = TONE_FREE };
  GArray *outline;

  if (!self->grip.is_down || !self->grip.has_moved || get_held (self) != NULL)
    return;
  outline = g_array_append_vals (g_array_new (FALSE, FALSE, sizeof (Vec2)), corners,
                                 G_N_ELEMENTS (corners));
  area.outlines = g_ptr_array_new_with_free_func ((GDestroyNotify)g_array_unref);
  g_ptr_array_add (area.outlines, g_array_ref (outline));
  marks_add (marks, area);
  marks_add (marks,
             (SketchMark){ MARK_RULE, TONE_FREE, .dashed = to.x < from.x, .points = outline });
}

static const char *
hint (Sketcher *self)
{
  if (self->sketch->items->len == 0)
    return "Choose a tool to draw with: L for lines, R for a rectangle, C for a circle";
  if (self->selection->len > 0)
    return "Choose a constraint or a tool for the selection; a click on nothing clears it";
  return "Click to select, drag to move, or double-click a dimension to change it";
}

const SketchBehaviour select_behaviour
    = { NULL, press, move, release, NULL, preview, .hint = hint };
