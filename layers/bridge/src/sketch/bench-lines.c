/* Takes in the lines of a sketch's block, one after the other. */

#include "bench.h"
#include "history/evaluate.h"

#include <string.h>

#define MAX_NAME_LENGTH 64

gboolean
sketch_check_name (const Sketch *sketch, const char *name, GError **error)
{
  if (name == NULL)
    return TRUE;
  if (!g_ascii_isalpha (*name) || strlen (name) > MAX_NAME_LENGTH
      || name[strspn (name, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_")] != '\0')
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "a name in a sketch is a letter, and then up to %d letters, digits or _",
                        MAX_NAME_LENGTH - 1);
  if (sketch_find_name (sketch, name) != NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "the sketch already has something called \"%s\"", name);
  return TRUE;
}

static gboolean
bind_items (const Sketch *sketch, Mtpd *line, const char *key, GError **error)
{
  const Value *given = mtpd_get (line, key);
  g_autoptr (Value) list = value_new (VALUE_LIST);

  for (guint i = 0; given != NULL && i < (given->kind == VALUE_LIST ? given->items->len : 1); i++)
    {
      const Value *item = given->kind == VALUE_LIST ? value_get_item (given, i) : given;
      SketchRef ref;

      if (item->kind != VALUE_TEXT)
        return septet_fail (error, SEPTET_ERROR_INVALID,
                            "%s must name things in the sketch, as in [a, b.end]", key);
      if (!sketch_parse_ref (sketch, item->text, &ref, error))
        return FALSE;
      value_append (list, sketch_ref_to_value (ref));
    }
  if (given != NULL)
    mtpd_set (line, key, g_steal_pointer (&list));
  return TRUE;
}

/* The place that @value gives for point @index of @line. */
static Value *
bind_place (const Sketch *sketch, const Mtpd *line, const Value *value, guint index, GArray *joins,
            GError **error)
{
  SketchRef pair[2] = { { 0 }, { line->feature, SKETCH_POINT (index) } };
  Value *place;
  Vec2 point;

  if (value->kind != VALUE_TEXT || !g_ascii_isalpha (*value->text))
    return value_ref (value);
  if (!sketch_parse_ref (sketch, value->text, &pair[0], error))
    return NULL;
  if (!sketch_get_point (sketch, pair[0], &point))
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" is not a point; name one, as in a.end",
                   value->text);
      return NULL;
    }
  g_array_append_vals (joins, pair, 2);
  place = value_new (VALUE_POINT);
  value_append (place, value_new_number (point.x));
  value_append (place, value_new_number (point.y));
  return place;
}

static gboolean
bind_places (const Sketch *sketch, Mtpd *line, GArray *joins, GError **error)
{
  const Value *points = line->operation == OP_SPLINE ? mtpd_get (line, "points") : NULL;
  g_autoptr (Value) list = value_new (VALUE_LIST);
  const char *key;

  for (guint i = 0; (key = sketch_kind_get_point_key (line->operation, i)) != NULL; i++)
    if (mtpd_get (line, key) != NULL)
      {
        Value *place = bind_place (sketch, line, mtpd_get (line, key), i, joins, error);

        if (place == NULL)
          return FALSE;
        mtpd_set (line, key, place);
      }
  for (guint i = 0; points != NULL && i < points->items->len; i++)
    {
      Value *place = bind_place (sketch, line, value_get_item (points, i), i, joins, error);

      if (place == NULL)
        return FALSE;
      value_append (list, place);
    }
  if (points != NULL && points->kind == VALUE_LIST)
    mtpd_set (line, "points", g_steal_pointer (&list));
  return TRUE;
}

Mtpd *
bench_bind_line (const Bench *bench, const Sketch *sketch, const Mtpd *line, GArray *joins,
                 GError **error)
{
  const Operation *operation = line != NULL ? operation_get (line->operation) : NULL;
  g_autoptr (Mtpd) bound = NULL;
  g_autofree char *what = NULL;

  if (operation == NULL || operation->kind != OPERATION_ENTITY)
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "that command cannot stand in a block");
      return NULL;
    }
  bound = mtpd_copy (line);
  bound->revision = 0;
  bound->feature = bound->feature != 0 ? bound->feature : bound->id;
  if (!binder_bind_values (bench->binder, operation, bound, error))
    return NULL;
  if (bind_items (sketch, bound, "of", error) && bind_items (sketch, bound, "about", error)
      && bind_places (sketch, bound, joins, error))
    return g_steal_pointer (&bound);
  what = command_describe (line);
  g_prefix_error (error, "%s: ", what);
  return NULL;
}

static gboolean
take_tool (const Bench *bench, Sketch **sketch, const Mtpd *line, GError **error)
{
  g_autoptr (Mtpd) values = command_evaluate (line, bench->binder->model->variables, error);
  g_autofree char *what = command_describe (line);

  if (values != NULL && bench_use_tool (bench, sketch, line, values, error))
    return TRUE;
  g_prefix_error (error, "%s: ", what);
  return FALSE;
}

gboolean
bench_take_line (const Bench *bench, Sketch **sketch, const Mtpd *line, GError **error)
{
  g_autoptr (GArray) joins = g_array_new (FALSE, FALSE, sizeof (SketchRef));
  g_autoptr (Mtpd) bound = bench_bind_line (bench, *sketch, line, joins, error);
  SketchItem *item;

  if (bound == NULL || !sketch_check_name (*sketch, bound->name, error))
    return FALSE;
  if (!sketch_kind_is_entity (bound->operation) && !sketch_kind_is_constraint (bound->operation))
    return take_tool (bench, sketch, bound, error);
  if (bound->feature <= SKETCH_Y_AXIS || sketch_find (*sketch, bound->feature) != NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID, "that %s is in the sketch already",
                        operation_get (bound->operation)->name);

  if (bound->operation == OP_CIRCLE && joins->len > 0 && mtpd_get (bound, "free") == NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "a circle can be centred on another point only with free=yes");
  item = sketch_add_command (*sketch, bound);
  if (!bench_evaluate (bench, item, error)
      || (item->kind == OP_PROJECT
          && !step_place_projection (&bench->step, &bench->plane, item, error)))
    return FALSE;
  for (guint i = 0; i < joins->len; i += 2)
    sketch_add_constraint (*sketch, OP_COINCIDENT, &g_array_index (joins, SketchRef, i), 2);
  return TRUE;
}
