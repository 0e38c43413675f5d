/* The lines of a block that act on the sketch once, such as `trim`. */

#include "bench.h"
#include "messages/script.h"
#include "messages/sketch-tools.h"

static GArray *
list_refs (const Sketch *sketch, const Mtpd *values, const char *key)
{
  const Value *list = mtpd_get (values, key);
  GArray *refs = g_array_new (FALSE, TRUE, sizeof (SketchRef));

  g_array_set_size (refs, list != NULL ? list->items->len : 0);
  for (guint i = 0; list != NULL && i < refs->len; i++)
    sketch_parse_ref (sketch, value_get_item (list, i)->text, &g_array_index (refs, SketchRef, i),
                      NULL);
  return refs;
}

static Vec2
get_place (const Mtpd *values)
{
  Vec3 at = value_get_vec3 (mtpd_get (values, "at"));

  return vec2 (at.x, at.y);
}

static char *
dup_expression (const Mtpd *line, const char *key)
{
  const Value *value = mtpd_get (line, key);

  return value->kind == VALUE_TEXT ? g_strdup (value->text) : script_format_value (value);
}

/* The first corner gets the dimension, and the others are made equal to it. */
static gboolean
round_corners (Sketch *sketch, const GArray *corners, const char *expression, double radius,
               GError **error)
{
  SketchRef first = { 0 };

  for (guint i = 0; i < corners->len; i++)
    {
      SketchItem *dimension;

      if (!sketch_round (sketch, g_array_index (corners, SketchRef, i), expression, radius, error))
        return FALSE;
      dimension = sketch_get_item (sketch, sketch->items->len - 1);
      if (i == 0)
        first = sketch_item_ref (dimension, 0);
      else
        {
          SketchRef pair[] = { first, sketch_item_ref (dimension, 0) };

          sketch_remove (sketch, dimension->id);
          sketch_add_constraint (sketch, OP_EQUAL, pair, 2);
        }
    }
  return TRUE;
}

static gboolean
change_curves (Sketch *sketch, const Mtpd *line, const Mtpd *values, GError **error)
{
  const char *size_key = line->operation == OP_ROUND ? "radius" : "distance";
  g_autoptr (GArray) of = list_refs (sketch, values, "of");
  g_autoptr (GArray) about = list_refs (sketch, values, "about");
  const SketchRef *refs = (const SketchRef *)of->data;
  g_autofree char *expression = NULL;

  if ((line->operation == OP_TRIM && of->len != 1) || about->len > 1)
    return septet_fail (error, SEPTET_ERROR_INVALID, "%s must name one curve",
                        about->len > 1 ? "about" : "of");
  if (line->operation == OP_TRIM)
    return sketch_trim (sketch, refs[0], get_place (values), error);
  if (line->operation == OP_REFLECT)
    return sketch_mirror (sketch, refs, of->len, g_array_index (about, SketchRef, 0), error);
  expression = dup_expression (line, size_key);
  if (line->operation == OP_ROUND)
    return round_corners (sketch, of, expression, mtpd_get (values, size_key)->number, error);
  return sketch_offset (sketch, refs, of->len, expression, mtpd_get (values, size_key)->number,
                        error);
}

/* New entities are NAME1, NAME2, ..., and the new dimension is NAME, if there is only one. */
static gboolean
name_new_items (const Sketch *before, Sketch *after, const Mtpd *line, GError **error)
{
  const char *name = line->name;
  SketchItem *dimension = NULL;
  guint n_entities = 0, n_dimensions = 0;

  for (guint i = 0; name != NULL && i < after->items->len; i++)
    {
      SketchItem *item = sketch_get_item (after, i);
      g_autofree char *numbered = g_strdup_printf ("%s%u", name, n_entities + 1);

      if (sketch_find (before, item->id) != NULL)
        continue;
      if (sketch_kind_is_dimension (item->kind))
        dimension = n_dimensions++ == 0 ? item : NULL;
      if (!sketch_kind_is_entity (item->kind)
          || (line->operation == OP_ROUND && (item->kind != OP_ARC || item->construction)))
        continue;
      if (!sketch_check_name (after, numbered, error))
        return FALSE;
      item->name = g_steal_pointer (&numbered);
      n_entities++;
    }
  if (dimension != NULL)
    dimension->name = g_strdup (name);
  return TRUE;
}

static gboolean
remove_items (Sketch *sketch, const Mtpd *values, GError **error)
{
  g_autoptr (GArray) of = list_refs (sketch, values, "of");

  for (guint i = 0; i < of->len; i++)
    {
      SketchRef ref = g_array_index (of, SketchRef, i);

      if (ref.part != SKETCH_WHOLE || ref.item <= SKETCH_Y_AXIS)
        return septet_fail (error, SEPTET_ERROR_INVALID,
                            "only whole entities and constraints can be removed");
      sketch_remove (sketch, ref.item);
    }
  return TRUE;
}

static gboolean
read_dxf (const Bench *bench, Sketch *sketch, const Mtpd *values, GError **error)
{
  const Value *unit = mtpd_get (values, "unit");
  g_autofree char *note = NULL;

  if (!sketch_read_dxf (sketch, mtpd_get (values, "file")->bytes, get_place (values),
                        unit != NULL ? unit->number : 0, &note, error))
    return FALSE;
  if (note != NULL)
    {
      note[0] = g_ascii_tolower (note[0]);
      g_string_printf (bench->omitted, "the DXF drawing's %s", note);
    }
  return TRUE;
}

gboolean
bench_use_tool (const Bench *bench, Sketch **sketch, const Mtpd *line, const Mtpd *values,
                GError **error)
{
  g_autoptr (Sketch) before = NULL;
  Sketch *solved;

  if (line->operation == OP_REMOVE)
    return remove_items (*sketch, values, error);
  if (line->operation == OP_DXF)
    return read_dxf (bench, *sketch, values, error);
  solved = bench_solve (bench, *sketch, SOLVE_CHECK, error);
  if (solved == NULL)
    return FALSE;
  before = *sketch;
  *sketch = solved;
  return change_curves (solved, line, values, error)
         && name_new_items (before, solved, line, error);
}
