/* How items and their parts are named: in scripts, in the log and in messages. */

#include "item.h"

#include "messages/script.h"

#include <string.h>

#define MAX_PART 1000000

Value *
sketch_ref_to_value (SketchRef ref)
{
  g_autofree char *text = g_strdup_printf ("@%" G_GINT64_MODIFIER "x:%d", ref.item, ref.part);

  return value_new_text (text);
}

gboolean
sketch_ref_read (const char *text, SketchRef *ref)
{
  char *end = NULL;
  gint64 part;

  if (text == NULL || *text != '@')
    return FALSE;
  ref->item = g_ascii_strtoull (text + 1, &end, 16);
  if (*end != ':' || !g_ascii_string_to_signed (end + 1, 10, -MAX_PART, MAX_PART, &part, NULL))
    return FALSE;
  ref->part = (int)part;
  return TRUE;
}

/* The index of the first corner, or of the first point of a spline; or -1. */
static int
find_first_numbered (const SketchItem *item)
{
  if (item->shape == OP_RECT || item->shape == OP_POLYGON || item->shape == OP_SPLINE)
    return 0;
  if (item->shape == OP_NGON)
    return 1;
  return item->shape == OP_SLOT ? 2 : -1;
}

static void
add_part (GPtrArray *words, GArray *parts, char *word, int part)
{
  g_ptr_array_add (words, word);
  g_array_append_val (parts, part);
}

static void
list_parts (const SketchItem *item, GPtrArray *words, GArray *parts)
{
  int first = find_first_numbered (item);
  int count = (int)item->points->len;

  for (int i = 0; i < (first < 0 ? count : first); i++)
    {
      const char *key = sketch_kind_get_point_key (item->shape, i);

      if (g_strcmp0 (key, "from") == 0 || g_strcmp0 (key, "to") == 0)
        key = *key == 'f' ? "start" : "end";
      if (key != NULL)
        add_part (words, parts, g_strdup (key), SKETCH_POINT (i));
    }
  if (item->shape == OP_SPLINE)
    {
      add_part (words, parts, g_strdup ("start"), SKETCH_POINT (0));
      add_part (words, parts, g_strdup ("end"), SKETCH_POINT (count - 1));
    }
  for (int i = first; first >= 0 && i < count; i++)
    add_part (
        words, parts,
        g_strdup_printf ("%s%d", item->shape == OP_SPLINE ? "point" : "corner", i - first + 1),
        SKETCH_POINT (i));
  for (int i = 0; first >= 0 && item->shape != OP_SPLINE && i < count - first; i++)
    add_part (words, parts, g_strdup_printf ("side%d", i + 1), SKETCH_SIDE (i));
}

static gboolean
parse_part (const SketchItem *item, const char *word, int *part, GError **error)
{
  g_autoptr (GPtrArray) words = g_ptr_array_new_null_terminated (1, g_free, TRUE);
  g_autoptr (GArray) parts = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree char *known = NULL;

  list_parts (item, words, parts);
  if (g_ascii_strcasecmp (word, "centre") == 0)
    word = "center";
  for (guint i = 0; i < words->len; i++)
    if (g_ascii_strcasecmp (words->pdata[i], word) == 0)
      {
        *part = g_array_index (parts, int, i);
        return TRUE;
      }
  known = g_strjoinv (", ", (char **)words->pdata);
  return septet_fail (error, SEPTET_ERROR_INVALID, "\"%s\" has no \"%s\"; it has %s", item->name,
                      word, words->len > 0 ? known : "no parts");
}

static gboolean
fail_unknown (const Sketch *sketch, const char *name, GError **error)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  const char *meant;

  g_ptr_array_add (names, (char *)"origin");
  for (guint i = 0; i < sketch->items->len; i++)
    if (sketch_get_item (sketch, i)->name != NULL)
      g_ptr_array_add (names, sketch_get_item (sketch, i)->name);
  meant = script_suggest (name, (const char *const *)names->pdata);
  if (meant != NULL)
    return septet_fail (error, SEPTET_ERROR_INVALID,
                        "the sketch has nothing called \"%s\"; did you mean \"%s\"?", name, meant);
  return septet_fail (error, SEPTET_ERROR_INVALID, "the sketch has nothing called \"%s\"", name);
}

static const char *
name_builtin (Id id)
{
  static const char *const names[]
      = { [SKETCH_ORIGIN] = "origin", [SKETCH_X_AXIS] = "X", [SKETCH_Y_AXIS] = "Y" };

  return id <= SKETCH_Y_AXIS ? names[id] : NULL;
}

gboolean
sketch_parse_ref (const Sketch *sketch, const char *text, SketchRef *ref, GError **error)
{
  const char *dot = strchr (text, '.');
  g_autofree char *name = dot != NULL ? g_strndup (text, dot - text) : g_strdup (text);
  const SketchItem *item = sketch_find_name (sketch, name);

  if (sketch_ref_read (text, ref))
    return TRUE;
  for (Id id = SKETCH_ORIGIN; item == NULL && id <= SKETCH_Y_AXIS; id++)
    if (g_ascii_strcasecmp (text, name_builtin (id)) == 0)
      {
        *ref = sketch_ref (id, SKETCH_WHOLE);
        return TRUE;
      }
  if (item == NULL)
    return fail_unknown (sketch, name, error);
  *ref = sketch_ref (item->id, SKETCH_WHOLE);
  return dot == NULL || parse_part (item, dot + 1, &ref->part, error);
}

static void
append_ref (GString *text, const Sketch *sketch, SketchRef ref)
{
  const SketchItem *item = sketch_find (sketch, ref.item);
  g_autoptr (GPtrArray) words = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GArray) parts = g_array_new (FALSE, FALSE, sizeof (int));
  guint number = 1;

  if (item == NULL)
    {
      g_string_append (text, name_builtin (ref.item) ? name_builtin (ref.item) : "what is gone");
      return;
    }
  for (guint i = 0; sketch_get_item (sketch, i) != item; i++)
    number += sketch_get_item (sketch, i)->kind == item->kind;
  if (item->name != NULL)
    g_string_append (text, item->name);
  else
    g_string_append_printf (text, "%s %u", operation_get (item->kind)->name, number);
  list_parts (item, words, parts);
  for (guint i = 0; i < parts->len; i++)
    if (g_array_index (parts, int, i) == ref.part)
      {
        g_string_append_printf (text, "%s%s", item->name ? "." : "'s ", (char *)words->pdata[i]);
        break;
      }
}

char *
sketch_describe (const Sketch *sketch, Id id)
{
  const SketchItem *item = sketch_find (sketch, id);
  GString *text;

  if (item != NULL && item->name != NULL)
    return g_strdup_printf ("%s \"%s\"", operation_get (item->kind)->name, item->name);
  text = g_string_new (NULL);
  if (item == NULL || item->refs->len == 0)
    append_ref (text, sketch, sketch_ref (id, SKETCH_WHOLE));
  for (guint i = 0; item != NULL && i < item->refs->len; i++)
    {
      if (i == 0)
        g_string_append_printf (text, "%s of ", operation_get (item->kind)->name);
      else
        g_string_append (text, item->kind == OP_SYMMETRIC && i == 2 ? " about " : " and ");
      append_ref (text, sketch, sketch_item_ref (item, i));
    }
  return g_string_free (text, FALSE);
}
