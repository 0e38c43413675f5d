/* Draws the bodies: shaded faces, edges, silhouettes and sketches. */

#include "passes.h"

#define EDGE_WIDTH_PIXELS 1.2
#define EDGE_LIFT_PIXELS 0.4
#define SILHOUETTE_WIDTH_PIXELS 1.1
#define SKETCH_WIDTH_PIXELS 1.6
#define SKETCH_LIFT_PIXELS 1.0

typedef struct
{
  const Item *item;
  double nearness;
} SortedItem;

void
model_draw_opaque_faces (Painter *painter, const Scene *scene)
{
  glDisable (GL_BLEND);
  glDepthMask (GL_TRUE);
  for (guint i = 0; i < scene->n_items; i++)
    {
      const Item *item = &scene->items[i];
      gboolean hides_its_back = item->gpu->outline.is_solid && !item->is_translucent;
      Brush brush = { PROGRAM_FACE, COLOUR_NONE, FACES_OPAQUE, hides_its_back ? GL_BACK : GL_NONE };

      if (painter_sees (painter, item))
        painter_draw_faces (painter, &brush, item, 0, item->placed.body->mesh->faces->len);
    }
  glDepthMask (GL_FALSE);
  glEnable (GL_BLEND);
}

static void
draw_item_edges (Painter *painter, const Item *item)
{
  const NgdBody *body = item->placed.body;
  Pen pen = { .program = PROGRAM_LINE,
              .colour = painter->theme->edge,
              .width = EDGE_WIDTH_PIXELS,
              .lift = EDGE_LIFT_PIXELS };

  if (body->is_sketch)
    pen = (Pen){ .program = PROGRAM_LINE,
                 .colour = painter->theme->sketch,
                 .width = SKETCH_WIDTH_PIXELS,
                 .lift = SKETCH_LIFT_PIXELS,
                 .round_ends = TRUE };
  else if (body->mesh->faces->len == 0)
    pen.colour = painter->theme->curve;
  painter_draw_edges (painter, &pen, item, 0, body->mesh->edges->len);
}

static void
draw_silhouettes (Painter *painter, const Scene *scene)
{
  Pen pen = { .program = PROGRAM_LINE,
              .colour = painter->theme->edge,
              .width = SILHOUETTE_WIDTH_PIXELS,
              .lift = EDGE_LIFT_PIXELS };
  g_autoptr (GArray) vertices = vertices_new ();
  Placement in_place = placement_identity ();

  for (guint i = 0; i < scene->n_items; i++)
    {
      const Item *item = &scene->items[i];
      Placement to_eye
          = placement_compose (&painter->view.to_eye, &item->placed.instance->placement);

      if (painter_sees (painter, item))
        outline_trace (&item->gpu->outline, item->placed.body->mesh, &to_eye,
                       painter->view.camera.field_of_view > 0, vertices);
    }
  painter_draw_segments (painter, &pen, vertices, &in_place);
}

void
model_draw_edges (Painter *painter, const Scene *scene)
{
  draw_silhouettes (painter, scene);
  for (guint i = 0; i < scene->n_items; i++)
    if (!scene->items[i].is_translucent && painter_sees (painter, &scene->items[i]))
      draw_item_edges (painter, &scene->items[i]);
}

static int
compare_nearness (gconstpointer first, gconstpointer second)
{
  const SortedItem *a = first;
  const SortedItem *b = second;

  return (a->nearness > b->nearness) - (a->nearness < b->nearness);
}

/* From the farthest body to the nearest, and in each the far side first. */
void
model_draw_translucent (Painter *painter, const Scene *scene)
{
  static const Brush far_side = { PROGRAM_FACE, COLOUR_NONE, FACES_TRANSLUCENT, GL_FRONT };
  static const Brush near_side = { PROGRAM_FACE, COLOUR_NONE, FACES_TRANSLUCENT, GL_BACK };
  g_autoptr (GArray) sorted = g_array_new (FALSE, FALSE, sizeof (SortedItem));

  for (guint i = 0; i < scene->n_items; i++)
    {
      const Item *item = &scene->items[i];
      SortedItem entry
          = { item, placement_map_point (&painter->view.to_eye, item->placement.origin).z };

      if (item->is_translucent && painter_sees (painter, item))
        g_array_append_val (sorted, entry);
    }
  g_array_sort (sorted, compare_nearness);

  for (guint i = 0; i < sorted->len; i++)
    {
      const Item *item = g_array_index (sorted, SortedItem, i).item;
      guint n_faces = item->placed.body->mesh->faces->len;

      painter_draw_faces (painter, &far_side, item, 0, n_faces);
      painter_draw_faces (painter, &near_side, item, 0, n_faces);
      draw_item_edges (painter, item);
    }
}
