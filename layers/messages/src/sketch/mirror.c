/* Adds mirror images, each held by symmetric constraints. */

#include "tool.h"

typedef struct
{
  Sketch *sketch;
  SketchRef about;
  Vec2 point, normal;
} Mirror;

static Vec2
reflect (const Mirror *mirror, Vec2 point)
{
  return vec2_advance (point, mirror->normal,
                       -2 * vec2_dot (vec2_subtract (point, mirror->point), mirror->normal));
}

static void
relate (const Mirror *mirror, SketchRef a, SketchRef b)
{
  g_array_append_val (tool_relate (mirror->sketch, OP_SYMMETRIC, a, b)->refs, mirror->about);
}

/* Arcs run anticlockwise, so an image's ends change places. */
static guint
find_image_index (const SketchItem *item, guint index)
{
  guint count = item->points->len;
  gboolean is_arc = item->shape == OP_ARC || (item->shape == OP_ELLIPSE && count > 3);

  return is_arc && index + 2 >= count ? 2 * count - 3 - index : index;
}

static void
reflect_points (const Mirror *mirror, SketchItem *image)
{
  g_autoptr (GArray) points = g_array_copy (image->points);

  for (guint i = 0; i < points->len; i++)
    g_array_index (image->points, Vec2, find_image_index (image, i))
        = reflect (mirror, g_array_index (points, Vec2, i));
}

static void
add_pointwise_image (const Mirror *mirror, const SketchItem *item)
{
  SketchItem *image = sketch_add_entity (mirror->sketch, item->shape, (Vec2 *)item->points->data,
                                         item->points->len);

  image->construction = item->construction;
  image->closed = item->closed;
  image->bezier = item->bezier;
  reflect_points (mirror, image);
  for (guint i = 0; i < item->points->len; i++)
    relate (mirror, sketch_ref (item->id, SKETCH_POINT (i)),
            sketch_ref (image->id, SKETCH_POINT (find_image_index (item, i))));
}

static gboolean
add_images (const Mirror *mirror, SketchRef ref)
{
  const SketchItem *item = sketch_find (mirror->sketch, ref.item);
  g_autoptr (GArray) curves = item != NULL ? sketch_item_list_curves (item) : NULL;

  if (item == NULL || item->points->len == 0 || ref.part > 0)
    return FALSE;
  if (item->shape == OP_POINT || item->shape == OP_ELLIPSE || item->shape == OP_SPLINE)
    {
      add_pointwise_image (mirror, item);
      return TRUE;
    }
  for (guint i = 0; i < curves->len; i++)
    {
      const SketchCurve *curve = &g_array_index (curves, SketchCurve, i);
      SketchItem *image;

      if ((ref.part != SKETCH_WHOLE && ref.part != curve->ref.part)
          || sketch_ref_equal (curve->ref, mirror->about))
        continue;
      image = tool_add_curve (mirror->sketch, curve, curve->from, curve->to);
      reflect_points (mirror, image);
      relate (mirror, curve->ref, whole (image));
    }
  return TRUE;
}

gboolean
sketch_mirror (Sketch *sketch, const SketchRef *entities, guint count, SketchRef about,
               GError **error)
{
  g_autoptr (Sketch) changed = sketch_copy (sketch);
  g_autoptr (GArray) curves = sketch_list_curves (sketch);
  const SketchCurve *line = tool_find_curve (curves, about);
  Mirror mirror = {
    changed, about, { 0, 0 }, vec2 (about.item == SKETCH_Y_AXIS, about.item == SKETCH_X_AXIS)
  };

  if (line != NULL && line->type == CURVE_LINE)
    {
      mirror.point = line->origin;
      mirror.normal = vec2_left (vec2_normalize (line->u));
    }
  if (vec2_length (mirror.normal) == 0)
    return tool_fail (sketch, about.item, "is not a line to mirror in", error);
  for (guint i = 0; i < count; i++)
    if (!add_images (&mirror, entities[i]))
      return tool_fail (sketch, entities[i].item, "cannot be mirrored so: name an entity or a side",
                        error);
  return tool_commit (sketch, changed);
}
