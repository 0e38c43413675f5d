/* The one tool for every dimension: what is clicked, and where the label goes, decide its kind. */

#include "marks.h"

#define SLANT_PIXELS 1.0

static gboolean
is_between (double value, double a, double b)
{
  return (value - a) * (value - b) < 0;
}

/* A label above or below two points measures their width, and one beside them their height. */
static SketchAlong
choose_along (Sketcher *self, Vec2 from, Vec2 to, Vec2 label)
{
  gboolean is_over = is_between (label.x, from.x, to.x);
  gboolean is_beside = is_between (label.y, from.y, to.y);

  if (is_over == is_beside
      || fmin (fabs (from.x - to.x), fabs (from.y - to.y)) < sketcher_pixels (self, SLANT_PIXELS))
    return SKETCH_DIRECT;
  return is_over ? SKETCH_ALONG_X : SKETCH_ALONG_Y;
}

static OperationCode
choose_kind (const Sketch *world, const SketchRef *refs, guint count, const Shape *shapes)
{
  const SketchItem *item = sketch_find (world, refs[0].item);

  if (count == 1 && shapes[0].kind == SHAPE_ROUND)
    return shapes[0].has_ends && item->shape != OP_SLOT ? OP_RADIUS : OP_DIAMETER;
  if (count == 2 && shapes[0].kind == SHAPE_LINE && shapes[1].kind == SHAPE_LINE
      && !shapes_are_parallel (&shapes[0], &shapes[1]))
    return OP_ANGLE;
  return OP_DISTANCE;
}

/* Adds the dimension of @refs to @draft, or returns NULL if they have none. @label may be NULL. */
static SketchItem *
add_dimension (Sketcher *self, Sketch *draft, const SketchRef *refs, guint count, const Vec2 *label)
{
  const Sketch *world = sketcher_get_world (self);
  Shape shapes[] = { shape_read (world, refs[0]), shape_read (world, refs[count - 1]) };
  SketchItem *item
      = sketch_add_constraint (draft, choose_kind (world, refs, count, shapes), refs, count);
  Gauge gauge;

  if (shapes[0].kind == SHAPE_OTHER || shapes[1].kind == SHAPE_OTHER
      || !gauge_read (world, item, &gauge))
    return NULL;
  item->label = label != NULL ? *label : marks_get_label (self, item, &gauge);
  item->has_label = TRUE;
  if (item->kind == OP_ANGLE)
    {
      Vec2 arm = vec2_subtract (item->label, gauge.anchor);

      item->sector = vec2_cross (gauge.from, arm) * vec2_cross (arm, gauge.to) > 0
                         ? SKETCH_DIRECT_ANGLE
                         : SKETCH_SUPPLEMENT;
    }
  else if (item->kind == OP_DISTANCE && label != NULL && count == 1)
    item->along = choose_along (self, gauge.from, gauge.to, *label);
  else if (item->kind == OP_DISTANCE && label != NULL && shapes[0].kind != SHAPE_LINE
           && shapes[1].kind != SHAPE_LINE)
    item->along = choose_along (self, shapes[0].centre, shapes[1].centre, *label);
  return item;
}

static Sketch *
answer (Sketcher *self, const char *expression, double value, GError **error)
{
  Sketch *draft = sketch_copy (self->question.draft);
  SketchItem *item = sketch_find (draft, self->question.about.item);

  g_free (item->expression);
  item->expression = g_strdup (expression);
  return draft;
}

/* Takes over @draft. */
static void
ask (Sketcher *self, Sketch *draft, const SketchItem *item)
{
  Question question
      = { .answer = answer,
          .about = { item->id, SKETCH_WHOLE },
          .draft = draft,
          .unit = item->kind == OP_ANGLE ? UNIT_ANGLE : UNIT_LENGTH,
          .hint = "Type a value or an expression, or nothing to only measure; Enter sets it" };
  Gauge gauge;

  gauge_read (sketcher_get_world (self), item, &gauge);
  question.shown.at = marks_get_label (self, item, &gauge);
  question.shown.text = item->expression != NULL
                            ? numbers_to_typed (self, item->expression, question.unit)
                            : numbers_format (self, gauge.value, question.unit);
  selection_clear (self);
  question_ask (self, question);
}

void
dimension_ask (Sketcher *self, Id dimension)
{
  Sketch *draft = sketch_copy (self->sketch);

  ask (self, draft, sketch_find (draft, dimension));
}

static gboolean
ask_new (Sketcher *self, const SketchRef *refs, guint count, const Vec2 *label)
{
  g_autoptr (Sketch) draft = sketch_copy (self->sketch);
  const SketchItem *item = add_dimension (self, draft, refs, count, label);

  if (item != NULL)
    ask (self, g_steal_pointer (&draft), item);
  return item != NULL;
}

void
dimension_ask_unsized (Sketcher *self)
{
  SketchRef ref;

  if (self->unsized->len == 0)
    return;
  ref = g_array_index (self->unsized, SketchRef, 0);
  g_array_remove_index (self->unsized, 0);
  if (ask_new (self, &ref, 1, NULL))
    self->question.next = dimension_ask_unsized;
}

static gboolean
start (Sketcher *self, const SketchTool *tool)
{
  gboolean fits = self->selection->len <= 2;

  for (guint i = 0; i < self->selection->len; i++)
    fits &= shape_read (sketcher_get_world (self), selection_get (self, i)).kind != SHAPE_NONE;
  if (!fits)
    selection_clear (self);
  return TRUE;
}

static void
move (Sketcher *self)
{
  guint kinds = self->selection->len == 0 ? HITS_ENTITIES | HITS (MARK_TEXT) : HITS_ENTITIES;

  if (self->selection->len < 2)
    self->hover = hit_find (self, self->pointer.at, kinds);
}

static void
press (Sketcher *self)
{
  const SketchItem *item = sketch_find (self->sketch, self->hover.item);

  if (item != NULL && sketch_kind_is_dimension (item->kind))
    dimension_ask (self, item->id);
  else if (self->hover.part >= OWN_VALUE_PART)
    own_values_ask (self, self->hover);
  else if (shape_read (sketcher_get_world (self), self->hover).kind == SHAPE_OTHER)
    sketcher_refuse (self, "a spline or an ellipse is measured between its points");
  else if (self->hover.item != 0)
    selection_toggle (self, self->hover);
  else if (self->selection->len > 0
           && !ask_new (self, (const SketchRef *)self->selection->data, self->selection->len,
                        &self->pointer.at))
    selection_clear (self);
}

static void
preview (Sketcher *self, GArray *marks)
{
  g_autoptr (Sketch) draft = sketch_new (self->sketch->command);
  const SketchItem *item = NULL;

  if (self->selection->len > 0 && self->hover.item == 0)
    item = add_dimension (self, draft, (const SketchRef *)self->selection->data,
                          self->selection->len, &self->pointer.at);
  if (item != NULL)
    marks_add_dimension (self, marks, sketcher_get_world (self), item, NO_REF);
}

static const char *
hint (Sketcher *self)
{
  if (self->selection->len == 0)
    return "Click a line, a circle, an arc or a point to measure";
  if (self->selection->len > 1)
    return "Click where the dimension goes";
  if (shape_read (sketcher_get_world (self), selection_get (self, 0)).kind == SHAPE_POINT)
    return "Click what to measure to";
  return "Click where the dimension goes, or a second thing to measure to";
}

const SketchBehaviour dimension_behaviour
    = { start, press, move, NULL, NULL, preview, .hint = hint };
