/* Box selection: the entities that the id buffer shows within a rectangle. */

#include "graphics/section.h"
#include "messages/operation.h"
#include "picking.h"

static gboolean
are_within (const Painter *painter, const Item *item, const NgdPoint *points, guint count,
            Rectangle rectangle)
{
  for (guint i = 0; i < count; i++)
    {
      Vec3 point = placed_body_map_point (&item->placed, points[i]);
      double x, y;

      if (section_measure (&painter->section, point) > 0)
        continue;
      if (!camera_project (&painter->view.camera, point, &x, &y) || x < rectangle.left
          || x > rectangle.right || y < rectangle.top || y > rectangle.bottom)
        return FALSE;
    }
  return TRUE;
}

static gboolean
is_within (const Painter *painter, const Entity *entity, Rectangle rectangle)
{
  const NgdMesh *mesh = entity->item->placed.body->mesh;

  if (entity->kind == ENTITY_FACE)
    {
      const NgdFace *face = &g_array_index (mesh->faces, NgdFace, entity->index);

      return are_within (painter, entity->item,
                         &g_array_index (mesh->points, NgdPoint, face->first_point), face->n_points,
                         rectangle);
    }
  if (entity->kind == ENTITY_EDGE)
    {
      const NgdEdge *edge = &g_array_index (mesh->edges, NgdEdge, entity->index);

      return are_within (painter, entity->item,
                         &g_array_index (mesh->edge_points, NgdPoint, edge->first_point),
                         edge->n_points, rectangle);
    }
  return TRUE;
}

/* @x and @y are where it was seen. */
static Pick
make_pick (const Painter *painter, const Entity *entity, double x, double y)
{
  const Camera *camera = &painter->view.camera;
  Pick pick = entity_to_pick (entity);

  pick.point = entity_locate (entity, camera_get_ray (camera, x, y), camera_get_distance (camera),
                              &painter->section);
  return pick;
}

static int
to_device (const View *view, double logical, int limit)
{
  return (int)CLAMP (round (logical * view->scale), 0, limit);
}

GArray *
picking_find_all (const Painter *painter, const Scene *scene, Rectangle rectangle,
                  gboolean crossing, guint kinds)
{
  const View *view = &painter->view;
  int left = to_device (view, rectangle.left, view->width);
  int bottom = to_device (view, rectangle.bottom, view->height);
  int width = MAX (to_device (view, rectangle.right, view->width) - left, 0);
  int height = MAX (bottom - to_device (view, rectangle.top, view->height), 0);
  g_autofree guint32 *ids = g_new0 (guint32, width * height + 1);
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  GArray *picks = g_array_new (FALSE, FALSE, sizeof (Pick));

  glReadPixels (left, view->height - bottom, width, height, GL_RGBA, GL_UNSIGNED_BYTE, ids);
  for (int i = 0; i < width * height; i++)
    {
      int column = left + i % width;
      int row = bottom - 1 - i / width;
      Entity entity;
      Pick pick;

      if ((i > 0 && ids[i] == ids[i - 1]) || !g_hash_table_add (seen, GUINT_TO_POINTER (ids[i]))
          || !scene_find_id (scene, GUINT32_FROM_LE (ids[i]), &entity)
          || !(kinds & PICKS (entity.kind))
          || !(crossing || is_within (painter, &entity, rectangle)))
        continue;

      pick = make_pick (painter, &entity, (column + 0.5) / view->scale, (row + 0.5) / view->scale);
      g_array_append_val (picks, pick);
    }
  return picks;
}
