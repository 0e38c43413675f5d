/* A framebuffer with colour, depth and stencil. It starts zeroed, and is allocated when first
 * bound. */

#pragma once

#include <epoxy/gl.h>

typedef struct
{
  GLuint framebuffer;
  GLuint texture; /* The colour, unless it is multisampled. */
  GLuint colour;  /* The colour, if it is. */
  GLuint depth;
  int width, height;
} Target;

/* For drawing and reading, with a viewport to match. @samples is the same in every call. */
void target_bind (Target *target, int width, int height, int samples);

/* Copies its colour to @framebuffer, and leaves that bound. */
void target_copy_to (const Target *target, GLuint framebuffer);
void target_clear (Target *target);
