/* Places the small signs of constraints beside what they hold. Those that would clutter the sketch
 * show only while something that they hold is selected. */

#include "marks.h"

#define AWAY_PIXELS 15.0
#define PITCH_PIXELS (SKETCH_GLYPH_PIXELS + 2)
#define MAX_IN_ROW 3
#define MAX_IN_WANTED_ROW 8
#define SMALLEST_PIXELS 56 /* A shorter curve has no room for any. */

typedef struct
{
  Sketcher *sketcher;
  GArray *marks;
  const SketchItem *item;
  gboolean is_wanted;
} Placing;

static gboolean
is_taken (const Placing *placing, Vec2 at)
{
  for (guint i = 0; i < placing->marks->len; i++)
    {
      const SketchMark *mark = &g_array_index (placing->marks, SketchMark, i);
      double pixels = mark->kind == MARK_DOT    ? SKETCH_GLYPH_PIXELS * 3 / 4
                      : mark->kind == MARK_TEXT ? SKETCH_GLYPH_PIXELS * 3 / 2
                                                : SKETCH_GLYPH_PIXELS;

      if (mark->kind >= MARK_DOT
          && vec2_distance (mark->at, at) < sketcher_pixels (placing->sketcher, pixels))
        return TRUE;
    }
  return FALSE;
}

/* Inside an outline that runs anticlockwise, as dimensions tend to stand outside. */
static void
add_glyph (const Placing *placing, Vec2 on, Vec2 outward)
{
  Vec2 first = vec2_advance (on, outward, -sketcher_pixels (placing->sketcher, AWAY_PIXELS));

  for (int i = 0; i < (placing->is_wanted ? MAX_IN_WANTED_ROW : MAX_IN_ROW); i++)
    {
      int slot = i % 2 == 0 ? -i / 2 : (i + 1) / 2;
      Vec2 at = vec2_advance (first, vec2_left (outward),
                              sketcher_pixels (placing->sketcher, slot * PITCH_PIXELS));

      if (is_taken (placing, at))
        continue;
      marks_add (placing->marks,
                 (SketchMark){ MARK_GLYPH,
                               TONE_NOTE,
                               { placing->item->id, SKETCH_WHOLE },
                               at,
                               .text = g_strdup (operation_get (placing->item->kind)->name) });
      return;
    }
}

/* Points that lie on one another count as one. */
static gboolean
is_selected (Sketcher *self, SketchRef ref, const Shape *shape)
{
  Vec2 at;

  for (guint i = 0; shape->kind == SHAPE_POINT && i < self->selection->len; i++)
    if (sketch_get_point (sketcher_get_world (self), selection_get (self, i), &at)
        && vec2_distance (at, shape->start) < sketcher_pixels (self, 1))
      return TRUE;
  return selection_contains (self, ref);
}

static gboolean
is_wanted (Sketcher *self, const SketchItem *item, const Shape *shapes, guint count)
{
  SketchMark mark = { MARK_GLYPH, TONE_NOTE, .ref = { item->id, SKETCH_WHOLE } };

  for (guint i = 0; i < count; i++)
    if (is_selected (self, sketch_item_ref (item, i), &shapes[i]))
      return TRUE;
  return sketcher_get_tone (self, &mark) >= TONE_SELECTED;
}

static gboolean
has_room (const Placing *placing, const Shape *shape)
{
  double length
      = shape->has_ends ? 2 * vec2_distance (shape->start, shape->middle) : 2 * shape->radius;

  return vec2_length (shape->outward) > 0
         && (placing->is_wanted || shape->kind == SHAPE_POINT
             || length >= sketcher_pixels (placing->sketcher, SMALLEST_PIXELS));
}

/* FALSE if they have no end in common. */
static gboolean
add_at_joint (const Placing *placing, const Shape *a, const Shape *b)
{
  const Shape *round = a->kind == SHAPE_ROUND ? a : b;

  for (guint i = 0; a->has_ends && b->has_ends && i < 4; i++)
    {
      Vec2 joint = i < 2 ? a->start : a->end;
      Vec2 side = vec2_add (vec2_normalize (vec2_subtract (joint, a->middle)),
                            vec2_normalize (vec2_subtract (joint, b->middle)));

      if (vec2_distance (joint, i % 2 == 0 ? b->start : b->end)
          > sketcher_pixels (placing->sketcher, 1))
        continue;
      if (round->kind == SHAPE_ROUND)
        side = vec2_normalize (vec2_subtract (round->centre, joint));
      if (has_room (placing, a) && has_room (placing, b))
        add_glyph (placing, joint, vec2_length (side) > 0.5 ? side : a->outward);
      return TRUE;
    }
  return FALSE;
}

static void
add_constraint (Sketcher *self, GArray *marks, const SketchItem *item)
{
  guint count = MIN (item->refs->len, 2);
  Placing placing = { self, marks, item, FALSE };
  Shape shapes[2] = { 0 };

  for (guint i = 0; i < count; i++)
    shapes[i] = shape_read (sketcher_get_world (self), sketch_item_ref (item, i));
  placing.is_wanted = is_wanted (self, item, shapes, count);
  if (item->kind == OP_COINCIDENT && !placing.is_wanted)
    return;
  if ((item->kind == OP_TANGENT || item->kind == OP_PERPENDICULAR)
      && add_at_joint (&placing, &shapes[0], &shapes[1]))
    return;
  if ((item->kind == OP_COINCIDENT || item->kind == OP_MIDPOINT)
      && (shapes[0].kind == SHAPE_POINT || shapes[1].kind == SHAPE_POINT))
    {
      shapes[0] = shapes[shapes[0].kind != SHAPE_POINT];
      count = 1;
    }
  for (guint i = 0; i < count; i++)
    if (has_room (&placing, &shapes[i]))
      add_glyph (&placing, shapes[i].middle, shapes[i].outward);
}

void
marks_add_glyphs (Sketcher *self, GArray *marks)
{
  const Sketch *sketch = sketcher_get_shown (self);

  for (guint i = 0; i < sketch->items->len; i++)
    {
      const SketchItem *item = sketch_get_item (sketch, i);

      if (sketch_kind_is_constraint (item->kind) && !sketch_kind_is_dimension (item->kind))
        add_constraint (self, marks, item);
    }
}
