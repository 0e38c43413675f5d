/* A GL context from surfaceless EGL, and the pixels drawn in it. */

#include "graphics/offscreen.h"

#include "messages/error.h"
#include "target.h"
#include "view.h"

#include <epoxy/egl.h>

struct Offscreen
{
  EGLDisplay display;
  EGLContext context;
  Renderer *renderer;
  Target target;
};

/* Mesa warns on standard error of each graphics card that it may not open, and then draws well
 * without one. Only the environment can stop that, which is safe to change before threads start. */
__attribute__ ((constructor)) static void
quieten_driver (void)
{
  g_setenv ("EGL_LOG_LEVEL", "fatal", FALSE);
}

/* The display is shared by the whole process, so it is never terminated. */
static EGLDisplay
open_display (void)
{
  EGLDisplay display;

  if (!epoxy_has_egl ()
      || !epoxy_has_egl_extension (EGL_NO_DISPLAY, "EGL_MESA_platform_surfaceless"))
    return EGL_NO_DISPLAY;

  display = eglGetPlatformDisplayEXT (EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
  return display != EGL_NO_DISPLAY && eglInitialize (display, NULL, NULL) ? display
                                                                          : EGL_NO_DISPLAY;
}

static gboolean
open_context (Offscreen *offscreen, OffscreenApi api)
{
  static const EGLint desktop[]
      = { EGL_CONTEXT_MAJOR_VERSION, 3, EGL_CONTEXT_MINOR_VERSION, 3, EGL_NONE };
  static const EGLint embedded[] = { EGL_CONTEXT_MAJOR_VERSION, 3, EGL_NONE };

  offscreen->display = open_display ();
  if (offscreen->display == EGL_NO_DISPLAY
      || !eglBindAPI (api == OFFSCREEN_OPENGL ? EGL_OPENGL_API : EGL_OPENGL_ES_API))
    return FALSE;

  offscreen->context = eglCreateContext (offscreen->display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT,
                                         api == OFFSCREEN_OPENGL ? desktop : embedded);
  return offscreen->context != EGL_NO_CONTEXT
         && eglMakeCurrent (offscreen->display, EGL_NO_SURFACE, EGL_NO_SURFACE, offscreen->context);
}

Offscreen *
offscreen_new (OffscreenApi api, GError **error)
{
  Offscreen *offscreen = g_new0 (Offscreen, 1);

  if (open_context (offscreen, api))
    offscreen->renderer = renderer_new (error);
  else
    septet_fail (error, SEPTET_ERROR_FAILED,
                 "a picture cannot be drawn, as OpenGL is not available through EGL; "
                 "on Debian, install libegl1, libegl-mesa0 and libgl1-mesa-dri");

  if (offscreen->renderer == NULL)
    g_clear_pointer (&offscreen, offscreen_free);
  return offscreen;
}

void
offscreen_free (Offscreen *offscreen)
{
  if (offscreen->renderer != NULL)
    {
      target_clear (&offscreen->target);
      renderer_free (offscreen->renderer);
    }
  if (offscreen->context != EGL_NO_CONTEXT)
    {
      eglMakeCurrent (offscreen->display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
      eglDestroyContext (offscreen->display, offscreen->context);
      eglReleaseThread ();
    }
  g_free (offscreen);
}

Renderer *
offscreen_get_renderer (Offscreen *offscreen)
{
  return offscreen->renderer;
}

GBytes *
offscreen_draw (Offscreen *offscreen, const Frame *frame, GError **error)
{
  View view = view_make (&frame->camera, frame->scale, box_empty ());
  gsize size = (gsize)view.width * view.height * sizeof (guint32);
  g_autofree guint8 *pixels = g_malloc (size);
  GLenum fault;

  target_bind (&offscreen->target, view.width, view.height, 0);
  renderer_draw (offscreen->renderer, frame);
  glReadPixels (0, 0, view.width, view.height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);

  fault = glGetError ();
  if (fault != GL_NO_ERROR)
    {
      septet_fail (error, SEPTET_ERROR_FAILED,
                   "the graphics driver could not draw the picture (OpenGL error 0x%x)", fault);
      return NULL;
    }
  return g_bytes_new_take (g_steal_pointer (&pixels), size);
}
