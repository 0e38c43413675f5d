/* Sets the shaders' uniforms and issues the draw calls. */

#include "painter.h"

#include "graphics/section.h"

/* A line is flat to the eye, so a slanted face beside it would cut into its width. Faces are
 * pushed back by what they slope over this many logical pixels, and a few steps of depth. */
#define FACE_SETBACK_PIXELS 1.1
#define FACE_SETBACK_STEPS 4

/* Of that setback, for a sketch's regions, which lie in front of the face that they are on. */
#define REGION_SETBACK_SHARE 0.5f

#define HATCH_SPACING_PIXELS 7.0

/* Between the opacities 254 and 255. */
#define NEARLY_OPAQUE 0.998f

static const char *const shader_files[N_PROGRAMS][2] = {
  [PROGRAM_BACKGROUND] = { "background.vert", "background.frag" },
  [PROGRAM_FACE] = { "face.vert", "face.frag" },
  [PROGRAM_FACE_ID] = { "face.vert", "id.frag" },
  [PROGRAM_FACE_HOVER] = { "face.vert", "hover.frag" },
  [PROGRAM_CAP] = { "face.vert", "cap.frag" },
  [PROGRAM_LINE] = { "line.vert", "line.frag" },
  [PROGRAM_LINE_ID] = { "line.vert", "id.frag" },
};

gboolean
painter_init (Painter *painter, GError **error)
{
  for (int i = 0; i < N_PROGRAMS; i++)
    if (!program_init (&painter->programs[i], shader_files[i][0], shader_files[i][1], error))
      return FALSE;
  return TRUE;
}

void
painter_clear (Painter *painter)
{
  for (int i = 0; i < N_PROGRAMS; i++)
    program_clear (&painter->programs[i]);
  buffer_clear (&painter->scratch);
}

void
painter_reset (Painter *painter)
{
  glDisable (GL_DEPTH_TEST);
  glDepthFunc (GL_LEQUAL);
  glDepthMask (GL_FALSE);
  glDisable (GL_DITHER);
  glEnable (GL_BLEND);
  glBlendFuncSeparate (GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
  glPolygonOffset (FACE_SETBACK_PIXELS * painter->view.scale, FACE_SETBACK_STEPS);
}

gboolean
painter_sees (const Painter *painter, const Item *item)
{
  return camera_sees_box (&painter->view.camera, item->box)
         && section_measure_box (&painter->section, item->box).least <= 0;
}

static void
set_colour (GLint location, Colour colour)
{
  glUniform4f (location, colour_get_channel (colour, 0), colour_get_channel (colour, 1),
               colour_get_channel (colour, 2), colour_get_channel (colour, 3));
}

/* As the distance beyond the plane, of a point in the frame that @to_eye places. */
static void
set_section (GLint location, const Painter *painter, const Placement *to_eye)
{
  Placement from_eye = placement_invert (&painter->view.to_eye);
  Placement to_world = placement_compose (&from_eye, to_eye);
  Vec3 normal = painter->section.normal;

  glUniform4f (location, vec3_dot (normal, to_world.x), vec3_dot (normal, to_world.y),
               vec3_dot (normal, to_world.z), section_measure (&painter->section, to_world.origin));
}

/* Returns the locations of its uniforms. */
static const GLint *
use_program (Painter *painter, ProgramKind kind, const Placement *to_eye, guint32 first_id)
{
  const GLint *uniforms = painter->programs[kind].uniforms;
  const float columns[4][4] = { { to_eye->x.x, to_eye->x.y, to_eye->x.z, 0 },
                                { to_eye->y.x, to_eye->y.y, to_eye->y.z, 0 },
                                { to_eye->z.x, to_eye->z.y, to_eye->z.z, 0 },
                                { to_eye->origin.x, to_eye->origin.y, to_eye->origin.z, 1 } };

  glUseProgram (painter->programs[kind].name);
  glUniformMatrix4fv (uniforms[UNIFORM_MODEL_VIEW], 1, GL_FALSE, columns[0]);
  glUniformMatrix4fv (uniforms[UNIFORM_PROJECTION], 1, GL_FALSE, painter->view.projection);
  glUniform1ui (uniforms[UNIFORM_FIRST_ID], first_id);
  set_section (uniforms[UNIFORM_SECTION], painter, to_eye);
  painter->n_draw_calls++;
  return uniforms;
}

void
painter_draw_background (Painter *painter)
{
  const GLint *uniforms = use_program (painter, PROGRAM_BACKGROUND, &painter->view.to_eye, 0);
  GLuint no_attributes;

  set_colour (uniforms[UNIFORM_COLOUR], painter->theme->background_bottom);
  set_colour (uniforms[UNIFORM_TOP_COLOUR], painter->theme->background_top);
  glGenVertexArrays (1, &no_attributes);
  glBindVertexArray (no_attributes);
  glDisable (GL_BLEND);
  glDrawArrays (GL_TRIANGLES, 0, 3);
  glEnable (GL_BLEND);
  glDeleteVertexArrays (1, &no_attributes);
}

static void
set_normal_view (GLint location, const View *view, const Item *item)
{
  Placement to_world = placed_body_get_normal_map (&item->placed);
  Placement map = placement_compose (&view->to_eye, &to_world);
  const float columns[3][3] = { { map.x.x, map.x.y, map.x.z },
                                { map.y.x, map.y.y, map.y.z },
                                { map.z.x, map.z.y, map.z.z } };

  glUniformMatrix3fv (location, 1, GL_FALSE, columns[0]);
}

void
painter_draw_faces (Painter *painter, const Brush *brush, const Item *item, guint first, guint end)
{
  const NgdFace *faces = (const NgdFace *)item->placed.body->mesh->faces->data;
  Placement to_eye = placement_compose (&painter->view.to_eye, &item->placement);
  float share = item->placed.body->is_sketch ? REGION_SETBACK_SHARE : 1;
  const GLint *uniforms;
  GLfloat slope, steps;

  if (first == end)
    return;

  uniforms = use_program (painter, brush->program, &to_eye, item->first_id);
  set_normal_view (uniforms[UNIFORM_NORMAL_VIEW], &painter->view, item);
  set_colour (uniforms[UNIFORM_COLOUR],
              brush->colour != COLOUR_NONE ? brush->colour : item->placed.instance->colour);
  glUniform2f (uniforms[UNIFORM_OPACITY_RANGE], brush->filter == FACES_OPAQUE ? NEARLY_OPAQUE : -1,
               brush->filter == FACES_TRANSLUCENT ? NEARLY_OPAQUE : 2);

  glFrontFace (placed_body_is_mirrored (&item->placed) ? GL_CW : GL_CCW);
  if (brush->culled != GL_NONE)
    {
      glEnable (GL_CULL_FACE);
      glCullFace (brush->culled);
    }
  glGetFloatv (GL_POLYGON_OFFSET_FACTOR, &slope);
  glGetFloatv (GL_POLYGON_OFFSET_UNITS, &steps);
  glPolygonOffset (share * slope, share * steps);
  glEnable (GL_POLYGON_OFFSET_FILL);
  glBindVertexArray (item->gpu->faces.array);
  glDrawElements (GL_TRIANGLES,
                  faces[end - 1].first_index + faces[end - 1].n_indices - faces[first].first_index,
                  GL_UNSIGNED_INT, (void *)(faces[first].first_index * sizeof (guint32)));
  glPolygonOffset (slope, steps);
  glDisable (GL_POLYGON_OFFSET_FILL);
  glDisable (GL_CULL_FACE);
}

void
painter_draw_cap (Painter *painter, const Vec3 corners[4], Colour colour, int lean)
{
  Placement in_place = placement_identity ();
  const GLint *uniforms = use_program (painter, PROGRAM_CAP, &in_place, 0);
  g_autoptr (GArray) vertices = vertices_new ();
  double spacing = HATCH_SPACING_PIXELS * painter->view.scale;

  for (int i = 0; i < 4; i++)
    vertices_add_point (vertices, corners[i], vec3 (0, 0, 1), COLOUR_NONE, 0);
  set_colour (uniforms[UNIFORM_COLOUR], colour);
  glUniform2f (uniforms[UNIFORM_OPACITY_RANGE], -1, 2);
  glUniform3f (uniforms[UNIFORM_HATCH], lean * M_SQRT1_2, M_SQRT1_2, spacing);
  buffer_upload (&painter->scratch, vertices, NULL, GL_STREAM_DRAW);
  glEnable (GL_POLYGON_OFFSET_FILL);
  glDrawArrays (GL_TRIANGLE_FAN, 0, vertices->len);
  glDisable (GL_POLYGON_OFFSET_FILL);
}

static void
use_pen (Painter *painter, const Pen *pen, const Placement *to_eye, guint32 first_id)
{
  const View *view = &painter->view;
  const GLint *uniforms = use_program (painter, pen->program, to_eye, first_id);

  /* A visible line fades out over a pixel, of which half lies outside its width. */
  double reach = pen->width * view->scale / 2 + (pen->program == PROGRAM_LINE ? 0.5 : 0);

  set_colour (uniforms[UNIFORM_COLOUR], pen->colour);
  glUniform2f (uniforms[UNIFORM_HALF_VIEWPORT], view->width / 2.0, view->height / 2.0);
  glUniform1f (uniforms[UNIFORM_REACH], reach);
  glUniform1f (uniforms[UNIFORM_CAP], pen->round_ends ? reach : 0);
  glUniform1f (uniforms[UNIFORM_LIFT], pen->lift * view->scale);
  glUniform1i (uniforms[UNIFORM_OVERRIDES_COLOUR], pen->overrides_colour);
}

static void
draw_item_segments (Painter *painter, const Pen *pen, const Item *item, guint first, guint end)
{
  Placement to_eye = placement_compose (&painter->view.to_eye, &item->placement);

  if (first == end)
    return;

  use_pen (painter, pen, &to_eye, item->first_id);
  glBindVertexArray (item->gpu->lines.array);
  glDrawArrays (GL_TRIANGLES, first * VERTICES_PER_SEGMENT, (end - first) * VERTICES_PER_SEGMENT);
}

void
painter_draw_edges (Painter *painter, const Pen *pen, const Item *item, guint first, guint end)
{
  const guint *segments = item->gpu->first_segments;

  draw_item_segments (painter, pen, item, segments[first], segments[end]);
}

void
painter_draw_vertices (Painter *painter, const Pen *pen, const Item *item, guint first, guint end)
{
  guint dots = item->gpu->first_segments[item->placed.body->mesh->edges->len];

  draw_item_segments (painter, pen, item, dots + first, dots + end);
}

void
painter_draw_segments (Painter *painter, const Pen *pen, const GArray *vertices,
                       const Placement *to_eye)
{
  if (vertices->len == 0)
    return;

  use_pen (painter, pen, to_eye, 0);
  buffer_upload (&painter->scratch, vertices, NULL, GL_STREAM_DRAW);
  glDrawArrays (GL_TRIANGLES, 0, vertices->len);
}
