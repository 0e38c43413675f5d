/* Lasting references into a sketch. A curve is named by its tag. A region is named by the curves of
 * its outline, each with the side of it that the region is on, and is found again while most of
 * those still bound it. Regions of one name are counted along the first of those curves. */

#include "drawing.h"

static GArray *
name_region (const Drawing *drawing, guint region)
{
  const GArray *outline = layout_region (drawing->layout, region)->loops->pdata[0];
  GArray *names = names_new ();

  for (guint i = 0; i < outline->len; i++)
    {
      guint side = g_array_index (outline, guint, i);

      names_add (names, (FaceName){ drawing->feature,
                                    id_derive (layout_side (drawing->layout, side)->curve->tag,
                                               side % 2) });
    }
  return names;
}

/* The names that both have, as a share of those that the larger has. */
static double
measure_likeness (const Drawing *drawing, guint region, const GArray *wanted)
{
  g_autoptr (GArray) names = name_region (drawing, region);

  return (double)names_count_shared (names, wanted) / MAX (names->len, wanted->len);
}

/* The regions that are most like @names, if they are at least half like it. */
static GArray *
list_likest (const Drawing *drawing, const GArray *names)
{
  GArray *likest = g_array_new (FALSE, FALSE, sizeof (guint));
  double best = 0.5;

  for (guint i = 0; i < drawing->layout->regions->len; i++)
    {
      double likeness = measure_likeness (drawing, i, names);

      if (likeness > best)
        g_array_set_size (likest, 0);
      if (likeness >= best)
        g_array_append_val (likest, i);
      best = MAX (best, likeness);
    }
  return likest;
}

Reference *
drawing_refer (const Drawing *drawing, EntityKind kind, guint index, Vec3 point)
{
  Reference *reference = reference_new (kind);
  GArray *names = kind == ENTITY_FACE ? name_region (drawing, index) : names_new ();
  g_autoptr (GArray) twins = kind == ENTITY_FACE ? list_likest (drawing, names) : NULL;

  if (kind != ENTITY_FACE)
    names_add (names,
               (FaceName){ drawing->feature,
                           g_array_index (drawing->layout->curves, SketchCurve, index).tag });
  g_ptr_array_add (reference->faces, names);
  reference->point = reference->centroid = point;
  for (guint i = 0; twins != NULL && twins->len > 1 && i < twins->len; i++)
    {
      reference->twins++;
      reference->rank += g_array_index (twins, guint, i) < index;
    }
  return reference;
}

static gboolean
resolve_region (const Drawing *drawing, const Reference *reference, guint *index, GError **error)
{
  const GArray *names = reference->faces->pdata[0];
  g_autoptr (GArray) likest = list_likest (drawing, names);
  g_autofree char *place = vec3_to_string (reference->point);

  if (likest->len == 0)
    return septet_fail (error, SEPTET_ERROR_UNRESOLVED,
                        "the region that was picked at %s is no longer in the sketch", place);
  *index = g_array_index (likest, guint, MIN (reference->rank, likest->len - 1));
  if (likest->len != MAX (reference->twins, 1))
    return septet_fail (error, SEPTET_ERROR_UNRESOLVED,
                        "the region that was picked at %s has been divided or joined to another; "
                        "pick it again",
                        place);
  return TRUE;
}

gboolean
drawing_resolve (const Drawing *drawing, const Reference *reference, guint *index, GError **error)
{
  const GArray *curves = drawing->layout->curves;

  if (reference->kind == ENTITY_FACE)
    return resolve_region (drawing, reference, index, error);
  for (*index = 0; *index < curves->len; ++*index)
    if (g_array_index (curves, SketchCurve, *index).tag
        == names_get (reference->faces->pdata[0], 0).role)
      return TRUE;
  return septet_fail (error, SEPTET_ERROR_UNRESOLVED,
                      "the curve that was picked is no longer in the sketch");
}

Id
drawing_get_region_id (const Drawing *drawing, guint region)
{
  g_autoptr (GArray) names = name_region (drawing, region);
  Id id = 0;

  for (guint i = 0; i < names->len; i++)
    id += names_get (names, i).role;
  return id;
}

const Outcome *
outcomes_find_drawing (const GPtrArray *outcomes, const Reference *reference)
{
  const GArray *names = reference->faces->len == 1 ? reference->faces->pdata[0] : NULL;
  const Outcome *outcome = names != NULL && names->len > 0
                               ? outcomes_find (outcomes, names_get (names, 0).feature)
                               : NULL;

  return outcome != NULL && outcome->drawing != NULL ? outcome : NULL;
}
