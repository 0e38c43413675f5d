/* Binds what points into a built sketch: a click, a region's point, or a line's name. */

#include "bind.h"
#include "sketch/drawing.h"

#include <string.h>

static const Outcome *
find_built (const Binder *binder, Id sketch, GError **error)
{
  const Outcome *outcome = outcomes_find (binder->model->outcomes, sketch);

  if (outcome != NULL && outcome->drawing != NULL)
    return outcome;
  septet_fail (error, SEPTET_ERROR_UNRESOLVED, "the sketch is missing, or could not be built");
  return NULL;
}

gboolean
binder_is_on_sketch (const Binder *binder, const Pick *pick)
{
  return find_built (binder, pick->body, NULL) != NULL;
}

Reference *
binder_bind_sketch_click (Binder *binder, const Pick *pick, GError **error)
{
  const Outcome *sketch = find_built (binder, pick->body, error);
  const Layout *layout = sketch->drawing->layout;
  const Node *node = design_find_instance (sketch->design, sketch->graphics->part, pick->instance);
  Placement to_part;

  if (pick->version != sketch->graphics->version || node == NULL || pick->kind > ENTITY_EDGE
      || pick->entity >= (pick->kind == ENTITY_FACE ? layout->regions : layout->curves)->len
      || !isfinite (vec3_length (pick->point)))
    {
      septet_fail (error, SEPTET_ERROR_UNRESOLVED,
                   "the sketch has changed since that was picked; pick it again");
      return NULL;
    }
  to_part = placement_invert (&node->world);
  return drawing_refer (sketch->drawing, pick->kind, pick->entity,
                        placement_map_point (&to_part, pick->point));
}

/* (x,y) in the sketch, or face(x,y,z) in the part. */
static Value *
bind_region (const Binder *binder, const Drawing *drawing, const Value *value, GError **error)
{
  guint count = value->kind == VALUE_POINT ? 2 : 3;
  Placement to_sketch = placement_invert (&drawing->plane);
  double numbers[3] = { 0 };
  g_autofree char *x = NULL;
  g_autofree char *y = NULL;
  guint region;
  Vec3 point;

  if (value->items->len != count || (count == 3 && value->kind != VALUE_POINT_PICK))
    {
      septet_fail (error, SEPTET_ERROR_INVALID, "regions must be points, as in [(5,5),(20,5)]");
      return NULL;
    }
  for (guint i = 0; i < count; i++)
    if (!variables_evaluate (binder->model->variables, value_get_item (value, i), &numbers[i],
                             error))
      return NULL;
  point = vec3 (numbers[0], numbers[1], numbers[2]);
  point = count == 3 ? placement_map_point (&to_sketch, point) : point;
  region = layout_find_region_at (drawing->layout, vec2 (point.x, point.y));
  if (region != NO_REGION)
    return value_new_reference (
        drawing_refer (drawing, ENTITY_FACE, region,
                       placement_map_point (&drawing->plane, vec3 (point.x, point.y, 0))));
  x = number_to_string (point.x);
  y = number_to_string (point.y);
  septet_fail (error, SEPTET_ERROR_INVALID, "the sketch has no closed region at (%s, %s)", x, y);
  return NULL;
}

static Id
find_used_sketch (const Binder *binder, const Mtpd *command, GError **error)
{
  const Entry *edited = entries_find (binder->model->history->features, command->feature);
  const Value *sketch = mtpd_get (command, "sketch");
  const Entry *entry;

  if (sketch == NULL && edited != NULL)
    sketch = mtpd_get (edited->command, "sketch");
  if (sketch == NULL)
    return (Id)septet_fail (error, SEPTET_ERROR_INVALID, "sketch is missing");
  entry = model_find_feature (binder->model, sketch->id, sketch->text, error);
  return entry != NULL ? entry->id : 0;
}

gboolean
binder_bind_regions (const Binder *binder, Mtpd *command, GError **error)
{
  const Value *given = mtpd_get (command, "regions");
  g_autoptr (Value) list = NULL;
  const Outcome *sketch;
  Id id;

  if (given == NULL || value_is_blank (given))
    return TRUE;
  id = find_used_sketch (binder, command, error);
  sketch = id != 0 ? find_built (binder, id, error) : NULL;
  list = value_new (VALUE_LIST);
  for (guint i = 0; sketch != NULL && i < (given->kind == VALUE_LIST ? given->items->len : 1); i++)
    {
      const Value *item = given->kind == VALUE_LIST ? value_get_item (given, i) : given;
      Value *bound = item->kind == VALUE_PICK || item->kind == VALUE_REFERENCE
                         ? value_ref (item)
                         : bind_region (binder, sketch->drawing, item, error);

      if (bound == NULL)
        return FALSE;
      value_append (list, bound);
    }
  mtpd_set (command, "regions", g_steal_pointer (&list));
  return sketch != NULL;
}

/* The sketch that a name such as `profile.spine` starts with, or NULL. */
static const Outcome *
find_named_sketch (const Binder *binder, const char *text, const char **rest)
{
  for (const char *dot = strchr (text, '.'); dot != NULL; dot = strchr (dot + 1, '.'))
    {
      g_autofree char *name = g_strndup (text, dot - text);
      const Entry *entry = entries_find_name (binder->model->history->features, name);

      *rest = dot + 1;
      if (entry != NULL && entry->command->operation == OP_SKETCH)
        return find_built (binder, entry->id, NULL);
    }
  return NULL;
}

gboolean
binder_names_sketch_curve (const Binder *binder, const Value *value)
{
  const char *rest;

  return value->kind == VALUE_TEXT
         && entries_find_name (binder->model->history->features, value->text) == NULL
         && find_named_sketch (binder, value->text, &rest) != NULL;
}

Value *
binder_bind_sketch_curve (const Binder *binder, const Value *value, GError **error)
{
  const char *rest = NULL;
  const Drawing *drawing = find_named_sketch (binder, value->text, &rest)->drawing;
  SketchRef ref;

  if (!sketch_parse_ref (drawing->sketch, rest, &ref, error))
    return NULL;
  for (guint i = 0; i < drawing->layout->curves->len; i++)
    if (sketch_ref_equal (g_array_index (drawing->layout->curves, SketchCurve, i).ref, ref))
      return value_new_reference (drawing_refer (drawing, ENTITY_EDGE, i, drawing->plane.origin));
  septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" is not one curve that the sketch draws",
               value->text);
  return NULL;
}
