/* Compiles the embedded shaders for desktop or embedded GL. */

#include "program.h"

#include "messages/error.h"

#include <shaders.h>

#define LOG_BYTES 1024

static const char *const uniform_names[N_UNIFORMS] = {
  [UNIFORM_MODEL_VIEW] = "u_model_view",
  [UNIFORM_NORMAL_VIEW] = "u_normal_view",
  [UNIFORM_PROJECTION] = "u_projection",
  [UNIFORM_COLOUR] = "u_colour",
  [UNIFORM_TOP_COLOUR] = "u_top_colour",
  [UNIFORM_OPACITY_RANGE] = "u_opacity_range",
  [UNIFORM_HALF_VIEWPORT] = "u_half_viewport",
  [UNIFORM_REACH] = "u_reach",
  [UNIFORM_CAP] = "u_cap",
  [UNIFORM_LIFT] = "u_lift",
  [UNIFORM_OVERRIDES_COLOUR] = "u_overrides_colour",
  [UNIFORM_FIRST_ID] = "u_first_id",
  [UNIFORM_SECTION] = "u_section",
  [UNIFORM_HATCH] = "u_hatch",
};

static gboolean
attach_shader (GLuint program, GLenum stage, const char *file, GError **error)
{
  g_autofree char *path = g_strconcat ("/org/septet/shaders/", file, NULL);
  g_autoptr (GBytes) text = g_resource_lookup_data (shaders_get_resource (), path, 0, error);
  const char *sources[2];
  char log[LOG_BYTES] = "";
  GLint compiled;
  GLuint shader;

  if (text == NULL)
    return FALSE;

  sources[0] = epoxy_is_desktop_gl ()
                   ? "#version 330 core\n"
                   : "#version 300 es\nprecision highp float;\nprecision highp int;\n";
  sources[1] = g_bytes_get_data (text, NULL);
  shader = glCreateShader (stage);
  glShaderSource (shader, G_N_ELEMENTS (sources), sources, NULL);
  glCompileShader (shader);
  glGetShaderiv (shader, GL_COMPILE_STATUS, &compiled);
  glGetShaderInfoLog (shader, sizeof log, NULL, log);
  glAttachShader (program, shader);
  glDeleteShader (shader);

  return compiled
         || septet_fail (error, SEPTET_ERROR_FAILED, "the graphics driver rejects %s: %s", file,
                         log);
}

gboolean
program_init (Program *program, const char *vertex_file, const char *fragment_file, GError **error)
{
  char log[LOG_BYTES] = "";
  GLint linked;

  program->name = glCreateProgram ();
  if (!attach_shader (program->name, GL_VERTEX_SHADER, vertex_file, error)
      || !attach_shader (program->name, GL_FRAGMENT_SHADER, fragment_file, error))
    return FALSE;

  glLinkProgram (program->name);
  glGetProgramiv (program->name, GL_LINK_STATUS, &linked);
  glGetProgramInfoLog (program->name, sizeof log, NULL, log);
  if (!linked)
    return septet_fail (error, SEPTET_ERROR_FAILED, "the graphics driver cannot link %s to %s: %s",
                        vertex_file, fragment_file, log);

  for (int i = 0; i < N_UNIFORMS; i++)
    program->uniforms[i] = glGetUniformLocation (program->name, uniform_names[i]);
  return TRUE;
}

void
program_clear (Program *program)
{
  glDeleteProgram (program->name);
  program->name = 0;
}
