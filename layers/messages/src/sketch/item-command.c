/* One item, to and from its command. What has not changed keeps the expression that it had. */

#include "item.h"

#include "messages/expression.h"
#include "messages/script.h"

#include <string.h>

#define MAX_POINT_KEYS 5
#define MAX_SIDES_READ 1000
#define UNMOVED_MM 1e-9

const char *
sketch_kind_get_point_key (OperationCode kind, guint index)
{
  static const struct
  {
    OperationCode kind;
    const char *keys[MAX_POINT_KEYS];
  } kinds[] = {
    { OP_POINT, { "at" } },
    { OP_LINE, { "from", "to" } },
    { OP_CIRCLE, { "center" } },
    { OP_ARC, { "center", "from", "to" } },
    { OP_ELLIPSE, { "center", "major", "minor", "from", "to" } },
    { OP_SLOT, { "from", "to" } },
    { OP_NGON, { "center", "corner" } },
  };

  for (guint i = 0; i < G_N_ELEMENTS (kinds) && index < MAX_POINT_KEYS; i++)
    if (kinds[i].kind == kind)
      return kinds[i].keys[index];
  return NULL;
}

static double
read_number (const Value *value)
{
  double number;

  if (value != NULL && value->kind == VALUE_NUMBER)
    return value->number;
  if (value != NULL && value->kind == VALUE_TEXT
      && expression_evaluate (value->text, NULL, NULL, &number, NULL))
    return number;
  return NAN;
}

static Vec2
read_point (const Value *value)
{
  if (value == NULL)
    return vec2 (0, 0);
  if (value->items->len != 2)
    return vec2 (NAN, NAN);
  return vec2 (read_number (value_get_item (value, 0)), read_number (value_get_item (value, 1)));
}

static void
read_points (const Value *list, GArray *points)
{
  for (guint i = 0; list != NULL && i < list->items->len; i++)
    points_append (points, read_point (value_get_item (list, i)));
}

static gboolean
says (const Mtpd *command, const char *key, const char *word)
{
  const Value *value = mtpd_get (command, key);

  return value != NULL && value->kind == VALUE_TEXT && g_ascii_strcasecmp (value->text, word) == 0;
}

static void
read_outline (SketchItem *item, const Mtpd *command)
{
  Vec2 low = read_point (mtpd_get (command, "corner"));
  Vec2 high = vec2_add (low, read_point (mtpd_get (command, "size")));
  Vec2 corners[] = { low, { high.x, low.y }, high, { low.x, high.y } };
  guint count;

  if (item->kind == OP_RECT)
    g_array_append_vals (item->points, corners, G_N_ELEMENTS (corners));
  read_points (mtpd_get (command, "points"), item->points);
  count = item->points->len;
  if (item->kind == OP_POLYGON && count > 1
      && vec2_distance (sketch_item_point (item, 0), sketch_item_point (item, count - 1))
             < SKETCH_TOLERANCE_MM)
    g_array_set_size (item->points, count - 1);
}

void
sketch_item_take_numbers (SketchItem *item, const Mtpd *evaluated)
{
  double sides = mtpd_get (evaluated, "sides") ? read_number (mtpd_get (evaluated, "sides")) : 6;
  const char *key;

  g_array_set_size (item->points, 0);
  for (guint i = 0; (key = sketch_kind_get_point_key (item->kind, i)) != NULL; i++)
    if (item->kind != OP_ELLIPSE || mtpd_get (evaluated, key) != NULL)
      points_append (item->points, read_point (mtpd_get (evaluated, key)));
  read_outline (item, evaluated);
  if (item->kind == OP_CIRCLE)
    item->radius = read_number (mtpd_get (evaluated, "radius"));
  if (item->kind == OP_SLOT)
    item->radius = read_number (mtpd_get (evaluated, "width")) / 2;
  if (item->kind == OP_NGON)
    item->sides = sides > 0 ? (guint)MIN (sides, MAX_SIDES_READ) : 0;
  if (mtpd_get (evaluated, "value") != NULL)
    item->value = read_number (mtpd_get (evaluated, "value"));
  item->label = read_point (mtpd_get (evaluated, "label"));
  sketch_item_complete (item);
  g_array_unref (item->written);
  item->written = sketch_item_dup_place (item);
}

static void
read_constraint (SketchItem *item, const Mtpd *command)
{
  const Value *of = mtpd_get (command, "of");
  const Value *value = mtpd_get (command, "value");

  for (guint i = 0; of != NULL && i < of->items->len; i++)
    {
      SketchRef ref = { 0 };

      sketch_ref_read (value_get_item (of, i)->text, &ref);
      g_array_append_val (item->refs, ref);
    }
  if (value != NULL)
    item->expression
        = value->kind == VALUE_TEXT ? g_strdup (value->text) : script_format_value (value);
  item->optional = says (command, "optional", "yes");
  item->has_label = mtpd_get (command, "label") != NULL;
  if (mtpd_get (command, "along") != NULL)
    item->along = says (command, "along", "X") ? SKETCH_ALONG_X : SKETCH_ALONG_Y;
  if (mtpd_get (command, "supplement") != NULL)
    item->sector = says (command, "supplement", "yes") ? SKETCH_SUPPLEMENT : SKETCH_DIRECT_ANGLE;
}

SketchItem *
sketch_item_read (const Mtpd *command)
{
  SketchItem *item = sketch_item_new (command->operation,
                                      command->feature != 0 ? command->feature : command->id);

  mtpd_unref (item->source);
  item->source = mtpd_ref (command);
  item->name = g_strdup (command->name);
  item->construction = says (command, "construction", "yes");
  item->closed = says (command, "closed", "yes");
  item->bezier = says (command, "bezier", "yes");
  if (item->kind == OP_CIRCLE)
    item->driven = !says (command, "free", "yes");
  read_points (mtpd_get (command, "drawn"), item->drawn);
  read_constraint (item, command);
  sketch_item_take_numbers (item, command);
  return item;
}

Value *
value_new_vec2 (Vec2 point)
{
  Value *value = value_new (VALUE_POINT);

  value_append (value, value_new_number (point.x));
  value_append (value, value_new_number (point.y));
  return value;
}

static gboolean
differs (const GArray *written, guint index, Vec2 now)
{
  if (index >= written->len)
    return TRUE;
  return isfinite (vec2_length (now))
         && !(vec2_distance (g_array_index (written, Vec2, index), now) < UNMOVED_MM);
}

/* @old holds the values that gave @written. */
static Value *
write_points (const GArray *points, const Value *old, const GArray *written)
{
  Value *list = value_new (VALUE_LIST);

  for (guint i = 0; i < points->len; i++)
    if (old != NULL && i < old->items->len
        && !differs (written, i, g_array_index (points, Vec2, i)))
      value_append (list, value_ref (value_get_item (old, i)));
    else
      value_append (list, value_new_vec2 (g_array_index (points, Vec2, i)));
  return list;
}

static void
write_switch (Mtpd *command, const char *key, gboolean on)
{
  mtpd_set (command, key, on ? value_new_text ("yes") : NULL);
}

static void
write_place (const SketchItem *item, Mtpd *command)
{
  const char *key;

  for (guint i = 0; (key = sketch_kind_get_point_key (item->kind, i)) != NULL; i++)
    if (i >= item->points->len)
      mtpd_set (command, key, NULL);
    else if (!mtpd_get (command, key) || differs (item->written, i, sketch_item_point (item, i)))
      mtpd_set (command, key, value_new_vec2 (sketch_item_point (item, i)));
  if (item->kind == OP_SPLINE || item->kind == OP_POLYGON)
    mtpd_set (command, "points",
              write_points (item->points, mtpd_get (command, "points"), item->written));
  if (item->kind == OP_RECT && item->points->len == 4)
    {
      Vec2 corner = sketch_item_point (item, 0);

      mtpd_set (command, "corner", value_new_vec2 (corner));
      mtpd_set (command, "size",
                value_new_vec2 (vec2_subtract (sketch_item_point (item, 2), corner)));
    }
  if ((item->kind == OP_CIRCLE || item->kind == OP_SLOT)
      && differs (item->written, item->written->len - 1, vec2 (item->radius, 0)))
    mtpd_set (command, item->kind == OP_SLOT ? "width" : "radius",
              value_new_number (item->kind == OP_SLOT ? 2 * item->radius : item->radius));
  if (item->kind == OP_NGON && item->written->len != item->sides + 2 && item->sides > 0)
    mtpd_set (command, "sides", value_new_number (item->sides));
}

static void
write_entity (const SketchItem *item, Mtpd *command)
{
  if (!item->driven || item->written->len == 0)
    write_place (item, command);
  if (item->driven && item->drawn->len > 0)
    mtpd_set (command, "drawn", write_points (item->drawn, NULL, NULL));
  if (item->kind == OP_CIRCLE)
    write_switch (command, "free", !item->driven);
  if (item->kind == OP_SPLINE)
    {
      write_switch (command, "closed", item->closed);
      write_switch (command, "bezier", item->bezier);
    }
  write_switch (command, "construction", item->construction);
}

static void
write_constraint (const SketchItem *item, Mtpd *command)
{
  Value *of = value_new (VALUE_LIST);

  for (guint i = 0; i < item->refs->len; i++)
    value_append (of, sketch_ref_to_value (sketch_item_ref (item, i)));
  mtpd_set (command, "of", of);
  write_switch (command, "optional", item->optional);
  mtpd_set (command, "value", item->expression ? value_new_text (item->expression) : NULL);
  if (isfinite (vec2_length (item->label)))
    mtpd_set (command, "label", item->has_label ? value_new_vec2 (item->label) : NULL);
  mtpd_set (command, "along",
            item->along == SKETCH_DIRECT
                ? NULL
                : value_new_text (item->along == SKETCH_ALONG_X ? "X" : "Y"));
  mtpd_set (command, "supplement",
            item->sector == SKETCH_NEAREST_ANGLE
                ? NULL
                : value_new_text (item->sector == SKETCH_SUPPLEMENT ? "yes" : "no"));
}

Mtpd *
sketch_item_to_command (const SketchItem *item)
{
  Mtpd *command = mtpd_copy (item->source);

  command->operation = item->kind;
  command->feature = item->id;
  g_free (command->name);
  command->name = g_strdup (item->name);
  if (sketch_kind_is_entity (item->kind))
    write_entity (item, command);
  else
    write_constraint (item, command);
  return command;
}
