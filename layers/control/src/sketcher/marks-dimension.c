/* Draws a dimension as on a drawing: extension lines, arrows and its value. */

#include "marks.h"

#include "control/form-number.h"

#define LABEL_PIXELS 32
#define ANGLE_LABEL_PIXELS 56
#define GAP_PIXELS 4
#define OVERSHOOT_PIXELS 5
#define ARROW_ROOM_PIXELS 30
#define TAIL_PIXELS 18

typedef struct
{
  Sketcher *sketcher;
  GArray *marks;
  SketchMark style;
  Gauge gauge;
  Vec2 label;
} Pen;

static Vec2
get_sketch_middle (Sketcher *self)
{
  const Sketch *sketch = sketcher_get_shown (self);
  Vec2 sum = { 0 };
  guint count = 0;

  for (guint i = 0; i < sketch->items->len; i++)
    for (guint j = 0; j < sketch_get_item (sketch, i)->points->len; j++, count++)
      sum = vec2_add (sum, sketch_item_point (sketch_get_item (sketch, i), j));
  return vec2_scale (sum, 1.0 / MAX (count, 1));
}

Vec2
marks_get_label (Sketcher *self, const SketchItem *dimension, const Gauge *gauge)
{
  const Shape *first = &gauge->shapes[0];
  double away = sketcher_pixels (self, LABEL_PIXELS);
  Vec2 way;

  if (dimension->has_label)
    return dimension->label;
  if (dimension->kind == OP_RADIUS || dimension->kind == OP_DIAMETER)
    return vec2_advance (first->centre,
                         first->has_ends ? first->outward : vec2 (G_SQRT2 / 2, G_SQRT2 / 2),
                         first->radius + away);
  if (dimension->kind == OP_ANGLE)
    {
      way = vec2_normalize (vec2_add (gauge->from, gauge->to));
      away = sketcher_pixels (self, ANGLE_LABEL_PIXELS);
      return vec2_advance (
          gauge->anchor, way,
          vec2_dot (vec2_subtract (first->middle, gauge->anchor), gauge->from) < 0 ? -away : away);
    }
  way = vec2_left (gauge->direction);
  away += fabs (vec2_dot (vec2_subtract (gauge->to, gauge->anchor), way));
  return vec2_advance (
      gauge->anchor, way,
      vec2_dot (vec2_subtract (gauge->anchor, get_sketch_middle (self)), way) < 0 ? -away : away);
}

static void
add_arrow (const Pen *pen, Vec2 tip, Vec2 direction)
{
  marks_add (pen->marks, (SketchMark){ MARK_ARROW, pen->style.tone, pen->style.ref, tip,
                                       .direction = direction });
}

static void
add_extension (const Pen *pen, Vec2 from, Vec2 to)
{
  Vec2 way = vec2_normalize (vec2_subtract (to, from));
  double gap = sketcher_pixels (pen->sketcher, GAP_PIXELS);

  if (vec2_distance (from, to) > gap)
    marks_add_rule (pen->marks, pen->style, vec2_advance (from, way, gap),
                    vec2_advance (to, way, sketcher_pixels (pen->sketcher, OVERSHOOT_PIXELS)));
}

/* Where there is no room between the extension lines, the arrows stand outside them. */
static void
add_distance (const Pen *pen)
{
  const Gauge *gauge = &pen->gauge;
  double from = vec2_dot (vec2_subtract (gauge->from, pen->label), gauge->direction);
  double to = vec2_dot (vec2_subtract (gauge->to, pen->label), gauge->direction);
  gboolean is_tight = gauge->value < sketcher_pixels (pen->sketcher, ARROW_ROOM_PIXELS);
  double tail = is_tight ? sketcher_pixels (pen->sketcher, TAIL_PIXELS) : 0;
  Vec2 start = vec2_advance (pen->label, gauge->direction, from);
  Vec2 end = vec2_advance (pen->label, gauge->direction, to);
  double sign = (to > from) != is_tight ? 1 : -1;

  add_extension (pen, shape_clamp (&gauge->shapes[0], start, gauge->from), start);
  add_extension (pen, shape_clamp (&gauge->shapes[1], end, gauge->to), end);
  marks_add_rule (pen->marks, pen->style,
                  vec2_advance (pen->label, gauge->direction, fmin (0, fmin (from, to) - tail)),
                  vec2_advance (pen->label, gauge->direction, fmax (0, fmax (from, to) + tail)));
  add_arrow (pen, start, vec2_scale (gauge->direction, -sign));
  add_arrow (pen, end, vec2_scale (gauge->direction, sign));
}

static void
add_arc (const Pen *pen, Vec2 arm, double from, double to)
{
  SketchCurve circle
      = { CURVE_CIRCLE, .origin = pen->gauge.anchor, .u = arm, .v = vec2_left (arm) };
  SketchMark mark = pen->style;

  mark.kind = MARK_RULE;
  mark.points = g_array_new (FALSE, FALSE, sizeof (Vec2));
  sketch_curve_flatten (&circle, from, to, mark.points);
  marks_add (pen->marks, mark);
}

static void
add_angle (const Pen *pen)
{
  const Gauge *gauge = &pen->gauge;
  Vec2 arm = vec2_subtract (pen->label, gauge->anchor);
  double reach = vec2_dot (arm, vec2_add (gauge->from, gauge->to)) < 0 ? -vec2_length (arm)
                                                                       : vec2_length (arm);
  double sweep = vec2_angle (gauge->from, gauge->to);
  Vec2 sides[] = { vec2_scale (gauge->from, reach), vec2_scale (gauge->to, reach) };
  double at = vec2_angle (vec2_rotate (sides[0], sweep / 2), arm) + sweep / 2;

  add_arc (pen, sides[0], fmin (at, fmin (0, sweep)), fmax (at, fmax (0, sweep)));
  for (guint i = 0; i < G_N_ELEMENTS (sides); i++)
    {
      Vec2 tip = vec2_add (gauge->anchor, sides[i]);

      add_extension (pen, shape_clamp (&gauge->shapes[i], tip, tip), tip);
      add_arrow (
          pen, tip,
          vec2_scale (vec2_left (vec2_normalize (sides[i])), (sweep > 0) == (i == 1) ? 1 : -1));
    }
}

static void
add_radius (const Pen *pen, gboolean is_diameter)
{
  const Shape *round = &pen->gauge.shapes[0];
  Vec2 way = vec2_normalize (vec2_subtract (pen->label, round->centre));
  Vec2 tip = vec2_advance (round->centre, way, round->radius);
  Vec2 far = is_diameter ? vec2_advance (round->centre, way, -round->radius) : round->centre;
  gboolean is_outside = vec2_distance (pen->label, round->centre) > round->radius;
  double turn = vec2_angle (round->outward, way);
  double half = fabs (vec2_angle (round->outward, vec2_subtract (round->start, round->centre)));

  marks_add_rule (pen->marks, pen->style, is_outside ? pen->label : far, tip);
  add_arrow (pen, tip, vec2_scale (way, is_outside ? -1 : 1));
  if (is_diameter && !is_outside)
    add_arrow (pen, far, vec2_scale (way, -1));
  if (round->has_ends && fabs (turn) > half)
    add_arc (pen, vec2_scale (round->outward, round->radius), copysign (half, turn), turn);
}

/* One that only measures is in brackets, and a formula stands beside its value. */
static char *
format_value (Sketcher *self, const SketchItem *item, double value)
{
  Unit unit = item->kind == OP_ANGLE ? UNIT_ANGLE : UNIT_LENGTH;
  g_autofree char *number = numbers_format (self, value, unit);
  g_autofree char *typed
      = item->expression != NULL ? numbers_to_typed (self, item->expression, unit) : NULL;
  g_autofree char *text = g_strconcat (item->kind == OP_RADIUS     ? "R"
                                       : item->kind == OP_DIAMETER ? "Ø"
                                                                   : "",
                                       number, unit == UNIT_ANGLE ? "°" : "", NULL);

  if (typed == NULL && item->id != self->question.about.item
      && sketch_find (self->sketch, item->id) != NULL)
    return g_strdup_printf ("(%s)", text);
  if (typed == NULL || form_number_is_plain (typed, self->decimal_comma))
    return g_steal_pointer (&text);
  return g_strdup_printf ("%s = %s", typed, text);
}

void
marks_add_dimension (Sketcher *self, GArray *marks, const Sketch *sketch,
                     const SketchItem *dimension, SketchRef ref)
{
  Pen pen = { self, marks, .style = { .tone = TONE_NOTE, .ref = ref } };

  if (!gauge_read (sketch, dimension, &pen.gauge))
    return;
  pen.label = marks_get_label (self, dimension, &pen.gauge);
  if (dimension->kind == OP_DISTANCE)
    add_distance (&pen);
  else if (dimension->kind == OP_ANGLE)
    add_angle (&pen);
  else
    add_radius (&pen, dimension->kind == OP_DIAMETER);
  marks_add (marks, (SketchMark){ MARK_TEXT, TONE_NOTE, ref, pen.label,
                                  .text = format_value (self, dimension, pen.gauge.value) });
}
