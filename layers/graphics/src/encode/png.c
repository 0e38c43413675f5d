/* PNG: the model as the window shows it, fitted in the isometric view. */

#include "formats.h"
#include "graphics/offscreen.h"

#include <png.h>

#define WIDTH_PIXELS 1600
#define HEIGHT_PIXELS 1200
#define BYTES_PER_PIXEL 4

/* Such a picture is mostly shown reduced, so its lines are drawn a little wider. */
#define SCALE 1.25

static GBytes *
compress_rows (GBytes *pixels, GError **error)
{
  png_image image = { .version = PNG_IMAGE_VERSION,
                      .width = WIDTH_PIXELS,
                      .height = HEIGHT_PIXELS,
                      .format = PNG_FORMAT_RGBA };
  png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX (image);
  g_autofree guint8 *file = g_malloc (size);

  /* A negative stride says that the bottom row comes first. */
  if (!png_image_write_to_memory (&image, file, &size, FALSE, g_bytes_get_data (pixels, NULL),
                                  -WIDTH_PIXELS * BYTES_PER_PIXEL, NULL))
    {
      septet_fail (error, SEPTET_ERROR_STORAGE, "the picture cannot be packed: %s", image.message);
      return NULL;
    }
  return g_bytes_new (file, size);
}

GBytes *
encode_png (const Export *export, GError **error)
{
  g_autoptr (Offscreen) offscreen = offscreen_new (OFFSCREEN_OPENGL, NULL);
  g_autoptr (GBytes) pixels = NULL;
  Frame frame = { .camera = camera_default (WIDTH_PIXELS / SCALE, HEIGHT_PIXELS / SCALE),
                  .scale = SCALE,
                  .model = export->ngd };

  if (offscreen == NULL)
    offscreen = offscreen_new (OFFSCREEN_OPENGL_ES, error);
  if (offscreen == NULL)
    return NULL;

  camera_fit (&frame.camera, export->ngd);
  pixels = offscreen_draw (offscreen, &frame, error);
  return pixels != NULL ? compress_rows (pixels, error) : NULL;
}
