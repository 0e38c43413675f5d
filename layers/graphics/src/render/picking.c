/* Draws and searches the id buffer. Edges and vertices go into it thin, so that the depth test
 * hides what is hidden; the search then gives them their reach. */

#include "picking.h"

#include "messages/operation.h"
#include "passes.h"

#define EDGE_WIDTH_PIXELS 1.5
#define EDGE_LIFT_PIXELS 0.4
#define VERTEX_WIDTH_PIXELS 2.0
#define VERTEX_LIFT_PIXELS 1.5

#define VERTEX_REACH_PIXELS 6.0
#define EDGE_REACH_PIXELS 4.0

static const double reach_pixels[] = {
  [ENTITY_FACE] = 0,
  [ENTITY_EDGE] = EDGE_REACH_PIXELS,
  [ENTITY_VERTEX] = VERTEX_REACH_PIXELS,
};

static void
draw_item_ids (Painter *painter, const Item *item, guint kinds)
{
  static const Pen line
      = { .program = PROGRAM_LINE_ID, .width = EDGE_WIDTH_PIXELS, .lift = EDGE_LIFT_PIXELS };
  static const Pen dot = { .program = PROGRAM_LINE_ID,
                           .width = VERTEX_WIDTH_PIXELS,
                           .lift = VERTEX_LIFT_PIXELS,
                           .round_ends = TRUE };
  const NgdMesh *mesh = item->placed.body->mesh;
  Brush brush = { PROGRAM_FACE_ID, COLOUR_NONE, FACES_ALL,
                  item->gpu->outline.is_solid ? GL_BACK : GL_NONE };

  painter_draw_faces (painter, &brush, item, 0, mesh->faces->len);
  if (kinds & PICKS (ENTITY_EDGE))
    painter_draw_edges (painter, &line, item, 0, mesh->edges->len);
  if (kinds & PICKS (ENTITY_VERTEX))
    painter_draw_vertices (painter, &dot, item, 0, mesh->vertices->len);
}

void
picking_draw_ids (Painter *painter, const Scene *scene, guint kinds)
{
  painter_reset (painter);
  glDisable (GL_BLEND);
  glEnable (GL_DEPTH_TEST);
  glDepthMask (GL_TRUE);
  glClearColor (0, 0, 0, 0);
  glClear (GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);

  /* Sketches come first, so that a body's edge wins over a curve that is drawn on it. */
  for (guint round = 0; round < 2; round++)
    for (guint i = 0; i < scene->n_items; i++)
      if (scene->items[i].placed.body->is_sketch == (round == 0)
          && painter_sees (painter, &scene->items[i]))
        draw_item_ids (painter, &scene->items[i], kinds);
  caps_draw (painter, scene, TRUE);
}

gboolean
picking_find (const View *view, const Scene *scene, double x, double y, guint kinds, Entity *entity)
{
  int column = (int)floor (x * view->scale);
  int row = view->height - 1 - (int)floor (y * view->scale);
  int reach = (int)ceil (VERTEX_REACH_PIXELS * view->scale);
  int left = MAX (column - reach, 0);
  int bottom = MAX (row - reach, 0);
  int width = MIN (column + reach + 1, view->width) - left;
  int height = MIN (row + reach + 1, view->height) - bottom;
  g_autofree guint32 *ids = g_new0 (guint32, width * height);
  double nearest = INFINITY;

  glReadPixels (left, bottom, width, height, GL_RGBA, GL_UNSIGNED_BYTE, ids);
  *entity = (Entity){ .kind = ENTITY_FACE };
  for (int i = 0; i < width * height; i++)
    {
      int dx = left + i % width - column;
      int dy = bottom + i / width - row;
      double distance = hypot (dx, dy) / view->scale;
      Entity seen;

      if (!scene_find_id (scene, GUINT32_FROM_LE (ids[i]), &seen) || !(kinds & PICKS (seen.kind))
          || distance > reach_pixels[seen.kind])
        continue;

      /* The kinds are numbered from the largest to the smallest, which wins. */
      if (seen.kind > entity->kind || (seen.kind == entity->kind && distance < nearest))
        {
          *entity = seen;
          nearest = distance;
        }
    }
  return entity->item != NULL;
}
