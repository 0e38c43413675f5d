/* Places the small signs of constraints beside what they hold. */

#include "marks.h"

#define AWAY_PIXELS 15.0
#define PITCH_PIXELS (SKETCH_GLYPH_PIXELS + 2)
#define MAX_IN_ROW 6
#define SMALLEST_PIXELS 14 /* A curve that is shorter on the screen shows none. */

static gboolean
is_taken (Sketcher *self, const GArray *marks, guint first, Vec2 at)
{
  for (guint i = first; i < marks->len; i++)
    if (vec2_distance (g_array_index (marks, SketchMark, i).at, at)
        < sketcher_pixels (self, SKETCH_GLYPH_PIXELS))
      return TRUE;
  return FALSE;
}

/* Inside an outline that runs anticlockwise, as dimensions tend to stand outside. */
static void
add_glyph (Sketcher *self, GArray *marks, guint first, const SketchItem *item, Vec2 on,
           Vec2 outward)
{
  Vec2 at = vec2_advance (on, outward, -sketcher_pixels (self, AWAY_PIXELS));

  for (guint i = 0; i < MAX_IN_ROW && is_taken (self, marks, first, at); i++)
    at = vec2_advance (at, vec2_left (outward), sketcher_pixels (self, PITCH_PIXELS));
  marks_add (marks, (SketchMark){ MARK_GLYPH,
                                  TONE_NOTE,
                                  { item->id, SKETCH_WHOLE },
                                  at,
                                  .text = g_strdup (operation_get (item->kind)->name) });
}

static gboolean
is_point_selected (Sketcher *self, Vec2 point)
{
  Vec2 at;

  for (guint i = 0; i < self->selection->len; i++)
    if (sketch_get_point (sketcher_get_world (self), selection_get (self, i), &at)
        && vec2_distance (at, point) < sketcher_pixels (self, 1))
      return TRUE;
  return FALSE;
}

static gboolean
is_blamed (Sketcher *self, const SketchItem *item)
{
  SketchMark mark = { MARK_GLYPH, TONE_NOTE, .ref = { item->id, SKETCH_WHOLE } };

  return sketcher_get_tone (self, &mark) == TONE_FAULT;
}

static gboolean
find_joint (Sketcher *self, const Shape *a, const Shape *b, Vec2 *joint)
{
  for (guint i = 0; a->has_ends && b->has_ends && i < 4; i++)
    {
      *joint = i < 2 ? a->start : a->end;
      if (vec2_distance (*joint, i % 2 == 0 ? b->start : b->end) < sketcher_pixels (self, 1))
        return TRUE;
    }
  return FALSE;
}

static gboolean
is_tiny (Sketcher *self, const Shape *shape)
{
  return shape->has_ends
         && 2 * vec2_distance (shape->start, shape->middle)
                < sketcher_pixels (self, SMALLEST_PIXELS);
}

/* Every corner has a coincident, so those show only while their point is selected. */
static void
add_constraint (Sketcher *self, GArray *marks, guint first, const SketchItem *item)
{
  guint count = MIN (item->refs->len, 2);
  Shape shapes[2] = { 0 };
  Vec2 joint;

  for (guint i = 0; i < count; i++)
    shapes[i] = shape_read (sketcher_get_world (self), sketch_item_ref (item, i));
  if (item->kind == OP_COINCIDENT && shapes[0].kind == SHAPE_POINT && shapes[1].kind == SHAPE_POINT
      && !is_point_selected (self, shapes[0].start) && !is_blamed (self, item)
      && !selection_contains (self, sketch_ref (item->id, SKETCH_WHOLE)))
    return;
  if ((item->kind == OP_TANGENT || item->kind == OP_PERPENDICULAR)
      && find_joint (self, &shapes[0], &shapes[1], &joint))
    {
      const Shape *round = &shapes[shapes[0].kind != SHAPE_ROUND];
      Vec2 inward = vec2_add (vec2_normalize (vec2_subtract (shapes[0].middle, joint)),
                              vec2_normalize (vec2_subtract (shapes[1].middle, joint)));

      if (round->kind == SHAPE_ROUND)
        inward = vec2_normalize (vec2_subtract (joint, round->centre));
      if (!is_tiny (self, &shapes[0]) && !is_tiny (self, &shapes[1]))
        add_glyph (self, marks, first, item, joint,
                   vec2_length (inward) > 0.5 ? vec2_scale (inward, -1) : shapes[0].outward);
      return;
    }
  if ((item->kind == OP_COINCIDENT || item->kind == OP_MIDPOINT)
      && (shapes[0].kind == SHAPE_POINT || shapes[1].kind == SHAPE_POINT))
    {
      shapes[0] = shapes[shapes[0].kind != SHAPE_POINT];
      count = 1;
    }
  for (guint i = 0; i < count; i++)
    if (shapes[i].kind != SHAPE_NONE && vec2_length (shapes[i].outward) > 0
        && !is_tiny (self, &shapes[i]))
      add_glyph (self, marks, first, item, shapes[i].middle, shapes[i].outward);
}

void
marks_add_glyphs (Sketcher *self, GArray *marks)
{
  const Sketch *sketch = sketcher_get_shown (self);
  guint first = marks->len;

  for (guint i = 0; i < sketch->items->len; i++)
    {
      const SketchItem *item = sketch_get_item (sketch, i);

      if (sketch_kind_is_constraint (item->kind) && !sketch_kind_is_dimension (item->kind))
        add_constraint (self, marks, first, item);
    }
}
