/* Closes cut solids. A line of sight enters through the cut exactly where it meets an odd number of
 * the faces that are left, which the stencil buffer counts. */

#include "graphics/section.h"
#include "passes.h"

#define OUTLINE_WIDTH_PIXELS 1.4
#define OUTLINE_LIFT_PIXELS 0.4

static gboolean
is_cut (const Painter *painter, const Item *item)
{
  return section_measure_box (&painter->section, item->box).most > 0
         && painter_sees (painter, item);
}

static gboolean
faces_eye (const Painter *painter)
{
  Placement eye = placement_invert (&painter->view.to_eye);

  return painter->view.camera.field_of_view > 0
             ? section_measure (&painter->section, eye.origin) > 0
             : vec3_dot (painter->section.normal, eye.z) > 0;
}

/* A rectangle in the plane that covers the item, in the eye's frame. */
static void
cover_item (const Painter *painter, const Item *item, Vec3 corners[4])
{
  Vec3 normal = painter->section.normal;
  Vec3 across = vec3_normalize (
      vec3_cross (normal, fabs (normal.z) < M_SQRT1_2 ? vec3 (0, 0, 1) : vec3 (1, 0, 0)));
  Placement plane = { across, vec3_cross (normal, across), normal,
                      vec3_scale (normal, painter->section.offset) };
  Placement to_plane = placement_invert (&plane);
  Placement to_eye = placement_compose (&painter->view.to_eye, &plane);
  Box box = box_place (item->box, &to_plane);

  /* The margin keeps the rectangle's own sides from deciding any pixel. */
  double margin = box_diagonal (box) / 100;

  for (int i = 0; i < 4; i++)
    corners[i] = placement_map_point (
        &to_eye, vec3 (i == 1 || i == 2 ? box.max.x + margin : box.min.x - margin,
                       i >= 2 ? box.max.y + margin : box.min.y - margin, 0));
}

static void
draw_cap (Painter *painter, const Item *item, Colour colour, int lean)
{
  static const Brush counter = { PROGRAM_FACE_ID, COLOUR_NONE, FACES_ALL, GL_NONE };
  Vec3 corners[4];

  glColorMask (GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
  glDisable (GL_DEPTH_TEST);
  glStencilFunc (GL_ALWAYS, 0, 1);
  glStencilOp (GL_KEEP, GL_KEEP, GL_INVERT);
  painter_draw_faces (painter, &counter, item, 0, item->placed.body->mesh->faces->len);

  glColorMask (GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
  glEnable (GL_DEPTH_TEST);
  glStencilFunc (GL_NOTEQUAL, 0, 1);
  glStencilOp (GL_ZERO, GL_ZERO, GL_ZERO);
  cover_item (painter, item, corners);
  painter_draw_cap (painter, corners, colour, lean);
}

void
caps_draw (Painter *painter, const Scene *scene, gboolean as_ids)
{
  int lean = 1;

  if (!faces_eye (painter))
    return;

  glEnable (GL_STENCIL_TEST);
  glDepthMask (GL_TRUE);
  for (guint i = 0; i < scene->n_items; i++, lean = -lean)
    {
      const Item *item = &scene->items[i];

      if (item->gpu->outline.is_solid && is_cut (painter, item))
        draw_cap (painter, item, as_ids ? COLOUR_NONE : placed_body_get_colour (&item->placed),
                  lean);
    }
  glDepthMask (GL_FALSE);
  glDisable (GL_STENCIL_TEST);
}

static void
trace_item (const Painter *painter, const Item *item, GArray *vertices)
{
  const NgdMesh *mesh = item->placed.body->mesh;
  const guint32 *indices = (const guint32 *)mesh->indices->data;
  Vec3 *points = g_new0 (Vec3, mesh->points->len);

  for (guint i = 0; i < mesh->points->len; i++)
    points[i] = placed_body_map_point (&item->placed, g_array_index (mesh->points, NgdPoint, i));

  for (guint first = 0; first < mesh->indices->len; first += 3)
    {
      Vec3 crossings[3];
      int count = 0;

      for (guint i = 0; i < 3; i++)
        {
          Vec3 start = points[indices[first + i]];
          Vec3 end = points[indices[first + (i + 1) % 3]];
          gboolean start_is_gone = section_measure (&painter->section, start) > 0;

          if (start_is_gone == (section_measure (&painter->section, end) > 0))
            continue;
          section_cut_segment (&painter->section, &start, &end);
          crossings[count++]
              = placement_map_point (&painter->view.to_eye, start_is_gone ? start : end);
        }
      if (count == 2)
        vertices_add_segment (vertices, crossings[0], crossings[1], COLOUR_WHITE, 0);
    }
  g_free (points);
}

void
caps_draw_outlines (Painter *painter, const Scene *scene)
{
  Pen pen = { .program = PROGRAM_LINE,
              .colour = painter->theme->edge,
              .width = OUTLINE_WIDTH_PIXELS,
              .lift = OUTLINE_LIFT_PIXELS };
  g_autoptr (GArray) vertices = vertices_new ();
  Placement in_place = placement_identity ();
  Section section = painter->section;

  for (guint i = 0; i < scene->n_items; i++)
    if (is_cut (painter, &scene->items[i]))
      trace_item (painter, &scene->items[i], vertices);

  /* They lie in the plane, where rounding would cut half of them away. */
  painter->section = (Section){ 0 };
  painter_draw_segments (painter, &pen, vertices, &in_place);
  painter->section = section;
}
