/* Keeps a finished picture and an id buffer, and redraws each only when its inputs change. A frame
 * in which only the pointer has moved is a copy of the picture with one entity drawn over it. */

#include "graphics/renderer.h"

#include "graphics/section.h"
#include "messages/error.h"
#include "passes.h"
#include "picking.h"
#include "target.h"

#include <string.h>

#define SAMPLES 4 /* Which every OpenGL 3.3 and OpenGL ES 3 offers. */
#define GLOW_FACE_OPACITY 0.75
#define LEAST_DESKTOP_VERSION 33
#define LEAST_EMBEDDED_VERSION 30

struct Renderer
{
  Painter painter;
  MeshCache cache;
  Scene *model, *preview;
  gboolean is_software;
  guint64 generation; /* Counts the changes of either scene. */

  Target multisampled, picture, ids;
  Hash picture_key, ids_key;
  guint id_kinds;
  guint n_pictures, n_id_buffers;
};

Renderer *
renderer_new (GError **error)
{
  int least = epoxy_is_desktop_gl () ? LEAST_DESKTOP_VERSION : LEAST_EMBEDDED_VERSION;
  g_autoptr (Renderer) renderer = NULL;

  if (epoxy_gl_version () < least)
    {
      septet_fail (error, SEPTET_ERROR_FAILED,
                   "OpenGL 3.3 or OpenGL ES 3 is needed, and the graphics driver offers only %s",
                   glGetString (GL_VERSION));
      return NULL;
    }

  renderer = g_new0 (Renderer, 1);
  mesh_cache_init (&renderer->cache);
  renderer->model = scene_new (&renderer->cache, NULL);
  renderer->preview = scene_new (&renderer->cache, NULL);
  renderer->is_software = strstr ((const char *)glGetString (GL_RENDERER), "llvmpipe") != NULL;
  return painter_init (&renderer->painter, error) ? g_steal_pointer (&renderer) : NULL;
}

void
renderer_free (Renderer *renderer)
{
  target_clear (&renderer->multisampled);
  target_clear (&renderer->picture);
  target_clear (&renderer->ids);
  scene_free (renderer->model);
  scene_free (renderer->preview);
  mesh_cache_clear (&renderer->cache);
  painter_clear (&renderer->painter);
  g_free (renderer);
}

/* The new scenes are made before the old are freed, so that a mesh in both stays uploaded. */
static void
update_scenes (Renderer *renderer, const Frame *frame)
{
  Scene *model = renderer->model;
  Scene *preview = renderer->preview;

  if (model->ngd == frame->model && preview->ngd == frame->preview)
    return;

  renderer->model = scene_new (&renderer->cache, frame->model);
  renderer->preview = scene_new (&renderer->cache, frame->preview);
  renderer->generation++;
  scene_free (model);
  scene_free (preview);
}

/* Returns a key for the scenes and the view. */
static Hash
prepare (Renderer *renderer, const Frame *frame)
{
  Hash key = hash_data (&frame->camera, sizeof frame->camera);
  Box box;

  update_scenes (renderer, frame);
  renderer->painter.theme = theme_get (frame->dark);
  box = box_union (renderer->model->box, renderer->preview->box);
  renderer->painter.view = view_make (&frame->camera, frame->scale, box);
  renderer->painter.section = section_deepen (frame->section, box);

  key = hash_extend (key, &frame->section, sizeof frame->section);
  key = hash_extend (key, &frame->scale, sizeof frame->scale);
  return hash_extend (key, &renderer->generation, sizeof renderer->generation);
}

static Hash
hash_array (Hash key, GArray *array)
{
  if (array == NULL)
    return hash_extend (key, "", 0);

  return hash_extend (key, array->data, (gsize)array->len * g_array_get_element_size (array));
}

Hash
glows_extend_hash (Hash key, const GArray *glows)
{
  for (guint i = 0; glows != NULL && i < glows->len; i++)
    {
      const Glow *glow = &g_array_index (glows, Glow, i);

      key = hash_extend (key, &glow->colour, sizeof glow->colour);
      key = hash_array (hash_array (key, glow->selection.picks), glow->selection.nodes);
    }
  return key;
}

static void
draw_glows (Painter *painter, const Scene *scene, const GArray *glows, double opacity,
            void (*draw) (Painter *, const Scene *, const Selection *, Colour))
{
  for (guint i = 0; glows != NULL && i < glows->len; i++)
    {
      const Glow *glow = &g_array_index (glows, Glow, i);

      draw (painter, scene, &glow->selection, colour_fade (glow->colour, opacity));
    }
}

/* Without a graphics card, multisampling takes most of a frame's time. Lines smooth themselves. */
static gboolean
is_draft (const Renderer *renderer, const Frame *frame)
{
  return frame->moving && renderer->is_software;
}

static void
draw_passes (Renderer *renderer, const Frame *frame)
{
  Painter *painter = &renderer->painter;
  const Scene *shown = frame->preview != NULL ? renderer->preview : renderer->model;
  Section section = painter->section;

  glDepthMask (GL_TRUE);
  glClear (GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
  painter_reset (painter);
  painter->section = (Section){ 0 };
  painter_draw_background (painter);
  if (frame->show_ground)
    ground_draw (painter, renderer->model->n_items > 0 ? renderer->model->box : shown->box);

  painter->section = section;
  glEnable (GL_DEPTH_TEST);
  model_draw_opaque_faces (painter, shown);
  caps_draw (painter, shown, FALSE);
  draw_glows (painter, shown, frame->glows, GLOW_FACE_OPACITY, highlight_draw_faces);
  highlight_draw_feature (painter, renderer->preview, frame->preview_feature,
                          painter->theme->preview);
  if (frame->preview != NULL)
    highlight_draw_veils (painter, renderer->model, &frame->selection);
  else
    highlight_draw_faces (painter, renderer->model, &frame->selection, painter->theme->selected);
  model_draw_edges (painter, shown);
  caps_draw_outlines (painter, shown);
  model_draw_translucent (painter, shown);
  draw_glows (painter, shown, frame->glows, 1, highlight_draw_lines);
  highlight_draw_lines (painter, renderer->model, &frame->selection, painter->theme->selected);

  glDisable (GL_DEPTH_TEST);
  painter->section = (Section){ 0 };
  triad_draw (painter);
  painter->section = section;
}

static void
update_picture (Renderer *renderer, const Frame *frame, Hash view_key)
{
  const View *view = &renderer->painter.view;
  gboolean draft = is_draft (renderer, frame);
  guint64 settings[] = { frame->preview_feature, frame->dark, frame->show_ground, draft };
  Hash key = hash_extend (view_key, settings, sizeof settings);

  key = hash_array (hash_array (key, frame->selection.picks), frame->selection.nodes);
  key = glows_extend_hash (key, frame->glows);
  if (hash_equal (&key, &renderer->picture_key))
    return;

  target_bind (&renderer->picture, view->width, view->height, 0);
  if (!draft)
    target_bind (&renderer->multisampled, view->width, view->height, SAMPLES);
  draw_passes (renderer, frame);
  if (!draft)
    target_copy_to (&renderer->multisampled, renderer->picture.framebuffer);
  renderer->picture_key = key;
  renderer->n_pictures++;
}

/* Leaves the id buffer bound. */
static void
update_ids (Renderer *renderer, Hash view_key, guint kinds)
{
  const View *view = &renderer->painter.view;

  target_bind (&renderer->ids, view->width, view->height, 0);
  if (hash_equal (&view_key, &renderer->ids_key) && kinds == renderer->id_kinds)
    return;

  picking_draw_ids (&renderer->painter, renderer->model, kinds);
  renderer->ids_key = view_key;
  renderer->id_kinds = kinds;
  renderer->n_id_buffers++;
}

static GLuint
get_bound_framebuffer (void)
{
  GLint framebuffer;

  glGetIntegerv (GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer);
  return framebuffer;
}

void
renderer_draw (Renderer *renderer, const Frame *frame)
{
  GLuint output = get_bound_framebuffer ();
  Hash view_key = prepare (renderer, frame);
  Entity hovered;
  gboolean hovers
      = frame->hover != NULL && scene_find_pick (renderer->model, frame->hover, &hovered);

  update_picture (renderer, frame, view_key);
  if (hovers && hovered.kind == ENTITY_FACE)
    update_ids (renderer, view_key, renderer->id_kinds);

  target_copy_to (&renderer->picture, output);
  if (hovers)
    {
      glViewport (0, 0, renderer->picture.width, renderer->picture.height);
      painter_reset (&renderer->painter);
      highlight_draw_hover (&renderer->painter, &hovered, renderer->ids.texture);
    }
}

gboolean
renderer_pick (Renderer *renderer, const Frame *frame, double x, double y, guint kinds, Pick *pick)
{
  const Camera *camera = &frame->camera;
  GLuint output = get_bound_framebuffer ();
  Entity entity;
  gboolean found;

  if (kinds == 0 || x < 0 || y < 0 || x >= camera->width || y >= camera->height)
    return FALSE;

  update_ids (renderer, prepare (renderer, frame), kinds);
  found = picking_find (&renderer->painter.view, renderer->model, x, y, kinds, &entity);
  glBindFramebuffer (GL_FRAMEBUFFER, output);
  if (!found)
    return FALSE;

  *pick = entity_to_pick (&entity);
  pick->point = entity_locate (&entity, camera_get_ray (camera, x, y), camera_get_distance (camera),
                               &renderer->painter.section);
  return TRUE;
}

GArray *
renderer_pick_rectangle (Renderer *renderer, const Frame *frame, Rectangle rectangle,
                         gboolean crossing, guint kinds)
{
  GLuint output = get_bound_framebuffer ();
  GArray *picks;

  update_ids (renderer, prepare (renderer, frame), kinds);
  picks = picking_find_all (&renderer->painter, renderer->model, rectangle, crossing, kinds);
  glBindFramebuffer (GL_FRAMEBUFFER, output);
  return picks;
}

RendererCounts
renderer_get_counts (const Renderer *renderer)
{
  return (RendererCounts){ .meshes_uploaded = renderer->cache.n_uploaded,
                           .pictures_drawn = renderer->n_pictures,
                           .id_buffers_drawn = renderer->n_id_buffers,
                           .draw_calls = renderer->painter.n_draw_calls };
}
