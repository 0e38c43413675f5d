/* Sets up the stage, and reads its pixels. */

#include "stage.h"

#define WIDTH_PIXELS 400
#define HEIGHT_PIXELS 300

static int
open_stage (void **state, OffscreenApi api, double scale, double field_of_view)
{
  g_autoptr (GError) error = NULL;
  Stage *stage = g_new0 (Stage, 1);

  *state = stage;
  stage->offscreen = offscreen_new (api, &error);
  assert_no_error (error);
  stage->renderer = offscreen_get_renderer (stage->offscreen);
  stage->frame.scale = scale;
  stage->frame.camera = camera_default (WIDTH_PIXELS, HEIGHT_PIXELS);
  stage->frame.camera.field_of_view = field_of_view;
  return 0;
}

static int
open_desktop (void **state)
{
  return open_stage (state, OFFSCREEN_OPENGL, 1, 0);
}

static int
open_embedded (void **state)
{
  return open_stage (state, OFFSCREEN_OPENGL_ES, 1, 0);
}

static int
open_dense (void **state)
{
  return open_stage (state, OFFSCREEN_OPENGL, 2, CAMERA_PERSPECTIVE_RADIANS);
}

static int
close_stage (void **state)
{
  Stage *stage = *state;

  g_clear_pointer (&stage->offscreen, offscreen_free);
  g_clear_pointer (&stage->pixels, g_bytes_unref);
  g_free (stage);
  return 0;
}

int
stage_run_tests (const struct CMUnitTest *tests, size_t count)
{
  return _cmocka_run_group_tests ("OpenGL", tests, count, open_desktop, close_stage)
         + _cmocka_run_group_tests ("OpenGL ES", tests, count, open_embedded, close_stage)
         + _cmocka_run_group_tests ("perspective, scale 2", tests, count, open_dense, close_stage);
}

Stage *
stage_show (void **state, const Ngd *ngd, const char *view)
{
  Stage *stage = *state;

  stage->frame
      = (Frame){ .camera = stage->frame.camera, .scale = stage->frame.scale, .model = ngd };
  assert_true (camera_set_view (&stage->frame.camera, view));
  camera_fit (&stage->frame.camera, ngd);
  stage_draw (stage);
  return stage;
}

void
stage_draw (Stage *stage)
{
  g_autoptr (GError) error = NULL;

  g_clear_pointer (&stage->pixels, g_bytes_unref);
  stage->pixels = offscreen_draw (stage->offscreen, &stage->frame, &error);
  assert_no_error (error);
}

Pixel
stage_get_pixel (const Stage *stage, Vec3 point)
{
  const guint8 *bytes = g_bytes_get_data (stage->pixels, NULL);
  int scale = (int)stage->frame.scale;
  double x, y;

  assert_true (camera_project (&stage->frame.camera, point, &x, &y));
  assert_true (x >= 0 && x < WIDTH_PIXELS && y > 0 && y <= HEIGHT_PIXELS);
  bytes += 4 * ((int)((HEIGHT_PIXELS - y) * scale) * WIDTH_PIXELS * scale + (int)(x * scale));
  return (Pixel){ bytes[0], bytes[1], bytes[2] };
}

gboolean
stage_pick (Stage *stage, Vec3 point, double below, guint kinds, Pick *pick)
{
  double x, y;

  assert_true (camera_project (&stage->frame.camera, point, &x, &y));
  return renderer_pick (stage->renderer, &stage->frame, x, y + below, kinds, pick);
}

int
pixel_difference (Pixel a, Pixel b)
{
  return abs (a.red - b.red) + abs (a.green - b.green) + abs (a.blue - b.blue);
}
