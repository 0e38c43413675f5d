/* Framebuffers that follow the size of the view. */

#include "target.h"

static GLuint
attach_renderbuffer (const Target *target, GLenum attachment, GLenum format, int samples)
{
  GLuint buffer;

  glGenRenderbuffers (1, &buffer);
  glBindRenderbuffer (GL_RENDERBUFFER, buffer);
  glRenderbufferStorageMultisample (GL_RENDERBUFFER, samples, format, target->width,
                                    target->height);
  glFramebufferRenderbuffer (GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer);
  return buffer;
}

static GLuint
attach_texture (const Target *target)
{
  GLuint texture;

  glGenTextures (1, &texture);
  glBindTexture (GL_TEXTURE_2D, texture);
  glTexParameteri (GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri (GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexImage2D (GL_TEXTURE_2D, 0, GL_RGBA8, target->width, target->height, 0, GL_RGBA,
                GL_UNSIGNED_BYTE, NULL);
  glFramebufferTexture2D (GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
  glBindTexture (GL_TEXTURE_2D, 0);
  return texture;
}

void
target_bind (Target *target, int width, int height, int samples)
{
  if (target->width != width || target->height != height)
    {
      target_clear (target);
      target->width = width;
      target->height = height;
      glGenFramebuffers (1, &target->framebuffer);
      glBindFramebuffer (GL_FRAMEBUFFER, target->framebuffer);
      if (samples > 0)
        target->colour = attach_renderbuffer (target, GL_COLOR_ATTACHMENT0, GL_RGBA8, samples);
      else
        target->texture = attach_texture (target);
      target->depth
          = attach_renderbuffer (target, GL_DEPTH_STENCIL_ATTACHMENT, GL_DEPTH24_STENCIL8, samples);
    }
  glBindFramebuffer (GL_FRAMEBUFFER, target->framebuffer);
  glViewport (0, 0, width, height);
}

void
target_copy_to (const Target *target, GLuint framebuffer)
{
  glBindFramebuffer (GL_READ_FRAMEBUFFER, target->framebuffer);
  glBindFramebuffer (GL_DRAW_FRAMEBUFFER, framebuffer);
  glBlitFramebuffer (0, 0, target->width, target->height, 0, 0, target->width, target->height,
                     GL_COLOR_BUFFER_BIT, GL_NEAREST);
  glBindFramebuffer (GL_FRAMEBUFFER, framebuffer);
}

void
target_clear (Target *target)
{
  glDeleteFramebuffers (1, &target->framebuffer);
  glDeleteTextures (1, &target->texture);
  glDeleteRenderbuffers (1, &target->colour);
  glDeleteRenderbuffers (1, &target->depth);
  *target = (Target){ 0 };
}
