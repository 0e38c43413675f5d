/* A renderer with a GL context of its own, which needs no display. The context stays current on
 * the thread that made it until it is freed. */

#pragma once

#include "graphics/renderer.h"

G_BEGIN_DECLS

typedef enum
{
  OFFSCREEN_OPENGL,
  OFFSCREEN_OPENGL_ES,
} OffscreenApi;

typedef struct Offscreen Offscreen;

Offscreen *offscreen_new (OffscreenApi api, GError **error);
void offscreen_free (Offscreen *offscreen);

Renderer *offscreen_get_renderer (Offscreen *offscreen);

/* Device pixels as red, green, blue and alpha bytes, from the bottom row up. */
GBytes *offscreen_draw (Offscreen *offscreen, const Frame *frame, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Offscreen, offscreen_free)

G_END_DECLS
