/* Works out where and what a dimension measures, as the solver reads it. */

#include "shape.h"

#define CONCENTRIC_MM 1e-4

static void
span (Gauge *gauge, Vec2 from, Vec2 to, Vec2 direction)
{
  gauge->from = from;
  gauge->to = to;
  gauge->direction = vec2_length (direction) > 0 ? vec2_normalize (direction) : vec2 (1, 0);
  gauge->anchor = vec2_mix (from, to, 0.5);
  gauge->value = fabs (vec2_dot (vec2_subtract (to, from), gauge->direction));
}

static void
span_points (Gauge *gauge, Vec2 from, Vec2 to, SketchAlong along)
{
  span (gauge, from, to,
        along == SKETCH_DIRECT ? vec2_subtract (to, from)
                               : vec2 (along == SKETCH_ALONG_X, along == SKETCH_ALONG_Y));
}

static gboolean
read_distance (const SketchItem *item, Gauge *gauge)
{
  Shape *a = &gauge->shapes[0], *b = &gauge->shapes[1];
  Shape first = *a;

  if (item->refs->len == 1)
    {
      span_points (gauge, a->start, a->end, item->along);
      a->has_ends = FALSE;
      return first.kind == SHAPE_LINE && first.has_ends;
    }
  if (a->kind == SHAPE_LINE && (b->kind != SHAPE_LINE || !a->has_ends))
    {
      *a = *b;
      *b = first;
    }
  if (b->kind == SHAPE_LINE)
    {
      Vec2 from = a->kind == SHAPE_LINE ? a->middle : a->centre;

      span (gauge, from, shape_drop_onto (b, from), vec2_left (shape_get_direction (b)));
    }
  else if (a->kind == SHAPE_ROUND && b->kind == SHAPE_ROUND && item->along == SKETCH_DIRECT
           && vec2_distance (a->centre, b->centre) < CONCENTRIC_MM)
    {
      Vec2 way
          = item->has_label ? vec2_normalize (vec2_subtract (item->label, a->centre)) : a->outward;

      span (gauge, vec2_advance (a->centre, way, a->radius),
            vec2_advance (a->centre, way, b->radius), way);
      gauge->anchor = a->centre;
    }
  else
    span_points (gauge, a->centre, b->centre, item->along);
  return a->kind != SHAPE_NONE && b->kind != SHAPE_NONE;
}

static gboolean
read_angle (const SketchItem *item, Gauge *gauge)
{
  const Shape *a = &gauge->shapes[0], *b = &gauge->shapes[1];
  Vec2 u = shape_get_direction (a), v = shape_get_direction (b);

  if (a->kind != SHAPE_LINE || b->kind != SHAPE_LINE)
    return FALSE;
  gauge->anchor = a->end;
  if (!shapes_are_parallel (a, b))
    gauge->anchor = vec2_advance (
        a->start, u, vec2_cross (vec2_subtract (b->start, a->start), v) / vec2_cross (u, v));
  gauge->from = u;
  gauge->to = vec2_scale (v, item->sector == SKETCH_SUPPLEMENT ? -1 : 1);
  gauge->value = fabs (vec2_angle (gauge->from, gauge->to)) * 180 / G_PI;
  return TRUE;
}

static gboolean
read_radius (const Sketch *sketch, const SketchItem *item, Gauge *gauge)
{
  SketchRef ref = sketch_item_ref (item, 0);
  const SketchItem *entity = sketch_find (sketch, ref.item);
  Shape *round = &gauge->shapes[0];

  if (entity != NULL && entity->shape == OP_SLOT && ref.part == SKETCH_WHOLE)
    *round = shape_read (sketch, sketch_ref (ref.item, SKETCH_SIDE (1)));
  gauge->anchor = round->centre;
  gauge->value = round->radius * (item->kind == OP_DIAMETER ? 2 : 1);
  return round->kind == SHAPE_ROUND;
}

gboolean
gauge_read (const Sketch *sketch, const SketchItem *dimension, Gauge *gauge)
{
  *gauge = (Gauge){ 0 };
  if (dimension->refs->len == 0 || dimension->refs->len > G_N_ELEMENTS (gauge->shapes))
    return FALSE;
  for (guint i = 0; i < dimension->refs->len; i++)
    gauge->shapes[i] = shape_read (sketch, sketch_item_ref (dimension, i));
  if (dimension->kind == OP_DISTANCE)
    return read_distance (dimension, gauge);
  if (dimension->kind == OP_ANGLE)
    return read_angle (dimension, gauge);
  return read_radius (sketch, dimension, gauge);
}

/* A label that stood outside a round stays as far outside it. */
static Vec2
carry_label (const SketchItem *item, const Gauge *then, const Gauge *now)
{
  Vec2 arm = vec2_subtract (item->label, then->anchor);
  double was = then->shapes[0].radius, is = now->shapes[0].radius;

  if (item->kind == OP_RADIUS || item->kind == OP_DIAMETER)
    arm = vec2_length (arm) > was ? vec2_advance (arm, vec2_normalize (arm), is - was)
                                  : vec2_scale (arm, is / was);
  else if (item->kind == OP_DISTANCE && then->value > SKETCH_TOLERANCE_MM
           && fabs (vec2_dot (arm, then->direction)) < then->value / 2)
    arm = vec2_advance (arm, then->direction,
                        vec2_dot (arm, then->direction) * (now->value / then->value - 1));
  return vec2_add (now->anchor, arm);
}

void
gauge_carry_labels (const Sketch *before, Sketch *after)
{
  for (guint i = 0; i < after->items->len; i++)
    {
      SketchItem *item = sketch_get_item (after, i);
      Gauge then, now;

      if (item->has_label && gauge_read (before, item, &then) && gauge_read (after, item, &now)
          && vec2_distance (carry_label (item, &then, &now), item->label) > SKETCH_TOLERANCE_MM)
        item->label = carry_label (item, &then, &now);
    }
}
