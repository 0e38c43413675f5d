/* Shader programs from data/shaders. */

#pragma once

#include <epoxy/gl.h>
#include <glib.h>

/* Every uniform of every program. GL ignores a value for one that a program lacks. */
typedef enum
{
  UNIFORM_MODEL_VIEW,
  UNIFORM_NORMAL_VIEW,
  UNIFORM_PROJECTION,
  UNIFORM_COLOUR,
  UNIFORM_TOP_COLOUR,
  UNIFORM_OPACITY_RANGE,
  UNIFORM_HALF_VIEWPORT,
  UNIFORM_REACH,
  UNIFORM_CAP,
  UNIFORM_LIFT,
  UNIFORM_OVERRIDES_COLOUR,
  UNIFORM_FIRST_ID,
  UNIFORM_SECTION,
  UNIFORM_HATCH,
  N_UNIFORMS,
} Uniform;

typedef struct
{
  GLuint name;
  GLint uniforms[N_UNIFORMS];
} Program;

/* Call program_clear() even if it fails. */
gboolean program_init (Program *program, const char *vertex_file, const char *fragment_file,
                       GError **error);
void program_clear (Program *program);
