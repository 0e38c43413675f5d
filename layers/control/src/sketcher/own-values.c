/* A script's rectangles, circles and polygons are held by their own values, which may be
 * expressions. Their sizes show as dimensions, and a double click on a point opens its place. */

#include "marks.h"

#include "messages/script.h"

/* What follows OWN_VALUE_PART: the two sizes, and then x and y of each point. */
#define N_SIZES 2

typedef struct
{
  const char *key;
  int index;      /* In a list of points, or -1. */
  int coordinate; /* Of a point, or -1. */
} Path;

static Path
find_path (const SketchItem *item, int number)
{
  int point = (number - N_SIZES) / 2;

  if (number < N_SIZES)
    return item->kind == OP_CIRCLE ? (Path){ "radius", -1, -1 } : (Path){ "size", -1, number };
  if (item->kind == OP_POLYGON)
    return (Path){ "points", point, number % 2 };
  return (Path){ item->kind == OP_CIRCLE ? "center" : "corner", -1, number % 2 };
}

static const Value *
descend (const Value *value, int index)
{
  if (value == NULL || index < 0)
    return value;
  return (guint)index < value->items->len ? value_get_item (value, index) : NULL;
}

static char *
dup_expression (const SketchItem *item, int number)
{
  Path path = find_path (item, number);
  const Value *value
      = descend (descend (mtpd_get (item->source, path.key), path.index), path.coordinate);

  if (value == NULL)
    return g_strdup ("0");
  return value->kind == VALUE_TEXT ? g_strdup (value->text) : script_format_value (value);
}

/* A copy of @holder with @item, which it takes over, at @index. */
static Value *
replace (const Value *holder, int index, Value *item)
{
  g_autoptr (Value) origin = value_new (VALUE_POINT);
  Value *copy;

  if (index < 0)
    return item;
  value_append (origin, value_new_text ("0"));
  value_append (origin, value_new_text ("0"));
  holder = holder != NULL ? holder : origin;
  copy = value_new (holder->kind);
  for (guint i = 0; i < holder->items->len; i++)
    value_append (copy, value_ref (i == (guint)index ? item : value_get_item (holder, i)));
  value_unref (item);
  return copy;
}

static Sketch *
answer (Sketcher *self, const char *expression, double value, GError **error)
{
  Sketch *draft = sketch_copy (self->sketch);
  SketchItem *item = sketch_find (draft, self->question.about.item);
  Path path = find_path (item, self->question.about.part - OWN_VALUE_PART);
  g_autoptr (Mtpd) old = item->source;
  const Value *whole = mtpd_get (old, path.key);
  Value *changed = replace (descend (whole, path.index), path.coordinate,
                            value_new_text (expression != NULL ? expression : "0"));

  item->source = mtpd_copy (old);
  mtpd_set (item->source, path.key, replace (whole, path.index, changed));
  self->grip.ref = self->question.about;
  return draft;
}

static void
ask_y (Sketcher *self)
{
  own_values_ask (self, sketch_ref (self->grip.ref.item, self->grip.ref.part + 1));
}

void
own_values_ask (Sketcher *self, SketchRef ref)
{
  const SketchItem *item = sketch_find (self->sketch, ref.item);
  int point = item->kind == OP_POLYGON ? ref.part - 1 : 0;
  int number = ref.part >= OWN_VALUE_PART ? ref.part - OWN_VALUE_PART : N_SIZES + 2 * point;
  Question question = { { .at = self->pointer.at },
                        answer,
                        "Type a value or an expression; Enter sets it",
                        UNIT_LENGTH,
                        .about = { item->id, OWN_VALUE_PART + number } };
  g_autofree char *expression = NULL;

  if (!item->driven || item->kind == OP_PROJECT || ref.part <= 0)
    return;
  expression = dup_expression (item, number);
  question.shown.text = numbers_to_typed (self, expression, UNIT_LENGTH);
  if (number >= N_SIZES)
    {
      question.shown.at = sketch_item_point (item, (number - N_SIZES) / 2);
      question.hint
          = number % 2 == 0 ? "Type this point's X; Enter goes on to its Y" : "Type this point's Y";
      question.next = number % 2 == 0 ? ask_y : NULL;
    }
  question_ask (self, question);
}

void
own_values_add_marks (Sketcher *self, const SketchItem *item, GArray *marks)
{
  g_autoptr (Sketch) sizes = sketch_new (self->sketch->command);
  int count = item->kind == OP_RECT ? N_SIZES : item->kind == OP_CIRCLE;

  for (int i = 0; i < count; i++)
    {
      SketchRef ref = sketch_ref (item->id, item->kind == OP_RECT ? SKETCH_SIDE (i) : SKETCH_WHOLE);
      SketchItem *size
          = sketch_add_constraint (sizes, item->kind == OP_RECT ? OP_DISTANCE : OP_RADIUS, &ref, 1);

      size->expression = dup_expression (item, i);
      marks_add_dimension (self, marks, sketcher_get_world (self), size,
                           sketch_ref (item->id, OWN_VALUE_PART + i));
    }
}
