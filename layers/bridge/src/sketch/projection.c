/* What an edge or a vertex of a body looks like in a sketch's plane. */

#include "drawing.h"
#include "kernel/sketching.h"

#define FLAT_MM 1e-5

typedef struct
{
  OperationCode shape;
  GArray *points;
  double radius;
} Image;

static Vec2
flatten (const Placement *plane, Vec3 direction)
{
  return vec2 (vec3_dot (direction, plane->x), vec3_dot (direction, plane->y));
}

static Vec2
project (const Placement *plane, Vec3 point)
{
  return flatten (plane, vec3_subtract (point, plane->origin));
}

static void
set_image (Image *image, OperationCode shape, const Vec2 *points, guint count)
{
  image->shape = shape;
  g_array_set_size (image->points, 0);
  g_array_append_vals (image->points, points, count);
}

/* Makes it the line or the point that covers @points, if they are in line. */
static gboolean
set_straight (Image *image, const Vec2 *points, guint count)
{
  Vec2 ends[2] = { points[0], points[0] };

  for (guint end = 0; end < 2; end++)
    for (guint i = 0; i < count; i++)
      if (vec2_distance (points[i], ends[!end]) > vec2_distance (ends[end], ends[!end]))
        ends[end] = points[i];
  for (guint i = 0; i < count; i++)
    if (fabs (rule_measure (RULE_OFFSET, (Vec2[]){ points[i], points[i], ends[0], ends[1] }))
        > FLAT_MM)
      return FALSE;
  if (vec2_distance (ends[0], ends[1]) < FLAT_MM)
    set_image (image, OP_POINT, ends, 1);
  else
    set_image (image, OP_LINE, ends, 2);
  return TRUE;
}

static gboolean
find_image (const Step *step, const Placement *plane, const Entity *entity, Image *image,
            GError **error)
{
  g_autoptr (GArray) poles = g_array_new (FALSE, FALSE, sizeof (Vec3));
  const Topology *topology;
  SketchCurve flat;
  EdgeCurve edge;

  if (entity->kind == ENTITY_VERTEX)
    {
      topology = kernel_get_topology (step->job, entity->body->shape, error);
      if (topology != NULL)
        set_image (image, OP_POINT, (Vec2[]){ project (plane, topology->vertices[entity->index]) },
                   1);
      return topology != NULL;
    }
  if (!kernel_get_edge_curve (step->job, entity->body->shape, entity->index, &edge, poles, error))
    return FALSE;
  flat = (SketchCurve){ edge.type,
                        .origin = project (plane, edge.origin),
                        .u = flatten (plane, edge.u),
                        .v = flatten (plane, edge.v),
                        .from = edge.from,
                        .to = edge.to };
  image->shape = OP_SPLINE;
  for (guint i = 0; i < poles->len; i++)
    g_array_append_vals (image->points, (Vec2[]){ project (plane, g_array_index (poles, Vec3, i)) },
                         1);
  if (edge.type == CURVE_FREEFORM)
    set_straight (image, (Vec2 *)image->points->data, image->points->len);
  else if (edge.type == CURVE_LINE)
    set_straight (
        image, (Vec2[]){ sketch_curve_at (&flat, flat.from), sketch_curve_at (&flat, flat.to) }, 2);
  else
    image->shape = sketch_conic_to_points (&flat, image->points, &image->radius);
  return TRUE;
}

/* Lengthens @image by another piece of the same edge, if the two make one line or arc. */
static gboolean
join_images (Image *image, const Image *piece)
{
  Vec2 *own = (Vec2 *)image->points->data;
  const Vec2 *other = (const Vec2 *)piece->points->data;

  if (image->shape <= OP_LINE && piece->shape <= OP_LINE && image->shape >= OP_POINT
      && piece->shape >= OP_POINT)
    return set_straight (
        image,
        (Vec2[]){ own[0], own[image->points->len - 1], other[0], other[piece->points->len - 1] },
        4);
  if (image->shape != OP_ARC || piece->shape != OP_ARC
      || vec2_distance (own[0], other[0]) > FLAT_MM)
    return FALSE;
  if (vec2_distance (own[2], other[1]) < FLAT_MM)
    own[2] = other[2];
  else if (vec2_distance (own[1], other[2]) < FLAT_MM)
    own[1] = other[1];
  else
    return FALSE;
  if (vec2_distance (own[1], own[2]) < FLAT_MM)
    set_image (image, OP_CIRCLE, other, 1);
  return TRUE;
}

/* The kernel may give an edge either way round, but `start` and `end` must stay. */
static void
keep_direction (GArray *points, const GArray *drawn)
{
  Vec2 *p = (Vec2 *)points->data;
  Vec2 was = vec2 (1, FLAT_MM);

  if (drawn->len > 2)
    was = vec2_subtract (g_array_index (drawn, Vec2, drawn->len - 2),
                         g_array_index (drawn, Vec2, 0));
  if (vec2_dot (vec2_subtract (p[points->len - 1], p[0]), was) >= 0)
    return;
  for (guint i = 0, j = points->len - 1; i < j; i++, j--)
    {
      Vec2 swapped = p[i];

      p[i] = p[j];
      p[j] = swapped;
    }
}

gboolean
step_place_projection (const Step *step, const Placement *plane, SketchItem *item, GError **error)
{
  g_autoptr (GArray) pieces
      = step_resolve (step, mtpd_get (item->source, "edge")->reference, error);
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (Vec2));
  Image image = { .points = points };
  guint misfits = 0;

  if (pieces == NULL
      || !find_image (step, plane, &g_array_index (pieces, Entity, 0), &image, error))
    return FALSE;
  for (guint i = 1; i < pieces->len; i++)
    {
      g_autoptr (GArray) more = g_array_new (FALSE, FALSE, sizeof (Vec2));
      Entity entity = g_array_index (pieces, Entity, i);
      Image piece = { .points = more };

      if (!find_image (step, plane, &entity, &piece, error))
        return FALSE;
      misfits = join_images (&image, &piece) ? 0 : misfits + 1;

      /* It may fit once the others have. */
      if (misfits > 0 && misfits >= pieces->len - i)
        return septet_fail (error, SEPTET_ERROR_UNRESOLVED,
                            "the edge has come apart into pieces that make no single curve");
      if (misfits > 0)
        g_array_append_val (pieces, entity);
    }
  if (image.shape == OP_LINE || image.shape == OP_SPLINE)
    keep_direction (points, item->drawn);
  g_array_set_size (item->points, 0);
  g_array_append_vals (item->points, points->data, points->len);
  item->shape = image.shape;
  item->radius = image.shape == OP_CIRCLE ? image.radius : 0;
  item->bezier = image.shape == OP_SPLINE;
  return TRUE;
}
